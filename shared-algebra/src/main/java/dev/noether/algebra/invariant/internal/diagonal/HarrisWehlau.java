package dev.noether.algebra.invariant.internal.diagonal;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.Progress;
import dev.noether.algebra.group.DiagonalAction;
import dev.noether.algebra.polynomial.Monomial;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The invariants of a diagonal group in two variables in closed form (Harris and Wehlau 2013). The generators form a
 * staircase u_0, u_1, ... from a power of x to a power of y. Each pair that are not neighbours gives one relation,
 * and the Betti numbers are those of the ideal of these pairs.
 */
public final class HarrisWehlau {
    private static final int MAX_GENERATORS = 5_000_000;
    private static final int MAX_RELATIONS = 3_000_000;

    private final List<Monomial> staircase;

    private HarrisWehlau(List<Monomial> staircase) {
        this.staircase = staircase;
    }

    /** Each step is the least multiple of the last, minus the one before, that stays in the quadrant. */
    public static HarrisWehlau of(DiagonalAction action) {
        InvariantExponents lattice = new InvariantExponents(action);
        Monomial before = Monomial.of(0, lattice.entry(1, 1));
        Monomial last = Monomial.of(lattice.entry(0, 0), lattice.entry(0, 1) % lattice.entry(1, 1));
        List<Monomial> staircase = new ArrayList<>(List.of(before, last));
        while (last.exponent(1) > 0) {
            if (staircase.size() == MAX_GENERATORS) {
                throw AlgebraException.tooLarge(
                        "The invariant ring needs more than " + MAX_GENERATORS + " generators.");
            }
            long multiple = (before.exponent(1) - 1) / last.exponent(1) + 1L;
            Monomial next = Monomial.of((int) (multiple * last.exponent(0) - before.exponent(0)), (int)
                    (multiple * last.exponent(1) - before.exponent(1)));
            staircase.add(next);
            before = last;
            last = next;
        }
        Collections.reverse(staircase);
        return new HarrisWehlau(staircase);
    }

    /** The minimal generators, by descending power of x. */
    public List<Monomial> staircase() {
        return Collections.unmodifiableList(staircase);
    }

    /**
     * With u_(k-1) u_(k+1) = u_k^c_k, the product u_i u_j equals u_(i+1) u_(j-1) times u_k^(c_k - 2) for all k between.
     *
     * @param generators the staircase in the order of the symbols
     */
    public List<Binomial> relations(List<Monomial> generators, Progress progress) {
        int count = staircase.size();
        if ((count - 1L) * (count - 2) / 2 > MAX_RELATIONS) {
            throw AlgebraException.tooLarge("The " + count + " generators have " + (count - 1L) * (count - 2) / 2
                    + " minimal relations, too many to list. invariants.generators lists the generators alone.");
        }
        Map<Monomial, Integer> numbers = new HashMap<>();
        generators.forEach(generator -> numbers.put(generator, numbers.size()));
        int[] symbol = staircase.stream()
                .mapToInt(u -> Objects.requireNonNull(numbers.get(u)))
                .toArray();
        List<Binomial> relations = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            progress.checkpoint();
            SortedMap<Integer, Integer> between = new TreeMap<>();
            for (int j = i + 2; j < count; j++) {
                long c = (staircase.get(j - 2).degree() + staircase.get(j).degree())
                        / staircase.get(j - 1).degree();
                if (c > 2) {
                    between.put(symbol[j - 1], (int) c - 2);
                }
                relations.add(new Binomial(
                        times(new TreeMap<>(), symbol[i], symbol[j]),
                        times(new TreeMap<>(between), symbol[i + 1], symbol[j - 1])));
            }
        }
        return relations;
    }

    private static SortedMap<Integer, Integer> times(SortedMap<Integer, Integer> powers, int first, int second) {
        powers.merge(first, 1, Integer::sum);
        powers.merge(second, 1, Integer::sum);
        return powers;
    }
}
