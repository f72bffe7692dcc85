package dev.noether.internal.cli.remote;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.noether.internal.cli.jobs.JobError;
import dev.noether.internal.cli.jobs.Understood;
import dev.noether.internal.jobs.Warning;
import dev.noether.internal.jobs.json.Json;
import dev.noether.internal.jobs.json.JsonReader;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads what a gateway sends, and ignores the fields that a newer one may add. */
final class Documents {
    static final ObjectMapper JSON = new ObjectMapper();

    private Documents() {}

    /** A job's error, or an RFC 9457 problem document, which has the same fields. */
    static Optional<JobError> error(JsonNode error) {
        if (!error.hasNonNull("code")) {
            return Optional.empty();
        }
        return Optional.of(new JobError(
                error.path("code").asText(),
                error.path("detail").asText(),
                Optional.ofNullable(error.path("pointer").textValue()),
                number(error.path("column")),
                number(error.path("offset"))));
    }

    private static Optional<Integer> number(JsonNode value) {
        return Optional.of(value).filter(JsonNode::isInt).map(JsonNode::intValue);
    }

    static Understood understood(JsonNode job) {
        List<Warning> warnings = new ArrayList<>();
        for (JsonNode warning : job.path("warnings")) {
            warnings.add(new Warning(
                    warning.path("detail").asText(), warning.path("pointer").asText()));
        }
        Json input = job.has("input") ? JsonReader.stored(job.path("input").toString()) : new Json.Null();
        return new Understood(job.path("kind").asText(""), input, warnings);
    }

    /** Empty when the answer came from something other than a gateway, such as a proxy. */
    static Optional<JobError> problem(@Nullable InputStream body) {
        if (body == null) {
            return Optional.empty();
        }
        try (body) {
            return error(JSON.readTree(body));
        } catch (IOException notJson) {
            return Optional.empty();
        }
    }
}
