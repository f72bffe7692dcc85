package dev.noether.internal.jobs.input;

import dev.noether.algebra.polynomial.PolynomialRing;
import dev.noether.internal.jobs.Doc;
import dev.noether.internal.jobs.json.Inline;
import dev.noether.internal.jobs.json.Json;
import java.util.List;
import java.util.Optional;

/** The inputs of every kind over polynomials. Normalised, all three are present. */
public record RingInput(
        @Doc("The variables, largest first; by default those that occur, in natural order")
                Optional<List<String>> variables,
        @Doc(
                        "QQ, GF(q), QQ(E(n)), an extension such as QQ[a]/(a^3-2), or for ideals QQ(s,t); by default the smallest of QQ and QQ(E(n)) that holds the input")
                Optional<String> field,
        @Doc("grevlex (the default), lex, grlex, or weights or blocks") Optional<Json> order)
        implements Inline {
    public static final RingInput INFERRED = new RingInput(Optional.empty(), Optional.empty(), Optional.empty());

    /** The ring as a normalised input states it. */
    public static RingInput of(PolynomialRing<?> ring) {
        RingEcho echo = RingEcho.of(ring);
        return new RingInput(Optional.of(echo.variables()), Optional.of(echo.field()), Optional.of(echo.order()));
    }
}
