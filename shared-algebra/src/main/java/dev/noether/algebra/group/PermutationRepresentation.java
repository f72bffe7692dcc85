package dev.noether.algebra.group;

import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Field;
import dev.noether.algebra.linear.Matrix;
import dev.noether.algebra.polynomial.PowerSeries;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A group that permutes the variables. */
record PermutationRepresentation<E>(Field<E> field, PermutationGroup group) implements Representation<E> {
    /** The permutations of invertible matrices, if each has a single 1 in every row and zeros elsewhere. */
    static <E> Optional<PermutationGroup> recognise(Field<E> field, List<Matrix<E>> matrices) {
        List<Permutation> permutations = new ArrayList<>();
        for (Matrix<E> matrix : matrices) {
            int[] images = matrix.rows().stream()
                    .mapToInt(row -> row.indexOf(field.one()))
                    .toArray();
            if (!MatrixRepresentation.isMonomial(matrix)
                    || Arrays.stream(images).anyMatch(image -> image < 0)) {
                return Optional.empty();
            }
            permutations.add(Permutation.of(images));
        }
        return Optional.of(PermutationGroup.of(matrices.get(0).rowCount(), permutations));
    }

    @Override
    public int dimension() {
        return group.degree();
    }

    @Override
    public BigInteger order() {
        return group.order();
    }

    @Override
    public List<Matrix<E>> generators() {
        return matrices(group.generators().isEmpty() ? List.of(Permutation.identity(dimension())) : group.generators());
    }

    @Override
    public List<List<Matrix<E>>> transversals(Progress progress) {
        List<List<Matrix<E>>> transversals = new ArrayList<>();
        group.transversals().forEach(level -> transversals.add(0, matrices(level)));
        return transversals;
    }

    private List<Matrix<E>> matrices(List<Permutation> permutations) {
        return permutations.stream()
                .map(s -> Matrix.of(
                        field, dimension(), dimension(), (i, j) -> s.image(i) == j ? field.one() : field.zero()))
                .toList();
    }

    @Override
    public boolean isMonomial() {
        return true;
    }

    @Override
    public boolean isAbelian() {
        return group.isAbelian();
    }

    @Override
    public int fixedDimension() {
        return group.orbits().size();
    }

    /** The reflections are the transpositions, and each point of an orbit lies in equally many. */
    @Override
    public BigInteger reflectionCount(Progress progress) {
        long ends = 0;
        for (int[] orbit : group.orbits()) {
            ends += orbit.length
                    * IntStream.range(1, orbit.length)
                            .filter(k -> group.contains(Permutation.cycle(dimension(), orbit[0], orbit[k])))
                            .count();
        }
        return BigInteger.valueOf(ends / 2);
    }

    /** Transpositions generate the full symmetric group of each orbit. */
    @Override
    public boolean isReflectionGroup(Progress progress) {
        return MolienSeries.product(symmetricDegrees()).equals(order());
    }

    @Override
    public PowerSeries molienSeries(Progress progress) {
        if (isReflectionGroup(progress)) {
            return MolienSeries.ofPolynomialRing(symmetricDegrees());
        }
        return group.isAlternating()
                ? MolienSeries.ofAlternatingGroup(dimension())
                : MolienSeries.ofCycleTypes(group.cycleTypeCounts(progress::checkpoint), symmetricDegrees(), progress);
    }

    @Override
    public Optional<Singularity> singularity(Progress progress) {
        return PermutationQuotient.of(group, progress);
    }

    /** The degrees of the elementary symmetric polynomials of all orbits. */
    private List<Integer> symmetricDegrees() {
        return group.orbits().stream()
                .flatMap(orbit -> IntStream.rangeClosed(1, orbit.length).boxed())
                .toList();
    }

    @Override
    public String canonicalForm() {
        return "permutations " + group.canonicalGenerators();
    }
}
