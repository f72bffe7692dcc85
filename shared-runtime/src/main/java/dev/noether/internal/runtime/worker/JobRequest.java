package dev.noether.internal.runtime.worker;

import dev.noether.internal.jobs.Refusal;
import dev.noether.internal.jobs.json.Json;
import dev.noether.internal.jobs.json.JsonReader;
import dev.noether.internal.jobs.json.JsonWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A request as a record carries it.
 *
 * @param input absent if it is too long for a record
 */
record JobRequest(String key, @Nullable String input) {
    private static final Pattern JOB_ID = Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

    /**
     * The requests of one record. A bare job id, as version 0.1.0 sent it, holds none: the migration has asked anew.
     *
     * @throws IllegalArgumentException if the record is something else
     */
    static List<JobRequest> allIn(String record) {
        if (JOB_ID.matcher(record).matches()) {
            return List.of();
        }
        try {
            Json json = record.isBlank() ? new Json.Null() : JsonReader.stored(record);
            return json instanceof Json.Arr array
                    ? array.items().stream().map(JobRequest::of).toList()
                    : List.of(of(json));
        } catch (UncheckedIOException | Refusal e) {
            throw new IllegalArgumentException("The record is not JSON", e);
        }
    }

    private static JobRequest of(Json json) {
        if (json instanceof Json.Obj object && object.members().get("key") instanceof Json.Str key) {
            Json input = object.members().get("input");
            return new JobRequest(key.text(), input == null ? null : JsonWriter.toText(input));
        }
        throw new IllegalArgumentException("The record is no request: it has no key");
    }
}
