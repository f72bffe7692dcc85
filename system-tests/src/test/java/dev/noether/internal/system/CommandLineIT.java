package dev.noether.internal.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommandLineIT {
    private static final String ENDLESS = Question.cyclic(11, "GF(32003)");

    private final RunningSystem system = RunningSystem.shared();

    @Test
    void submitAndRunPrintTheSame() {
        String requests = String.join(
                "\n",
                Question.request("invariants.generators", "\"group\": {\"name\": \"A4\"}"),
                Question.request("groebner.basis", "\"polynomials\": [\"x +* y\"]"),
                Question.request("galois.group", "\"polynomial\": \"x^4 - 10*x^2 + 1\""));

        Shell.Outcome submitted = Shell.run(system.command("submit", "-"), requests);
        Shell.Outcome ran = Shell.run(system.command("run", "-"), requests);
        List<JsonNode> jobs =
                Shell.run(system.command("submit", "--json", "-"), requests).jsonLines();

        assertThat(submitted.out()).isEqualTo(ran.out());
        assertThat(submitted.err()).startsWith("standard input, request 2: invalid-input");
        assertThat(ran.err()).isEqualTo(submitted.err());
        assertThat(submitted.status()).isOne().isEqualTo(ran.status());
        assertThat(submitted.out()).contains("4T2");
        assertThat(jobs)
                .extracting(job -> job.path("state").asText())
                .containsExactly("succeeded", "failed", "succeeded");
        assertThat(jobs.get(0).path("cached").asBoolean()).isTrue();
    }

    @Test
    void aWarningBelongsToItsRequestAndNotToTheStoredResult() {
        Shell.Outcome doubtful = system.noether("galois", "x7-3");
        Shell.Outcome declared = system.noether("galois", "x7-3", "--variables", "x7", "--json");

        assertThat(doubtful.err()).startsWith("warning: x7 is read as a variable");
        assertThat(declared.jsonLines().get(0).path("cached").asBoolean()).isTrue();
        assertThat(declared.jsonLines().get(0).path("warnings")).isEmpty();
    }

    @Test
    void aPasteIsOfferedQuestionsWhichKeepItsWarnings() {
        JsonNode offered = system.api()
                .post("/api/v1/requests/suggest", "x2+y2-1, x3-y")
                .json()
                .at("/questions/0");
        String request = offered.path("request").toString();

        assertThat(offered.path("warnings")).isNotEmpty();
        for (String route : List.of("requests/check", "jobs?wait=60")) {
            assertThat(system.api().post("/api/v1/" + route, request).json().path("warnings"))
                    .isEqualTo(offered.path("warnings"));
        }
        assertThat(system.api()
                        .post("/api/v1/requests/suggest", "x, y + ?")
                        .json()
                        .path("offset")
                        .asInt())
                .isEqualTo(7);
    }

    @Test
    void aQuickQuestionIsStoredAndCanBeFoundAgain() {
        String answer = system.noether("galois", "x⁵ − 5x + 12").successfulOutput();

        List<JsonNode> found = system.noether("search", "--label", "5T2", "x^5-5*x+12", "--json")
                .jsonLines();

        assertThat(answer).contains("5T2");
        assertThat(found).hasSize(1);
        assertThat(system.noether("show", found.get(0).path("key").asText()).successfulOutput())
                .isEqualTo(answer);
    }

    @Test
    void aDetachedJobIsListedAndCancelled() {
        String id = Shell.run(system.command("submit", "--detach", "-"), ENDLESS)
                .successfulOutput()
                .strip();

        assertThat(system.noether("list", "--limit", "1").successfulOutput())
                .startsWith(id)
                .hasLineCount(1);
        assertThat(system.noether("cancel", id).successfulOutput()).contains("cancelled");
        Shell.Outcome shown = system.noether("show", id);
        assertThat(shown.out()).contains("groebner.basis", "cancelled");
        assertThat(shown.status()).isOne();
    }

    @Test
    void interruptingSubmitCancelsItsJob(@TempDir Path directory) throws IOException, InterruptedException {
        Path file = Files.writeString(directory.resolve("endless.json"), ENDLESS);
        Process submit = system.command("submit", file.toString()).start();
        try {
            JsonNode running = Api.eventually()
                    .until(
                            () -> system.api()
                                    .get("/api/v1/jobs?state=running")
                                    .json()
                                    .path("items"),
                            jobs -> !jobs.isEmpty());

            // SIGTERM takes the path of Ctrl-C, whose own signal is ignored when a build runs in the background.
            Shell.signal("TERM", submit.pid());
            submit.waitFor();

            assertThat(system.api()
                            .job(running.at("/0/id").asText())
                            .path("state")
                            .asText())
                    .isEqualTo("cancelled");
        } finally {
            submit.destroyForcibly();
        }
    }

    @Test
    void runSurvivesAJobThatEatsAllMemory() {
        ProcessBuilder run = Shell.noether("run", "--json", "-");
        run.environment().put("NOETHER_JAVA_OPTS", "-Xmx32m");

        List<JsonNode> jobs =
                Shell.run(run, ENDLESS + "\n" + Question.numbered(0).request()).jsonLines();

        assertThat(jobs.get(0).at("/error/code").asText()).isEqualTo("out-of-memory");
        assertThat(jobs.get(1).path("state").asText()).isEqualTo("succeeded");
    }

    @Test
    void theNotebookExampleOfTheManualRuns() throws IOException {
        assumeTrue(Shell.run(Shell.command("sh", "-c", "command -v python3")).status() == 0, "python3 is installed");
        ProcessBuilder python = Shell.command("python3", "examples/notebook.py");
        python.environment().put("NOETHER_URL", system.url());
        python.environment().put("no_proxy", "127.0.0.1");

        assertThat(Shell.run(python).successfulOutput())
                .startsWith("[1, 2, 3, 3]\n")
                .contains("PolynomialRing(");
        assertThat(Files.readString(Shell.CHECKOUT.resolve("docs/library.md")))
                .contains(Files.readString(Shell.CHECKOUT.resolve("examples/notebook.py")));
    }
}
