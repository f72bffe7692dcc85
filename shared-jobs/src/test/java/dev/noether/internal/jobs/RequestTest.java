package dev.noether.internal.jobs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.noether.internal.jobs.input.Requests;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RequestTest {
    private static Request read(String json) {
        return Requests.one(json.getBytes(UTF_8));
    }

    private static Request basis(String fields) {
        return read("{\"kind\": \"groebner.basis\", \"input\": {" + fields + "}}");
    }

    static List<Kind<?, ?>> kinds() {
        return Catalog.all();
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void anInputAsUnderstoodIsUnderstoodAsItself(Kind<?, ?> kind) {
        Request first = read(kind.exampleRequest());

        assertThat(read("{\"kind\": \"" + kind.name() + "\", \"input\": " + first.input() + "}"))
                .isEqualTo(first);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "polynomials: ['-y + x**2', '(2xy-2)/2'], variables: 'x y'",
                "POLYNOMIALS: 'x² = y; x*y = 1', Order: 'dp', field: 0, certify: false",
                "polynomials: ['sqrt(2)^2/2*x^2 - y', 'x*y + I^2'], variables: null"
            })
    void oneQuestionHasOneKey(String fields) {
        assertThat(basis(fields).key())
                .isEqualTo(basis("polynomials: ['x^2-y', 'x*y-1']").key());
    }

    @Test
    void everyOptionChangesTheKeyButTheLimitsDoNot() {
        List<String> options = List.of(
                "", ", order: 'lex'", ", field: 7", ", certify: true", ", cofactors: true", ", variables: 'y,x'");
        Request limited = read("{kind: 'groebner.basis', input: {polynomials: 'x-y'}, limits: {seconds: 0.5}}");

        assertThat(options.stream()
                        .map(option -> basis("polynomials: 'x-y'" + option).key()))
                .doesNotHaveDuplicates()
                .startsWith(limited.key());
        assertThat(limited.timeLimit()).contains(Duration.ofMillis(500));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            textBlock =
                    """
            polynomials: 'x10 + x2 + y + X'                   | ["X","x2","x10","y"]
            polynomials: 'x_2 + x_{1}'                        | ["x1","x2"]
            polynomials: 'a_2 + a_1 + beta'                   | ["a_1","a_2","beta"]
            polynomials: 'x + t', order: {blocks: ['x', 't']} | ["x","t"]
            polynomials: 'x - E(6)'                           | "QQ(E(3))"
            polynomials: 'x - E(12)^3'                        | "QQ(E(4))"
            polynomials: 'sqrt(5)*x - I'                      | "QQ(E(20))"
            """)
    void whatIsLeftOutIsInferred(String fields, String inferred) {
        assertThat(basis(fields).input()).contains(inferred);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            textBlock =
                    """
            polynomials: ['x'], feild: 'QQ'                 | /input/feild         | Did you mean 'field'
            polynomials: ['x', 'xy - 1']                    | /input/polynomials/1 | one variable or a product
            polynomials: ['f(x) + x^2']                     | /input/polynomials/0 | function or a product
            polynomials: ['2e-1', 'e^2']                    | /input/polynomials/0 | power of ten
            polynomials: ['ab'], variables: 'a b', order: 3 | /input/order         | Unknown order
            polynomials: ['x'], order: {weights: [1, 2]}    | /input/order         | exactly once
            polynomials: ['x'], variables: ['x', 'x']       | /input/variables/1   | twice
            polynomials: ['x'], variables: ['x-1']          | /input/variables/0   | cannot name
            polynomials: ['x'], field: 'GF(10)'             | /input/field         | not a prime
            polynomials: [['x']]                            | /input/polynomials/0 | Expected a string
            variables: ['x']                                | /input/polynomials   | missing
            """)
    void aRefusalPointsToTheValueAndSaysWhatToDo(String fields, String pointer, String detail) {
        Refusal refusal = catchThrowableOfType(Refusal.class, () -> basis(fields));

        assertThat(refusal.code()).isEqualTo(ErrorCode.INVALID_INPUT);
        assertThat(refusal.pointer()).isEqualTo(pointer);
        assertThat(refusal.detail()).contains(detail);
    }

    @Test
    void tooManyVariablesOrLevelsAreTooLarge() {
        String names =
                String.join("+", IntStream.range(0, 2001).mapToObj(i -> "x" + i).toList());

        for (String fields : List.of("polynomials: '" + names + "'", "polynomials: " + "[".repeat(5000))) {
            assertThat(catchThrowableOfType(Refusal.class, () -> basis(fields)).code())
                    .isEqualTo(ErrorCode.TOO_LARGE);
        }
    }

    @Property(seed = "11", tries = 6000)
    void aMutatedRequestIsUnderstoodOrClearlyRefused(@ForAll long seed) {
        String request = Mutations.of(seed);
        try {
            assertThat(read(request).key()).as(request).hasSize(64);
        } catch (Refusal refusal) {
            assertThat(refusal.detail()).as(request).isNotBlank().doesNotContain("Exception", "java.");
        } catch (RuntimeException crash) {
            throw new AssertionError(request, crash);
        }
    }
}
