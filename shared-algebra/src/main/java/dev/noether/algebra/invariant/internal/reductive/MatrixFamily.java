package dev.noether.algebra.invariant.internal.reductive;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.Fault;
import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Field;
import dev.noether.algebra.groebner.BasisSource;
import dev.noether.algebra.groebner.Ideal;
import dev.noether.algebra.group.AlgebraicGroup;
import dev.noether.algebra.linear.Matrix;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialBuilder;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The matrices of a group by its equations, in a ring with copies of the group's coordinates and then of the space's. */
final class MatrixFamily<E> {
    private final AlgebraicGroup<E> group;
    private final int groupCopies;
    private final BasisSource source;
    private final PolynomialRing<E> ring;

    MatrixFamily(AlgebraicGroup<E> group, int groupCopies, int spaceCopies, Progress progress) {
        this.group = group;
        this.groupCopies = groupCopies;
        this.source = BasisSource.of(true, progress.quiet());
        ring = PolynomialRing.numbered(
                group.coordinates().field(),
                "v",
                groupCopies * group.coordinates().variableCount() + spaceCopies * group.dimension());
    }

    /**
     * Refuses matrices that are no group: they must hold the identity, be invertible and be closed under products. In
     * characteristic 0 that also shows that the equations need no radical (Cartier).
     */
    static <E> void requireGroup(AlgebraicGroup<E> group, Progress progress) {
        MatrixFamily<E> acting = new MatrixFamily<>(group, 1, 1, progress);
        if (!acting.holdsIdentity()) {
            throw AlgebraException.invalid(
                    "The matrix is no representation: no solution of the equations makes it the identity.");
        }
        if (!acting.isInvertible()) {
            throw AlgebraException.invalid("The matrix is no representation: it is singular at some solution of the"
                    + " equations. To exclude the zeros of a polynomial d, add a variable u and the equation u*d - 1.");
        }
        if (!new MatrixFamily<>(group, 3, 0, progress).isClosed()) {
            throw AlgebraException.invalid("The matrix is no representation: the product of its values at two solutions"
                    + " need not be its value at a third. Check the entries, and that the equations generate a radical"
                    + " ideal.");
        }
    }

    /**
     * Refuses a group on whose Lie algebra the form tr(XY) is degenerate, as it is just where there is a unipotent radical.
     * The check is left out where the derivative of the matrix does not give a linear space.
     */
    static <E> void rejectIfPlainlyNotReductive(AlgebraicGroup<E> group, Progress progress) {
        int n = group.dimension();
        Field<E> field = group.coordinates().field();
        List<Polynomial<E>> conditions = new MatrixFamily<>(group, 2, n, progress).tangentConditions();
        if (conditions.stream().anyMatch(f -> f.degree() != 1)) {
            return;
        }
        List<List<E>> algebra = Matrix.of(
                        field,
                        conditions.size() + 1,
                        n * n,
                        (i, j) -> i == 0
                                ? field.zero()
                                : conditions.get(i - 1).coefficientOf(Monomial.ofVariable(n * n, j, 1)))
                .kernel();
        if (algebra.isEmpty()) {
            return;
        }
        Matrix<E> transposed =
                Matrix.of(field, n * n, algebra.size(), (k, b) -> algebra.get(b).get(k % n * n + k / n));
        if (Matrix.of(field, algebra).times(transposed).rank() < algebra.size()) {
            throw new AlgebraException(
                    Fault.UNSUPPORTED,
                    "The group is not linearly reductive: it has a unipotent normal subgroup. invariants.basis gives the"
                            + " invariants of each degree all the same.");
        }
    }

    /** The equations of the matrix's derivatives at the identity, along the second copy; a copy of the space is a row. */
    private List<Polynomial<E>> tangentConditions() {
        List<Polynomial<E>> system = atIdentity();
        equations(0).forEach(f -> system.add(differential(f)));
        for (int i = 0; i < group.dimension(); i++) {
            List<Polynomial<E>> row = point(i);
            for (int j = 0; j < group.dimension(); j++) {
                system.add(row.get(j).subtract(differential(entry(0, i, j))));
            }
        }
        return withoutCopies(2, system);
    }

    private Polynomial<E> differential(Polynomial<E> f) {
        int count = group.coordinates().variableCount();
        return IntStream.range(0, count)
                .mapToObj(v -> f.derivative(v).multiply(ring.variable(count + v)))
                .reduce(ring.zero(), Polynomial::add);
    }

    private boolean holdsIdentity() {
        return !ideal(atIdentity()).basis().isUnitIdeal();
    }

    private List<Polynomial<E>> atIdentity() {
        List<Polynomial<E>> system = equations(0);
        for (int i = 0; i < group.dimension(); i++) {
            for (int j = 0; j < group.dimension(); j++) {
                system.add(entry(0, i, j).subtract(i == j ? ring.one() : ring.zero()));
            }
        }
        return system;
    }

    /** Whether Ax = 0 implies x = 0. */
    private boolean isInvertible() {
        List<Polynomial<E>> system = equations(0);
        system.addAll(movedPoint());
        return ideal(system).normalForms(point(0)).stream().allMatch(Polynomial::isZero);
    }

    /** Whether asking for a third element to be the product of two puts no condition on those. */
    private boolean isClosed() {
        List<Polynomial<E>> pairs = equations(1);
        pairs.addAll(equations(2));
        List<Polynomial<E>> system = equations(0);
        system.addAll(pairs);
        for (int i = 0; i < group.dimension(); i++) {
            for (int j = 0; j < group.dimension(); j++) {
                PolynomialBuilder<E> product = ring.builder();
                for (int k = 0; k < group.dimension(); k++) {
                    product.addProduct(entry(1, i, k), entry(2, k, j));
                }
                system.add(product.build().subtract(entry(0, i, j)));
            }
        }
        return withoutCopies(1, system).equals(withoutCopies(1, pairs));
    }

    /** The basis of the members of the ideal in which the first copies of the group's coordinates do not occur. */
    List<Polynomial<E>> withoutCopies(int count, List<Polynomial<E>> system) {
        return ideal(system)
                .eliminate(
                        ring.variables().subList(0, count * group.coordinates().variableCount()))
                .polynomials();
    }

    Ideal<E> ideal(List<Polynomial<E>> system) {
        return Ideal.of(ring, system, source);
    }

    PolynomialRing<E> ring() {
        return ring;
    }

    /** A list that may be added to. */
    List<Polynomial<E>> equations(int copy) {
        return group.equations().stream().map(f -> inCopy(copy, f)).collect(Collectors.toCollection(ArrayList::new));
    }

    /** The variables of one copy of the space. */
    List<Polynomial<E>> point(int copy) {
        int first = groupCopies * group.coordinates().variableCount() + copy * group.dimension();
        return IntStream.range(first, first + group.dimension())
                .mapToObj(ring::variable)
                .toList();
    }

    /** Ax, in the first copies. */
    List<Polynomial<E>> movedPoint() {
        List<Polynomial<E>> x = point(0);
        return IntStream.range(0, x.size())
                .mapToObj(i -> IntStream.range(0, x.size())
                        .mapToObj(j -> entry(0, i, j).multiply(x.get(j)))
                        .reduce(ring.zero(), Polynomial::add))
                .toList();
    }

    private Polynomial<E> entry(int copy, int row, int column) {
        return inCopy(copy, group.matrix().get(row).get(column));
    }

    private Polynomial<E> inCopy(int copy, Polynomial<E> f) {
        return f.map(ring, c -> c, monomial -> {
            int[] exponents = new int[ring.variableCount()];
            System.arraycopy(
                    monomial.exponents(), 0, exponents, copy * monomial.variableCount(), monomial.variableCount());
            return Monomial.of(exponents);
        });
    }
}
