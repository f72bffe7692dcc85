package dev.noether.internal.benchmarks.galois;

import dev.noether.algebra.field.Rational;
import dev.noether.algebra.field.RationalField;
import dev.noether.algebra.notation.Notation;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Polynomials of degree 16 to 48 whose groups are not Sn or An, and known ones with their roots moved far away. */
final class HighDegreeInputs {
    private static final PolynomialRing<Rational> RING = PolynomialRing.of(RationalField.QQ, "x");

    private HighDegreeInputs() {}

    /** For each degree a radical and, for each proper divisor, a composition of trinomials and one of binomials. */
    static List<Polynomial<Rational>> of(int... degrees) {
        List<String> texts = new ArrayList<>();
        for (int n : degrees) {
            texts.add("x^" + n + " - 3");
            for (int k = 2; k < n; k++) {
                if (n % k == 0) {
                    String inner = "(x^" + k + " + x + 3)";
                    texts.add(inner + "^" + n / k + " - " + inner + " - 1");
                    texts.add("(x^" + k + " + 1)^" + n / k + " - 5");
                }
            }
        }
        return texts.stream().map(text -> Notation.polynomial(RING, text)).toList();
    }

    /** With roots shifted by 10^60, scaled by 10^300, and both shifted and divided. */
    static List<Polynomial<Rational>> moved(Polynomial<Rational> f) {
        return Stream.of("x + 10^60", "x/10^300", "7^100*x + 3^100")
                .map(image -> f.substitute(RING, List.of(Notation.polynomial(RING, image))))
                .toList();
    }
}
