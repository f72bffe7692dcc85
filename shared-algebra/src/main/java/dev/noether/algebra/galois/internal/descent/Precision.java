package dev.noether.algebra.galois.internal.descent;

import dev.noether.algebra.galois.internal.padic.PadicRoots;

/** Decides between the precision that proves an inclusion and a shorter one. It counts operations and never time. */
public record Precision(PadicRoots roots, boolean mustProve) {
    /** Bits beyond the bound at which a value that is no integer is expected to show it. */
    static final int MARGIN = 32;
    /** The same, where nothing else will check the value. */
    public static final int UNCHECKED_MARGIN = 256;
    /** About a second's work. */
    private static final double AFFORDABLE = 1.5e8;

    /** The bits to work with, given those that prove, those that hold the values, and the multiplications to do. */
    double choose(double proofBits, double valueBits, double multiplications) {
        return mustProve || affords(proofBits, multiplications)
                ? proofBits
                : Math.min(proofBits, valueBits + UNCHECKED_MARGIN);
    }

    public boolean affords(double bits, double multiplications) {
        int d = roots.extensionDegree();
        double lifting = 2.5 * roots.count() * (roots.frobenius().cycles().size() + 1);
        return StrictMath.pow(bits / Long.SIZE, 1.6) * (multiplications + lifting) * d * (d + 5) / 2 < AFFORDABLE;
    }
}
