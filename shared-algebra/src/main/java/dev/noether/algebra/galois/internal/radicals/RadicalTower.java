package dev.noether.algebra.galois.internal.radicals;

import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Coordinates;
import dev.noether.algebra.field.PowerBasis;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialBuilder;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;

/**
 * Variable i of the ring is a root of the given degree of radicand i, a polynomial in the variables before it.
 *
 * @param <E> the type of the elements of the cyclotomic field
 */
public record RadicalTower<E>(List<Integer> degrees, List<Polynomial<E>> radicands, Polynomial<E> root) {
    private static final int FIRST_DIGITS = 50;

    /** Exactly, and for every choice of the radicals. */
    boolean solves(List<Rational> f, Progress progress) {
        Polynomial<E> value = root.ring().zero();
        for (int i = f.size() - 1; i >= 0; i--) {
            progress.checkpoint();
            value = reduce(value.multiply(root))
                    .add(root.ring().constant(root.ring().field().of(f.get(i))));
        }
        return value.isZero();
    }

    /** The principal roots, rounded to so many digits. Terms cancel, so the working precision doubles until that settles. */
    public List<Complex> values(int digits, Progress progress) {
        List<Complex> before = List.of();
        for (int working = FIRST_DIGITS; ; working *= 2) {
            progress.checkpoint();
            List<Complex> values = valuesWith(new MathContext(working)).stream()
                    .map(z -> z.round(digits))
                    .toList();
            if (values.equals(before) && values.stream().noneMatch(Complex::isZero)) {
                return values;
            }
            before = values;
        }
    }

    private Polynomial<E> reduce(Polynomial<E> f) {
        Polynomial<E> rest = f;
        for (int i = degrees.size() - 1; i >= 0; i--) {
            Monomial power = Monomial.ofVariable(f.ring().variableCount(), i, degrees.get(i));
            while (rest.monomials().stream().anyMatch(power::divides)) {
                PolynomialBuilder<E> low = f.ring().builder();
                PolynomialBuilder<E> high = f.ring().builder();
                for (int term = 0; term < rest.size(); term++) {
                    Monomial monomial = rest.monomial(term);
                    boolean divisible = power.divides(monomial);
                    (divisible ? high : low).add(rest.coefficient(term), divisible ? monomial.divide(power) : monomial);
                }
                rest = low.build().add(high.build().multiply(radicands.get(i)));
            }
        }
        return rest;
    }

    private List<Complex> valuesWith(MathContext precision) {
        PowerBasis<E> basis = root.ring().field().powerBasis().orElseThrow();
        Complex unity = Complex.rootOfUnity(basis.conductor().orElseThrow(), precision);
        List<Complex> values = new ArrayList<>();
        for (Polynomial<E> radicand : radicands) {
            Complex sum = Complex.of(BigDecimal.ZERO);
            for (int term = 0; term < radicand.size(); term++) {
                Complex product = number(basis.coordinates(radicand.coefficient(term)), unity, precision);
                for (int i = 0; i < values.size(); i++) {
                    product = product.multiply(
                            values.get(i).power(radicand.monomial(term).exponent(i), precision), precision);
                }
                sum = sum.add(product);
            }
            values.add(sum.round(precision.getPrecision() / 2).root(degrees.get(values.size()), precision));
        }
        return values;
    }

    private static Complex number(Coordinates coordinates, Complex unity, MathContext precision) {
        Complex sum = Complex.of(BigDecimal.ZERO);
        for (int j = coordinates.numerators().size() - 1; j >= 0; j--) {
            sum = sum.multiply(unity, precision)
                    .add(Complex.of(new BigDecimal(coordinates.numerators().get(j))));
        }
        return sum.divide(Complex.of(new BigDecimal(coordinates.denominator())), precision);
    }
}
