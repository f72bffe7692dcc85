package dev.noether.algebra.invariant.internal.modular;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.Fault;
import dev.noether.algebra.Progress;
import dev.noether.algebra.Proof;
import dev.noether.algebra.field.RationalField;
import dev.noether.algebra.group.LinearGroup;
import dev.noether.algebra.internal.univariate.TruncatedSeries;
import dev.noether.algebra.invariant.internal.Action;
import dev.noether.algebra.invariant.internal.FiniteAction;
import dev.noether.algebra.invariant.internal.GeneratingSet;
import dev.noether.algebra.invariant.internal.Pieces;
import dev.noether.algebra.invariant.internal.structure.Decomposition;
import dev.noether.algebra.invariant.internal.structure.ModularSecondaries;
import dev.noether.algebra.invariant.internal.structure.Study;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import dev.noether.algebra.polynomial.PowerSeries;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The action of a group whose order the characteristic divides. Each degree is solved for once. Primary invariants of
 * low degrees and the secondary ones over them give the generators and the series (after Kemper 1996).
 */
public final class ModularAction<E> implements Action<E> {
    /** In more variables, a search that is cut off at a low degree does not look for primary invariants. */
    private static final int FEW_VARIABLES = 8;

    private final FiniteAction<E> finite;
    private final LinearGroup<E> group;
    private final Pieces<E> pieces;
    private final Study<E> study;
    private final Optional<SymmetricGenerators<E>> symmetric;
    private final Progress progress;
    private @Nullable PowerSeries series;
    private Optional<Decomposition.Parts<E>> decomposition = Optional.empty();

    public ModularAction(FiniteAction<E> finite, Progress progress) {
        this.finite = finite;
        this.group = finite.group();
        this.progress = progress;
        pieces = new Pieces<>(group.field(), this::solve, progress);
        symmetric = group.asPermutations().map(permutations -> new SymmetricGenerators<>(permutations, finite.bases()));
        study = new Study<>(this, () -> generators(Integer.MAX_VALUE), false, progress);
    }

    /** Takes the series on trust. */
    public void assumeSeries(PowerSeries known) {
        series = known;
    }

    @Override
    public PolynomialRing<E> ring() {
        return finite.ring();
    }

    @Override
    public int krullDimension() {
        return group.dimension();
    }

    @Override
    public void requireInvariant(Polynomial<E> f, String name) {
        finite.requireInvariant(f, name);
    }

    @Override
    public List<E> definingNumbers() {
        return finite.definingNumbers();
    }

    @Override
    public Optional<LinearGroup<E>> finiteGroup() {
        return finite.finiteGroup();
    }

    @Override
    public List<Polynomial<E>> basis(int degree) {
        return pieces.basis(degree);
    }

    private List<Polynomial<E>> solve(int degree) {
        try {
            return finite.basis(degree);
        } catch (AlgebraException refused) {
            throw refused.fault() != Fault.TOO_LARGE
                    ? refused
                    : AlgebraException.tooLarge(
                            "The characteristic divides the order, and this needs the invariants of degree " + degree
                                    + ", which are out of reach. invariants.generators with a lower maxDegree gives the generators up to there.");
        }
    }

    /** Orbit sums are a basis in every characteristic, so a permutation group has the series of characteristic 0. */
    @Override
    public PowerSeries series() {
        if (series == null) {
            series = group.asPermutations()
                    .map(permutations -> LinearGroup.ofPermutations(RationalField.QQ, permutations)
                            .reportingTo(progress)
                            .molienSeries())
                    .orElseGet(() -> seriesOf(decomposition(Integer.MAX_VALUE).orElseThrow()));
        }
        return series;
    }

    /**
     * A module with as many generators as its rank is free. Otherwise the numerator ends at the sum of the primary
     * degrees less the depth, since the regularity is at most 0 (Symonds 2011), and its value at 1 is the rank.
     */
    private PowerSeries seriesOf(Decomposition.Parts<E> parts) {
        List<Integer> degrees = Study.degrees(parts.primary());
        BigInteger rank = study.rankOver(parts.primary());
        if (rank.intValueExact() == parts.secondary().size()) {
            return PowerSeries.of(Study.census(Study.degrees(parts.secondary())), degrees);
        }
        int top = degrees.stream().mapToInt(Integer::intValue).sum() - study.leastDepth();
        BigInteger[] lower = IntStream.range(0, top)
                .mapToObj(d -> BigInteger.valueOf(basis(d).size()))
                .toArray(BigInteger[]::new);
        degrees.forEach(d -> TruncatedSeries.multiplyByOneMinusPower(lower, d));
        BigInteger last = Arrays.stream(lower).reduce(rank, BigInteger::subtract);
        return PowerSeries.of(
                Stream.concat(Arrays.stream(lower), Stream.of(last)).toList(), degrees);
    }

    /** Minimal generators up to a degree. They lie in the degrees of the primary and irreducible secondary invariants. */
    public GeneratingSet<E> generators(int maxDegree) {
        return symmetric.flatMap(own -> own.generators(maxDegree)).orElseGet(() -> {
            Optional<Decomposition.Parts<E>> parts = group.dimension() <= Math.max(FEW_VARIABLES, maxDegree)
                    ? decomposition(maxDegree)
                    : Optional.empty();
            IntStream degrees =
                    parts.map(ModularAction::generatingDegrees).orElseGet(() -> IntStream.rangeClosed(1, maxDegree));
            return new GeneratingSet<>(generatorsIn(degrees), Proof.PROVED, parts.isPresent()).upTo(maxDegree);
        });
    }

    private static IntStream generatingDegrees(Decomposition.Parts<?> parts) {
        return Stream.concat(
                        parts.primary().stream(), parts.irreducible().stream().map(parts.secondary()::get))
                .mapToInt(f -> (int) f.degree())
                .distinct()
                .sorted();
    }

    private List<Polynomial<E>> generatorsIn(IntStream degrees) {
        List<Polynomial<E>> found = new ArrayList<>();
        degrees.forEachOrdered(degree -> {
            found.addAll(pieces.complement(pieces.modulo(pieces.products(found, degree), degree), degree));
            progress.report("degree " + degree + ": " + found.size() + " generators so far");
        });
        return found;
    }

    private Optional<Decomposition.Parts<E>> decomposition(int maxDegree) {
        if (decomposition.isEmpty()) {
            decomposition = primaries(maxDegree).flatMap(primary -> {
                progress.report("primary invariants of degrees " + Study.degrees(primary));
                return new ModularSecondaries<>(study, primary).upTo(maxDegree);
            });
        }
        return decomposition;
    }

    /** The elementary symmetric polynomials give a permutation group Göbel's bound (1995), unless others give less. */
    private Optional<List<Polynomial<E>>> primaries(int maxDegree) {
        long maxSum = symmetric.map(own -> own.degreeSum() - 1).orElse(Long.MAX_VALUE);
        return ModularSecondaries.lowPrimaries(study, maxDegree, maxSum)
                .or(() ->
                        symmetric.map(own -> own.elementary(maxDegree)).filter(all -> all.size() == group.dimension()));
    }
}
