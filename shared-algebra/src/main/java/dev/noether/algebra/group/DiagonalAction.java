package dev.noether.algebra.group;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.internal.arithmetic.Primes;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * An abelian group of diagonal matrices: generator i scales variable j by {@code E(orders[i])^weights[i][j]}.
 *
 * @param orders a positive number for each generator
 * @param weights a row for each generator, with an entry for each variable; kept modulo the generator's order
 */
public record DiagonalAction(List<Integer> orders, List<List<Integer>> weights) {
    public DiagonalAction {
        if (orders.isEmpty() || orders.size() != weights.size()) {
            throw AlgebraException.invalid("A diagonal group needs at least one order, and one row of weights for each;"
                    + " there are " + orders.size() + " orders and " + weights.size() + " rows.");
        }
        List<List<Integer>> reduced = new ArrayList<>();
        for (int i = 0; i < orders.size(); i++) {
            int order = orders.get(i);
            if (order < 1) {
                throw AlgebraException.invalid("The order " + order + " is not positive.");
            }
            if (weights.get(i).isEmpty()
                    || weights.get(i).size() != weights.get(0).size()) {
                throw AlgebraException.invalid("Every row of weights needs one entry for each variable.");
            }
            reduced.add(
                    weights.get(i).stream().map(w -> Math.floorMod(w, order)).toList());
        }
        orders = List.copyOf(orders);
        weights = List.copyOf(reduced);
    }

    /** The cyclic group 1/order(weights). */
    public static DiagonalAction cyclic(int order, Integer... weights) {
        return new DiagonalAction(List.of(order), List.of(List.of(weights)));
    }

    /** The number of variables. */
    public int dimension() {
        return weights.get(0).size();
    }

    /** The number of distinct matrices. */
    public BigInteger order() {
        return new DiagonalLattice(this).order();
    }

    /** The least common multiple of the orders of all elements. */
    public int exponent() {
        long exponent = 1;
        for (int j = 0; j < dimension(); j++) {
            exponent = lcm(exponent, variableOrder(j));
        }
        return (int) exponent;
    }

    /** The least positive power of the variable that is invariant. */
    public int variableOrder(int variable) {
        long order = 1;
        for (int i = 0; i < orders.size(); i++) {
            order = lcm(
                    order,
                    orders.get(i) / Primes.gcd(orders.get(i), weights.get(i).get(variable)));
        }
        return (int) order;
    }

    /** Whether the monomial with these exponents is invariant. */
    public boolean fixes(int[] exponents) {
        for (int i = 0; i < orders.size(); i++) {
            if (weight(i, exponents) != 0) {
                return false;
            }
        }
        return true;
    }

    /** The k for which the generator scales the monomial with these exponents by {@code E(orders[generator])^k}. */
    public int weight(int generator, int[] exponents) {
        long sum = 0;
        for (int j = 0; j < exponents.length; j++) {
            sum = (sum + (long) weights.get(generator).get(j) * exponents[j]) % orders.get(generator);
        }
        return (int) sum;
    }

    private static long lcm(long a, long b) {
        long lcm = Primes.lcm(a, b);
        if (lcm > Integer.MAX_VALUE) {
            throw AlgebraException.tooLarge("The diagonal group has elements of order past 2^31.");
        }
        return lcm;
    }
}
