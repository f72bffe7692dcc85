package dev.noether.algebra.galois;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.galois.internal.padic.PadicRoots;
import dev.noether.algebra.galois.internal.padic.PadicRoots.Approximation;
import dev.noether.algebra.galois.internal.padic.UnramifiedRing;
import dev.noether.algebra.group.Permutation;
import dev.noether.algebra.internal.coefficients.Numbers;
import dev.noether.algebra.internal.factoring.Factoriser;
import dev.noether.algebra.internal.factoring.SquarefreePart;
import dev.noether.algebra.internal.orbit.Orbit;
import dev.noether.algebra.internal.univariate.Bounds;
import dev.noether.algebra.internal.univariate.FrobeniusSample;
import dev.noether.algebra.internal.univariate.IntegerPolynomials;
import dev.noether.algebra.internal.univariate.ModularFactorisation;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.Polynomial;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The values of an invariant's images at the p-adic roots of a polynomial, scaled to algebraic integers. */
final class RootValues {
    private static final int PRIMES = 40;
    private static final double MOST_BITS = 1e8;

    private final PadicRoots roots;
    private final Progress progress;
    /** For each variable its root; the variables of a repeated root are consecutive. */
    private final List<Integer> rootOfVariable = new ArrayList<>();

    private final Permutation frobenius;
    private final BigInteger denominator;
    private final int degree;
    private final double bound;

    /** The roots are those of the product of the factors. */
    RootValues(PadicRoots roots, List<Factoriser.Factor> factors, Polynomial<Rational> invariant, Progress progress) {
        double rootBound = Math.max(roots.bound(roots.transformation(0)), Bounds.of(roots.scale()));
        checkSize(rootBound * (double) invariant.degree());
        this.roots = roots;
        this.progress = progress;
        this.denominator = Numbers.QQ.commonDenominator(invariant.coefficients());
        this.degree = (int) Math.max(0, invariant.degree());
        BigInteger weight = BigInteger.ZERO;
        for (Rational coefficient : invariant.coefficients()) {
            weight = weight.add(
                    coefficient.multiply(Rational.of(denominator)).numerator().abs());
        }
        this.bound = Bounds.of(weight) + degree * rootBound;
        for (int root = 0; root < roots.count(); root++) {
            rootOfVariable.addAll(Collections.nCopies(multiplicity(root, factors), root));
        }
        int[] images = new int[rootOfVariable.size()];
        for (int variable = 0; variable < images.length; variable++) {
            int root = rootOfVariable.get(variable);
            int copy = variable - rootOfVariable.indexOf(root);
            images[variable] = rootOfVariable.indexOf(roots.frobenius().image(root)) + copy;
        }
        this.frobenius = Permutation.of(images);
    }

    /** For any polynomial, at a prime with a small splitting field. */
    static RootValues of(
            BigInteger[] f, List<Factoriser.Factor> factors, Polynomial<Rational> invariant, Progress progress) {
        BigInteger[] squarefree = SquarefreePart.of(f, progress);
        FrobeniusSample sample = new FrobeniusSample(squarefree, progress);
        ModularFactorisation best = sample.get(0);
        for (int i = 1; i < PRIMES + 2 * sample.degree(); i++) {
            best = sample.get(i).order() < best.order() ? sample.get(i) : best;
        }
        PadicRoots roots = new PadicRoots(squarefree, best, progress);
        return new RootValues(roots, factors, invariant, progress);
    }

    /** What the values have been multiplied by. */
    BigInteger scale() {
        return denominator.multiply(roots.scale().pow(degree));
    }

    /** The monic polynomial whose roots are the scaled values of images that the Galois group permutes. */
    BigInteger[] polynomialOf(List<Polynomial<Rational>> images) {
        checkSize(bound * images.size() * images.size());
        Approximation approximation =
                roots.approximate(roots.transformation(0), images.size() * Bounds.ofSum(0, bound) + 1);
        return approximation
                .ring()
                .polynomialWithRoots(
                        Orbit.all(images, List.of(frobenius), Resolvent::permute),
                        image -> value(image, approximation),
                        progress::checkpoint);
    }

    private BigInteger[] value(Polynomial<Rational> image, Approximation approximation) {
        UnramifiedRing ring = approximation.ring();
        BigInteger[] sum = ring.of(BigInteger.ZERO);
        for (int term = 0; term < image.size(); term++) {
            progress.checkpoint();
            Monomial monomial = image.monomial(term);
            BigInteger coefficient =
                    image.coefficient(term).multiply(Rational.of(denominator)).numerator();
            BigInteger[] product = ring.of(coefficient.multiply(roots.scale().pow(degree - (int) monomial.degree())));
            for (int variable = 0; variable < monomial.variableCount(); variable++) {
                BigInteger[] square = approximation.roots().get(rootOfVariable.get(variable));
                for (int rest = monomial.exponent(variable); rest > 0; rest >>= 1) {
                    product = rest % 2 == 1 ? ring.multiply(product, square) : product;
                    square = rest > 1 ? ring.multiply(square, square) : square;
                }
            }
            sum = ring.add(sum, product);
        }
        return sum;
    }

    /** The factors are coprime modulo p, so exactly one vanishes at the root. */
    private int multiplicity(int root, List<Factoriser.Factor> factors) {
        for (Factoriser.Factor factor : factors) {
            if (factor.multiplicity() > 1) {
                Approximation approximation = roots.approximate(roots.transformation(0), 1);
                UnramifiedRing ring = approximation.ring();
                BigInteger[] g = factor.sample().polynomial().clone();
                for (int j = 0; j < g.length; j++) {
                    g[j] = g[j].multiply(roots.scale().pow(g.length - 1 - j));
                }
                if (IntegerPolynomials.isZero(
                        ring.combine(g, ring.powers(approximation.roots().get(root), g.length - 1)))) {
                    return factor.multiplicity();
                }
            }
        }
        return 1;
    }

    private static void checkSize(double bits) {
        if (bits > MOST_BITS) {
            throw AlgebraException.tooLarge(
                    "The resolvent's coefficients could fill over 30 million digits. Choose a smaller invariant.");
        }
    }
}
