package dev.noether.internal.worker.invariant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.noether.internal.jobs.ErrorCode;
import dev.noether.internal.jobs.PartCache;
import dev.noether.internal.jobs.Refusal;
import dev.noether.internal.jobs.Request;
import dev.noether.internal.jobs.Solver;
import dev.noether.internal.jobs.json.JsonReader;
import dev.noether.internal.jobs.json.JsonWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Requests are written with single quotes. */
class InvariantHandlersTest {
    private final List<String> news = new ArrayList<>();
    private final Map<String, byte[]> stored = new HashMap<>();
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

    private static Request request(String kind, String input) {
        return Request.of(
                JsonReader.stored(("{'kind': 'invariants." + kind + "', 'input': " + input + "}").replace('\'', '"')));
    }

    private String solve(String kind, String input) {
        Request request = request(kind, input);
        return JsonWriter.toText(new Solver()
                        .solve(request.kind().name(), request.input(), news::add, parts)
                        .result())
                .replace('"', '\'');
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            textBlock =
                    """
            {'permutations': ['(1 2)(3 4)', '(14)(23)']}  | {'permutations': ['(1,2)(3,4)', '(1,4)(2,3)'], 'degree': 4}
            {'permutations': [[2, 1, 3], '[1, 3, 2]']}    | {'permutations': ['(1,2)', '(2,3)']}
            {'permutations': [], 'degree': 2}             | {'permutations': ['()'], 'degree': 2}
            {'matrices': [[[0, -1.0], [1, 0]]]}           | {'matrices': [[['0', '-1'], ['1', '0']]]}
            {'matrices': [[['i', 0], [0, 'sqrt(-1)']]]}   | {'matrices': [[['E(4)', '0'], ['0', 'I']]]}
            {'diagonal': {'orders': [7], 'weights': [[8, -4]]}} | {'diagonal': {'orders': [7], 'weights': [[1, 3]]}}
            'SL(2) on forms 4, 1 and vectors 2'           | {'classical': 'SL2', 'forms': [4, 1], 'vectors': 2, 'operators': 0}
            'torus [1 -1]'                                | {'torus': [[1, -1]]}
            {'algebraic': {'variables': ['t'], 'equations': ['(t-1)*(t+1)'], 'matrix': [['I^4*t']]}} | {'algebraic': {'variables': ['t'], 'equations': ['t^2-1'], 'matrix': [['t']]}}
            {'name': 'Sym(4)'}                            | {'name': 'S4'}
            {'name': '7t5'}                               | {'name': '7T5'}
            """)
    void spellingsOfAGroupAreOneQuestionAndNormalisingTwiceChangesNothing(String typed, String plain) {
        Request request = request("generators", "{'group': " + typed + "}");
        assertThat(request.key())
                .isEqualTo(request("generators", "{'group': " + plain + "}").key());
        assertThat(request("generators", request.input()).input()).isEqualTo(request.input());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            textBlock =
                    """
            {'group': {}}                                        | INVALID_INPUT  | group                | exactly one
            {'group': {'name': 'Q7'}}                            | INVALID_INPUT  | group/name           | Sn, An
            {'group': {'name': '7T8'}}                           | INVALID_INPUT  | group/name           | 7T1 to 7T7
            {'group': {'name': 'S999999'}}                       | TOO_LARGE      | group/name           | variables
            {'group': {'permutations': ['(1,2)', '(1,2,1)']}}    | INVALID_INPUT  | group/permutations/1 | twice
            {'group': {'permutations': ['(1,5)'], 'degree': 4}}  | INVALID_INPUT  | group/permutations/0 | between 1 and 4
            {'group': {'permutations': [[1, 0]]}}                | INVALID_INPUT  | group/permutations/0/1 | count from 1
            {'group': {'matrices': [[[1, 0], [0]]]}}             | INVALID_INPUT  | group/matrices/0/1   | square
            {'group': {'matrices': [[[1, 1], [1, 1]]]}}          | INVALID_INPUT  | group/matrices/0     | singular
            {'group': {'matrices': [[[1, 1], [0, 1]]]}}          | INFINITE_GROUP | group/matrices       | matrix 1
            {'group': {'matrices': [[[0.7071, -0.7071], [0.7071, 0.7071]]]}} | INFINITE_GROUP | group/matrices | sqrt(2)/2
            {'group': {'diagonal': {'orders': [0], 'weights': [[1]]}}} | INVALID_INPUT | group/diagonal  | positive
            {'group': {'classical': 'SL2'}}                      | INVALID_INPUT  | group                | empty
            {'group': {'classical': 'Sp4', 'vectors': 2}}        | INVALID_INPUT  | group/classical      | SLn
            {'group': {'torus': [[1, 2], [1]]}}                  | INVALID_INPUT  | group/torus          | row 2
            {'group': {'name': 'S3', 'vectors': 2}}              | INVALID_INPUT  | group                | classical
            {'group': 'SL2 forms 3', 'field': 'GF(5)'}           | UNSUPPORTED    | field                | characteristic 0
            {'group': 'SL9 forms 9'}                             | TOO_LARGE      | group                | 1000 variables
            {'group': {'name': 'S3'}, 'variables': ['x', 'y']}   | INVALID_INPUT  | variables            | acts on 3
            """)
    void badGroupsAreRefusedBeforeAnythingIsQueued(String input, ErrorCode code, String place, String words) {
        assertThatThrownBy(() -> request("generators", input)).isInstanceOfSatisfying(Refusal.class, refusal -> {
            assertThat(refusal.code()).isEqualTo(code);
            assertThat(refusal.pointer()).isEqualTo("/input/" + place);
            assertThat(refusal.detail()).contains(words);
        });
    }

    @Test
    void averagesAreRefusedInTheModularCaseBeforeAnythingIsQueued() {
        String input = "{'group': {'matrices': [[[1, 1], [0, 1]]]}, 'field': 'GF(5)', 'polynomial': 'x1'}";
        assertThatThrownBy(() -> request("reynolds", input)).isInstanceOfSatisfying(Refusal.class, refusal -> {
            assertThat(refusal.code()).isEqualTo(ErrorCode.MODULAR_CASE);
            assertThat(refusal.pointer()).isEqualTo("/input/field");
            assertThat(refusal.detail()).contains("order 5", "invariants.basis");
        });
    }

    @Test
    void aClassicalGroupShowsItsFormAndKeepsItsGenerators() {
        assertThat(solve("generators", "{'group': 'SL2 forms 2'}")).doesNotContain("groupOrder");
        assertThat(solve("rewrite", "{'group': 'SL2 forms 2', 'polynomial': '8*a*c - 2*b^2'}"))
                .contains("'genericForms':['a*X^2 + b*X*Y + c*Y^2']", "'expression':'-2*y1'");
        assertThat(news).anyMatch(line -> line.contains("known from an earlier job"));
        assertThat(solve("reynolds", "{'group': 'SL2 forms 2', 'polynomial': 'a*c - b^2'}"))
                .contains("'invariant':false")
                .doesNotContain("average");
    }

    @Test
    void otherGeneratorsAndOtherVariablesStartFromTheStoredGenerators() {
        String first = solve("generators", "{'group': {'name': 'D4'}}");
        assertThat(news).anyMatch(line -> line.startsWith("degree 2: 2 new"));
        news.clear();
        String second = solve(
                "generators",
                "{'group': {'permutations': ['(1,3)', '(1,2)(3,4)']}, 'variables': ['y1', 'y2', 'y3', 'y4']}");
        assertThat(news).anyMatch(line -> line.contains("earlier job")).noneMatch(line -> line.startsWith("degree"));
        assertThat(second).isEqualTo(first.replaceAll("x(\\d)", "y$1"));
    }

    @Test
    void aStoredSeriesServesAnyNumberOfTerms() {
        solve("molien", "{'group': {'name': 'A4'}}");
        assertThat(solve("molien", "{'group': {'name': '4T4'}, 'terms': 7}"))
                .contains("['1','1','2','3','5','6','10']");
        assertThat(news).anyMatch(line -> line.contains("earlier job"));
    }

    @Test
    void variablesThatDoNotOccurAreFilledInOnlyWhereTheirPlacesAreClear() {
        assertThat(solve("reynolds", "{'group': {'name': 'C3'}, 'polynomial': '3*y'}"))
                .contains("'average':'x + y + z'");
        assertThat(solve("reynolds", "{'group': {'name': 'C3'}, 'polynomial': '3*a2'}"))
                .contains("'average':'a1 + a2 + a3'");
        assertThatThrownBy(() -> request("reynolds", "{'group': {'name': 'C3'}, 'polynomial': 'u*v'}"))
                .hasMessageContaining("List all 3");
    }

    @Test
    void anAbelianGroupGetsItsDiagonalForm() {
        assertThat(solve("group", "{'group': {'name': 'C4'}}"))
                .contains("'diagonal':{'orders':[4],'weights':[[0,1,2,3]]}");
    }

    @Test
    void aModularGroupIsDescribedAsFarAsThatIsDecided() {
        assertThat(solve("group", "{'group': {'matrices': [[[1, 1], [0, 1]]]}, 'field': 'GF(5)'}"))
                .contains("'reflections':4", "'modular':true")
                .doesNotContain("polynomialRing", "diagonal");
    }
}
