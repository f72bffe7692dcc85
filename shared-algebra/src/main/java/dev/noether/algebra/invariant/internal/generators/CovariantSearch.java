package dev.noether.algebra.invariant.internal.generators;

import dev.noether.algebra.Progress;
import dev.noether.algebra.Proof;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.groebner.GroebnerBasis;
import dev.noether.algebra.group.LinearGroup;
import dev.noether.algebra.internal.elimination.SparseSpan;
import dev.noether.algebra.invariant.internal.InvariantSource;
import dev.noether.algebra.invariant.internal.Primitive;
import dev.noether.algebra.linear.Matrix;
import dev.noether.algebra.linear.internal.Matrices;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.MonomialOrder;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Minimal generators of the covariants of a non-modular group. A covariant F is held as the invariant z.F(x), in one
 * more variable for each component. It is a combination of lower ones just when its components lie in the ideal of the
 * invariants, since an average turns any cofactors into covariants.
 */
public final class CovariantSearch<E> {
    private static final int BATCH = 64;

    private final PolynomialRing<E> ring;
    private final PolynomialRing<E> joint;
    private final int n;
    private final int components;
    private final boolean monomial;
    private final InvariantSource<E> source;
    private final HilbertIdeal<E, E> ideal;
    private final Progress progress;

    /** The target must be a representation, and the invariants must generate their ring. */
    public CovariantSearch(
            LinearGroup<E> group, List<Matrix<E>> target, List<Polynomial<E>> invariants, Progress progress) {
        this.ring = invariants.get(0).ring();
        this.n = group.dimension();
        this.components = target.get(0).rowCount();
        this.progress = progress;
        joint = PolynomialRing.numbered(ring.field(), "x", n + components);
        LinearGroup<E> both =
                LinearGroup.ofMatrices(ring.field(), Matrices.withDuals(group.generators(), target), progress);
        monomial = both.isMonomial();
        source = InvariantSource.of(both, joint, progress);
        PolynomialRing<E> graded = ring.withOrder(MonomialOrder.GREVLEX);
        ideal = HilbertIdeal.exact(group, graded, progress);
        ideal.add(invariants.stream().map(f -> f.in(graded)).toList());
    }

    /**
     * By ascending degree.
     *
     * @param counts the series of a basis of the module over primary invariants, which bounds the generators
     */
    public List<List<Polynomial<E>>> find(Polynomial<Rational> counts) {
        List<List<Polynomial<E>>> found = new ArrayList<>();
        for (int term = counts.size() - 1; term >= 0; term--) {
            int degree = counts.monomial(term).exponent(0);
            ofDegree(degree, counts.coefficient(term).numerator().intValueExact())
                    .forEach(f -> found.add(vector(Primitive.of(f))));
            progress.report("degree " + degree + ": " + found.size() + " covariants so far");
        }
        return found;
    }

    private List<Polynomial<E>> ofDegree(int degree, int most) {
        Iterator<Monomial> seeds = seeds(degree).iterator();
        GroebnerBasis<E> basis = GroebnerBasis.ofReduced(
                joint,
                ideal.basisUpTo(degree).polynomials().stream()
                        .map(f -> f.map(joint, c -> c, this::widened))
                        .toList(),
                Proof.PROVED);
        SparseSpan<Polynomial<E>, E> span = SparseSpan.ofPolynomials(ring.field());
        Set<Monomial> covered = new HashSet<>();
        List<Polynomial<E>> chosen = new ArrayList<>();
        for (int size = most; seeds.hasNext() && chosen.size() < most; size = Math.min(2 * size, BATCH)) {
            List<Polynomial<E>> averages = averages(seeds, size, covered);
            List<Polynomial<E>> remainders = basis.normalForms(averages, progress.quiet());
            IntStream.range(0, averages.size())
                    .filter(k -> span.add(remainders.get(k)))
                    .forEachOrdered(k -> chosen.add(averages.get(k)));
        }
        return chosen;
    }

    /** Each standard monomial in each component, those in fewest variables first. */
    private List<Monomial> seeds(int degree) {
        return ideal.standardMonomials(degree).stream()
                .sorted(Comparator.comparingLong(
                        m -> Arrays.stream(m.exponents()).filter(e -> e > 0).count()))
                .flatMap(m -> IntStream.range(0, components)
                        .mapToObj(k -> widened(m).multiply(Monomial.ofVariable(n + components, n + k, 1))))
                .toList();
    }

    private List<Polynomial<E>> averages(Iterator<Monomial> seeds, int count, Set<Monomial> covered) {
        List<Polynomial<E>> averages = new ArrayList<>();
        while (seeds.hasNext() && averages.size() < count) {
            Monomial seed = seeds.next();
            if (!covered.contains(seed)) {
                Polynomial<E> average = source.average(joint.monomial(seed));
                covered.addAll(monomial ? average.monomials() : List.of());
                averages.add(average);
            }
        }
        return averages;
    }

    private Monomial widened(Monomial m) {
        return Monomial.of(Arrays.copyOf(m.exponents(), n + components));
    }

    private List<Polynomial<E>> vector(Polynomial<E> f) {
        return IntStream.range(0, components)
                .mapToObj(k -> f.derivative(n + k).map(ring, c -> c, m -> Monomial.of(Arrays.copyOf(m.exponents(), n))))
                .toList();
    }
}
