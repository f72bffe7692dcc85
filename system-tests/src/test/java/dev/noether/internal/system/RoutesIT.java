package dev.noether.internal.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URLEncoder;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The gateway's routes, with a real worker behind them. */
class RoutesIT {
    private final Api api = RunningSystem.shared().api();

    /** A request that no other test makes, if the name is the test's own. */
    static String basis(String variable, int constant) {
        String fields = "\"variables\": [\"%s\"], \"polynomials\": [\"2*%s - %d\"]";
        return Question.request("groebner.basis", fields.formatted(variable, variable, 2 * constant));
    }

    @Test
    void aResultIsFoundByKeyByRequestAndByItsMathematics() {
        String request = basis("found", 7);
        assertThat(api.post("/api/v1/results/lookup", request).status()).isEqualTo(404);

        Api.Reply accepted = api.post("/api/v1/jobs", request);
        JsonNode job = api.awaitEnd(accepted.json().path("id").asText());
        String key = job.path("key").asText();

        assertThat(accepted.status()).isEqualTo(202);
        assertThat(api.get(accepted.headers().firstValue("Location").orElseThrow())
                        .json())
                .isEqualTo(job);
        assertThat(job.at("/result/basis/0").asText()).isEqualTo("found - 7");
        assertThat(api.get("/api/v1/results/" + key).json()).isEqualTo(job.path("result"));
        assertThat(api.post("/api/v1/results/lookup", request).json()).isEqualTo(job.path("result"));
        assertThat(api.get("/api/v1/results/" + key + "?format=text").body()).contains("found - 7");
        assertThat(api.post("/api/v1/requests/check", request)
                        .json()
                        .path("key")
                        .asText())
                .isEqualTo(key);
        String search = "/api/v1/results?kind=groebner.basis&q=" + URLEncoder.encode("2*FOUND", StandardCharsets.UTF_8);
        assertThat(api.get(search + "&dimension=0").json().findValuesAsText("key"))
                .containsExactly(key);
        assertThat(api.get(search + "&dimension=1").json().path("items")).isEmpty();
        assertThat(api.get("/q/metrics").body())
                .containsPattern("noether_compute_seconds_count\\{family=\"groebner\",outcome=\"succeeded\"} [1-9]")
                .contains("noether_queue_depth{family=\"galois\"}", "noether_cache_hits_total");
    }

    @Test
    void jobsAreListedNewestFirstWithoutResults() {
        List<String> ids = IntStream.range(0, 3)
                .mapToObj(i -> api.solve(basis("listed", i + 1)).path("id").asText())
                .toList();

        JsonNode first = api.get("/api/v1/jobs?kind=groebner.basis&state=succeeded&cursor=&limit=2")
                .json();
        JsonNode second = api.get(
                        "/api/v1/jobs?limit=1&cursor=" + first.path("next").asText())
                .json();

        assertThat(first.findValuesAsText("id")).containsExactly(ids.get(2), ids.get(1));
        assertThat(second.findValuesAsText("id")).containsExactly(ids.get(0));
        assertThat(first.findValues("result")).isEmpty();
    }

    @Test
    void aBatchOfTenThousandKeepsItsOrderAndComputesEqualRequestsOnce() {
        String lines = IntStream.range(0, 10_000)
                .mapToObj(i -> i == 5 ? "{\"kind\": \"groebner.basis\", \"input\": {}}" : basis("many", i % 50 + 1))
                .collect(Collectors.joining("\n"));

        Api.Reply reply = api.post("/api/v1/batches?results=false", lines);
        String location = reply.headers().firstValue("Location").orElseThrow();
        JsonNode batch = Api.eventually()
                .until(() -> api.get(location + "?wait=30").json(), json -> json.path("done")
                        .asBoolean());

        assertThat(batch.at("/counts/succeeded").asInt()).isEqualTo(9_999);
        assertThat(batch.at("/jobs/5/error/pointer").asText()).isEqualTo("/input/polynomials");
        assertThat(IntStream.range(6, 10_000))
                .allMatch(
                        i -> batch.at("/jobs/" + i + "/result/basis/0").asText().equals("many - " + (i % 50 + 1)));
        assertThat(batch.findValuesAsText("cached")).filteredOn("false"::equals).hasSize(51);
    }

    @Test
    void aSyntaxErrorIsPlacedWhateverTheContentTypeSays() {
        String request = Question.request("groebner.basis", "\"polynomials\": [\"x\", \"x + * y % 2\"]");

        Api.Reply reply = api.send(api.request("/api/v1/jobs")
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(BodyPublishers.ofString(request)));

        assertProblem(reply, 400, "invalid-input");
        assertThat(reply.json().path("pointer").asText()).isEqualTo("/input/polynomials/1");
        assertThat(reply.json().path("column").asInt()).isPositive();
    }

    @Test
    void whatIsTooLargeIsRefusedAndTheNextRequestIsUnaffected() {
        String expansion = Question.request("groebner.basis", "\"polynomials\": [\"(a+b+c+d+e+f+g+h)^200\"]");

        assertProblem(api.post("/api/v1/jobs", " ".repeat(17 << 20)), 413, "too-large");
        assertProblem(api.post("/api/v1/jobs", "[".repeat(100_000)), 413, "too-large");
        assertProblem(api.post("/api/v1/jobs", expansion), 413, "too-large");
        assertProblem(api.post("/api/v1/batches", "{}\n".repeat(20_001)), 413, "too-large");

        assertThat(api.solve(" ".repeat(1 << 20) + basis("after", 1))
                        .at("/result/basis/0")
                        .asText())
                .isEqualTo("after - 1");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "jobs?state=asleep",
                "jobs?cursor=x",
                "jobs?limit=0",
                "results?dimension=one",
                "results?groupOrder=-1",
                "results/0?format=maple"
            })
    void aBadParameterIsInvalidInput(String route) {
        assertProblem(api.get("/api/v1/" + route), 400, "invalid-input");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/api/v1/results?q=%zz", "/api/v1/results?q=%", "/api/v1/jobs/%g1", "/%"})
    void aMalformedAddressGetsAProblemDocument(String address) {
        try (Wire wire = Wire.get(api, address)) {
            assertProblem(wire.reply(), 400, "invalid-input");
        }
    }

    @Test
    void aProblemTypeHasOneTitleWhateverItsStatus() {
        Api.Reply wrongMethod = api.delete("/api/v1/kinds");
        assertProblem(wrongMethod, 405, "invalid-input");
        assertThat(List.of(wrongMethod, api.post("/api/v1/jobs", "{}"), api.post("/api/v1/jobs", "")))
                .allMatch(reply -> reply.json().path("title").asText().equals("Invalid input"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"jobs/x", "jobs/0-0-0-0-0/events", "batches/0-0-0-0-0", "results/%00", "nothing"})
    void whatDoesNotExistIsNotFound(String route) {
        assertProblem(api.get("/api/v1/" + route), 404, "not-found");
    }

    /** The metrics are answered on a worker thread, perhaps before the event loop has seen the request's end. */
    @Test
    void aConnectionServesRequestAfterRequest() {
        for (int round = 0; round < 200; round++) {
            assertThat(api.get("/q/metrics").status()).isEqualTo(200);
            assertProblem(api.get("/api/v1/jobs/x"), 404, "not-found");
        }
    }

    @Test
    void everyExampleThatIsOfferedIsAccepted() {
        List<JsonNode> kinds = api.get("/api/v1/kinds").json().findValues("example");
        List<JsonNode> files = api.get("/api/v1/examples").json().findValues("request");

        for (List<JsonNode> requests : List.of(kinds, files)) {
            assertThat(requests)
                    .isNotEmpty()
                    .allMatch(request -> api.post("/api/v1/requests/check", request.toString())
                                    .status()
                            == 200);
        }
        assertThat(api.get("/q/openapi").json().at("/components/schemas/Request/oneOf"))
                .hasSameSizeAs(kinds);
    }

    static void assertProblem(Api.Reply reply, int status, String code) {
        assertThat(reply.status()).as(reply.body()).isEqualTo(status);
        assertThat(reply.headers().firstValue("Content-Type").orElseThrow()).startsWith("application/problem+json");
        assertThat(reply.json().path("code").asText()).isEqualTo(code);
        assertThat(reply.json().path("detail").asText()).isNotBlank().doesNotContain("Exception");
    }
}
