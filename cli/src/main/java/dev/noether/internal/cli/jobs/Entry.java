package dev.noether.internal.cli.jobs;

import dev.noether.internal.jobs.input.Draft;
import dev.noether.internal.jobs.input.text.Pastes;
import java.util.Optional;

/**
 * A request as the user gave it.
 *
 * @param origin where it is from, such as {@code ideals.jsonl, request 3}; empty for the command line itself
 */
public record Entry(String origin, Draft draft) {
    /** The text that a JSON pointer names, or that the value there was cut from. */
    Optional<String> textAround(String pointer) {
        return draft instanceof Draft.Read read ? Pastes.around(read.json(), pointer) : Optional.empty();
    }

    Optional<String> textAt(String pointer) {
        return draft instanceof Draft.Read read ? Pastes.at(read.json(), pointer) : Optional.empty();
    }
}
