package dev.noether.internal.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.Set;
import org.awaitility.core.ConditionFactory;

/** A client of one gateway; the token is empty where keys are off. */
public record Api(String url, String token) {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Set<String> ENDS = Set.of("succeeded", "failed", "cancelled");
    private static final HttpClient HTTP = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .connectTimeout(Duration.ofSeconds(5))
            .build();

    /** The gateway's answer. */
    public record Reply(int status, HttpHeaders headers, String body) {
        public JsonNode json() {
            return parse(body);
        }
    }

    public static JsonNode parse(String json) {
        try {
            return JSON.readTree(json);
        } catch (IOException malformed) {
            throw new AssertionError("Not JSON: " + json, malformed);
        }
    }

    /** Waits for something that must happen. The limit only ends a test that would hang. */
    public static ConditionFactory eventually() {
        return await().atMost(Duration.ofMinutes(3))
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(100))
                .ignoreException(UncheckedIOException.class);
    }

    public Reply get(String path) {
        return send(request(path));
    }

    public Reply post(String path, String body) {
        return send(request(path).header("Content-Type", "application/json").POST(BodyPublishers.ofString(body)));
    }

    public Reply delete(String path) {
        return send(request(path).DELETE());
    }

    /** Submits a request that must be accepted, and gives the job's id. */
    public String submit(String request) {
        Reply reply = post("/api/v1/jobs", request);
        assertThat(reply.status()).as(reply.body()).isIn(200, 202);
        return reply.json().path("id").asText();
    }

    /** Whether this service is ready and, if it is a worker, in its share group. */
    public boolean isServing() {
        return get("/q/health/ready").status() == 200
                && get("/q/health/group/kafka").status() == 200;
    }

    public JsonNode job(String id) {
        return get("/api/v1/jobs/" + id).json();
    }

    /** The job's document once it has ended, through any outage on the way. */
    public JsonNode awaitEnd(String id) {
        return eventually()
                .until(
                        () -> get("/api/v1/jobs/" + id + "?wait=10").json(),
                        job -> ENDS.contains(job.path("state").asText()));
    }

    /** Submits a request that must succeed, and gives the job's document. */
    public JsonNode solve(String request) {
        JsonNode job = awaitEnd(submit(request));
        assertThat(job.path("state").asText()).as(job.toString()).isEqualTo("succeeded");
        return job;
    }

    public HttpRequest.Builder request(String path) {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(URI.create(url + path)).timeout(Duration.ofSeconds(90));
        return token.isEmpty() ? request : request.header("Authorization", "Bearer " + token);
    }

    public Reply send(HttpRequest.Builder request) {
        try {
            HttpResponse<String> response = HTTP.send(request.build(), BodyHandlers.ofString());
            return new Reply(response.statusCode(), response.headers(), response.body());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(interrupted);
        }
    }
}
