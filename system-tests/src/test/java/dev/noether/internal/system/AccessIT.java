package dev.noether.internal.system;

import static dev.noether.internal.system.RoutesIT.assertProblem;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.sql.SQLException;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Who gets in, with keys and without. */
class AccessIT {
    private final RunningSystem system = RunningSystem.shared();
    private final Api anonymous = system.api();
    private final Keys keys = new Keys(system);

    @AfterEach
    void removeKeys() throws SQLException {
        keys.removeAll();
    }

    @Test
    void withoutKeysOtherSitesAreTurnedAway() throws IOException {
        assertProblem(
                anonymous.send(anonymous.request("/api/v1/jobs").header("Origin", "http://other.example")),
                403,
                "forbidden");
        assertThat(anonymous
                        .send(anonymous.request("/api/v1/jobs").header("Origin", anonymous.url()))
                        .status())
                .isEqualTo(200);

        URI gateway = URI.create(anonymous.url());
        try (Socket socket = new Socket(gateway.getHost(), gateway.getPort())) {
            String request = "GET /api/v1/jobs HTTP/1.1\r\nHost: other.example\r\nConnection: close\r\n\r\n";
            socket.getOutputStream().write(request.getBytes(StandardCharsets.US_ASCII));
            assertThat(socket.getInputStream().readAllBytes()).asString().startsWith("HTTP/1.1 403");
        }
    }

    @Test
    void keysKeepJobsApartShareResultsAndHaveLimits() throws SQLException {
        Api emmy = keys.create("emmy", "--queue", "1");
        Api david = keys.create("david", "--rate", "5");
        JsonNode job = emmy.solve(RoutesIT.basis("shared", 1));
        String path = "/api/v1/jobs/" + job.path("id").asText();

        for (String route : new String[] {"/api/v1/jobs", "//api/v1/results", "/%61pi/v1/results", "/q/metrics"}) {
            assertProblem(anonymous.get(route), 401, "unauthorized");
        }
        assertThat(anonymous.get("/q/health/ready").status()).isEqualTo(200);
        assertProblem(david.get(path), 404, "not-found");
        assertProblem(david.delete(path), 404, "not-found");
        assertThat(david.get("/api/v1/jobs").json().path("items")).isEmpty();
        assertThat(david.get("/api/v1/results/" + job.path("key").asText()).json())
                .isEqualTo(job.path("result"));
        assertThat(system.query("SELECT json_agg(k) FROM api_keys k")).doesNotContain(emmy.token());

        Api.Reply throttled = Stream.generate(() -> david.get("/api/v1/results/none"))
                .limit(1000)
                .filter(reply -> reply.status() != 404)
                .findFirst()
                .orElseThrow();
        assertProblem(throttled, 429, "rate-limited");
        assertThat(throttled.headers().firstValue("Retry-After")).isPresent();
        String two = RoutesIT.basis("queued", 1) + "\n" + RoutesIT.basis("queued", 2);
        assertProblem(emmy.post("/api/v1/batches", two), 413, "too-large");
        String oneUnanswered = RoutesIT.basis("shared", 1) + "\n{}\n" + Question.cyclic(11, "GF(101)");
        Api.Reply fitting = emmy.post("/api/v1/batches", oneUnanswered);
        assertThat(fitting.status()).as("hits and refusals take no room").isEqualTo(202);
        assertProblem(emmy.post("/api/v1/batches", RoutesIT.basis("queued", 1)), 429, "queue-full");
        emmy.delete(fitting.headers().firstValue("Location").orElseThrow());

        system.noether("keys", "revoke", "emmy").successfulOutput();
        Api.eventually().until(() -> emmy.get(path).status() == 401);
    }
}
