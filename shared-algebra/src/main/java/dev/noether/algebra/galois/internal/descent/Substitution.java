package dev.noether.algebra.galois.internal.descent;

import dev.noether.algebra.internal.univariate.IntegerPolynomials;
import dev.noether.algebra.internal.univariate.SmallRoots;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;

/** What the roots are replaced by before a descent, whose cost grows with their size: perhaps inverted, then made small. */
record Substitution(SmallRoots roots, boolean inverted) {
    /** Inverting must at least halve the size, and gain this much. */
    private static final int LEAST_GAIN_BITS = 16;

    static Substitution shrinking(BigInteger[] irreducible) {
        SmallRoots direct = SmallRoots.of(irreducible);
        if (irreducible.length < 3 || direct.bits() < LEAST_GAIN_BITS) {
            return new Substitution(direct, false);
        }
        BigInteger[] reversed = irreducible.clone();
        Collections.reverse(Arrays.asList(reversed));
        SmallRoots inverse = SmallRoots.of(IntegerPolynomials.primitive(reversed));
        boolean pays = 2 * inverse.bits() + LEAST_GAIN_BITS < direct.bits();
        return new Substitution(pays ? inverse : direct, pays);
    }

    boolean isPlain() {
        return !inverted && roots.isOnlyScaled();
    }

    String describe() {
        return (inverted ? "the reciprocals of the roots" : "the roots")
                + (roots.scale().equals(BigInteger.ONE) ? "" : " times " + Narrator.number(roots.scale()))
                + (roots.shift().signum() == 0 ? "" : " plus " + Narrator.number(roots.shift()))
                + (roots.divisor().equals(BigInteger.ONE)
                        ? ""
                        : ", divided by " + Narrator.number(roots.divisor()) + ",");
    }
}
