package dev.noether.algebra.galois.internal.descent;

/** What came of trying to prove that one conjugate of a subgroup holds the Galois group. */
public enum Outcome {
    REFUTED,
    /** Values collide under this Tschirnhaus transformation; another must be tried. */
    COLLISION,
    PROVED,
    /** Every test passed, at a precision too short for a proof. */
    PROBABLE
}
