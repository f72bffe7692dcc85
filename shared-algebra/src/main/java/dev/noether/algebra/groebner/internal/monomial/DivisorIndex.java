package dev.noether.algebra.groebner.internal.monomial;

import dev.noether.algebra.polynomial.Monomial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** A growing list of monomials that is searched for divisors, most of them ruled out by one machine word. */
public final class DivisorIndex {
    private static final int MOST_BITS_PER_VARIABLE = 16;

    private final List<Monomial> monomials = new ArrayList<>();
    private long[] masks = new long[4];

    /** Bits such that those of a divisor are among those of its multiple. */
    public static long mask(Monomial monomial) {
        int n = monomial.variableCount();
        int width = Math.max(1, Math.min(MOST_BITS_PER_VARIABLE, Long.SIZE / Math.max(1, n)));
        long mask = 0;
        for (int v = 0; v < n; v++) {
            mask |= ((1L << Math.min(width, monomial.exponent(v))) - 1) << (v * width % Long.SIZE);
        }
        return mask;
    }

    public void add(Monomial monomial) {
        if (monomials.size() == masks.length) {
            masks = Arrays.copyOf(masks, 2 * masks.length);
        }
        masks[monomials.size()] = mask(monomial);
        monomials.add(monomial);
    }

    public List<Monomial> monomials() {
        return Collections.unmodifiableList(monomials);
    }

    /** The position of the first monomial that divides this one, or -1. */
    public int firstDivisorOf(Monomial multiple) {
        long absent = ~mask(multiple);
        for (int i = 0; i < monomials.size(); i++) {
            if ((masks[i] & absent) == 0 && monomials.get(i).divides(multiple)) {
                return i;
            }
        }
        return -1;
    }
}
