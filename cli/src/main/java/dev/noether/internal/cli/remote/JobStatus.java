package dev.noether.internal.cli.remote;

import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.noether.internal.cli.jobs.JobError;
import dev.noether.internal.cli.jobs.Understood;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.Set;

/** What a job document says besides its result. */
public record JobStatus(
        String id,
        String kind,
        String state,
        String key,
        boolean cached,
        String progress,
        long computeMillis,
        int workers,
        Optional<JobError> error,
        Understood question) {
    private static final Set<String> ENDS = Set.of("succeeded", "failed", "cancelled");

    /** Stops reading at the result, which comes last and may be huge. */
    static JobStatus read(InputStream document) throws IOException {
        ObjectNode fields = Documents.JSON.createObjectNode();
        try (JsonParser parser = Documents.JSON.createParser(document)) {
            parser.nextToken();
            while (parser.nextToken() == JsonToken.FIELD_NAME
                    && !parser.currentName().equals("result")) {
                String name = parser.currentName();
                parser.nextToken();
                fields.set(name, parser.readValueAsTree());
            }
        }
        return of(fields);
    }

    static JobStatus of(JsonNode job) throws IOException {
        if (!job.hasNonNull("id") || !job.hasNonNull("state")) {
            throw new JsonParseException("no job document");
        }
        return new JobStatus(
                job.path("id").asText(),
                job.path("kind").asText(""),
                job.path("state").asText(),
                job.path("key").asText(""),
                job.path("cached").asBoolean(),
                job.path("progress").asText(""),
                job.path("computeMillis").asLong(),
                job.path("workers").asInt(),
                Documents.error(job.path("error")),
                Documents.understood(job));
    }

    /** One line for a person. */
    public String describe() {
        String remark = error.map(cause -> cause.code() + ": " + cause.detail()).orElse(progress);
        return id + "  " + kind + "  " + state + " (" + computeMillis / 1000 + " s)"
                + (remark.isEmpty() ? "" : "  " + remark);
    }

    public boolean hasEnded() {
        return ENDS.contains(state);
    }

    public boolean hasSucceeded() {
        return state.equals("succeeded");
    }
}
