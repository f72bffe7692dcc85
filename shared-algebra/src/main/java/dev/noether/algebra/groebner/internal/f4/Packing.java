package dev.noether.algebra.groebner.internal.f4;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.polynomial.Monomial;
import java.util.function.Function;

/**
 * Monomials as a few words, with a field for each slot of a layout (Bachmann and Schönemann 1998). A product is a sum
 * of words and the order is the order of the words. The top bit of each field stays clear: it reveals overflow, and
 * borrows in the test for divisibility.
 */
final class Packing {
    private static final int NARROWEST = 8;

    static final int WORDS_TOLD_APART = NARROWEST;

    final int words;
    final int variableCount;
    final long guards;

    private final int bits;
    private final Layout.Slot[] slots;
    private final long[] flips;
    private final long[] exponentFields;
    private final int[] wordOf;
    private final int[] shiftOf;
    private final long largest;

    /** A field is too narrow. */
    static final class Overflow extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Overflow() {
            super(null, null, false, false);
        }
    }

    private Packing(Layout layout, int bits) {
        this.bits = bits;
        variableCount = layout.variableCount;
        slots = layout.slots.toArray(new Layout.Slot[0]);
        int perWord = Long.SIZE / bits;
        words = Math.max(2, (slots.length + perWord - 1) / perWord);
        largest = (1L << (bits - 1)) - 1;
        long tops = 0;
        for (int field = 0; field < perWord; field++) {
            tops |= Long.MIN_VALUE >>> (field * bits);
        }
        guards = tops;
        flips = new long[words];
        exponentFields = new long[words];
        wordOf = new int[variableCount];
        shiftOf = new int[variableCount];
        for (int slot = 0; slot < slots.length; slot++) {
            int variable = slots[slot].variable();
            if (variable >= 0) {
                wordOf[variable] = slot / perWord;
                shiftOf[variable] = shift(slot);
                exponentFields[slot / perWord] |= largest << shift(slot);
                flips[slot / perWord] |= slots[slot].reversed() ? largest << shift(slot) : 0;
            }
        }
    }

    /** Runs a computation in the narrowest fields that hold it, starting again whenever it overflows. */
    static <T> T widening(Layout layout, Function<Packing, T> computation) {
        for (int bits = NARROWEST; bits <= Long.SIZE; bits *= 2) {
            try {
                return computation.apply(new Packing(layout, bits));
            } catch (Overflow tooNarrow) {
                // The next round has wider fields.
            }
        }
        throw tooLarge();
    }

    private static AlgebraException tooLarge() {
        return AlgebraException.tooLarge(
                "An exponent passes the limit of 2^31 - 1 during the computation. Try another order, such as grevlex.");
    }

    private int shift(int slot) {
        return Long.SIZE - bits * (slot % (Long.SIZE / bits) + 1);
    }

    long[] pack(Monomial monomial) {
        long[] packed = new long[words];
        for (int slot = 0; slot < slots.length; slot++) {
            long value = slots[slot].valueAt(monomial);
            if (value > largest) {
                throw new Overflow();
            }
            packed[slot / (Long.SIZE / bits)] |= value << shift(slot);
        }
        return packed;
    }

    int exponent(long[] packed, int at, int variable) {
        long exponent = packed[at + wordOf[variable]] >>> shiftOf[variable] & largest;
        if (exponent > Integer.MAX_VALUE) {
            throw tooLarge();
        }
        return (int) exponent;
    }

    Monomial unpack(long[] packed, int at) {
        int[] exponents = new int[variableCount];
        for (int variable = 0; variable < variableCount; variable++) {
            exponents[variable] = exponent(packed, at, variable);
        }
        return Monomial.of(exponents);
    }

    /** Word {@code word} of a monomial as a number that sorts as the order does. */
    long key(long[] packed, int at, int word) {
        return packed[at + word] ^ flips[word];
    }

    int compare(long[] a, int atA, long[] b, int atB) {
        for (int word = 0; word < words; word++) {
            if (a[atA + word] != b[atB + word]) {
                return Long.compare(key(a, atA, word), key(b, atB, word));
            }
        }
        return 0;
    }

    boolean divides(long[] a, int atA, long[] b, int atB) {
        long clear = ((b[atB] | guards) - a[atA]) & ((b[atB + 1] | guards) - a[atA + 1]) & guards;
        for (int word = 2; word < words && clear == guards; word++) {
            clear &= (b[atB + word] | guards) - a[atA + word];
        }
        return clear == guards;
    }

    /** One word of a / gcd(a, b), with the degree fields left empty. */
    long excess(long a, long b, int word) {
        long difference = (a | guards) - b;
        long notBelow = difference & guards;
        return difference & (notBelow - (notBelow >>> (bits - 1))) & exponentFields[word];
    }

    /** A bit for each field of a word that is not zero; the bits of the first {@link #WORDS_TOLD_APART} words do not meet. */
    long occupancy(long a, int word) {
        return Long.rotateRight(((a | guards) - (guards >>> (bits - 1))) & guards, word);
    }

    /** Zero if no field of a word exceeds 1. */
    long beyondOne(long a) {
        return a & ~(guards >>> (bits - 1));
    }

    long exponentsOnly(long a, int word) {
        return a & exponentFields[word];
    }
}
