package dev.noether.internal.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What an outside program finds in Kafka. */
class EventsIT {
    private static final String EVENTS = "noether.events";

    private final RunningSystem system = RunningSystem.shared();
    private final Api api = system.api();
    private final Broker broker = Broker.of(system);
    private final AsyncApi described = new AsyncApi();

    @Test
    void theTopicsAreThoseOfTheManual() throws InterruptedException, ExecutionException {
        try (Admin admin = broker.admin()) {
            assertThat(admin.listTopics().names().get()).containsExactlyInAnyOrderElementsOf(described.topics());
        }
    }

    @Test
    void theRecordIsTheRequest() {
        JsonNode job = api.solve(RoutesIT.basis("recorded", 1));
        String batch = IntStream.range(0, 60)
                .mapToObj(i -> RoutesIT.basis("packed", i + 1))
                .collect(Collectors.joining("\n"));
        JsonNode counts = api.post("/api/v1/batches?wait=60", batch).json().path("counts");

        ConsumerRecord<String, String> record =
                broker.await("noether.jobs.groebner", value -> value.contains("recorded"));
        JsonNode request = Api.parse(record.value());
        assertThat(record.key()).isEqualTo(job.path("key").asText());
        assertThat(request.path("jobId")).isEqualTo(job.path("id"));
        assertThat(request.path("input")).isEqualTo(job.path("input"));
        described.assertDescribes(record.topic(), record.value());
        assertThat(counts.path("succeeded").asInt()).isEqualTo(60);
        record = broker.await("noether.batches.groebner", value -> value.contains("packed"));
        described.assertDescribes(record.topic(), record.value());
    }

    @Test
    void aJobsLastEventHoldsItsDocumentHoweverItEnded() {
        JsonNode computed = api.solve(RoutesIT.basis("followed", 1));
        JsonNode hit = api.solve(RoutesIT.basis("followed", 1));
        String endless = Question.cyclic(11, "GF(31991)");
        JsonNode timedOut = api.awaitEnd(api.submit(endless.replaceFirst("}$", ", \"limits\": {\"seconds\": 0.5}}")));
        JsonNode cancelled = api.delete("/api/v1/jobs/" + api.submit(endless)).json();

        for (JsonNode job : List.of(computed, hit, timedOut, cancelled)) {
            String id = job.path("id").asText();
            String type = "dev.noether.job." + job.path("state").asText();
            ConsumerRecord<String, String> record =
                    broker.await(EVENTS, value -> value.contains(id) && value.contains(type));
            described.assertDescribes(EVENTS, record.value());
            assertThat(record.key()).isEqualTo(id);
            assertThat(record.headers().lastHeader("content-type").value())
                    .asString()
                    .isEqualTo("application/cloudevents+json");
            assertThat(Api.parse(record.value()).path("data"))
                    .isEqualTo(((ObjectNode) job).without(List.of("input", "result")));
        }
        assertThat(List.of(computed, hit))
                .extracting(job -> job.path("workers").asInt())
                .containsExactly(1, 0);
    }

    @Test
    void theExampleFollowsAJob(@TempDir Path folder) throws IOException, InterruptedException {
        String id = api.solve(RoutesIT.basis("exemplary", 1)).path("id").asText();
        Path lines = folder.resolve("lines");

        Process example = Shell.command(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        system.data() + "/noether-programs/kafka/lib/*",
                        "examples/FollowJobs.java",
                        broker.address())
                .redirectOutput(lines.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            for (String state : List.of("queued", "running", "succeeded")) {
                Api.eventually().until(() -> Files.readString(lines).contains(id + " groebner.basis " + state));
            }
        } finally {
            example.destroyForcibly().waitFor();
        }
    }

    @Test
    void everyOutcomeIsAMetricBeforeItFirstHappens() {
        assertThat(api.get("/q/metrics").body())
                .contains("noether_compute_seconds_count{family=\"brackets\",outcome=\"worker-lost\"} 0")
                .contains("noether_compute_seconds_count{family=\"galois\",outcome=\"internal-error\"} 0");
    }
}
