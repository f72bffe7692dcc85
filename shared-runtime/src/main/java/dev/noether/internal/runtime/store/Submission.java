package dev.noether.internal.runtime.store;

import org.jspecify.annotations.Nullable;

/** What a client asked for, as the store needs to know it. */
public sealed interface Submission {
    /** A valid request, with its canonical input as JSON, and any time limit and JSON array of warnings. */
    record Accepted(
            String kind, String family, String key, String input, @Nullable Double seconds, @Nullable String warnings)
            implements Submission {}

    /** A request of a batch that was refused, with the error as a JSON object. */
    record Refused(@Nullable String kind, String error) implements Submission {}
}
