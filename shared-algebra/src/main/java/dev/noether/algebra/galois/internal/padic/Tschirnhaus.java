package dev.noether.algebra.galois.internal.padic;

import dev.noether.algebra.internal.univariate.Bounds;
import dev.noether.algebra.internal.univariate.IntegerPolynomials;
import java.math.BigInteger;
import java.util.Random;

/**
 * A fixed sequence of integer polynomials to apply to the roots when values collide. It starts with x and x + 1, and both
 * degree and coefficients grow, so that some member avoids any given polynomial relation.
 */
public final class Tschirnhaus {
    private final int attempt;
    private final int[] coefficients;

    public Tschirnhaus(int attempt, int rootCount) {
        this.attempt = attempt;
        int degree = Math.max(1, Math.min(rootCount - 1, attempt < 5 ? attempt : 2 * attempt - 4));
        this.coefficients = new int[degree + 1];
        Random random = new Random(attempt);
        for (int i = 0; i < degree && attempt > 0; i++) {
            coefficients[i] = 1 + random.nextInt(attempt * attempt);
        }
        coefficients[degree] = 1;
    }

    int attempt() {
        return attempt;
    }

    public boolean isIdentity() {
        return attempt == 0;
    }

    BigInteger[] coefficients() {
        return IntegerPolynomials.of(coefficients);
    }

    /** A bound for the values at numbers within the given bound. */
    double bound(double argument) {
        double bound = 0;
        for (int i = coefficients.length - 2; i >= 0; i--) {
            bound = isIdentity() ? argument : Bounds.ofSum(bound + argument, Bounds.of(coefficients[i]));
        }
        return bound;
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        for (int i = coefficients.length - 1; i >= 0; i--) {
            if (coefficients[i] != 0) {
                String power = i == 0 ? "" : i == 1 ? "x" : "x^" + i;
                String factor = coefficients[i] == 1 && i > 0 ? "" : coefficients[i] + (i > 0 ? "*" : "");
                text.append(text.isEmpty() ? "" : " + ").append(factor).append(power);
            }
        }
        return text.toString();
    }
}
