package dev.noether.algebra.invariant.internal.generators;

import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Coordinates;
import dev.noether.algebra.field.PowerBasis;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.internal.arithmetic.Decoder;
import dev.noether.algebra.internal.arithmetic.Encoder;
import dev.noether.algebra.internal.checkpoint.Checkpoints;
import dev.noether.algebra.internal.coefficients.Generator;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialBuilder;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The degrees of one search as checkpoints, where the progress has any and the field's elements have coordinates. */
final class FinishedDegrees<E> {
    /** With a version for the bytes, and for the way in which the search chooses. */
    private static final String PREFIX = "degree-1/";

    private final PolynomialRing<E> ring;
    private final Supplier<String> search;
    private final Optional<Checkpoints> checkpoints;
    private final List<String> kept;
    private @Nullable String prefix;

    /** The generators of one degree and, if they were found by values, how. */
    record Degree<E>(List<Polynomial<E>> generators, Optional<ProductBasis.Choice> choice) {}

    /** The name of the search is asked for only if it is needed. */
    FinishedDegrees(PolynomialRing<E> ring, Supplier<String> search, Progress progress) {
        this.ring = ring;
        this.search = search;
        checkpoints = ring.field().powerBasis().flatMap(basis -> Checkpoints.of(progress));
        kept = checkpoints.map(store -> store.names(List.of(PREFIX))).orElse(List.of());
    }

    Optional<Degree<E>> find(int degree) {
        return checkpoints
                .filter(store -> !kept.isEmpty() && kept.contains(name(degree)))
                .flatMap(store -> store.find(name(degree)))
                .map(bytes -> read(new Decoder(bytes)));
    }

    void keep(int degree, Degree<E> finished) {
        checkpoints.ifPresent(store -> {
            Encoder out = new Encoder();
            out.list(finished.generators(), f -> write(f, out))
                    .flag(finished.choice().isPresent());
            finished.choice().ifPresent(choice -> choice.write(out));
            store.keep(name(degree), out.toBytes());
        });
    }

    private String name(int degree) {
        if (prefix == null) {
            prefix = PREFIX + search.get() + "/";
        }
        return prefix + degree;
    }

    private Degree<E> read(Decoder in) {
        return new Degree<>(
                in.list(() -> readPolynomial(in)),
                in.flag() ? Optional.of(ProductBasis.Choice.read(in)) : Optional.empty());
    }

    private void write(Polynomial<E> f, Encoder out) {
        PowerBasis<E> basis = ring.field().powerBasis().orElseThrow();
        out.number(f.size());
        for (int term = 0; term < f.size(); term++) {
            Generator.write(basis.coordinates(f.coefficient(term)), out);
            out.numbers(f.monomial(term).exponents());
        }
    }

    private Polynomial<E> readPolynomial(Decoder in) {
        PowerBasis<E> basis = ring.field().powerBasis().orElseThrow();
        PolynomialBuilder<E> f = ring.builder();
        for (int left = in.number(); left > 0; left--) {
            Coordinates coefficient = Generator.readCoordinates(in);
            List<Rational> fractions = coefficient.numerators().stream()
                    .map(numerator -> Rational.of(numerator, coefficient.denominator()))
                    .toList();
            f.add(basis.element(fractions), Monomial.of(in.numbers()));
        }
        return f.build();
    }
}
