package dev.noether.internal.worker.galois;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.noether.algebra.Progress;
import dev.noether.internal.jobs.ErrorCode;
import dev.noether.internal.jobs.PartCache;
import dev.noether.internal.jobs.Refusal;
import dev.noether.internal.jobs.Request;
import dev.noether.internal.jobs.Result;
import dev.noether.internal.jobs.Solver;
import dev.noether.internal.jobs.galois.GaloisGroupJob;
import dev.noether.internal.jobs.galois.RelativeInvariantJob;
import dev.noether.internal.jobs.galois.ResolventJob;
import dev.noether.internal.jobs.input.Requests;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GaloisHandlersTest {
    @Test
    void anIrreduciblePolynomialInAnyLetterGetsItsGroupAndDescent() {
        GaloisGroupJob.Output result = (GaloisGroupJob.Output) solve("group", "{'polynomial': 'T^5 = 2'}");

        assertThat(result.label()).contains("5T3");
        assertThat(result.solvable()).contains(true);
        assertThat(result.even()).contains(false);
        assertThat(result.factors())
                .extracting(GaloisGroupJob.Factor::polynomial)
                .containsExactly("T^5 - 2");
        assertThat(result.steps().orElseThrow())
                .filteredOn(step -> step.verdict() == GaloisGroupJob.Verdict.CONTAINED)
                .extracting(GaloisGroupJob.Step::subgroup)
                .containsExactly("5T3");
    }

    @Test
    void aPowerOfAnIrreduciblePolynomialIsReducible() {
        GaloisGroupJob.Output result = (GaloisGroupJob.Output) solve("group", "{'polynomial': '(x^3 - 2)^2'}");

        assertThat(result.irreducible()).isFalse();
        assertThat(result.label()).isEmpty();
        assertThat(result.factors()).extracting(GaloisGroupJob.Factor::label).containsExactly(Optional.of("3T2"));
    }

    @ParameterizedTest
    @CsvSource({
        "x^4 - 3*sqrt(2) - 1, QQ[a]/(a^2-2), x^4 + (-3*a - 1)",
        "x^2 - sqrt(-5)/2, QQ[a]/(a^2+5), x^2 + (-1/2*a)",
        "x^3 - E(3), QQ(E(3)), x^3 - E(3)",
        "x^2 - sqrt(2)^2, QQ, x^2 - 2"
    })
    void withoutAFieldTheCoefficientsGenerateIt(String polynomial, String field, String understood) {
        GaloisGroupJob.Output result = (GaloisGroupJob.Output) solve("group", "{'polynomial': '" + polynomial + "'}");
        assertThat(result.ring().field()).isEqualTo(field);
        assertThat(result.factors().get(0).polynomial()).isEqualTo(understood);
    }

    @Test
    void aSubgroupTakesItsDegreeFromTheGroup() {
        RelativeInvariantJob.Output result = (RelativeInvariantJob.Output) solve(
                "relative-invariant", "{'group': {'name': 'S4'}, 'subgroup': {'permutations': ['(1,2)', '(1,2,3)']}}");

        assertThat(result.invariant()).isEqualTo("x4");
    }

    @Test
    void theResolventIsInXWhateverTheInputsLetter() {
        ResolventJob.Output result = (ResolventJob.Output)
                solve("resolvent", "{'polynomial': 't^4 - 10*t^2 + 1', 'invariant': 'x1*x2 + x3*x4'}");

        assertThat(result.resolvent()).isEqualTo("x^3 + 10*x^2 - 4*x - 40");
        assertThat(result.factorDegrees()).containsExactly(1, 1, 1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            textBlock =
                    """
            group | {'polynomial': '0'} | INVALID_INPUT | /input/polynomial
            group | {'polynomial': 'x^2 - y'} | INVALID_INPUT | /input/polynomial
            subfields | {'polynomial': 'x^2 - E(3)'} | INVALID_INPUT | /input/polynomial
            group | {'polynomial': 'x^2 - 2', 'field': 'GF(7)'} | INVALID_INPUT | /input/field
            group | {'polynomial': 'x^1001 - 2'} | TOO_LARGE | /input/polynomial
            radicals | {'polynomial': 'x^5 - x - 1'} | UNSOLVABLE | /input/polynomial
            resolvent | {'polynomial': 'x^2 - 2', 'invariant': 'x1 + x3'} | INVALID_INPUT | /input/invariant
            relative-invariant | {'group': {'name': 'A4'}, 'subgroup': {'name': 'C4'}} | INVALID_INPUT | /input/subgroup
            relative-invariant | {'group': {'name': 'S4'}, 'subgroup': {'name': 'Q'}} | INVALID_INPUT | /input/subgroup/name
            relative-invariant | {'group': {}, 'subgroup': {'name': 'C4'}} | INVALID_INPUT | /input/group
            """)
    void aQuestionWithoutAnAnswerIsRefusedAtItsCause(String kind, String input, ErrorCode code, String pointer) {
        assertThatThrownBy(() -> solve(kind, input)).isInstanceOfSatisfying(Refusal.class, refusal -> {
            assertThat(refusal.code()).isEqualTo(code);
            assertThat(refusal.pointer()).isEqualTo(pointer);
        });
    }

    private static Result solve(String kind, String input) {
        String json = "{\"kind\": \"galois." + kind + "\", \"input\": " + input.replace('\'', '"') + "}";
        Request request = Requests.one(json.getBytes(UTF_8));
        return new Solver()
                .solve(request.kind().name(), request.input(), Progress.NONE, PartCache.NONE)
                .result();
    }
}
