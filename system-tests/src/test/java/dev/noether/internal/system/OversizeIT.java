package dev.noether.internal.system;

import static dev.noether.internal.system.RoutesIT.assertProblem;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** However large or costly a request is, it is soon answered or refused, by the same gateway. */
@Tag("extended")
class OversizeIT {
    private static final Duration SOON = Duration.ofSeconds(2);
    private static final String CHECK = "/api/v1/requests/check";

    private final RunningSystem system = RunningSystem.shared();
    private final Api api = system.api();
    private final long gateway = system.pid("gateway");

    @AfterEach
    void theGatewayLives() {
        assertThat(system.pid("gateway")).isEqualTo(gateway);
    }

    @Test
    void everyValueOfEveryExampleCanBeBlownUp() {
        List<Inflation> inflations = chosen(inflations());
        assertThat(inflations).hasSizeGreaterThan(300);
        for (Inflation inflation : inflations) {
            assertThat(soon(inflation.toString(), CHECK, inflation.body()).status())
                    .as(inflation.toString())
                    .isIn(200, 400, 413, 422);
        }
    }

    private List<Inflation> inflations() {
        Map<String, JsonNode> schemas = new HashMap<>();
        List<JsonNode> examples = new ArrayList<>();
        for (JsonNode kind : api.get("/api/v1/kinds").json()) {
            schemas.put(kind.path("kind").asText(), kind.path("inputSchema"));
            examples.add(kind.path("example"));
        }
        api.get("/api/v1/examples").json().forEach(example -> examples.add(example.path("request")));
        return examples.stream()
                .flatMap(request ->
                        Inflation.of(request, schemas.get(request.path("kind").asText())).stream())
                .toList();
    }

    /** Kinds share their readers, so one kind stands for all that have a value, unless -Dnoether.exhaustive=true. */
    private static List<Inflation> chosen(List<Inflation> all) {
        Set<String> seen = new HashSet<>();
        boolean exhaustive = Boolean.getBoolean("noether.exhaustive");
        return all.stream()
                .filter(inflation -> seen.add(exhaustive ? inflation.toString() : inflation.shape()))
                .toList();
    }

    @Test
    void whatIsShortToWriteAndLongToReadIsTooLarge() {
        List<String> requests = List.of(
                Question.request(
                        "invariants.group", "\"group\": {\"permutations\": " + list(40_000, i -> "(1,2000)") + "}"),
                basis(9_000, i -> "x" + (i % 2000 + 1) + " + " + i),
                basis(90_000, i -> "x" + (i % 2000 + 1) + " + " + i),
                basis(900_000, i -> "x"),
                basis(100, i -> "7".repeat(99_000) + "*x"),
                Question.request("groebner.basis", "\"polynomials\": \"" + "1,".repeat(7_000_000) + "\""),
                Question.request("brackets.straighten", "\"expression\": \"[" + "a".repeat(9_000_000) + "]\""),
                Question.request(
                        "groebner.basis", "\"polynomials\": [], \"variables\": " + list(1, i -> "x".repeat(201))),
                Question.request("invariants.group", "\"group\": {\"name\": \"S1000000000\"}"));
        for (String request : requests) {
            assertProblem(soon("%.80s".formatted(request), "/api/v1/jobs", request), 413, "too-large");
        }
    }

    @Test
    void aBatchOfCostlyRequestsIsRefusedWhole() {
        String costly = basis(1, i -> "(a+b+1)^200 * (a-b+2)^200");
        assertProblem(api.post("/api/v1/batches", (costly + "\n").repeat(20_000)), 413, "too-large");
    }

    /** The best of three tries, since a busy machine or a cold compiler can hold up any one. */
    private Api.Reply soon(String name, String route, String body) {
        List<Duration> times = new ArrayList<>();
        while (times.size() < 3) {
            long start = System.nanoTime();
            Api.Reply reply = api.post(route, body);
            Duration time = Duration.ofNanos(System.nanoTime() - start);
            if (time.compareTo(SOON) < 0) {
                return reply;
            }
            times.add(time);
        }
        throw new AssertionError(name + " took " + times);
    }

    private static String basis(int count, IntFunction<String> polynomial) {
        return Question.request("groebner.basis", "\"polynomials\": " + list(count, polynomial));
    }

    private static String list(int count, IntFunction<String> item) {
        return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining("\",\"", "[\"", "\"]"));
    }
}
