package dev.noether.internal.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/**
 * Kills and pauses every part under load. -Dfault.jobs, -Dfault.kills and -Dfault.seed size and vary it. With
 * -Dfault.spread, so many of the jobs are large ones, for which a second Gröbner worker runs.
 */
class FaultIT {
    private static final List<String> PARTS = List.of(
            "gateway", "groebner-worker", "invariant-worker", "galois-worker", "bracket-worker", "kafka", "postgres");
    private static final int JOBS = Integer.getInteger("fault.jobs", 105);
    private static final int KILLS = Integer.getInteger("fault.kills", PARTS.size());
    private static final int SPREAD = Integer.getInteger("fault.spread", 0);

    private final Random random = new Random(Long.getLong("fault.seed", 1882));
    private final RunningSystem system = RunningSystem.shared();
    private final Api api = system.api();
    private final List<Accepted> accepted = new CopyOnWriteArrayList<>();
    private boolean kafkaLostItsData;
    private int acceptedBeforeTheLoss;
    private Process secondWorker;

    private record Accepted(Question question, String id) {}

    @BeforeEach
    void startASecondWorker() throws IOException {
        if (SPREAD > 0) {
            secondWorker = system.extraService("groebner-worker", RunningSystem.freePort())
                    .start();
        }
    }

    @AfterEach
    void stopTheSecondWorker() throws InterruptedException {
        if (secondWorker != null) {
            secondWorker.destroyForcibly().waitFor();
        }
    }

    @Test
    void everyAcceptedJobEndsWithTheRightResultWhateverIsKilled() throws Exception {
        List<String> ports = system.state().findValuesAsText("port");
        List<String> victims = victims();
        for (int round = 0; round < KILLS; round++) {
            int from = round * JOBS / KILLS;
            int to = (round + 1) * JOBS / KILLS;
            CompletableFuture<Void> load = CompletableFuture.runAsync(() -> submit(from, to));
            int moment = from + 1 + random.nextInt(to - from);
            Api.eventually().until(() -> accepted.size() >= moment || load.isDone());
            kill(victims.get(round));
            if (round % 3 == 1) {
                pause(PARTS.get(random.nextInt(PARTS.size())));
            }
            load.join();
            if (victims.get(round).endsWith("-worker")) {
                repeatMessages();
            }
        }

        assertThat(accepted).hasSize(JOBS);
        for (Accepted job : accepted) {
            JsonNode document = api.awaitEnd(job.id());
            assertThat(document.path("result").at(job.question().pointer()).asText())
                    .as("%s", document)
                    .isEqualTo(job.question().answer());
        }
        Api.eventually()
                .until(() -> system.query("SELECT count(*) FROM computations").equals("0"));
        assertThat(system.query("SELECT count(DISTINCT r.seq) FROM results r JOIN jobs j USING (key) WHERE j.id IN ('"
                        + String.join("','", accepted.stream().map(Accepted::id).toList()) + "')"))
                .as("stored results")
                .isEqualTo("" + JOBS);
        assertEveryJobHasOneFinalEvent();
        system.awaitReady();
        JsonNode status = Api.parse(system.noether("status", "--json").successfulOutput());
        assertThat(status.findValuesAsText("port"))
                .as("ports after the restarts")
                .isEqualTo(ports);
        assertThat(status.findValuesAsText("name")).containsExactlyInAnyOrderElementsOf(PARTS);
    }

    /** But for those that may have ended before Kafka lost its data. */
    private void assertEveryJobHasOneFinalEvent() {
        Api.eventually().until(() -> system.query("SELECT count(*) FROM outbox").equals("0"));
        Map<String, Set<String>> finalEvents = Broker.of(system).records("noether.events").stream()
                .filter(record -> record.value().contains("dev.noether.job.succeeded"))
                .collect(Collectors.groupingBy(
                        ConsumerRecord::key, Collectors.mapping(ConsumerRecord::value, Collectors.toSet())));
        assertThat(accepted.subList(acceptedBeforeTheLoss, JOBS))
                .allSatisfy(job ->
                        assertThat(finalEvents.get(job.id())).as(job.id()).hasSize(1));
    }

    /** Every part once before any part twice. */
    private List<String> victims() {
        List<String> victims = new ArrayList<>();
        while (victims.size() < KILLS) {
            List<String> shuffled = new ArrayList<>(PARTS);
            Collections.shuffle(shuffled, random);
            victims.addAll(shuffled);
        }
        return victims;
    }

    /** Like a careful client: a request is sent again until it gets 200 or 202. */
    private void submit(int from, int to) {
        for (int number = from; number < to; number++) {
            boolean large = SPREAD > 0 && number % (JOBS / SPREAD) == JOBS / SPREAD - 1;
            Question question = large ? Question.spread(number) : Question.numbered(number);
            Api.Reply reply = Api.eventually()
                    .until(() -> api.post("/api/v1/jobs", question.request()), answer -> answer.status() != 503);
            assertThat(reply.status()).as(reply.body()).isIn(200, 202);
            accepted.add(new Accepted(question, reply.json().path("id").asText()));
        }
    }

    private void kill(String part) {
        if (part.equals("kafka") && !kafkaLostItsData) {
            Shell.signal("STOP", system.pid(part));
            Shell.run(Shell.command("rm", "-rf", system.data().resolve("kafka").toString()))
                    .successfulOutput();
            kafkaLostItsData = true;
            // One more may have been on its way.
            acceptedBeforeTheLoss = Math.min(JOBS, accepted.size() + 1);
        }
        system.kill(part);
    }

    private void pause(String part) throws InterruptedException {
        long pid = system.pid(part);
        Shell.signal("STOP", pid);
        try {
            Thread.sleep(500 + random.nextInt(1500));
        } finally {
            Shell.signal("CONT", pid);
        }
    }

    /** Publishes the latest Gröbner requests once more, finished or not. */
    private void repeatMessages() {
        Broker broker = Broker.of(system);
        List<ConsumerRecord<String, String>> sent = broker.records("noether.jobs.groebner");
        broker.send(sent.stream()
                .skip(Math.max(0, sent.size() - 10))
                .map(record -> new ProducerRecord<>(record.topic(), record.key(), record.value()))
                .toList());
    }
}
