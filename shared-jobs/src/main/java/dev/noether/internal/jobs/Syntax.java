package dev.noether.internal.jobs;

/** What the strings in a field are, so that exports and the page can write them as mathematics. */
public enum Syntax {
    PLAIN,
    /** Polynomials in {@code variables} over {@code field}. */
    POLYNOMIAL,
    /** Polynomials in {@code symbols} over {@code field}. */
    SYMBOLIC,
    /** Polynomials in t over QQ. */
    SERIES,
    BRACKETS,
    /** Real numbers such as -1.50 and 2.00e-20, whose digits are all significant. */
    DECIMAL,
    /** Products of cycles. */
    PERMUTATION
}
