package dev.noether.algebra.internal.arithmetic;

import java.math.BigInteger;
import java.util.Optional;

/**
 * Recovers the denominator of a fraction from its residue, by stopping Euclid's algorithm part of the way. On long numbers
 * the steps are found recursively from the leading halves, in the time of a few products (Schönhage 1971).
 */
public final class RationalReconstruction {
    /** Up to this many bits are taken off by Lehmer's steps. */
    private static final int BITS_BY_WORDS = 1_500;

    /** The leading bits are so many more than the steps need, so that these seldom turn out wrong. */
    private static final int GUARD_BITS = 96;

    private BigInteger x;
    private BigInteger y;
    private Steps steps;

    /** Steps of Euclid's algorithm in one: (x, y) becomes (ax + by, cx + dy). */
    private record Steps(BigInteger a, BigInteger b, BigInteger c, BigInteger d) {
        static final Steps NONE = of(1, 0, 0, 1);

        /** For a caller who needs only b and d, which are then all that is multiplied. */
        static final Steps SECOND_COLUMN = of(0, 0, 0, 1);

        static Steps of(long a, long b, long c, long d) {
            return new Steps(
                    BigInteger.valueOf(a), BigInteger.valueOf(b), BigInteger.valueOf(c), BigInteger.valueOf(d));
        }

        BigInteger first(BigInteger x, BigInteger y) {
            return a.multiply(x).add(b.multiply(y));
        }

        BigInteger second(BigInteger x, BigInteger y) {
            return c.multiply(x).add(d.multiply(y));
        }

        Steps after(Steps earlier) {
            return new Steps(
                    first(earlier.a, earlier.c),
                    first(earlier.b, earlier.d),
                    second(earlier.a, earlier.c),
                    second(earlier.b, earlier.d));
        }
    }

    private RationalReconstruction(BigInteger x, BigInteger y, Steps start) {
        this.x = x;
        this.y = y;
        steps = start;
    }

    /** That of the one fraction whose numerator and denominator are both below sqrt(modulus / 2) (Wang 1981). */
    public static Optional<BigInteger> balanced(BigInteger residue, BigInteger modulus) {
        int bits = (modulus.bitLength() - 2) / 2;
        RationalReconstruction euclid = new RationalReconstruction(modulus, residue.mod(modulus), Steps.SECOND_COLUMN);
        euclid.reduce(bits + Lehmer.LEADING_BITS, Integer.MAX_VALUE);
        while (euclid.y.bitLength() > bits) {
            euclid.takeOneStep();
        }
        return euclid.steps.d.abs().bitLength() > bits ? Optional.empty() : euclid.denominator();
    }

    /**
     * That of a fraction n/d such that |n|d is smaller than the modulus by about {@code margin} bits, which must exceed 30.
     * Such a fraction shows as a large quotient (Monagan 2004), however unequal n and d are in size.
     */
    public static Optional<BigInteger> withMargin(BigInteger residue, BigInteger modulus, int margin) {
        RationalReconstruction euclid = new RationalReconstruction(modulus, residue.mod(modulus), Steps.SECOND_COLUMN);
        euclid.reduce(0, margin);
        return euclid.x.bitLength() - euclid.y.bitLength() > margin ? euclid.denominator() : Optional.empty();
    }

    /** It shares a factor with the modulus just if it does with its numerator. */
    private Optional<BigInteger> denominator() {
        return Optional.of(steps.d.abs()).filter(d -> Lehmer.gcd(d, y).equals(BigInteger.ONE));
    }

    /** Goes on until y has about so many bits, or the next quotient has more bits than the margin. */
    private void reduce(int bits, int margin) {
        int reach = Integer.MAX_VALUE;
        while (y.bitLength() > bits && x.bitLength() - y.bitLength() <= margin) {
            int wanted = Math.min(reach, Math.min(x.bitLength() - bits, x.bitLength() / 4));
            if (wanted <= BITS_BY_WORDS) {
                takeLeadingSteps();
            } else if (!takeStepsOfLeadingPart(wanted, margin)) {
                reach = wanted / 2;
            }
        }
    }

    /** Steps with positive quotients that leave x > y >= 0 are Euclid's own. */
    private boolean takeStepsOfLeadingPart(int wanted, int margin) {
        int dropped = x.bitLength() - 2 * wanted - GUARD_BITS;
        RationalReconstruction leading =
                new RationalReconstruction(x.shiftRight(dropped), y.shiftRight(dropped), Steps.NONE);
        leading.reduce(wanted + GUARD_BITS, margin - 2);
        BigInteger nextX = leading.steps.first(x, y);
        BigInteger nextY = leading.steps.second(x, y);
        if (leading.steps.b.signum() == 0) {
            takeOneStep();
        } else if (nextY.signum() < 0 || nextY.compareTo(nextX) >= 0) {
            return false;
        } else {
            advance(leading.steps, nextX, nextY);
        }
        return true;
    }

    /** As many as the leading words determine, and at least one. */
    private void takeLeadingSteps() {
        int dropped = Math.max(0, x.bitLength() - Lehmer.LEADING_BITS);
        Lehmer.Steps found = Lehmer.Steps.of(
                x.shiftRight(dropped).longValue(), y.shiftRight(dropped).longValue());
        if (found.b() == 0) {
            takeOneStep();
        } else {
            Steps next = Steps.of(found.a(), found.b(), found.c(), found.d());
            advance(next, next.first(x, y), next.second(x, y));
        }
    }

    private void takeOneStep() {
        BigInteger[] division = x.divideAndRemainder(y);
        advance(new Steps(BigInteger.ZERO, BigInteger.ONE, BigInteger.ONE, division[0].negate()), y, division[1]);
    }

    private void advance(Steps next, BigInteger nextX, BigInteger nextY) {
        x = nextX;
        y = nextY;
        steps = next.after(steps);
    }
}
