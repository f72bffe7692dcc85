package dev.noether.internal.cli.jobs;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import dev.noether.internal.jobs.Request;
import dev.noether.internal.jobs.Solution;
import dev.noether.internal.jobs.json.JsonWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** The document of a job that no gateway knows: one computed in this process, or one that was refused. */
public record JobDocument(
        @Nullable String typedKind, @Nullable Request request, @Nullable String progress, long computeMillis) {
    private static final JsonFactory JSON =
            JsonFactory.builder().disable(StreamWriteFeature.AUTO_CLOSE_TARGET).build();

    public static JobDocument refused(Entry entry) {
        return new JobDocument(entry.draft().kind().orElse(null), null, null, 0);
    }

    void write(Solution solution, OutputStream out, int threads) throws IOException {
        write("succeeded", "result", solution.result(), out, threads);
    }

    void write(JobError error, OutputStream out) throws IOException {
        write("failed", "error", error, out, 1);
    }

    private void write(String state, String outcomeName, Object outcome, OutputStream out, int threads)
            throws IOException {
        try (JsonGenerator json = JSON.createGenerator(out)) {
            json.writeStartObject();
            // The id guards nothing, so it is spared the start-up cost of SecureRandom.
            ThreadLocalRandom random = ThreadLocalRandom.current();
            json.writeStringField("id", new UUID(random.nextLong(), random.nextLong()).toString());
            json.writeStringField(
                    "kind", request == null ? typedKind : request.kind().name());
            json.writeStringField("state", state);
            json.writeStringField("key", request == null ? null : request.key());
            json.writeBooleanField("cached", false);
            json.writeStringField("progress", progress);
            json.writeNumberField("computeMillis", computeMillis);
            json.writeNumberField("workers", request == null ? 0 : 1);
            if (request != null && !request.warnings().isEmpty()) {
                json.writeFieldName("warnings");
                JsonWriter.write(request.warnings(), json, 1);
            }
            json.writeFieldName("input");
            json.writeRawValue(request == null ? "null" : request.input());
            json.writeFieldName(outcomeName);
            JsonWriter.write(outcome, json, threads);
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }
}
