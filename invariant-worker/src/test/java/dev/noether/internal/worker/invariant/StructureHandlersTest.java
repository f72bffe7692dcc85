package dev.noether.internal.worker.invariant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.noether.internal.jobs.ErrorCode;
import dev.noether.internal.jobs.PartCache;
import dev.noether.internal.jobs.Refusal;
import dev.noether.internal.jobs.Request;
import dev.noether.internal.jobs.Result;
import dev.noether.internal.jobs.Solver;
import dev.noether.internal.jobs.input.Requests;
import dev.noether.internal.jobs.invariants.PresentationJob;
import dev.noether.internal.jobs.invariants.SymmetricJob;
import dev.noether.internal.jobs.json.JsonWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StructureHandlersTest {
    private final Map<String, byte[]> stored = new HashMap<>();
    private final List<String> news = new ArrayList<>();
    private final PartCache parts = new PartCache() {
        @Override
        public Optional<byte[]> get(String key) {
            return Optional.ofNullable(stored.get(key));
        }

        @Override
        public void put(String key, byte[] value) {
            stored.put(key, value);
        }
    };

    private Result solve(String kind, String input) {
        news.clear();
        Request request = Requests.one(
                ("{\"kind\": \"invariants." + kind + "\", \"input\": " + input + "}").getBytes(StandardCharsets.UTF_8));
        return new Solver()
                .solve(request.kind().name(), request.input(), news::add, parts)
                .result();
    }

    @Test
    void aPresentationStartsFromTheGeneratorsOfTheSameGroupUnderAnotherName() {
        String question =
                """
                {"group": {"permutations": ["(1,3)", "(1,2)(3,4)"]}, "variables": ["a", "b", "c", "d"]}""";
        String fromScratch = JsonWriter.toText(solve("presentation", question));
        assertThat(news).anyMatch(line -> line.contains("generators so far"));
        stored.clear();

        solve("generators", """
                {"group": {"name": "D4"}}""");
        String fromCache = JsonWriter.toText(solve("presentation", question));

        assertThat(news)
                .contains("the 5 generators are known from an earlier job")
                .noneMatch(line -> line.contains("generators so far"));
        assertThat(news).anyMatch(line -> line.startsWith("degree 6") && line.endsWith("1 new relations"));
        assertThat(fromCache).isEqualTo(fromScratch);
    }

    @Test
    void symbolsAvoidTheVariables() {
        SymmetricJob.Output symmetric =
                (SymmetricJob.Output) solve("symmetric", """
                {"polynomial": "e1^2 + e2^2"}""");
        PresentationJob.Output presentation = (PresentationJob.Output)
                solve(
                        "presentation",
                        """
                {"group": {"diagonal": {"orders": [2], "weights": [[1, 1]]}}, "variables": ["y1", "y2"]}""");

        assertThat(symmetric.expression()).isEqualTo("y1^2 - 2*y2");
        assertThat(presentation.relations()).containsExactly("u2^2 - u1*u3");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            rewrite  | "polynomial": "x", "generators": ["x*y"]     | NOT_INVARIANT | /input/polynomial
            rewrite  | "polynomial": "x*y", "generators": ["x"]     | NOT_INVARIANT | /input/generators
            rewrite  | "polynomial": "x+y", "generators": ["x*y"]   | INVALID_INPUT | /input/generators
            complete | "polynomials": ["x*y", "x"]                  | NOT_INVARIANT | /input/polynomials
            hironaka | "primary": ["x*y", "x^2*y^2"]                | INVALID_INPUT | /input/primary
            covariants | "field": "GF(2)", "target": [1]            | MODULAR_CASE  | /input/field
            covariants | "target": [2]                              | INVALID_INPUT | /input/target
            covariants | "target": [0]                              | INVALID_INPUT | /input/target
            covariants | "target": [1, 1]                           | INVALID_INPUT | /input/target
            covariants | "target": [[[1, 0]]]                       | INVALID_INPUT | /input/target/0
            covariants | "target": [[1]]                            | INVALID_INPUT | /input/target/0/0
            """)
    void aRefusalPointsToTheFieldAtFault(String kind, String fields, ErrorCode code, String pointer) {
        assertThatThrownBy(() -> solve(kind, "{\"group\": {\"name\": \"S2\"}, " + fields + "}"))
                .isInstanceOfSatisfying(Refusal.class, refusal -> assertThat(List.of(refusal.code(), refusal.pointer()))
                        .containsExactly(code, pointer));
    }
}
