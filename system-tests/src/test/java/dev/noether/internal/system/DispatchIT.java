package dev.noether.internal.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.stream.IntStream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ListShareGroupOffsetsSpec;
import org.apache.kafka.clients.admin.RecordsToDelete;
import org.apache.kafka.clients.admin.SharePartitionOffsetInfo;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.Test;

/** What goes through Kafka, and what the gateway says while the parts behind it are away. */
class DispatchIT {
    private static final String JOBS = "noether.jobs.groebner";
    private static final String WORKER = "groebner-worker";

    private final RunningSystem system = RunningSystem.shared();
    private final Api api = system.api();
    private final Broker broker = Broker.of(system);

    @Test
    void anUnreadableMessageGoesToTheDeadLettersAndTheWorkerGoesOn() {
        List<String> nonsense = List.of("no request", "{\"key\": 7}", "[[]]", "}");
        broker.send(List.of(new ProducerRecord<>(JOBS, null)));
        broker.send(nonsense.stream()
                .map(value -> new ProducerRecord<String, String>(JOBS, value))
                .toList());

        nonsense.forEach(value -> broker.await("noether.dead-letters", value::equals));
        api.solve(RoutesIT.basis("undisturbed", 1));
    }

    @Test
    void whileKafkaIsPausedNoJobStartsButHitsAndStoredResultsAreServed() throws SQLException {
        api.solve(RoutesIT.basis("brokerless", 1));
        ProcessHandle worker = ProcessHandle.of(system.pid(WORKER)).orElseThrow();
        long kafka = system.pid("kafka");
        String waiting;
        try {
            RunningSystem.signalChildren("STOP", worker);
            String running = api.submit(RoutesIT.basis("brokerless", 2));
            Api.eventually().until(() -> state(running, 0).equals("running"));
            Shell.signal("STOP", kafka);
            waiting = api.submit(RoutesIT.basis("brokerless", 3));
            CompletableFuture<String> client = CompletableFuture.supplyAsync(() -> state(running, 60));
            assertThat(api.solve(RoutesIT.basis("brokerless", 1)).path("cached").asBoolean())
                    .isTrue();
            RunningSystem.signalChildren("CONT", worker);

            assertThat(client).succeedsWithin(Duration.ofSeconds(30)).isEqualTo("succeeded");
            assertThat(state(waiting, 2)).isEqualTo("queued");
            assertThat(system.query("SELECT count(*) FROM outbox WHERE key = '" + waiting + "'"))
                    .isEqualTo("1");
        } finally {
            Shell.signal("CONT", kafka);
            RunningSystem.signalChildren("CONT", worker);
        }

        assertThat(api.awaitEnd(waiting).path("state").asText()).isEqualTo("succeeded");
        awaitEmptyOutbox();
    }

    @Test
    void aWaitingRequestIsLagAndOneThatKafkaDropsIsPublishedAgain() throws Exception {
        TopicPartition partition = new TopicPartition("noether.jobs.brackets", 0);
        api.solve(straighten(1882));
        long worker = system.pid("bracket-worker");
        List<String> ids;
        try (Admin admin = broker.admin()) {
            Api.eventually().until(() -> lag(admin, partition) == 0);
            Shell.signal("STOP", worker);
            ids = IntStream.range(1883, 1888)
                    .mapToObj(k -> api.submit(straighten(k)))
                    .toList();
            awaitEmptyOutbox();
            assertThat(lag(admin, partition))
                    .as("five requests, each at least once")
                    .isBetween(5L, 10L);
            admin.deleteRecords(Map.of(partition, RecordsToDelete.beforeOffset(-1)))
                    .all()
                    .get();
        } finally {
            Shell.signal("CONT", worker);
        }

        assertThat(ids).allMatch(id -> api.awaitEnd(id).has("result"));
    }

    @Test
    void aLostRequestIsPublishedAgainThoughNoOtherRecordFollows() throws SQLException {
        String solved = api.solve(straighten(1935)).path("id").asText();
        // An id begins with the time, by which jobs are listed.
        UUID lost = new UUID(UUID.fromString(solved).getMostSignificantBits(), 0);
        awaitEmptyOutbox();

        system.execute(
                """
                DO $$ DECLARE j jobs; r results; BEGIN
                    SELECT * INTO j FROM jobs WHERE id = 'SOLVED';
                    DELETE FROM results WHERE key = j.key RETURNING * INTO r;
                    PERFORM submit_job('LOST', j.owner, r.kind, 'brackets', r.key, r.input, NULL, NULL);
                    DELETE FROM outbox WHERE tx = this_transaction() AND key = r.key;
                END $$"""
                        .replace("SOLVED", solved)
                        .replace("LOST", lost.toString()));

        assertThat(state(lost.toString(), 60)).isEqualTo("succeeded");
    }

    @Test
    void idleWorkersSendPostgresNothing() {
        awaitEmptyOutbox();
        long gateway = system.pid("gateway");
        Shell.signal("STOP", gateway);
        try {
            // Longer than any of a worker's pauses. Until the records of earlier tests are gone, it has work.
            Api.eventually().until(() -> system.query(
                            """
                            SELECT count(*) FROM pg_stat_activity
                            WHERE application_name = 'noether' AND query_start > now() - interval '1.5 s'""")
                    .equals("0"));
        } finally {
            Shell.signal("CONT", gateway);
        }
    }

    @Test
    void whilePostgresIsAwayTheAnswerIsToRetry() {
        ProcessHandle postmaster = ProcessHandle.of(system.pid("postgres")).orElseThrow();
        Api.Reply reply;
        Shell.signal("STOP", postmaster.pid());
        try {
            postmaster.children().forEach(ProcessHandle::destroyForcibly);
            reply = api.post("/api/v1/jobs", RoutesIT.basis("retried", 1));
        } finally {
            Shell.signal("CONT", postmaster.pid());
        }

        RoutesIT.assertProblem(reply, 503, "unavailable");
        assertThat(reply.headers().firstValue("Retry-After")).isPresent();
        system.awaitReady();
        api.solve(RoutesIT.basis("retried", 1));
    }

    private String state(String id, int waitSeconds) {
        return api.get("/api/v1/jobs/" + id + "?wait=" + waitSeconds)
                .json()
                .path("state")
                .asText();
    }

    private void awaitEmptyOutbox() {
        Api.eventually().until(() -> system.query("SELECT count(*) FROM outbox").equals("0"));
    }

    private static long lag(Admin admin, TopicPartition partition) throws InterruptedException, ExecutionException {
        String group = "noether.work.brackets";
        SharePartitionOffsetInfo position = admin.listShareGroupOffsets(Map.of(group, new ListShareGroupOffsetsSpec()))
                .partitionsToOffsetInfo(group)
                .get()
                .get(partition);
        return position == null ? -1 : position.lag().orElse(-1L);
    }

    private static String straighten(int factor) {
        return Question.request("brackets.straighten", "\"expression\": \"" + factor + "*[3,1]\"");
    }
}
