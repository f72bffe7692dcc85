package dev.noether.internal.system;

import static dev.noether.internal.system.RoutesIT.assertProblem;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer.OrderAnnotation;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/** A gateway of its own, with short deadlines, that is stopped in the end. */
@TestMethodOrder(OrderAnnotation.class)
class GatewayDeadlinesIT {
    private static final String ENDLESS = Question.cyclic(11, "GF(107)");

    private static Process gateway;
    private static Api api;

    @BeforeAll
    static void start() throws IOException {
        int port = RunningSystem.freePort();
        ProcessBuilder service = RunningSystem.shared().extraService("gateway", port);
        service.environment().put("NOETHER_BODY_SECONDS", "3");
        service.environment().put("NOETHER_DEFAULT_LIMIT_SECONDS", "0.3");
        gateway = service.start();
        api = new Api("http://127.0.0.1:" + port, "");
        Api.eventually().until(() -> api.get("/q/health/ready").status() == 200);
    }

    @AfterAll
    static void kill() throws InterruptedException {
        gateway.destroyForcibly().waitFor();
    }

    @Test
    @Order(1)
    void aBodyHasADeadlineAndAJobTheDefaultLimit() {
        try (Wire upload = Wire.post(api, "/api/v1/jobs", 100).send("{")) {
            JsonNode batch = api.post("/api/v1/batches?wait=60", ENDLESS).json();
            assertThat(batch.at("/jobs/0/error/code").asText()).isEqualTo("timeout");
            assertThat(api.awaitEnd(api.submit(ENDLESS)).at("/error/code").asText())
                    .isEqualTo("timeout");
            assertProblem(upload.reply(), 408, "request-timeout");
        }
    }

    @Test
    @Order(2)
    void aGatewayThatStopsAnswersWhatItHolds() throws InterruptedException {
        String patient = ENDLESS.replaceFirst("}$", ", \"limits\": {\"seconds\": 600}}");
        String job = "/api/v1/jobs/" + api.submit(patient);
        try (Wire wait = Wire.get(api, job + "?wait=300");
                Wire upload = Wire.post(api, "/api/v1/requests/check", patient.length());
                Wire stream = Wire.get(api, job + "/events")) {
            assertThat(stream.reply().status()).isEqualTo(200);
            gateway.destroy();
            Api.eventually().until(() -> api.get("/q/health/ready").status() == 503);

            assertThat(upload.send(patient).reply().status()).isEqualTo(200);
            assertThat(wait.reply().json().path("state").asText()).isIn("queued", "running");
            assertThat(stream.rest()).contains("event:state");
            assertThat(gateway.waitFor(1, TimeUnit.MINUTES)).isTrue();
        } finally {
            RunningSystem.shared().api().delete(job);
        }
    }
}
