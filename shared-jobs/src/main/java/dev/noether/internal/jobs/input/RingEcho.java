package dev.noether.internal.jobs.input;

import dev.noether.algebra.polynomial.PolynomialRing;
import dev.noether.internal.jobs.Doc;
import dev.noether.internal.jobs.json.Inline;
import dev.noether.internal.jobs.json.Json;
import java.util.List;

/** The ring that a result's polynomials live in. */
public record RingEcho(
        @Doc("The variables, largest first") List<String> variables,
        @Doc("The field of coefficients") String field,
        @Doc("The order of the terms") Json order)
        implements Inline {

    public static RingEcho of(PolynomialRing<?> ring) {
        return new RingEcho(ring.variables(), ring.field().name(), Orders.describe(ring));
    }

    /** As a mathematician writes it: {@code QQ[x, y]}, or {@code (QQ[a]/(a^3-2))[x, y]}. */
    public String described() {
        return (field.contains("/") ? "(" + field + ")" : field) + "[" + String.join(", ", variables) + "]";
    }
}
