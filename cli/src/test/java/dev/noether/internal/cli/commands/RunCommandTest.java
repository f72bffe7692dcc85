package dev.noether.internal.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunCommandTest {
    private static final String GOOD = basis("\"x^2 - y\", \"x*y - 1\"", "");
    private static final String BAD = basis("\"x^2 + * y\"", "");
    private static final String ENDLESS =
            """
            "(a+b+c+d+e+f)^9 - a*b + 1", "(a+2*b+3*c-d+e-f)^9 - c*d + 2", "(a-b+5*c+d-2*e+f)^9 - e*f + 3", \
            "(3*a+b-c+7*d+e+f)^9 - a*c", "(a+4*b+c+d-9*e+2*f)^9 - b*d", "(a+b-6*c+2*d+e+8*f)^9 - b*e\"""";

    @Test
    void refusalsAndTimeoutsBecomeFailedJobsAndTheRestGoOn() throws IOException {
        String input = String.join("\n", BAD, "{\"kind\": ", basis(ENDLESS, ", \"limits\": {\"seconds\": 0.2}"), GOOD);

        Invocation run = Invocation.withInput(input, false, "run", "--json", "-");

        List<JsonNode> jobs = run.jsonLines();
        assertThat(jobs)
                .extracting(
                        job -> job.at("/error/code").asText(job.path("state").asText()))
                .containsExactly("invalid-input", "invalid-input", "timeout", "succeeded");
        assertThat(jobs.get(0).at("/error/pointer").asText()).isEqualTo("/input/polynomials/0");
        assertThat(jobs.get(3).at("/result/solutions").asInt()).isEqualTo(3);
        assertThat(jobs.get(3).path("key").asText()).hasSize(64);
        assertThat(run.status()).isOne();
        assertThat(run.err()).isEmpty();
    }

    /** The second endless job starts early, gives way to the first, and then has its whole time. */
    @Test
    void jobsSideBySideKeepTheirOrderAndTheirLimits() throws IOException {
        String endless = basis(ENDLESS, ", \"limits\": {\"seconds\": 0.4}");
        String quick = String.join("\n", GOOD, GOOD, BAD, GOOD);
        String input = String.join("\n", quick, endless, endless, quick);

        List<JsonNode> jobs = Invocation.withInput(input, false, "run", "--json", "--threads", "3", "-")
                .jsonLines();

        assertThat(jobs)
                .extracting(job ->
                        job.at("/error/code").asText(job.at("/result/solutions").asText()))
                .containsExactly("3", "3", "invalid-input", "3", "timeout", "timeout", "3", "3", "invalid-input", "3");
        assertThat(jobs.get(5).path("computeMillis").asInt()).isGreaterThanOrEqualTo(400);
    }

    @Test
    void aSyntaxErrorIsMarkedAtItsPlaceOnStandardError() {
        Invocation run = Invocation.withInput(BAD, false, "run", "-");

        assertThat(run.out()).isEmpty();
        assertThat(run.err()).startsWith("standard input: invalid-input: ").endsWith("    x^2 + * y\n          ^\n");
    }

    @Test
    void severalResultsForPeopleGetAHeadingEach() {
        Invocation run = Invocation.withInput(GOOD + "\n" + GOOD, false, "run", "-");

        assertThat(run.status()).isZero();
        assertThat(run.out().lines().filter(line -> line.startsWith("==")))
                .containsExactly(
                        "== standard input, request 1: groebner.basis", "== standard input, request 2: groebner.basis");
    }

    @Test
    void aScreenGetsAProgressLineThatIsClearedAtTheEnd() {
        Invocation run = Invocation.withInput(basis(ENDLESS, ", \"limits\": {\"seconds\": 1.5}"), true, "run", "-");

        assertThat(run.err()).contains("\r\033[Kgroebner.basis  ", "\r\033[Kstandard input: timeout");
    }

    @ParameterizedTest
    @CsvSource({
        "run, FILE",
        "run no-such-file.json, There is no file no-such-file.json",
        "run ., is a directory",
        "run --threads 0 -, --threads takes a number from 1",
        "run --format singlar -, Did you mean 'singular'",
        "run --json --format gap -, not both",
        "sumbit -, Did you mean 'submit'",
        "submit --url ftp://127.0.0.1 -, is no address",
        "up --port 70000, --port takes a number",
        "up --workers 0, --workers takes a number",
        "keys create, keys create NAME",
    })
    void wrongUsageEndsWithStatusTwoAndSaysWhy(String line, String message) {
        Invocation run = Invocation.withInput(GOOD, false, line.split(" ", -1));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message);
        assertThat(run.out()).isEmpty();
    }

    private static String basis(String polynomials, String limits) {
        return "{\"kind\": \"groebner.basis\", \"input\": {\"polynomials\": [" + polynomials + "]}" + limits + "}";
    }
}
