package dev.noether.internal.jobs;

import dev.noether.internal.jobs.json.JsonWriter;
import dev.noether.internal.jobs.json.Shape;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;

/**
 * A computed result. Its polynomials are printed only as it is written.
 *
 * @param input the input as understood, in canonical JSON
 */
public record Solution(Kind<?, ?> kind, String input, Result result) {
    /** One line of JSON; the stream stays open. */
    public void writeJson(OutputStream out, int threads) throws IOException {
        JsonWriter.write(result, out, threads);
    }

    /** A plain field that results are searched by, such as label, name, groupOrder or dimension. */
    public Optional<String> facet(String name) {
        return facet(result, name);
    }

    private static Optional<String> facet(Object record, String name) {
        return Shape.of(record.getClass()).parts().stream()
                .filter(part -> part.isInline() || part.name().equals(name))
                .flatMap(part -> part
                        .valueIn(record)
                        .flatMap(value -> part.isInline() ? facet(value, name) : Optional.of(value.toString()))
                        .stream())
                .findFirst();
    }
}
