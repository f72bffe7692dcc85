package dev.noether.algebra.group;

import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Field;
import dev.noether.algebra.internal.arithmetic.Primes;
import dev.noether.algebra.internal.coefficients.Numbers;
import dev.noether.algebra.internal.coefficients.Reduction;
import dev.noether.algebra.internal.elimination.Echelon;
import dev.noether.algebra.linear.Matrix;
import dev.noether.algebra.linear.internal.Matrices;
import dev.noether.algebra.polynomial.PowerSeries;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Any finite matrix group, held as the permutations it makes of finitely many linear forms. */
final class MatrixRepresentation<E> implements Representation<E> {
    /** A stabiliser chain needs memory quadratic in the number of points. */
    private static final int MAX_CHAIN_POINTS = 1_500;

    /** Groups up to this order are listed without trying anything else. */
    private static final BigInteger SMALL_ORDER = BigInteger.valueOf(2_000);

    private static final int MAX_QUOTIENT_CLASSES = 20_000;

    private final Field<E> field;
    private final List<Matrix<E>> generators;
    private final FormOrbits<E> orbits;
    private final @Nullable PermutationGroup onForms;
    private final BigInteger order;
    private @Nullable ElementTable table;

    MatrixRepresentation(Field<E> field, List<Matrix<E>> generators, InfiniteOrderSearch search, Progress progress) {
        this.field = field;
        this.generators = List.copyOf(generators);
        orbits = new FormOrbits<>(field, generators, search, progress);
        int points = orbits.forms().size();
        onForms = points <= MAX_CHAIN_POINTS ? PermutationGroup.of(points, orbits.permutations()) : null;
        if (onForms == null) {
            table = new ElementTable(orbits.permutations(), orbits.base(), progress);
            order = BigInteger.valueOf(table.size());
        } else {
            order = onForms.order();
        }
    }

    static <E> boolean isMonomial(Matrix<E> matrix) {
        return matrix.rows().stream()
                .allMatch(row -> row.stream().filter(matrix.field()::isZero).count() == row.size() - 1);
    }

    private synchronized ElementTable table(Progress progress) {
        if (table == null) {
            if (order.compareTo(BigInteger.valueOf(ElementTable.MAX_ORDER)) > 0) {
                throw ElementTable.tooLarge();
            }
            table = new ElementTable(orbits.permutations(), orbits.base(), progress);
        }
        return table;
    }

    @Override
    public int dimension() {
        return generators.get(0).rowCount();
    }

    @Override
    public BigInteger order() {
        return order;
    }

    @Override
    public List<Matrix<E>> generators() {
        return generators;
    }

    @Override
    public List<List<Matrix<E>>> transversals(Progress progress) {
        List<List<Matrix<E>>> transversals = new ArrayList<>();
        if (onForms != null && !isSmall()) {
            onForms.transversals()
                    .forEach(level -> transversals.add(
                            0, level.stream().map(orbits::matrix).toList()));
        } else {
            ElementTable listed = table(progress);
            for (List<Integer> level : SubgroupChain.transversals(listed, progress)) {
                transversals.add(level.stream()
                        .map(listed::baseImages)
                        .map(orbits::matrix)
                        .toList());
            }
        }
        return transversals;
    }

    @Override
    public boolean isMonomial() {
        return generators.stream().allMatch(MatrixRepresentation::isMonomial);
    }

    @Override
    public boolean isAbelian() {
        List<Permutation> all = orbits.permutations();
        return all.stream().allMatch(a -> all.stream().allMatch(b -> a.then(b).equals(b.then(a))));
    }

    /** Burnside: exactly when the group spans all matrices. A prime that does not divide the order keeps the rank. */
    @Override
    public boolean isIrreducible(Progress progress) {
        if (field.isFinite()) {
            return spansAllMatrices(generators, progress);
        }
        Reduction<E> reduction = reduction(1);
        return spansAllMatrices(
                generators.stream()
                        .map(g -> g.map(reduction.target(), reduction::apply))
                        .toList(),
                progress);
    }

    private static <F> boolean spansAllMatrices(List<Matrix<F>> generators, Progress progress) {
        int size = generators.get(0).rowCount() * generators.get(0).rowCount();
        Echelon<F> span = Echelon.of(generators.get(0).field(), size);
        List<Matrix<F>> queue = new ArrayList<>(List.of(generators.get(0).power(0)));
        for (int next = 0; next < queue.size() && span.rank() < size; next++) {
            progress.checkpoint();
            Matrix<F> element = queue.get(next);
            if (span.add(element.rows().stream().flatMap(List::stream).toList())) {
                generators.forEach(g -> queue.add(element.times(g)));
            }
        }
        return span.rank() == size;
    }

    @Override
    public int fixedDimension() {
        List<Matrix<E>> differences =
                generators.stream().map(g -> g.minus(g.power(0))).toList();
        return dimension() - Matrix.of(field, Matrices.rowsOf(differences)).rank();
    }

    @Override
    public BigInteger reflectionCount(Progress progress) {
        return BigInteger.valueOf(reflectionDegrees(progress)
                .map(degrees -> degrees.stream().mapToInt(d -> d - 1).sum())
                .orElseGet(() -> reflections(progress).length));
    }

    @Override
    public boolean isReflectionGroup(Progress progress) {
        if (generators.stream().allMatch(g -> movedDimension(g) <= 1)
                || reflectionDegrees(progress).isPresent()) {
            return true;
        }
        ElementTable listed = table(progress);
        return listed.closure(listed.generatingWords(reflections(progress)), listed.size())
                        .cardinality()
                == listed.size();
    }

    @Override
    public Optional<Singularity> singularity(Progress progress) {
        ElementTable listed = table(progress);
        Set<Integer> leaders = listed.classSizes().keySet();
        if (leaders.size() > MAX_QUOTIENT_CLASSES) {
            return Optional.empty();
        }
        int exponent = exponent(reduced(classes(progress), reduction(1)));
        Reduction<E> splitting = reduction(exponent);
        Map<Integer, Matrix<Integer>> classes = new LinkedHashMap<>();
        leaders.forEach(leader -> classes.put(
                leader, orbits.matrix(listed.baseImages(leader)).map(splitting.target(), splitting::apply)));
        return Optional.of(new MatrixQuotient(listed, splitting.target(), classes, reflections(progress), progress)
                .singularity(exponent));
    }

    private int[] reflections(Progress progress) {
        ElementTable listed = table(progress);
        int[] leaders = listed.classLeaders();
        BitSet reflecting = new BitSet();
        for (int element = 0; element < leaders.length; element++) {
            if (leaders[element] == element) {
                progress.checkpoint();
                reflecting.set(element, movedDimension(orbits.matrix(listed.baseImages(element))) == 1);
            }
        }
        return IntStream.range(0, leaders.length)
                .filter(element -> reflecting.get(leaders[element]))
                .toArray();
    }

    private int movedDimension(Matrix<E> element) {
        return element.minus(element.power(0)).rank();
    }

    private boolean isSmall() {
        return order.compareTo(SMALL_ORDER) <= 0;
    }

    private Optional<List<Integer>> reflectionDegrees(Progress progress) {
        return isSmall()
                ? Optional.empty()
                : Reduction.toWords(field, Matrices.entriesOf(generators))
                        .flatMap(reduction -> ReflectionDegrees.find(
                                generators, reduction, order, orbits.forms().size(), progress));
    }

    @Override
    public PowerSeries molienSeries(Progress progress) {
        return reflectionDegrees(progress)
                .map(MolienSeries::ofPolynomialRing)
                .orElseGet(() -> twistedSeries(0, progress));
    }

    /** For matrices that end in a block of so many variables, the series of the invariants that are linear in those. */
    PowerSeries twistedSeries(int twists, Progress progress) {
        Spectra spectra = spectra(twists, progress);
        return MolienSeries.ofSpectra(spectra, spectra.denominatorDegrees(), progress);
    }

    private Map<Matrix<E>, Long> classes(Progress progress) {
        ElementTable listed = table(progress);
        Map<Matrix<E>, Long> classes = new LinkedHashMap<>();
        listed.classSizes().forEach((leader, size) -> {
            progress.checkpoint();
            classes.put(orbits.matrix(listed.baseImages(leader)), size);
        });
        return classes;
    }

    private Spectra spectra(int twists, Progress progress) {
        Map<Matrix<E>, Long> classes = classes(progress);
        if (field.isFinite()) {
            return Spectra.lift(field, classes, exponent(classes), twists, progress);
        }

        int exponent = exponent(reduced(classes, reduction(1)));
        Reduction<E> splitting = reduction(exponent);
        return Spectra.lift(splitting.target(), reduced(classes, splitting), exponent, twists, progress);
    }

    /** For QQ or a number field, the map to a prime field with E(roots). */
    private Reduction<E> reduction(int roots) {
        return Numbers.of(field).orElseThrow().reduction(Matrices.entriesOf(generators), roots);
    }

    private Map<Matrix<Integer>, Long> reduced(Map<Matrix<E>, Long> classes, Reduction<E> reduction) {
        Map<Matrix<Integer>, Long> images = new HashMap<>();
        classes.forEach((element, size) -> images.put(element.map(reduction.target(), reduction::apply), size));
        return images;
    }

    private <F> int exponent(Map<Matrix<F>, Long> classes) {
        return (int) classes.keySet().stream()
                .mapToLong(g -> Spectra.order(g, order.intValueExact()))
                .reduce(1, Primes::lcm);
    }

    @Override
    public String canonicalForm() {
        if (onForms != null) {
            return "forms " + orbits.forms() + onForms.canonicalGenerators();
        }
        // The least elements that enlarge the subgroup generated so far.
        ElementTable listed = table(Progress.NONE);
        List<int[]> words = new ArrayList<>();
        List<Matrix<E>> least = new ArrayList<>();
        for (BitSet known = listed.closure(words, 1);
                known.cardinality() < listed.size();
                known = listed.closure(words, listed.size())) {
            int best = known.nextClearBit(0);
            for (int other = best; other < listed.size(); other = known.nextClearBit(other + 1)) {
                best = Arrays.compare(listed.baseImages(other), listed.baseImages(best)) < 0 ? other : best;
            }
            words.add(listed.word(best));
            least.add(orbits.matrix(listed.baseImages(best)));
        }
        return "matrices " + least;
    }
}
