package dev.noether.algebra.invariant.internal;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.Progress;
import dev.noether.algebra.polynomial.Monomial;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The ways to reach a degree by products of factors. A degree is a monomial, with one exponent for each grading. */
public final class ProductExponents {
    private ProductExponents() {}

    /** For factors of positive degrees in one grading, descending in lex. */
    public static List<Monomial> of(List<Integer> factors, int degree, Progress progress) {
        return of(factors.stream().map(Monomial::of).toList(), Monomial.of(degree), progress);
    }

    public static List<Monomial> of(List<Monomial> factors, Monomial degree, Progress progress) {
        List<Monomial> found = new ArrayList<>();
        extend(factors, 0, degree, new int[factors.size()], exponents -> {
            progress.checkpoint();
            if (found.size() == Monomials.MAX_TERMS / Math.max(1, factors.size() / 10)) {
                throw AlgebraException.tooLarge("Degree " + degree.degree() + " has more than " + found.size()
                        + " products of generators, too many to list.");
            }
            found.add(Monomial.of(exponents));
        });
        return found;
    }

    private static void extend(List<Monomial> factors, int from, Monomial rest, int[] exponents, Consumer<int[]> take) {
        if (rest.isOne()) {
            take.accept(exponents);
            return;
        }
        for (int i = from; i < factors.size(); i++) {
            Monomial factor = factors.get(i);
            if (factor.divides(rest)) {
                for (exponents[i] = (int) (rest.degree() / factor.degree()); exponents[i] > 0; exponents[i]--) {
                    Monomial power = factor.power(exponents[i]);
                    if (power.divides(rest)) {
                        extend(factors, i + 1, rest.divide(power), exponents, take);
                    }
                }
            }
        }
    }
}
