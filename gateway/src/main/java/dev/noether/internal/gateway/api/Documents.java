package dev.noether.internal.gateway.api;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.noether.internal.gateway.Document;
import dev.noether.internal.jobs.galois.GroupLinks;
import dev.noether.internal.runtime.store.Batch;
import dev.noether.internal.runtime.store.BatchStore;
import dev.noether.internal.runtime.store.Facts;
import dev.noether.internal.runtime.store.Job;
import dev.noether.internal.runtime.store.JobState;
import dev.noether.internal.runtime.store.JobStore;
import dev.noether.internal.runtime.store.Page;
import dev.noether.internal.runtime.store.ResultStore;
import dev.noether.internal.runtime.store.ResultSummary;
import dev.noether.internal.runtime.store.StoredResult;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The API's documents. What may be large in them is read from the store while they are written. */
@Singleton
final class Documents {
    private final JobStore jobs;
    private final BatchStore batches;
    private final ResultStore results;

    Documents(JobStore jobs, BatchStore batches, ResultStore results) {
        this.jobs = jobs;
        this.batches = batches;
        this.results = results;
    }

    Document job(Job job) {
        return json -> {
            json.writeStartObject();
            writeStatus(json, job);
            json.writeFieldName("input");
            writeInput(json, job.shortInput(), () -> jobs.input(job).orElse("null"));
            if (job.result() != null) {
                json.writeFieldName("result");
                writeResult(json, job.result());
            }
            json.writeEndObject();
        };
    }

    /** A small job needs neither the store nor a thread to be sent. */
    Response.ResponseBuilder response(Job job) {
        StoredResult result = job.result();
        boolean small = job.shortInput() != null
                && (result == null || (result.chunks() == 0 && result.bytes() <= Spool.HEAP_BYTES));
        return small ? Response.ok(job(job).text(), MediaType.APPLICATION_JSON_TYPE) : job(job).response();
    }

    /** A job without its input and result. */
    Document status(Job job) {
        return json -> {
            json.writeStartObject();
            writeStatus(json, job);
            json.writeEndObject();
        };
    }

    Document batch(Batch batch, boolean withResults) {
        return json -> {
            json.writeStartObject();
            json.writeStringField("id", batch.id().toString());
            json.writeNumberField("total", batch.total());
            json.writeBooleanField("done", batch.isDone());
            json.writeObjectFieldStart("counts");
            for (JobState state : JobState.values()) {
                json.writeNumberField(state.word(), batch.count(state));
            }
            json.writeEndObject();
            json.writeArrayFieldStart("jobs");
            List<Job> page = batches.jobsAfter(batch, null, withResults);
            while (!page.isEmpty()) {
                for (Job job : page) {
                    job(job).write(json);
                }
                page = batches.jobsAfter(batch, page.get(page.size() - 1).id(), withResults);
            }
            json.writeEndArray();
            json.writeEndObject();
        };
    }

    Document summary(ResultSummary summary) {
        return json -> {
            Facts facts = summary.facts();
            json.writeStartObject();
            json.writeStringField("key", summary.key());
            json.writeStringField("kind", summary.kind());
            json.writeFieldName("input");
            writeInput(json, summary.shortInput(), () -> results.input(summary));
            json.writeStringField("label", facts.label());
            json.writeStringField("name", facts.name());
            GroupLinks links = GroupLinks.of(Optional.ofNullable(facts.label()));
            json.writeStringField("structure", links.structure().orElse(null));
            json.writeStringField("lmfdb", links.lmfdb().orElse(null));
            json.writeStringField("groupOrder", facts.groupOrder());
            json.writeObjectField("dimension", facts.dimension());
            json.writeNumberField("computeMillis", summary.computeMillis());
            json.writeNumberField("bytes", summary.bytes());
            json.writeStringField("createdAt", summary.createdAt().toString());
            json.writeEndObject();
        };
    }

    static <T> Document page(Page<T> page, Function<T, Document> item) {
        return json -> {
            json.writeStartObject();
            json.writeArrayFieldStart("items");
            for (T value : page.items()) {
                item.apply(value).write(json);
            }
            json.writeEndArray();
            json.writeStringField("next", page.next());
            json.writeEndObject();
        };
    }

    private static void writeStatus(JsonGenerator json, Job job) throws IOException {
        json.writeStringField("id", job.id().toString());
        json.writeStringField("kind", job.kind());
        json.writeStringField("state", job.state().word());
        json.writeStringField("key", job.key());
        json.writeBooleanField("cached", job.cached());
        json.writeStringField("progress", job.progress());
        json.writeNumberField("computeMillis", job.computeMillis());
        json.writeNumberField("workers", job.workers());
        json.writeStringField("createdAt", job.createdAt().toString());
        if (job.warnings() != null) {
            json.writeFieldName("warnings");
            json.writeRawValue(job.warnings());
        }
        if (job.error() != null) {
            json.writeFieldName("error");
            json.writeRawValue(job.error());
        }
    }

    /** Long inputs pass through the heap one at a time, however many clients read them and however slowly. */
    private void writeInput(JsonGenerator json, @Nullable String shortInput, Supplier<String> input)
            throws IOException {
        if (shortInput != null) {
            json.writeRawValue(shortInput);
            return;
        }
        try (Spool spool = new Spool()) {
            synchronized (this) {
                spool.write(input.get().getBytes(StandardCharsets.UTF_8));
            }
            spool.copyTo(rawValue(json));
        }
    }

    private void writeResult(JsonGenerator json, StoredResult result) throws IOException {
        try (InputStream stored = results.open(result)) {
            stored.transferTo(rawValue(json));
        }
    }

    /** The generator counts an empty value as written; the stored bytes then go past it, unparsed. */
    private static OutputStream rawValue(JsonGenerator json) throws IOException {
        json.writeRawValue("");
        json.flush();
        return (OutputStream) json.getOutputTarget();
    }
}
