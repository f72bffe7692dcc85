package dev.noether.algebra.internal.arithmetic;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.Collection;

/** Integers that are reduced modulo many primes. They are cut into digits once, so that a residue is a dot product. */
public final class Digits {
    private static final int BITS = 31;

    private final int[] digits;
    private final int[] starts;
    private final BitSet negative = new BitSet();
    private final int longest;

    public Digits(Collection<BigInteger> integers) {
        starts = new int[integers.size() + 1];
        int index = 0;
        int most = 1;
        for (BigInteger integer : integers) {
            int length = integer.bitLength() / BITS + 1;
            most = Math.max(most, length);
            starts[index + 1] = Math.addExact(starts[index], length);
            negative.set(index++, integer.signum() < 0);
        }
        longest = most;
        digits = new int[starts[index]];
        index = 0;
        for (BigInteger integer : integers) {
            cut(integer.abs(), starts[index], starts[index + 1] - starts[index]);
            index++;
        }
    }

    private void cut(BigInteger magnitude, int start, int length) {
        int[] limbs = Limbs.of(magnitude, length + 1);
        for (int i = 0; i < length; i++) {
            long bit = (long) i * BITS;
            int limb = (int) (bit / Integer.SIZE);
            long pair = (long) limbs[limb + 1] << Integer.SIZE | Integer.toUnsignedLong(limbs[limb]);
            digits[start + i] = (int) (pair >>> (bit % Integer.SIZE)) & Integer.MAX_VALUE;
        }
    }

    /** The residues from 0 to p - 1. */
    public int[] modulo(Modulus modulus) {
        int[] powers = new int[longest];
        powers[0] = 1;
        for (int i = 1; i < longest; i++) {
            powers[i] = modulus.residue((long) powers[i - 1] << BITS);
        }
        int[] residues = new int[starts.length - 1];
        for (int i = 0; i < residues.length; i++) {
            int magnitude = modulus.dot(digits, starts[i], powers, starts[i + 1] - starts[i]);
            residues[i] = negative.get(i) ? Residues.subtract(0, magnitude, modulus.prime()) : magnitude;
        }
        return residues;
    }

    public boolean hasMultipleOf(Modulus modulus) {
        for (int residue : modulo(modulus)) {
            if (residue == 0) {
                return true;
            }
        }
        return false;
    }
}
