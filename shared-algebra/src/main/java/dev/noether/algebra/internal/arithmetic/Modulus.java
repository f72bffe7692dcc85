package dev.noether.algebra.internal.arithmetic;

/** Arithmetic modulo a prime below 2^31 on balanced residues, which keep every product within 2^60. */
public final class Modulus {
    /** Accumulators are folded back to about this many bits, which leaves room for four more products. */
    public static final int FOLD_BITS = 60;

    private final long prime;
    private final long half;
    private final long reciprocal;
    private final long wideReciprocal;
    private final long fold;

    public Modulus(int prime) {
        this.prime = prime;
        this.half = prime / 2;
        this.reciprocal = Long.divideUnsigned(Long.MIN_VALUE, prime);
        this.wideReciprocal = Long.divideUnsigned(-1L, prime);
        this.fold = ((1L << FOLD_BITS) - 1) / prime * prime;
    }

    public int prime() {
        return (int) prime;
    }

    /** The largest multiple of the prime below 2^60. */
    public long fold() {
        return fold;
    }

    /** The residue in (-p/2, p/2] of a value below 2^62 in size, by Barrett's method. */
    public int reduce(long value) {
        long rest = value - Math.multiplyHigh(value << 1, reciprocal) * prime;
        return (int) (rest - ((half - rest) >> 63 & prime));
    }

    public int[] reduce(long[] values) {
        int[] residues = new int[values.length];
        for (int i = 0; i < values.length; i++) {
            residues[i] = reduce(values[i]);
        }
        return residues;
    }

    /** Adds a multiple of a row to the first sums, which stay small enough for this and for {@link #reduce(long)}. */
    public void addMultiple(long[] sums, int[] row, long factor) {
        if (factor != 0) {
            for (int i = 0; i < row.length; i++) {
                sums[i] = fold(sums[i] + factor * row[i]);
            }
        }
    }

    /**
     * The sum of so many products of residues in [0, p), starting at a place of the first array. The upper halves of the
     * products are summed too, which tells what overflowed, in a loop that the JIT vectorises.
     */
    public int dot(int[] a, int from, int[] b, int length) {
        long wrapped = 0;
        long high = 0;
        for (int i = 0; i < length; i++) {
            long product = (long) a[from + i] * b[i];
            wrapped += product;
            high += product >>> Integer.SIZE;
        }
        return residueOfSum(wrapped, high);
    }

    /** That of a sum of unsigned words, from its last 64 bits and the sum of the words' upper halves. */
    int residueOfSum(long wrapped, long high) {
        return residue(((long) residue(high) << Integer.SIZE) + residue(wrapped - (high << Integer.SIZE)));
    }

    /** A value congruent to the given one, to which four more products can be added. */
    public long fold(long value) {
        return value - (value >> FOLD_BITS) * fold;
    }

    public int multiply(int a, int b) {
        return reduce((long) a * b);
    }

    /** The residue in [0, p) of a balanced one. */
    public int nonNegative(int residue) {
        return residue < 0 ? residue + (int) prime : residue;
    }

    /** Zero stays zero. */
    public int inverse(int residue) {
        return residue == 0 ? 0 : reduce(Residues.inverse(nonNegative(residue), (int) prime));
    }

    /** The residue in [0, p) of any value that is not negative. */
    public int residue(long value) {
        int nearly = (int) (value - Math.multiplyHigh(value, wideReciprocal) * prime - prime);
        return nearly + ((int) prime & nearly >> 31);
    }
}
