package dev.noether.algebra.galois;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.field.RationalField;
import dev.noether.algebra.galois.internal.descent.Descent;
import dev.noether.algebra.group.Permutation;
import dev.noether.algebra.group.PermutationGroup;
import dev.noether.algebra.group.TransitiveGroups;
import dev.noether.algebra.internal.factoring.Factoriser;
import dev.noether.algebra.internal.factoring.SquarefreePart;
import dev.noether.algebra.internal.orbit.Orbit;
import dev.noether.algebra.internal.univariate.IntegerPolynomials;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialBuilder;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The absolute resolvent of a polynomial f of degree n for an invariant F in n variables: the product of x - F'(roots of f)
 * over the distinct images F' of F under Sn. It is always proved.
 */
public final class Resolvent {
    private static final int MAX_DEGREE = 2520;

    private final Polynomial<Rational> polynomial;
    private final List<Integer> factorDegrees;

    private Resolvent(Polynomial<Rational> polynomial, List<Integer> factorDegrees) {
        this.polynomial = polynomial;
        this.factorDegrees = factorDegrees.stream().sorted().toList();
    }

    /** As {@link #of(Polynomial, Polynomial, Progress)}, without progress. */
    public static Resolvent of(Polynomial<Rational> f, Polynomial<Rational> invariant) {
        return of(f, invariant, Progress.NONE);
    }

    /**
     * The resolvent of f, whose roots count with multiplicity, for an invariant in a ring with one variable a root.
     *
     * @throws AlgebraException if f is not in one variable, the numbers do not match, or the resolvent is too large
     */
    public static Resolvent of(Polynomial<Rational> f, Polynomial<Rational> invariant, Progress progress) {
        BigInteger[] coefficients = Univariate.coefficients(f);
        int n = coefficients.length - 1;
        if (invariant.ring().variableCount() != n) {
            throw AlgebraException.invalid("The invariant needs one variable for each of the " + n + " roots.");
        }
        List<Polynomial<Rational>> images = images(invariant, progress);
        List<Factoriser.Factor> factors = Factoriser.factor(coefficients, progress);
        List<Integer> degrees = new ArrayList<>();
        BigInteger[] product = {BigInteger.ONE};
        RootValues values;
        if (factors.get(0).sample().degree() == n && n <= TransitiveGroups.maxDegree()) {
            // Each orbit of the Galois group gives a power of one irreducible factor, so nothing needs factoring.
            Descent descent = Descent.run(factors.get(0).sample(), true, progress);
            values = new RootValues(descent.roots(), factors, invariant, progress);
            for (List<Polynomial<Rational>> orbit :
                    Orbit.all(images, descent.onRoots().generators(), Resolvent::permute)) {
                BigInteger[] power = values.polynomialOf(orbit);
                int degree = SquarefreePart.of(power, progress).length - 1;
                degrees.addAll(Collections.nCopies(orbit.size() / degree, degree));
                product = IntegerPolynomials.multiply(product, power);
            }
        } else {
            values = RootValues.of(coefficients, factors, invariant, progress);
            product = values.polynomialOf(images);
            progress.report("factoring the resolvent");
            for (Factoriser.Factor factor : Factoriser.factor(product, progress)) {
                degrees.addAll(Collections.nCopies(
                        factor.multiplicity(), factor.sample().degree()));
            }
        }
        return new Resolvent(withRootsDivided(product, values.scale()), degrees);
    }

    /** The resolvent: monic, in the variable x. */
    public Polynomial<Rational> polynomial() {
        return polynomial;
    }

    /** The degrees of its irreducible factors over QQ, ascending; a repeated factor is listed each time. */
    public List<Integer> factorDegrees() {
        return factorDegrees;
    }

    static Polynomial<Rational> permute(Polynomial<Rational> f, Permutation s) {
        PolynomialBuilder<Rational> image = f.ring().builder();
        for (int term = 0; term < f.size(); term++) {
            int[] exponents = new int[s.degree()];
            for (int i = 0; i < exponents.length; i++) {
                exponents[s.image(i)] = f.monomial(term).exponent(i);
            }
            image.add(f.coefficient(term), Monomial.of(exponents));
        }
        return image.build();
    }

    private static List<Polynomial<Rational>> images(Polynomial<Rational> invariant, Progress progress) {
        Set<Polynomial<Rational>> seen = new HashSet<>();
        PermutationGroup symmetric = PermutationGroup.symmetric(invariant.ring().variableCount());
        return Orbit.of(invariant, symmetric.generators(), (image, s) -> {
            progress.checkpoint();
            if (seen.add(image) && seen.size() > MAX_DEGREE) {
                throw AlgebraException.tooLarge("The invariant has over " + MAX_DEGREE
                        + " images, the limit for a resolvent's degree. Choose one with more symmetry.");
            }
            return permute(image, s);
        });
    }

    private static Polynomial<Rational> withRootsDivided(BigInteger[] monic, BigInteger divisor) {
        PolynomialBuilder<Rational> builder =
                PolynomialRing.of(RationalField.QQ, "x").builder();
        BigInteger power = BigInteger.ONE;
        for (int i = monic.length - 1; i >= 0; i--) {
            builder.add(Rational.of(monic[i], power), Monomial.of(i));
            power = power.multiply(divisor);
        }
        return builder.build();
    }
}
