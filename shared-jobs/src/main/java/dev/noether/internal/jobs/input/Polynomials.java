package dev.noether.internal.jobs.input;

import dev.noether.algebra.notation.internal.Evaluator;
import dev.noether.algebra.notation.internal.ExpressionParser;
import dev.noether.algebra.notation.internal.Vocabulary;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The polynomials of one input, in their common ring, found by the paths of their {@link Source}s. */
public final class Polynomials<E> {
    private final PolynomialRing<E> ring;
    private final Map<String, List<Polynomial<E>>> byPath;

    Polynomials(PolynomialRing<E> ring, Map<String, List<Polynomial<E>>> byPath) {
        this.ring = ring;
        this.byPath = byPath;
    }

    /** Reads what a user typed, in a normaliser. See {@link PolynomialReader} for more control. */
    public static Polynomials<?> read(RingInput ring, Source... sources) {
        return PolynomialReader.typed(ring).read(List.of(sources));
    }

    /** Reads a normalised input or a cached part, in a handler: no limit applies. */
    public static Polynomials<?> reread(RingInput ring, Source... sources) {
        return PolynomialReader.normalised(ring).read(List.of(sources));
    }

    /** Reads what was printed from this ring: no limit applies. */
    public static <E> Polynomial<E> reread(PolynomialRing<E> ring, String text) {
        return Evaluator.unlimited(ring)
                .evaluate(ExpressionParser.parse(text, Vocabulary.of(ring).unlimited()));
    }

    public PolynomialRing<E> ring() {
        return ring;
    }

    /** The ring as a normalised input states it. */
    public RingInput ringInput() {
        return RingInput.of(ring);
    }

    public List<Polynomial<E>> list(String path) {
        return Optional.ofNullable(byPath.get(path)).orElseThrow();
    }

    public Polynomial<E> one(String path) {
        return list(path).get(0);
    }

    /** The values of a numeric source. */
    public List<E> numbers(String path) {
        return list(path).stream()
                .map(f -> f.isZero() ? ring.field().zero() : f.leadingCoefficient())
                .toList();
    }

    /** In the one output notation. */
    public List<String> texts(String path) {
        return list(path).stream().map(Polynomial::toString).toList();
    }

    public String text(String path) {
        return one(path).toString();
    }

    Map<String, List<Polynomial<E>>> byPath() {
        return byPath;
    }
}
