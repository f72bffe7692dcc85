package dev.noether.algebra.internal.factoring;

import dev.noether.algebra.Progress;
import dev.noether.algebra.internal.univariate.FrobeniusSample;
import dev.noether.algebra.internal.univariate.IntegerPolynomials;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Factors integer polynomials. The factorisations modulo primes that prove irreducibility are kept for the caller. */
public final class Factoriser {
    /** An irreducible primitive factor with a positive leading coefficient. */
    public record Factor(FrobeniusSample sample, int multiplicity) {}

    private Factoriser() {}

    /** The factors of a polynomial that is not constant, by degree and then by coefficients. */
    public static List<Factor> factor(BigInteger[] polynomial, Progress progress) {
        BigInteger[] f = IntegerPolynomials.primitive(polynomial);
        FrobeniusSample squarefree = new FrobeniusSample(SquarefreePart.of(f, progress), progress);
        List<BigInteger[]> irreducibles = new ArrayList<>(squarefree.irreducibleFactors());
        irreducibles.sort(Comparator.<BigInteger[]>comparingInt(g -> g.length).thenComparing(Arrays::compare));
        List<Factor> factors = new ArrayList<>();
        for (BigInteger[] g : irreducibles) {
            FrobeniusSample sample = irreducibles.size() == 1 ? squarefree : new FrobeniusSample(g, progress);
            factors.add(new Factor(sample, squarefree.polynomial().length == f.length ? 1 : multiplicity(g, f)));
        }
        return factors;
    }

    private static int multiplicity(BigInteger[] factor, BigInteger[] f) {
        int multiplicity = 0;
        for (BigInteger[] rest = IntegerPolynomials.divide(f, factor);
                rest != null;
                rest = IntegerPolynomials.divide(rest, factor)) {
            multiplicity++;
        }
        return multiplicity;
    }
}
