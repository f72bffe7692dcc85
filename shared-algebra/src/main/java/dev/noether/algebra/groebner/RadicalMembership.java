package dev.noether.algebra.groebner;

import dev.noether.algebra.Progress;
import dev.noether.algebra.groebner.internal.monomial.MonomialIdeal;
import dev.noether.algebra.groebner.internal.monomial.Variables;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.MonomialOrder;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import dev.noether.algebra.polynomial.internal.ModularImage;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Decides whether a power of a polynomial lies in an ideal. */
final class RadicalMembership {
    /** Squaring is tried only while the normal form prints this short, which bounds its terms and its coefficients. */
    private static final int MOST_CHARACTERS = 400;

    private static final long MOST_DEGREE = Integer.MAX_VALUE / 4;

    private RadicalMembership() {}

    static <E> boolean holds(GroebnerBasis<E> basis, Polynomial<E> target, BasisSource source) {
        List<Polynomial<E>> flatter = basis.polynomials().stream()
                .map(RadicalMembership::withoutRepeatedVariables)
                .toList();
        if (!flatter.equals(basis.polynomials())) {
            return holds(source.basis(basis.ring(), flatter, GroebnerOptions.DEFAULT), target, source);
        }
        Polynomial<E> f = target.in(basis.ring());
        Polynomial<E> reduced = basis.normalForms(List.of(f), source.progress()).get(0);
        Polynomial<E> shorter = reduced.size() <= f.size() ? reduced : f;
        return bySquaring(basis, reduced, source.progress())
                .orElseGet(() -> !failsModuloAPrime(basis, shorter, source)
                        && byInverting(basis.polynomials(), shorter, source));
    }

    /** x^k g and x g have the same zeros. */
    private static <E> Polynomial<E> withoutRepeatedVariables(Polynomial<E> f) {
        Monomial common = f.monomials().stream().reduce(Monomial::gcd).orElseThrow();
        Monomial repeats = Monomial.of(
                Arrays.stream(common.exponents()).map(e -> Math.max(0, e - 1)).toArray());
        return repeats.isOne() ? f : f.map(f.ring(), c -> c, m -> m.divide(repeats));
    }

    /**
     * Division by a monic basis brings in no new denominator, so a power that lies in the ideal does so modulo any prime
     * that divides none. This spares lifting the inverse of f, whose coefficients are huge.
     */
    private static <E> boolean failsModuloAPrime(GroebnerBasis<E> basis, Polynomial<E> f, BasisSource source) {
        return ModularImage.of(
                        basis.ring(),
                        Stream.concat(basis.polynomials().stream(), Stream.of(f))
                                .toList())
                .filter(image -> !byInverting(
                        image.apply(basis.polynomials()),
                        image.apply(List.of(f)).get(0),
                        source))
                .isPresent();
    }

    /** Settles high powers such as x modulo x^100000 - y and y^2 in few steps, where inverting would take one for each degree. */
    private static <E> Optional<Boolean> bySquaring(GroebnerBasis<E> basis, Polynomial<E> reduced, Progress progress) {
        MonomialIdeal leading = MonomialIdeal.of(basis.ring().variableCount(), basis.leadingMonomials());
        // In a quotient of finite dimension D, the D-th power of a nilpotent element is zero.
        BigInteger enough = leading.isZeroDimensional()
                ? leading.standardMonomialCount(progress)
                : BigInteger.valueOf(basis.polynomials().stream()
                        .mapToLong(Polynomial::degree)
                        .max()
                        .orElse(0));
        Polynomial<E> power = reduced.monic();
        for (BigInteger exponent = BigInteger.ONE; !power.isConstant(); exponent = exponent.shiftLeft(1)) {
            if (exponent.compareTo(enough) >= 0) {
                return leading.isZeroDimensional() ? Optional.of(false) : Optional.empty();
            }
            if (power.degree() > MOST_DEGREE || power.toString().length() > MOST_CHARACTERS) {
                return Optional.empty();
            }
            power = basis.normalForms(List.of(power.multiply(power)), progress)
                    .get(0)
                    .monic();
        }
        return Optional.of(power.isZero());
    }

    /** Rabinowitsch (1930): f is in the radical just if the ideal and 1 - t f generate everything. */
    private static <E> boolean byInverting(List<Polynomial<E>> basis, Polynomial<E> f, BasisSource source) {
        if (basis.isEmpty()) {
            return false;
        }
        PolynomialRing<E> ring = Variables.extend(f.ring(), 1, MonomialOrder.GREVLEX);
        List<Polynomial<E>> generators = new ArrayList<>();
        basis.forEach(g -> generators.add(Variables.resize(ring, g)));
        Polynomial<E> inverse = ring.variable(ring.variableCount() - 1);
        generators.add(Variables.resize(ring, f).multiply(inverse).subtract(ring.one()));
        return source.basis(ring, generators, GroebnerOptions.DEFAULT).isUnitIdeal();
    }
}
