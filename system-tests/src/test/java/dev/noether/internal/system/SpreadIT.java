package dev.noether.internal.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ShareMemberDescription;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One job on two workers. The second has Kafka settings of its own, and starts before the broker's name resolves. */
class SpreadIT {
    private static final String TASKS = "noether.tasks.groebner";
    private static final RunningSystem SYSTEM = RunningSystem.shared();

    private static Process latecomer;
    private static Path log;

    private final Api api = SYSTEM.api();
    private final Broker broker = Broker.of(SYSTEM);
    private final ProcessHandle resident =
            ProcessHandle.of(SYSTEM.pid("groebner-worker")).orElseThrow();

    @BeforeAll
    static void startASecondWorker(@TempDir Path folder) throws IOException {
        // With this file the JVM asks no name server.
        Path hosts = Files.writeString(folder.resolve("hosts"), "127.0.0.1 localhost\n");
        int port = RunningSystem.freePort();
        ProcessBuilder worker = SYSTEM.extraService("groebner-worker", port);
        worker.command()
                .addAll(
                        1,
                        List.of(
                                "-Djdk.net.hosts.file=" + hosts,
                                "-Dsun.net.inetaddr.negative.ttl=0",
                                "-Dquarkus.log.category.\"org.apache.kafka.clients.producer\".level=INFO"));
        worker.environment()
                .putAll(Map.of(
                        "KAFKA_BOOTSTRAP_SERVERS",
                        Broker.of(SYSTEM).address().replace("127.0.0.1", "broker.test"),
                        "KAFKA_CLIENT_ID",
                        "latecomer",
                        "KAFKA_ACKS",
                        "1",
                        "KAFKA_RETRIES",
                        "1",
                        "KAFKA_SESSION_TIMEOUT_MS",
                        "20000",
                        "KAFKA_REQUEST_TIMEOUT_MS",
                        "20000",
                        "NOETHER_JOB_THREADS",
                        "1",
                        "NOETHER_SPREAD_AFTER_MILLIS",
                        "0"));
        log = worker.redirectOutput().file().toPath();
        latecomer = worker.start();
        Api health = new Api("http://127.0.0.1:" + port, "");
        Api.eventually().until(() -> health.get("/q/health/ready").status() == 200);
        assertThat(health.isServing()).isFalse();
        Files.writeString(hosts, "127.0.0.1 localhost broker.test\n");
        Api.eventually().until(health::isServing);
    }

    @AfterAll
    static void stopTheSecondWorker() throws InterruptedException {
        latecomer.destroy();
        latecomer.waitFor();
    }

    @Test
    void theSettingsReachEveryShareConsumer() throws InterruptedException, ExecutionException {
        try (Admin admin = broker.admin()) {
            String group = "noether.work.groebner";
            assertThat(admin.describeShareGroups(List.of(group))
                            .all()
                            .get()
                            .get(group)
                            .members())
                    .extracting(ShareMemberDescription::clientId)
                    .filteredOn(id -> id.startsWith("latecomer"))
                    .hasSize(4);
        }
    }

    @Test
    void theResultOfTwoWorkersIsThatOfOneProcessToTheByte() {
        String request = Question.spread(0).request();
        String id;
        Shell.signal("STOP", resident.pid());
        try {
            id = api.submit(request);
            Api.eventually().until(() -> !SYSTEM.query(
                            "SELECT count(*) FROM checkpoints JOIN jobs USING (key) WHERE name LIKE 'images%' AND id = '"
                                    + id + "'")
                    .equals("0"));
            // However fast the machine is, the job must last until a task is done.
            RunningSystem.signalChildren("STOP", latecomer.toHandle());
        } finally {
            Shell.signal("CONT", resident.pid());
        }
        Api.eventually().until(() -> api.job(id).path("workers").asInt() == 2);
        RunningSystem.signalChildren("CONT", latecomer.toHandle());

        JsonNode job = api.awaitEnd(id);

        String key = job.path("key").asText();
        String alone = Shell.run(SYSTEM.command("run", "--json", "-"), request).successfulOutput();
        assertThat(job.path("workers").asInt()).isEqualTo(2);
        assertThat(alone.contains(
                        "\"result\":" + api.get("/api/v1/results/" + key).body().strip()))
                .as("the same result")
                .isTrue();
        ConsumerRecord<String, String> task = broker.await(TASKS, value -> value.contains(key));
        new AsyncApi().assertDescribes(TASKS, task.value());
        assertThat(log)
                .as("the settings of the channel that published it")
                .content()
                .contains("acks is set to 1")
                .doesNotContain("retries is set to 0");
    }

    @Test
    void otherJobsPassASpreadOneAndACancelStopsItEverywhere() {
        Map<ProcessHandle, Duration> before =
                children().stream().collect(Collectors.toMap(child -> child, SpreadIT::time));
        String id = api.submit(Question.cyclic(11, "QQ"));
        List<ProcessHandle> busy;
        try {
            busy = Api.eventually()
                    .until(
                            () -> children().stream()
                                    .filter(child -> time(child)
                                                    .minus(before.getOrDefault(child, Duration.ofSeconds(3)))
                                                    .toSeconds()
                                            >= 2)
                                    .toList(),
                            found -> found.size() == 2);
            for (int k = 1; k <= 3; k++) {
                api.solve(RoutesIT.basis("passing", k));
            }
        } finally {
            api.delete("/api/v1/jobs/" + id);
        }

        Api.eventually().atMost(Duration.ofSeconds(6)).until(() -> busy.stream().noneMatch(ProcessHandle::isAlive));
    }

    private List<ProcessHandle> children() {
        return Stream.concat(resident.children(), latecomer.children()).toList();
    }

    private static Duration time(ProcessHandle process) {
        return process.info().totalCpuDuration().orElse(Duration.ZERO);
    }
}
