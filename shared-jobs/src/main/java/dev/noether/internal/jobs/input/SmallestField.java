package dev.noether.internal.jobs.input;

import dev.noether.algebra.field.Cyclotomic;
import dev.noether.algebra.field.CyclotomicField;
import dev.noether.algebra.field.Field;
import dev.noether.algebra.field.RationalField;
import dev.noether.algebra.internal.arithmetic.Primes;
import dev.noether.algebra.notation.internal.Budget;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Moves an input to the smallest field that holds its values: sqrt(2)*sqrt(8) is rational, however it was typed. */
final class SmallestField {
    private SmallestField() {}

    static <E> Polynomials<?> of(Polynomials<E> input, int requiredRoot) {
        if (!(input.ring().field() instanceof CyclotomicField field)) {
            return input;
        }
        if (RationalField.QQ.hasRootOfUnity(requiredRoot)) {
            Optional<Polynomials<?>> rational = moved(input, RationalField.QQ, c -> Optional.of(c)
                    .filter(Cyclotomic::isRational)
                    .map(r -> r.coordinate(0)));
            if (rational.isPresent()) {
                return rational.get();
            }
        }
        for (int prime : Primes.divisors(field.conductor())) {
            CyclotomicField subfield = new CyclotomicField(field.conductor() / prime);
            Optional<Polynomials<?>> smaller = subfield.hasRootOfUnity(requiredRoot)
                    ? moved(input, subfield, c -> restricted(field, c, subfield))
                    : Optional.empty();
            if (smaller.isPresent()) {
                return of(smaller.get(), requiredRoot);
            }
        }
        return input;
    }

    private static Optional<Cyclotomic> restricted(CyclotomicField field, Cyclotomic c, CyclotomicField subfield) {
        // Each power of the root past the degree is reduced by the modulus.
        double reductions = c.isRational() ? 0 : field.conductor() - field.degree();
        Budget.scan(8.0 * field.conductor()
                + 4 * reductions * field.degree() * (1 + field.extent(c).numeratorBits() / 64.0));
        return field.restrict(c, subfield);
    }

    private static <E, F> Optional<Polynomials<?>> moved(
            Polynomials<E> input, Field<F> field, Function<Cyclotomic, Optional<F>> restriction) {
        Map<E, F> images = new HashMap<>();
        for (List<Polynomial<E>> polynomials : input.byPath().values()) {
            for (E c : polynomials.stream()
                    .flatMap(f -> f.coefficients().stream())
                    .distinct()
                    .toList()) {
                Optional<F> image = restriction.apply((Cyclotomic) c);
                if (image.isEmpty()) {
                    return Optional.empty();
                }
                images.put(c, image.get());
            }
        }
        PolynomialRing<F> ring = input.ring().withField(field);
        Map<String, List<Polynomial<F>>> byPath = new HashMap<>();
        input.byPath()
                .forEach((path, polynomials) -> byPath.put(
                        path,
                        polynomials.stream()
                                .map(f -> f.map(ring, images::get, m -> m))
                                .toList()));
        return Optional.of(new Polynomials<>(ring, byPath));
    }
}
