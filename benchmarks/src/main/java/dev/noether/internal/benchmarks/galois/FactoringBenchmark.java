package dev.noether.internal.benchmarks.galois;

import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.field.RationalField;
import dev.noether.algebra.groebner.GroebnerBasis;
import dev.noether.algebra.internal.factoring.Factoriser;
import dev.noether.algebra.notation.Notation;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import dev.noether.algebra.polynomial.internal.DenseCoefficients;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Polynomials with far more factors modulo every prime than over QQ. */
final class FactoringBenchmark {
    private static final PolynomialRing<Rational> RING = PolynomialRing.of(RationalField.QQ, "x", "y");
    private static final int RUNS = 3;

    private FactoringBenchmark() {}

    static void print() {
        System.out.println("\n| Factoring | Factors | Median (ms) |\n| --- | ---: | ---: |");
        row("Swinnerton-Dyer's polynomial of degree 64", swinnertonDyer(2, 3, 5, 7, 11, 13));
        row("x^240 - 1", Notation.polynomial(RING, "x^240 - 1"));
    }

    /** The minimal polynomial of the sum of the square roots. */
    private static Polynomial<Rational> swinnertonDyer(int... primes) {
        Polynomial<Rational> f = RING.variable(0);
        for (int prime : primes) {
            Polynomial<Rational> norm = f.substitute(RING, Notation.polynomials(RING, "x + y", "y"))
                    .multiply(f.substitute(RING, Notation.polynomials(RING, "x - y", "y")));
            f = GroebnerBasis.of(RING, Notation.polynomials(RING, "y^2 - " + prime))
                    .normalForms(List.of(norm), Progress.NONE)
                    .get(0);
        }
        return f;
    }

    private static void row(String name, Polynomial<Rational> f) {
        BigInteger[] coefficients =
                DenseCoefficients.of(f).stream().map(Rational::numerator).toArray(BigInteger[]::new);
        double[] millis = new double[RUNS];
        int factors = 0;
        for (int run = 0; run < RUNS; run++) {
            long start = System.nanoTime();
            factors = Factoriser.factor(coefficients, Progress.NONE).size();
            millis[run] = (System.nanoTime() - start) / 1e6;
        }
        Arrays.sort(millis);
        System.out.printf(Locale.ROOT, "| %s | %d | %.0f |%n", name, factors, millis[RUNS / 2]);
    }
}
