package dev.noether.internal.system;

import static dev.noether.internal.system.RoutesIT.assertProblem;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/** One key takes all that it can get, and another does not notice. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@Tag("extended")
class CrowdIT {
    private static final String KNOWN = RoutesIT.basis("bystander", 1);
    private static final String UNTAKEN = Question.request("brackets.straighten", "\"expression\": \"15*[crowd,b]\"");
    private static final String CHECK = "/api/v1/requests/check";

    private final RunningSystem system = RunningSystem.shared();
    private final Keys keys = new Keys(system);
    private final List<Wire> wires = new ArrayList<>();
    private Api greedy;
    private Api bystander;

    @BeforeAll
    void makeKeys() {
        greedy = keys.create("greedy", "--rate", "100000");
        bystander = keys.create("bystander");
        bystander.solve(KNOWN);
        // So that a job stays unfinished without taking the processors.
        Shell.signal("STOP", system.pid("bracket-worker"));
    }

    @AfterEach
    void hangUp() {
        wires.forEach(Wire::close);
        wires.clear();
    }

    @AfterAll
    void removeKeys() throws SQLException {
        Shell.signal("CONT", system.pid("bracket-worker"));
        keys.removeAll();
        system.awaitReady();
    }

    @Test
    void slowUploadsAndStreamsAreCappedAndLeaveNoTrace() throws IOException {
        Path log = system.data().resolve("logs/gateway.log");
        int logged = Files.readString(log).length();
        String job = "/api/v1/jobs/" + greedy.submit(UNTAKEN);
        try {
            List<Wire> uploads =
                    open(500, () -> Wire.post(greedy, CHECK, KNOWN.length() + 1).send(" "));
            List<Wire> streams = open(2_000, () -> Wire.get(greedy, job + "/events"));

            assertThat(statuses(streams)).isEqualTo(Map.of(200, 100L, 429, 1_900L));
            Api.eventually()
                    .until(() -> uploads.stream().filter(Wire::isAnswered).count() >= 500 - 32);
            assertBystanderIsServed();
            uploads.stream().filter(upload -> !upload.isAnswered()).forEach(upload -> upload.send(KNOWN));
            assertThat(statuses(uploads)).isEqualTo(Map.of(200, 32L, 429, 468L));

            hangUp();
            Api.eventually().until(() -> {
                hangUp();
                return statuses(open(100, () -> Wire.get(greedy, job + "/events")))
                        .equals(Map.of(200, 100L));
            });
            hangUp();
        } finally {
            greedy.delete(job);
        }
        assertThat(Files.readString(log).substring(logged)).doesNotContain("\tat ", "ERROR");
    }

    @Test
    void costlyRequestsWaitForEachOtherOnly() {
        String costly = Question.request("groebner.basis", "\"polynomials\": [\"(a+b+1)^200 * (a-b+2)^200\"]");
        List<Wire> requests =
                open(300, () -> Wire.post(greedy, CHECK, costly.length()).send(costly));
        assertBystanderIsServed();
        Api.eventually().until(() -> requests.stream().anyMatch(Wire::isAnswered));
        assertBystanderIsServed();

        // Its own costly request has the next turn, not the last.
        assertProblem(bystander.post(CHECK, costly), 413, "too-large");
        assertThat(requests).filteredOn(Wire::isAnswered).hasSizeLessThan(100);
        hangUp();
        assertProblem(greedy.post(CHECK, costly), 413, "too-large");
    }

    @Test
    void answersThatAreNotReadDoNotTakeAllThreads() {
        String names = IntStream.range(0, 25).mapToObj(i -> "v" + i).collect(Collectors.joining(" "));
        String series = Question.request(
                "groebner.hilbert", "\"polynomials\": [], \"variables\": \"" + names + "\", \"terms\": 100000");
        String result = "/api/v1/results/" + greedy.solve(series).path("key").asText();
        while (wires.size() < 220) {
            List<Wire> more = open(20, () -> Wire.get(greedy, result));
            Api.eventually().until(() -> more.stream().allMatch(Wire::isAnswered));
        }
        assertThat(bystander.post("/api/v1/jobs", series).json().at("/result/coefficients"))
                .hasSize(100_000);
    }

    @Test
    void revocationEndsStreamsWaitsAndUploads() {
        Api leaver = keys.create("leaver");
        String job = "/api/v1/jobs/" + leaver.submit(UNTAKEN);
        try (Wire wait = Wire.get(leaver, job + "?wait=300");
                Wire upload = Wire.post(leaver, CHECK, 10);
                Wire stream = Wire.get(leaver, job + "/events")) {
            assertThat(stream.reply().status()).isEqualTo(200);
            system.noether("keys", "revoke", "leaver").successfulOutput();

            assertThat(stream.rest()).contains("event:state").doesNotContain("cancelled");
            assertProblem(wait.reply(), 401, "unauthorized");
            assertProblem(upload.reply(), 401, "unauthorized");
        } finally {
            keys.create("leaver").delete(job);
        }
    }

    private void assertBystanderIsServed() {
        long start = System.nanoTime();
        Api.Reply hit = bystander.post("/api/v1/jobs", KNOWN);
        assertThat(Duration.ofNanos(System.nanoTime() - start)).isLessThan(Duration.ofSeconds(1));
        assertThat(hit.json().at("/result/basis/0").asText()).isEqualTo("bystander - 1");
        assertThat(bystander.get("/q/health/ready").status()).isEqualTo(200);
    }

    /** The bystander asks all the while. */
    private List<Wire> open(int count, Supplier<Wire> request) {
        List<Wire> opened = new ArrayList<>();
        while (opened.size() < count) {
            opened.add(request.get());
            if (opened.size() % 100 == 0) {
                assertBystanderIsServed();
            }
        }
        wires.addAll(opened);
        return opened;
    }

    private static Map<Integer, Long> statuses(List<Wire> requests) {
        return requests.stream()
                .collect(Collectors.groupingBy(wire -> wire.reply().status(), Collectors.counting()));
    }
}
