package dev.noether.algebra.invariant.internal.reductive;

import dev.noether.algebra.Progress;
import dev.noether.algebra.Proof;
import dev.noether.algebra.groebner.BasisSource;
import dev.noether.algebra.groebner.Ideal;
import dev.noether.algebra.groebner.Subalgebra;
import dev.noether.algebra.group.AlgebraicGroup;
import dev.noether.algebra.internal.elimination.SparseSpan;
import dev.noether.algebra.invariant.internal.GeneratingSet;
import dev.noether.algebra.invariant.internal.Monomials;
import dev.noether.algebra.invariant.internal.Primitive;
import dev.noether.algebra.invariant.internal.structure.Study;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialBuilder;
import dev.noether.algebra.polynomial.PolynomialRing;
import dev.noether.algebra.polynomial.PowerSeries;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A group by its equations. The ideal of all pairs (x, Ax), with the second point put to zero, is the ideal that the
 * invariants of positive degree generate (Derksen 1999). Its degrees are those of the generators, which linear algebra
 * then finds. That the group is linearly reductive is taken on trust.
 */
public final class DerksenAction<E> extends ReductiveAction<E> {
    private static final int MAX_MONOMIALS = 20_000;
    private static final int FEW_VARIABLES = 4;

    private final AlgebraicGroup<E> group;
    private final MatrixFamily<E> family;
    private final Ideal<E> equations;
    private final BasisSource source;

    public DerksenAction(AlgebraicGroup<E> group, PolynomialRing<E> ring, Progress progress) {
        super(ring, progress);
        requireCharacteristicZero(ring.field(), "a group by its equations");
        MatrixFamily.requireGroup(group, progress);
        this.group = group;
        family = new MatrixFamily<>(group, 1, 1, progress);
        equations = family.ideal(family.equations(0));
        source = BasisSource.of(true, progress.quiet());
    }

    @Override
    public Optional<String> whatMoves(Polynomial<E> f) {
        return changes(List.of(f)).get(0).isZero() ? Optional.empty() : Optional.of("the group's matrix");
    }

    /** Each f(Ax) - f(x), modulo the equations. */
    private List<Polynomial<E>> changes(List<Polynomial<E>> polynomials) {
        List<Polynomial<E>> moved = family.movedPoint();
        List<Polynomial<E>> point = family.point(0);
        List<Polynomial<E>> changes = new ArrayList<>();
        for (Polynomial<E> f : polynomials) {
            progress.checkpoint();
            changes.add(f.substitute(family.ring(), moved).subtract(f.substitute(family.ring(), point)));
        }
        return equations.normalForms(changes);
    }

    /** From the least monomial up, so that each whose change depends on earlier ones leads a reduced invariant. */
    @Override
    public List<Polynomial<E>> basis(int degree) {
        Monomials.countUpTo(ring().variableCount(), degree, MAX_MONOMIALS);
        List<Polynomial<E>> monomials = Monomials.descending(ring(), degree).stream()
                .map(ring()::monomial)
                .toList();
        List<Polynomial<E>> changes = changes(monomials);
        SparseSpan<Polynomial<E>, E> span = SparseSpan.ofPolynomials(ring().field());
        List<Polynomial<E>> taken = new ArrayList<>();
        List<Polynomial<E>> basis = new ArrayList<>();
        for (int i = monomials.size() - 1; i >= 0; i--) {
            progress.checkpoint();
            if (span.add(changes.get(i))) {
                taken.add(monomials.get(i));
            } else {
                PolynomialBuilder<E> rest = ring().builder();
                span.coordinates(changes.get(i))
                        .orElseThrow()
                        .forEach((k, c) -> rest.add(taken.get(k).scale(c)));
                basis.add(0, monomials.get(i).subtract(rest.build()));
            }
        }
        return basis;
    }

    @Override
    protected GeneratingSet<E> findGenerators(boolean certify) {
        List<Polynomial<E>> nullCone = ideal(hilbertIdeal()).minimalGenerators();
        return minimalAmong(Study.degrees(nullCone).stream().distinct().toList());
    }

    private List<Polynomial<E>> hilbertIdeal() {
        progress.report("eliminating the group's coordinates from the graph of the action");
        MatrixFamily<E> pairs = new MatrixFamily<>(group, 1, 2, progress);
        List<Polynomial<E>> graph = pairs.equations(0);
        List<Polynomial<E>> moved = pairs.movedPoint();
        List<Polynomial<E>> second = pairs.point(1);
        int n = group.dimension();
        IntStream.range(0, n).forEach(i -> graph.add(second.get(i).subtract(moved.get(i))));
        List<Polynomial<E>> firstAlone = IntStream.range(0, 2 * n)
                .mapToObj(v -> v < n ? ring().variable(v) : ring().zero())
                .toList();
        return pairs.withoutCopies(1, graph).stream()
                .map(f -> f.substitute(ring(), firstAlone))
                .filter(f -> !f.isZero())
                .toList();
    }

    /** Invariants are independent modulo products just when they are so modulo the ideal of the lower ones. */
    private GeneratingSet<E> minimalAmong(List<Integer> degrees) {
        MatrixFamily.rejectIfPlainlyNotReductive(group, progress);
        List<Polynomial<E>> invariants = new ArrayList<>();
        for (int degree : degrees) {
            List<Polynomial<E>> basis = basis(degree);
            progress.report("degree " + degree + ": " + basis.size() + " invariants");
            invariants.addAll(basis);
        }
        return new GeneratingSet<>(
                ideal(invariants).minimalGenerators().stream()
                        .map(Primitive::of)
                        .toList(),
                Proof.PROVED);
    }

    private Ideal<E> ideal(List<Polynomial<E>> generators) {
        return Ideal.of(ring(), generators, source);
    }

    /** The elimination is left out, unless it is small or the degree is beyond linear algebra. */
    @Override
    public GeneratingSet<E> generatorsUpTo(int maxDegree, boolean certify) {
        if (ring().variableCount() > FEW_VARIABLES
                && Monomials.count(ring().variableCount(), maxDegree).doubleValue() <= MAX_MONOMIALS) {
            List<Integer> degrees = IntStream.rangeClosed(1, maxDegree).boxed().toList();
            return new GeneratingSet<>(minimalAmong(degrees).polynomials(), Proof.PROVED, false);
        }
        return generators(certify).upTo(maxDegree);
    }

    @Override
    protected PowerSeries findSeries() {
        List<Polynomial<E>> generators = generators(false).polynomials();
        if (generators.isEmpty()) {
            return PowerSeries.of(List.of(BigInteger.ONE), List.of());
        }
        List<String> symbols =
                PolynomialRing.numbered(ring().field(), "y", generators.size()).variables();
        return Subalgebra.of(ring(), generators, symbols, source)
                .relationIdeal()
                .hilbertSeries()
                .cancelled();
    }
}
