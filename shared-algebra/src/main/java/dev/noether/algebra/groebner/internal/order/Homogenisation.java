package dev.noether.algebra.groebner.internal.order;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.Progress;
import dev.noether.algebra.groebner.internal.f4.Problem;
import dev.noether.algebra.groebner.internal.monomial.Grading;
import dev.noether.algebra.groebner.internal.monomial.MonomialIdeal;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.MonomialOrder;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import dev.noether.algebra.polynomial.PowerSeries;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A ring with one more variable, ordered by degree and then as before. Setting that variable to 1 takes a Gröbner
 * basis of homogenised generators to a Gröbner basis of the generators (Lazard 1983).
 */
public final class Homogenisation<E> {
    private final PolynomialRing<E> ring;
    private final PolynomialRing<E> extended;
    private final int count;
    private final int[] grading;
    private final int[] extendedGrading;

    public Homogenisation(PolynomialRing<E> ring, int[] grading) {
        this.ring = ring;
        this.grading = grading;
        count = ring.variableCount();
        extendedGrading = Arrays.copyOf(grading, count + 1);
        extendedGrading[count] = 1;
        extended = PolynomialRing.numbered(ring.field(), "x", count + 1)
                .withOrder(MonomialOrder.weights(extendedGrading, lastVariableLast(ring.order())));
    }

    private MonomialOrder lastVariableLast(MonomialOrder order) {
        if (order instanceof MonomialOrder.Weighted weighted) {
            return MonomialOrder.weights(
                    Arrays.copyOf(weighted.weights(), count + 1), lastVariableLast(weighted.ties()));
        }
        if (order.equals(MonomialOrder.LEX)) {
            return order;
        }
        if (order.equals(MonomialOrder.GRLEX)) {
            return lastVariableLast(MonomialOrder.weights(Grading.standard(count), MonomialOrder.LEX));
        }
        List<List<Integer>> blocks = new ArrayList<>(
                order instanceof MonomialOrder.Blocks given
                        ? given.blocks()
                        : List.of(IntStream.range(0, count).boxed().toList()));
        blocks.add(List.of(count));
        return MonomialOrder.blocks(blocks);
    }

    /** The homogenised generators, which may come from the ring in any order. */
    public Problem<E> problem(List<Polynomial<E>> generators) {
        return Problem.of(
                extended, generators.stream().map(f -> homogenise(f.in(ring))).toList(), extendedGrading);
    }

    private Polynomial<E> homogenise(Polynomial<E> f) {
        long degree = Grading.degree(f, grading);
        return extended.fromDescendingTerms(
                f.monomials().stream()
                        .map(m -> extend(m, degree - m.degree(grading)))
                        .toList(),
                f.coefficients());
    }

    private Monomial extend(Monomial monomial, long exponent) {
        if (exponent > Integer.MAX_VALUE) {
            throw AlgebraException.tooLarge("A degree passes the limit of 2^31 - 1. Use smaller exponents or weights.");
        }
        int[] exponents = Arrays.copyOf(monomial.exponents(), count + 1);
        exponents[count] = (int) exponent;
        return Monomial.of(exponents);
    }

    /** The Hilbert series of the homogenised ideal, from the leads of a basis in an order that refines the grading. */
    public PowerSeries series(List<Monomial> leads, Progress progress) {
        return MonomialIdeal.of(
                        count + 1, leads.stream().map(lead -> extend(lead, 0)).toList())
                .hilbertSeries(extendedGrading, progress);
    }

    public List<Polynomial<E>> dehomogenise(List<Polynomial<E>> homogeneous) {
        return homogeneous.stream()
                .map(f -> ring.fromDescendingTerms(
                        f.monomials().stream()
                                .map(m -> Monomial.of(Arrays.copyOf(m.exponents(), count)))
                                .toList(),
                        f.coefficients()))
                .toList();
    }
}
