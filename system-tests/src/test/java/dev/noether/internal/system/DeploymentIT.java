package dev.noether.internal.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer.OrderAnnotation;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/**
 * The ways to install Noether. To spare a start, the tests pass one second system along: it comes from the archive,
 * and later its Kafka and PostgreSQL are the outside ones of the compose file's services.
 */
@TestMethodOrder(OrderAnnotation.class)
@Tag("extended")
class DeploymentIT {
    private static final String SWAP = Question.request(
            "invariants.generators",
            "\"variables\": [\"left\", \"right\"], \"group\": {\"permutations\": [\"(1,2)\"]}");

    @TempDir
    static Path directory;

    private static RunningSystem second;

    @BeforeAll
    static void unpackTheArchive() throws IOException {
        String name = "noether-" + System.getProperty("noether.version");
        Path place = Files.createDirectory(directory.resolve("a path with spaces"));
        Path archive = Shell.DISTRIBUTION.resolveSibling(name + ".tar.gz");
        Shell.run(Shell.command("tar", "-xzf", archive.toString(), "-C", place.toString()))
                .successfulOutput();
        Path link = Files.createSymbolicLink(
                directory.resolve("noether"), directory.relativize(place.resolve(name + "/noether")));
        second = new RunningSystem(link, place.resolve("its data"));
    }

    @AfterAll
    static void stop() {
        second.close();
    }

    @Test
    @Order(1)
    void theArchiveStartsItsOwnSystemBesideAnotherAndAnswers() {
        RunningSystem first = RunningSystem.shared();
        JsonNode known = first.api().solve(SWAP);

        Shell.Outcome outcome =
                Shell.run(second.command("submit", "--json", "-").directory(directory.toFile()), SWAP);

        JsonNode job = Api.parse(outcome.successfulOutput());
        assertThat(job.at("/result/degrees")).isEqualTo(Api.parse("[1, 2]"));
        assertThat(job.path("result")).isEqualTo(known.path("result"));
        assertThat(job.path("cached").asBoolean())
                .as("the systems share no results")
                .isFalse();
        assertThat(second.url()).isNotEqualTo(first.url());
    }

    @Test
    @Order(2)
    void theServicesRunWithExactlyTheVariablesOfTheComposeFile() throws Exception {
        ComposeFile compose = ComposeFile.read(directory, keepOnlyKafkaAndPostgres());
        Map<String, Map<String, String>> containers = new TreeMap<>();
        for (String service : compose.servicesWith("build")) {
            Map<String, String> variables = compose.environment(service);
            // Containers have a network each; here the services share one, so only the ports differ from the file.
            assertThat(variables.put("NOETHER_PORT", "" + RunningSystem.freePort()))
                    .isNotNull();
            containers.put(service, variables);
        }
        Map<String, String> gateway = containers.get("gateway");

        try (Image image = new Image(directory.resolve("image"))) {
            Shell.Outcome keyless = image.run(gateway);
            assertThat(keyless.status()).isNotZero();
            assertThat(keyless.out() + keyless.err()).contains("keys create");
            String token = image.run(gateway, "keys", "create", "seminar")
                    .successfulOutput()
                    .strip();

            for (Map.Entry<String, Map<String, String>> container : containers.entrySet()) {
                image.start("compose-" + container.getKey(), container.getValue());
            }
            containers.values().forEach(variables -> Api.eventually().until(() -> image.isHealthy(variables)));
            assertAllFamiliesAnswer("http://127.0.0.1:" + gateway.get("NOETHER_PORT"), token);
        }
    }

    @Test
    @Order(3)
    void downEndsThePartsThatAKilledSupervisorLeftBehind() {
        keepOnlyKafkaAndPostgres();
        List<Long> orphans = List.of(second.pid("kafka"), second.pid("postgres"));
        assertThat(orphans).allMatch(DeploymentIT::isRunning);

        second.close();

        assertThat(orphans).noneMatch(DeploymentIT::isRunning);
    }

    private static void assertAllFamiliesAnswer(String url, String token) {
        List<Question> questions =
                List.of(Question.numbered(0), Question.numbered(1), Question.numbered(2), Question.numbered(3));
        String requests = questions.stream().map(Question::request).collect(Collectors.joining("\n"));
        ProcessBuilder submit = Shell.noether("submit", "--json", "--url", url, "-");
        assertThat(Shell.run(submit, requests).err()).contains("NOETHER_KEY");

        submit.environment().put("NOETHER_KEY", token);
        List<JsonNode> jobs = Shell.run(submit, requests).jsonLines();

        assertThat(jobs).zipSatisfy(questions, (job, question) -> assertThat(
                        job.path("result").at(question.pointer()).asText())
                .isEqualTo(question.answer()));
    }

    private static Map<String, String> keepOnlyKafkaAndPostgres() {
        if (!Files.exists(second.data().resolve("state.json"))) {
            second.up();
        }
        List<Long> doomed =
                new ArrayList<>(List.of(second.state().path("supervisor").asLong()));
        for (JsonNode process : second.state().path("processes")) {
            if (!List.of("kafka", "postgres").contains(process.path("name").asText())) {
                doomed.add(process.path("pid").asLong());
            }
        }
        doomed.stream().filter(DeploymentIT::isRunning).forEach(pid -> Shell.signal("KILL", pid));
        return second.environment();
    }

    private static boolean isRunning(long pid) {
        return ProcessHandle.of(pid)
                .flatMap(process -> process.info().command())
                .isPresent();
    }
}
