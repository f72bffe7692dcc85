package dev.noether.internal.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Opens a data folder that the release left. Run it with {@code -Dnoether.release=$(.ci/release)}. */
@EnabledIfSystemProperty(named = "noether.release", matches = ".+")
@Tag("extended")
class UpgradeIT {
    private static final String ENDLESS = Question.cyclic(11, "GF(32003)");

    private final Path data = Shell.CHECKOUT.resolve("system-tests/target/upgraded-system");

    /** What the release was asked, and what it said. */
    private record Legacy(String token, JsonNode solved, String running, String queued, String batch) {}

    @Test
    void resultsJobsKeysAndUnfinishedWorkAllSurvive() throws SQLException {
        Shell.run(Shell.command("rm", "-rf", data.toString())).successfulOutput();
        Legacy legacy = useTheRelease();

        try (RunningSystem system = new RunningSystem(Shell.DISTRIBUTION.resolve("noether"), data)) {
            system.up();
            Api api = new Api(system.url(), legacy.token());

            assertThat(system.api().get("/api/v1/jobs").status()).isEqualTo(401);
            ObjectNode solved = (ObjectNode) api.job(legacy.solved().path("id").asText());
            assertThat(solved.remove("workers").asInt()).isOne();
            assertThat(solved).isEqualTo(legacy.solved());
            JsonNode hit = api.solve(Question.numbered(0).request());
            assertThat(hit.path("cached").asBoolean()).isTrue();
            assertThat(hit.path("result")).isEqualTo(legacy.solved().path("result"));
            assertAnswers(api.awaitEnd(legacy.queued()), Question.numbered(4));
            assertAnswers(api.get(legacy.batch() + "?wait=60").json().at("/jobs/1"), Question.numbered(12));
            Api.eventually()
                    .until(() -> api.job(legacy.running()).path("workers").asInt() == 1);
            assertThat(api.job(legacy.running()).path("state").asText()).isEqualTo("running");
            assertAnswers(api.solve(Question.numbered(1).request()), Question.numbered(1));
            assertThat(Broker.of(system).records("noether.dead-letters")).isEmpty();
            assertThat(system.query("SELECT count(*) FROM flyway_schema_history WHERE NOT success"))
                    .isEqualTo("0");
        }
    }

    /** Leaves a job leased, and others with their messages unread. */
    private Legacy useTheRelease() {
        try (RunningSystem release =
                new RunningSystem(Path.of(System.getProperty("noether.release"), "noether"), data)) {
            release.up();
            String token =
                    release.noether("keys", "create", "emmy").successfulOutput().strip();
            Api api = new Api(release.url(), token);
            JsonNode solved = api.solve(Question.numbered(0).request());
            String running = api.submit(ENDLESS);
            Api.eventually().until(() -> api.job(running).path("progress").isTextual());
            long worker = release.pid("groebner-worker");
            Shell.signal("STOP", worker);
            String queued = api.submit(Question.numbered(4).request());
            String requests = Question.numbered(8).request() + "\n"
                    + Question.numbered(12).request();
            String batch = api.post("/api/v1/batches", requests)
                    .headers()
                    .firstValue("Location")
                    .orElseThrow();
            Broker.of(release).send(List.of(new ProducerRecord<>("noether.jobs.groebner", queued, queued)));
            Shell.signal("KILL", worker);
            return new Legacy(token, solved, running, queued, batch);
        }
    }

    private static void assertAnswers(JsonNode job, Question question) {
        assertThat(job.path("result").at(question.pointer()).asText())
                .as("%s", job)
                .isEqualTo(question.answer());
    }
}
