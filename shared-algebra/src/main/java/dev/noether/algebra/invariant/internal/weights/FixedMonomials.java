package dev.noether.algebra.invariant.internal.weights;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.Progress;
import dev.noether.algebra.internal.orbit.TupleSet;
import dev.noether.algebra.polynomial.Monomial;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The monomials of one multidegree that a diagonal group fixes. They are counted first, variable by variable, so that
 * listing them meets no dead end.
 */
public final class FixedMonomials {
    private static final int MAX_STATE_ENTRIES = 30_000_000;
    private static final long MAX_STEPS = 300_000_000;

    private final List<List<Integer>> weights;
    private final int[] orders;
    private final Monomial degree;
    private final int[] summandOf;
    private final Progress progress;

    /** Those of the summands that have a positive degree. */
    private final int[] variables;

    /** A state is a place among the variables, the degree left in its summand, and the weight so far. */
    private final TupleSet states;

    private final List<BigInteger> counts = new ArrayList<>();

    /** For each place and circle, the least and the greatest weight from there to the end of the summand. */
    private final long[][][] inSummand;

    /** The same for the monomials of all later summands. */
    private final long[][][] afterSummand;

    private long steps;

    /**
     * Counts nothing yet.
     *
     * @param weights for each variable, its weight in each coordinate of the group
     * @param orders for each coordinate, 0 if it is a circle and else its finite order
     * @param summandOf for each variable, ascending
     */
    public FixedMonomials(
            List<List<Integer>> weights, List<Integer> orders, int[] summandOf, Monomial degree, Progress progress) {
        this.weights = weights;
        this.orders = orders.stream().mapToInt(order -> order).toArray();
        this.summandOf = summandOf;
        this.degree = degree;
        this.progress = progress;
        variables = IntStream.range(0, summandOf.length)
                .filter(v -> degree.exponent(summandOf[v]) > 0)
                .toArray();
        states = new TupleSet(2 + orders.size());
        inSummand = new long[variables.length + 1][orders.size()][2];
        afterSummand = new long[variables.length + 1][orders.size()][2];
        for (int place = variables.length - 1; place >= 0; place--) {
            fillRanges(place);
        }
    }

    private void fillRanges(int place) {
        for (int i = 0; i < orders.length; i++) {
            long weight = weights.get(variables[place]).get(i);
            long[] next = inSummand[place + 1][i];
            long[] later = afterSummand[place + 1][i];
            boolean last = endsSummand(place);
            long nextDegree = last ? degreeAt(place + 1) : 0;
            inSummand[place][i] = last
                    ? new long[] {weight, weight}
                    : new long[] {Math.min(weight, next[0]), Math.max(weight, next[1])};
            afterSummand[place][i] = new long[] {later[0] + nextDegree * next[0], later[1] + nextDegree * next[1]};
        }
    }

    private boolean endsSummand(int place) {
        return place + 1 == variables.length || summandOf[variables[place + 1]] != summandOf[variables[place]];
    }

    private int degreeAt(int place) {
        return place == variables.length ? 0 : degree.exponent(summandOf[variables[place]]);
    }

    public BigInteger count() {
        return count(start());
    }

    /** Gives the exponents of each, descending in lex, in one array that it reuses. */
    public void forEach(Consumer<int[]> visitor) {
        if (count().signum() > 0) {
            list(start(), new int[summandOf.length], visitor);
        }
    }

    private int[] start() {
        int[] state = new int[2 + orders.length];
        state[1] = degreeAt(0);
        return state;
    }

    private BigInteger count(int[] state) {
        if (state[0] == variables.length) {
            return BigInteger.ONE;
        }
        int known = states.find(state);
        if (known >= 0) {
            return counts.get(known);
        }
        progress.checkpoint();
        steps += state[1] - leastExponent(state);
        if (steps > MAX_STEPS || states.size() > MAX_STATE_ENTRIES / state.length) {
            throw outOfReach();
        }
        BigInteger sum = BigInteger.ZERO;
        for (int exponent = state[1]; exponent >= leastExponent(state); exponent--) {
            int[] next = advance(state, exponent);
            sum = next == null ? sum : sum.add(count(next));
        }
        states.add(state);
        counts.add(sum);
        return sum;
    }

    private void list(int[] state, int[] exponents, Consumer<int[]> visitor) {
        if (state[0] == variables.length) {
            progress.checkpoint();
            visitor.accept(exponents);
            return;
        }
        for (int exponent = state[1]; exponent >= leastExponent(state); exponent--) {
            int[] next = advance(state, exponent);
            if (next != null && count(next).signum() > 0) {
                exponents[variables[state[0]]] = exponent;
                list(next, exponents, visitor);
            }
        }
    }

    private int leastExponent(int[] state) {
        return endsSummand(state[0]) ? state[1] : 0;
    }

    /** Null if the weight plainly cannot return to zero. */
    private int @Nullable [] advance(int[] state, int exponent) {
        int place = state[0] + 1;
        int[] next = new int[state.length];
        next[0] = place;
        next[1] = endsSummand(state[0]) ? degreeAt(place) : state[1] - exponent;
        List<Integer> own = weights.get(variables[state[0]]);
        for (int i = 0; i < orders.length; i++) {
            long weight = state[2 + i] + (long) exponent * own.get(i);
            if (orders[i] > 0) {
                weight = Math.floorMod(weight, orders[i]);
            }
            if (orders[i] > 0 ? weight != 0 && place == variables.length : !mayVanish(weight, place, next[1], i)) {
                return null;
            }
            if (Math.abs(weight) > Integer.MAX_VALUE) {
                throw outOfReach();
            }
            next[2 + i] = (int) weight;
        }
        return next;
    }

    private boolean mayVanish(long weight, int place, int left, int circle) {
        return weight + left * inSummand[place][circle][0] + afterSummand[place][circle][0] <= 0
                && weight + left * inSummand[place][circle][1] + afterSummand[place][circle][1] >= 0;
    }

    private AlgebraException outOfReach() {
        return AlgebraException.tooLarge("The monomials of degree " + degree.degree()
                + " have too many weights to go through. Choose a lower degree or maxDegree.");
    }
}
