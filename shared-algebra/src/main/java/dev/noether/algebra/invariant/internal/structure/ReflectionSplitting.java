package dev.noether.algebra.invariant.internal.structure;

import dev.noether.algebra.field.Field;
import dev.noether.algebra.group.LinearGroup;
import dev.noether.algebra.group.Permutation;
import dev.noether.algebra.internal.coefficients.Numbers;
import dev.noether.algebra.internal.orbit.Orbit;
import dev.noether.algebra.invariant.internal.FiniteAction;
import dev.noether.algebra.invariant.internal.GeneratingSet;
import dev.noether.algebra.invariant.internal.Primitive;
import dev.noether.algebra.invariant.internal.Substitution;
import dev.noether.algebra.invariant.internal.generators.Generators;
import dev.noether.algebra.linear.Matrix;
import dev.noether.algebra.linear.internal.Matrices;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A permutation representation as the sum of two parts, on the first of which the group acts by reflections. Primary
 * invariants of the two parts are together primary for the sum.
 *
 * @param coordinates linear forms as rows, those of the first part first
 * @param reflected the dimension of the first part
 */
record ReflectionSplitting<E>(Study<E> study, Matrix<E> coordinates, int reflected) {
    /** In characteristic 0 the eigenspaces of the orbital graphs are stable, and so are their orthogonal complements. */
    static <E> Optional<ReflectionSplitting<E>> of(Study<E> study) {
        if (Numbers.of(study.field()).isEmpty()) {
            return Optional.empty();
        }
        int n = study.ring().variableCount();
        return study.group().asPermutations().stream()
                .flatMap(group -> orbitalGraphs(study.field(), n, group.generators()))
                .flatMap(ReflectionSplitting::integralEigenspaces)
                .map(eigenspace -> around(study, eigenspace))
                .filter(splitting -> 1 < splitting.reflected && splitting.reflected < n)
                .sorted(Comparator.comparingInt(splitting -> -splitting.reflected))
                .filter(splitting -> splitting.groupOn(0, splitting.reflected).isReflectionGroup())
                .findFirst();
    }

    private static <E> Stream<Matrix<E>> orbitalGraphs(Field<E> field, int n, List<Permutation> generators) {
        List<Set<Integer>> pairs = IntStream.range(0, n)
                .boxed()
                .flatMap(i -> IntStream.range(0, i).mapToObj(j -> Set.of(i, j)))
                .toList();
        return Orbit.all(
                        pairs,
                        generators,
                        (pair, s) -> Set.copyOf(pair.stream().map(s::image).toList()))
                .stream()
                .map(Set::copyOf)
                .map(edges -> Matrix.of(
                        field, n, n, (i, j) -> field.of(!i.equals(j) && edges.contains(Set.of(i, j)) ? 1 : 0)));
    }

    private static <E> Stream<List<List<E>>> integralEigenspaces(Matrix<E> graph) {
        Field<E> field = graph.field();
        int n = graph.rowCount();
        return IntStream.range(1 - n, n)
                .mapToObj(value -> graph.minus(Matrix.of(field, n, n, (i, j) -> field.of(i.equals(j) ? value : 0)))
                        .kernel());
    }

    /** The first part is spanned by the eigenspace and the sum of the variables. */
    private static <E> ReflectionSplitting<E> around(Study<E> study, List<List<E>> eigenspace) {
        Field<E> field = study.field();
        List<E> sum =
                study.ring().variables().stream().map(variable -> field.one()).toList();
        Matrix<E> first = Matrix.of(
                        field,
                        Stream.concat(eigenspace.stream(), Stream.of(sum)).toList())
                .reducedEchelon();
        List<List<E>> forms =
                Stream.concat(first.rows().stream(), first.kernel().stream()).toList();
        return new ReflectionSplitting<>(study, Matrix.of(field, forms), first.rowCount());
    }

    /** The invariants of the first part, which form a polynomial ring, in its own variables. */
    List<Polynomial<E>> basicInvariants() {
        return studyOf(0, reflected).generators();
    }

    /** The second part, in its own variables. */
    Study<E> rest() {
        return studyOf(reflected, coordinates.rowCount());
    }

    /** A polynomial in the coordinates from this one on, written in the variables of the whole. */
    Polynomial<E> pullBack(Polynomial<E> f, int from) {
        List<Polynomial<E>> forms = coordinates
                .rows()
                .subList(from, from + f.ring().variableCount())
                .stream()
                .map(row -> Substitution.linearForm(study.ring(), row))
                .toList();
        return Primitive.of(f.substitute(study.ring(), forms));
    }

    private Study<E> studyOf(int from, int to) {
        LinearGroup<E> group = groupOn(from, to);
        PolynomialRing<E> ring = study.symbols(to - from);
        FiniteAction<E> action =
                new FiniteAction<>(group, ring, study.progress().quiet());
        GeneratingSet<E> generators = new Generators<>(
                        group, ring, Integer.MAX_VALUE, study.progress().quiet())
                .find(action::series);
        return new Study<>(action, () -> generators, false, study.progress().quiet());
    }

    private LinearGroup<E> groupOn(int from, int to) {
        Matrix<E> inverse = coordinates.inverse();
        List<Matrix<E>> generators = study.group().generators().stream()
                .map(g -> Matrices.block(coordinates.times(g).times(inverse), from, to))
                .toList();
        return LinearGroup.ofMatrices(
                study.field(), generators, study.progress().quiet());
    }
}
