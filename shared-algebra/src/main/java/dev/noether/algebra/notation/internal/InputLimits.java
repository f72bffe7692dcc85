package dev.noether.algebra.notation.internal;

/** The sizes past which typed input is too large; docs/limits.md lists them. */
public final class InputLimits {
    public static final int NESTING = 200;
    public static final int VARIABLES = 2_000;
    public static final int NAME_LENGTH = 200;
    public static final int DIGITS = 100_000;
    public static final int BITS = DIGITS * 10 / 3;
    public static final int TOKENS = 1_000_000;

    /** Over all polynomials of a request, in a few variables and with small coefficients. */
    public static final int TERMS = 200_000;

    /** Of all polynomials of a request, multiplied out and printed. */
    public static final int CHARACTERS = 10_000_000;

    private InputLimits() {}
}
