package dev.noether.algebra.invariant.internal.diagonal;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.Progress;
import dev.noether.algebra.group.DiagonalAction;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.MonomialOrder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The minimal generators of a diagonal group's invariants: the invariant monomials that no other divides. */
public final class ZeroSums {
    private static final int MAX_EXPONENTS = 20_000_000;

    private final DiagonalAction action;
    private final int n;
    /** What is found so far, by its last variable and then by degree. */
    private final List<NavigableMap<Long, List<Monomial>>> byLastVariable = new ArrayList<>();

    private final List<Monomial> found = new ArrayList<>();

    private final int maxDegree;
    private boolean cutOff;

    /** Those up to a degree, and whether they are known to be all. */
    public record Low(List<Monomial> monomials, boolean complete) {}

    private ZeroSums(DiagonalAction action, int maxDegree) {
        this.maxDegree = maxDegree;
        this.action = action;
        this.n = action.dimension();
        for (int v = 0; v < n; v++) {
            byLastVariable.add(new TreeMap<>());
        }
    }

    /** By ascending degree, and descending in grevlex within a degree. */
    public static List<Monomial> minimal(DiagonalAction action, Progress progress) {
        return upTo(Integer.MAX_VALUE, action, progress).monomials();
    }

    public static Low upTo(int maxDegree, DiagonalAction action, Progress progress) {
        ZeroSums sums = new ZeroSums(action, maxDegree);
        List<Monomial> seen = action.dimension() == 2 ? HarrisWehlau.of(action).staircase() : sums.search(progress);
        List<Monomial> low = seen.stream()
                .filter(m -> m.degree() <= maxDegree)
                .sorted(Comparator.<Monomial>comparingLong(Monomial::degree)
                        .thenComparing(MonomialOrder.GREVLEX.reversed()))
                .toList();
        return new Low(low, !sums.cutOff && low.size() == seen.size());
    }

    /** The method for any number of variables. In lexicographic order a monomial comes after all its divisors. */
    public static List<Monomial> search(DiagonalAction action, Progress progress) {
        return new ZeroSums(action, Integer.MAX_VALUE).search(progress);
    }

    private List<Monomial> search(Progress progress) {
        new InvariantExponents(action).walk(this::mayExtend, progress);
        return found;
    }

    private boolean mayExtend(int[] exponents, int last) {
        if (exponents[last] == 0) {
            return true;
        }
        Monomial monomial = Monomial.of(exponents);
        for (List<Monomial> lower :
                byLastVariable.get(last).headMap(monomial.degree(), false).values()) {
            for (Monomial generator : lower) {
                if (generator.divides(monomial)) {
                    return false;
                }
            }
        }
        if (monomial.degree() > maxDegree) {
            cutOff = true;
            return false;
        }
        if (!action.fixes(exponents)) {
            return true;
        }
        if (found.size() >= MAX_EXPONENTS / n) {
            throw AlgebraException.tooLarge("The invariant ring needs more than " + found.size() + " generators.");
        }
        found.add(monomial);
        byLastVariable
                .get(last)
                .computeIfAbsent(monomial.degree(), degree -> new ArrayList<>())
                .add(monomial);
        return false;
    }
}
