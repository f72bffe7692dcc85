package dev.noether.internal.gateway;

import dev.noether.internal.jobs.Refusal;
import dev.noether.internal.runtime.JobError;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerResponse;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A request that the gateway refuses, and the RFC 9457 document that says why. */
public final class Problem extends RuntimeException {
    public static final String MEDIA_TYPE = "application/problem+json";
    private static final long serialVersionUID = 1;

    private final int status;
    private final String code;
    private final String detail;
    private final String pointer;
    private final @Nullable Integer column;
    private final @Nullable Integer offset;

    private Problem(
            int status,
            String code,
            String detail,
            String pointer,
            @Nullable Integer column,
            @Nullable Integer offset) {
        super(detail, null, false, false);
        this.status = status;
        this.code = code;
        this.detail = detail;
        this.pointer = pointer;
        this.column = column;
        this.offset = offset;
    }

    /** A problem with the request as a whole. */
    public Problem(int status, String code, String detail) {
        this(status, code, detail, "", null, null);
    }

    public static Problem of(Refusal refusal) {
        int status =
                switch (refusal.code()) {
                    case INVALID_INPUT -> 400;
                    case TOO_LARGE -> 413;
                    default -> 422;
                };
        JobError error = JobError.of(refusal);
        return new Problem(
                status,
                error.code(),
                error.detail(),
                error.pointer(),
                error.column().orElse(null),
                error.offset().orElse(null));
    }

    public static Problem invalid(String detail) {
        return new Problem(400, "invalid-input", detail);
    }

    public static Problem notFound(String detail) {
        return new Problem(404, "not-found", detail);
    }

    public static Problem tooLarge(String detail) {
        return new Problem(413, "too-large", detail);
    }

    public static Problem databaseUnavailable() {
        return unavailable("The database cannot be reached just now. Try again in a moment.");
    }

    public static Problem unavailable(String detail) {
        return new Problem(503, "unavailable", detail);
    }

    public static Problem unauthorized(String detail) {
        return new Problem(401, "unauthorized", detail);
    }

    public static Problem broken() {
        return invalid("The connection broke or stalled before the request was complete.");
    }

    /** Whether the fault is the gateway's, and will pass. */
    public boolean isPassing() {
        return status == 503;
    }

    public int status() {
        return status;
    }

    public Map<String, String> headers() {
        return switch (status) {
            case 401 -> Map.of("WWW-Authenticate", "Bearer");
            case 429, 503 -> Map.of("Retry-After", "1");
            default -> Map.of();
        };
    }

    /** Answers a request that no JAX-RS method handles. */
    public void send(HttpServerResponse response) {
        headers().forEach(response::putHeader);
        response.setStatusCode(status)
                .putHeader(HttpHeaders.CONTENT_TYPE, MEDIA_TYPE)
                .end(document());
    }

    /** From the code alone, since a type has one title whatever its status. */
    private String title() {
        return Character.toUpperCase(code.charAt(0)) + code.substring(1).replace('-', ' ');
    }

    public String document() {
        Document document = json -> {
            json.writeStartObject();
            json.writeStringField("type", "urn:noether:problem:" + code);
            json.writeStringField("title", title());
            json.writeNumberField("status", status);
            json.writeStringField("code", code);
            json.writeStringField("detail", detail);
            json.writeStringField("pointer", pointer);
            if (column != null) {
                json.writeNumberField("column", column);
            }
            if (offset != null) {
                json.writeNumberField("offset", offset);
            }
            json.writeEndObject();
        };
        return document.text();
    }
}
