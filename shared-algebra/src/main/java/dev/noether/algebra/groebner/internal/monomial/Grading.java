package dev.noether.algebra.groebner.internal.monomial;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.MonomialOrder;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.util.Arrays;
import java.util.List;

/** Degrees and homogeneity under a weight for each variable. */
public final class Grading {
    private static final int MOST_CHARACTERS_QUOTED = 120;

    private Grading() {}

    public static int[] standard(int variableCount) {
        int[] ones = new int[variableCount];
        Arrays.fill(ones, 1);
        return ones;
    }

    /** The weights of the ring's order if they are positive and suit the polynomials no worse; otherwise all 1. */
    public static <E> int[] natural(PolynomialRing<E> ring, List<Polynomial<E>> polynomials) {
        int[] ones = standard(ring.variableCount());
        if (ring.order() instanceof MonomialOrder.Weighted order
                && Arrays.stream(order.weights()).allMatch(weight -> weight > 0)
                && (isHomogeneous(polynomials, order.weights()) || !isHomogeneous(polynomials, ones))) {
            return order.weights();
        }
        return ones;
    }

    /** By these weights, ties by grevlex; plain grevlex where they are all equal. */
    public static MonomialOrder order(int[] weights) {
        return Arrays.stream(weights).distinct().count() <= 1 ? MonomialOrder.GREVLEX : MonomialOrder.weights(weights);
    }

    /** The largest weighted degree of a term; 0 for zero. */
    public static long degree(Polynomial<?> f, int[] weights) {
        long degree = 0;
        for (Monomial monomial : f.monomials()) {
            degree = Math.max(degree, monomial.degree(weights));
        }
        return degree;
    }

    public static boolean isHomogeneous(List<? extends Polynomial<?>> polynomials, int[] weights) {
        return polynomials.stream().allMatch(f -> otherDegree(f, weights) < 0);
    }

    /** Refuses weights that are not one positive integer for each variable. */
    public static void requirePositive(int[] weights, int variableCount) {
        if (weights.length != variableCount) {
            throw AlgebraException.invalid("There are " + weights.length + " weights for " + variableCount
                    + " variables. Give one weight for each variable.");
        }
        if (Arrays.stream(weights).anyMatch(weight -> weight < 1)) {
            throw AlgebraException.invalid("The weights of a grading must be positive.");
        }
    }

    /** Refuses a polynomial with terms of two degrees, naming it and them. */
    public static void requireHomogeneous(Polynomial<?> f, int[] weights) {
        long other = otherDegree(f, weights);
        if (other >= 0) {
            String text = f.toString();
            String quoted =
                    text.length() > MOST_CHARACTERS_QUOTED ? text.substring(0, MOST_CHARACTERS_QUOTED) + "..." : text;
            throw AlgebraException.invalid("The polynomial " + quoted + " is not homogeneous: it has terms of degrees "
                    + f.leadingMonomial().degree(weights) + " and " + other
                    + ". Homogenise it, or give weights under which its terms have one degree.");
        }
    }

    /** The degree of the first term that differs in degree from the leading one, or -1. */
    private static long otherDegree(Polynomial<?> f, int[] weights) {
        long leading = f.isZero() ? 0 : f.leadingMonomial().degree(weights);
        for (Monomial monomial : f.monomials()) {
            if (monomial.degree(weights) != leading) {
                return monomial.degree(weights);
            }
        }
        return -1;
    }
}
