package dev.noether.internal.worker.groebner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.noether.internal.jobs.ErrorCode;
import dev.noether.internal.jobs.Kind;
import dev.noether.internal.jobs.PartCache;
import dev.noether.internal.jobs.Refusal;
import dev.noether.internal.jobs.Request;
import dev.noether.internal.jobs.Solution;
import dev.noether.internal.jobs.Solver;
import dev.noether.internal.jobs.format.Format;
import dev.noether.internal.jobs.format.Formats;
import dev.noether.internal.jobs.groebner.GroebnerKinds;
import dev.noether.internal.jobs.input.Requests;
import dev.noether.internal.jobs.json.JsonWriter;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Inputs and results are written with single quotes here. */
class GroebnerHandlersTest {
    private static final String REUSE = "Reusing a stored Gröbner basis";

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
        String json = "{'kind': '" + kind + "', 'input': " + input + "}";
        return Requests.one(json.replace('\'', '"').getBytes(StandardCharsets.UTF_8));
    }

    private Solution solve(Request request) {
        return new Solver().solve(request.kind().name(), request.input(), news::add, parts);
    }

    private String result(String kind, String input) {
        return JsonWriter.toText(solve(request("groebner." + kind, input)).result())
                .replace('"', '\'');
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            textBlock =
                    """
            basis | {'polynomials': [], 'cofactors': true} | 'basis':[],'dimension':0,'solutions':1,'cofactors':[]
            basis | {'polynomials': ['0', '2', 'x'], 'cofactors': true} | 'basis':['1'],'dimension':-1,'cofactors':[['0','1/2','0']]
            basis | {'polynomials': ['x^1000000000', 'y^1000000000']} | 'solutions':'1000000000000000000'
            divide | {'polynomials': ['0', 'x', 'x'], 'target': 'x + 1'} | 'quotients':['0','1','0'],'remainder':'1'
            divide | {'polynomials': [], 'target': 'x'} | 'quotients':[],'remainder':'x'
            reduce | {'polynomials': [], 'targets': ['x', '0'], 'cofactors': true} | 'members':[false,true],'cofactors':[[],[]]
            reduce | {'polynomials': ['x^2 + x'], 'targets': ['x^70000'], 'field': 'GF(2)'} | 'remainders':['x']
            eliminate | {'polynomials': ['x - t', 'y - t^2'], 'eliminate': ['t', 't'], 'order': 'lex'} | 'variables':['x','y'],'field':'QQ','order':'grevlex','basis':['x^2 - y']
            radical-member | {'polynomials': ['x^2 + 1'], 'target': 'x + 1', 'field': 'GF(2)'} | 'member':true
            radical-member | {'variables': ['aux1', 'x'], 'polynomials': ['aux1*(x - 1)^2'], 'target': 'x - 1'} | 'member':false
            hilbert | {'polynomials': ['1'], 'terms': 2} | 'numerator':'0','denominator':'1','degreeNumerator':'0','denominatorDegrees':[],'coefficients':['0','0'],'dimension':-1,'onlyOrigin':true
            hilbert | {'polynomials': [], 'variables': ['x'], 'weights': [2], 'terms': 3} | 'coefficients':['1','0','1'],'dimension':1,'onlyOrigin':false
            relations | {'polynomials': []} | 'independent':true
            relations | {'polynomials': ['y1^2', 'y1^3']} | 'relations':['u1^3 - u2^2']
            subalgebra | {'polynomials': ['y2', 'y1'], 'target': 'y1^2'} | 'expression':'u2^2'
            syzygies | {'polynomials': ['0']} | 'syzygies':[['1']]
            resolution | {'polynomials': []} | 'betti':[[0,0,1]],'maps':[]
            resolution | {'polynomials': ['x', 'x', '0']} | 'betti':[[0,0,1],[1,1,1]],'maps':[[['x']]]
            resolution | {'polynomials': ['x', '1']} | 'betti':[],'maps':[]
            solve | {'polynomials': []} | 'dimension':0,'solutions':1,'count':1,'points':[[]],'realCount':1,'real':[[]]
            solve | {'polynomials': ['x', 'x - 1'], 'complex': true} | 'dimension':-1,'solutions':0,'count':0,'points':[],'realCount':0,'real':[],'complex':[]
            solve | {'polynomials': ['x*y']} | 'dimension':1,'proof'
            solve | {'polynomials': ['x'], 'nonzero': ['0']} | 'dimension':-1
            solve | {'polynomials': ['t^2', '3*u - 10^30'], 'digits': 2, 'parametrisation': true} | 'real':[['0','3.3e+29']],'symbols':['w']
            solve | {'polynomials': ['x^2 - s'], 'field': 'QQ(s)'} | 'count':2,'symbols':['t']
            saturate | {'polynomials': ['x'], 'by': []} | 'basis':['1']
            quotient | {'polynomials': [], 'by': ['x', '0']} | 'basis':[]
            intersect | {'polynomials': ['y^2 - x'], 'with': ['1'], 'order': 'lex'} | 'basis':['x - y^2']
            radical | {'polynomials': ['x^1000000000*y^5', 'z^7']} | 'basis':['z','x*y']
            components | {'polynomials': []} | 'components':[{'basis':[],'dimension':0,'degree':1}]
            toric | {'matrix': [], 'variables': ['x']} | 'basis':['x - 1']
            toric | {'matrix': [[1, -1]], 'field': 'GF(2)'} | 'basis':['x1*x2 + 1']
            """)
    void edgeCasesHaveTheirAnswers(String kind, String input, String expected) {
        assertThat(result(kind, input)).contains(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            textBlock =
                    """
            hilbert | {'polynomials': ['x', 'x^2 - y']} | /input/polynomials/1 | degrees 2 and 1
            resolution | {'polynomials': ['x - y'], 'weights': [2, 3]} | /input/polynomials/0 | degrees 2 and 3
            hilbert | {'polynomials': ['x'], 'weights': [0]} | /input/weights | positive
            resolution | {'polynomials': ['x'], 'weights': [1, 1]} | /input/weights | one weight for each
            hilbert | {'polynomials': ['x'], 'terms': -1} | /input/terms | negative
            eliminate | {'polynomials': ['x - t'], 'eliminate': ['x', 's']} | /input/eliminate/1 | variable
            toric | {'matrix': [[1, 2], [3]]} | /input/matrix/1 | one entry for each
            """)
    void badInputIsRefusedBeforeItIsQueued(String kind, String input, String pointer, String detail) {
        assertThatThrownBy(() -> request("groebner." + kind, input)).isInstanceOfSatisfying(Refusal.class, refusal -> {
            assertThat(refusal.code()).isEqualTo(ErrorCode.INVALID_INPUT);
            assertThat(refusal.pointer()).isEqualTo(pointer);
            assertThat(refusal.detail()).contains(detail);
        });
    }

    @Test
    void aStoredBasisServesLaterQuestionsAboutTheIdeal() {
        result("basis", "{'polynomials': ['x^2 - E(3)*y^2', 'x*y']}");
        assertThat(news).doesNotContain(REUSE);
        assertThat(result("reduce", "{'polynomials': ['3*x*y', '0', 'x^2 - E(3)*y^2'], 'targets': ['x^2', 'y^3']}"))
                .contains("'remainders':['E(3)*y^2','0']");
        assertThat(result("hilbert", "{'polynomials': ['x*y', 'x^2 - E(3)*y^2'], 'certify': true}"))
                .contains("'numerator':'t^2 + 2*t + 1'");
        assertThat(news).filteredOn(REUSE::equals).hasSize(2);
    }

    @Test
    void aStoredBasisServesNoOtherOrderFieldOrDegree() {
        result("basis", "{'polynomials': ['x - 3*y^2']}");
        result("basis", "{'polynomials': ['x - 3*y^2'], 'order': 'lex'}");
        result("basis", "{'polynomials': ['x - 3*y^2'], 'order': 'lex', 'field': 'GF(7)'}");
        assertThat(news).doesNotContain(REUSE);
        result("subalgebra", "{'polynomials': ['x + y', 'x*y'], 'target': 'x'}");
        assertThat(result("subalgebra", "{'polynomials': ['x + y', 'x*y'], 'target': 'x^2 + y^2'}"))
                .contains("'expression':'y1^2 - 2*y2'");
    }

    @Test
    void everyExampleIsNormalisedOnceAndReadsTheSameFromItsStoredForm() throws IOException {
        for (Kind<?, ?> kind : GroebnerKinds.ALL) {
            Request request = request(kind.name(), kind.example());
            assertThat(request(kind.name(), request.input()).key()).isEqualTo(request.key());
            Solution solution = solve(request);
            StringWriter fresh = new StringWriter();
            Formats.write(solution, Format.TEXT, fresh);
            StringWriter reread = new StringWriter();
            byte[] json = JsonWriter.toText(solution.result()).getBytes(StandardCharsets.UTF_8);
            Formats.write(kind, request.input(), new ByteArrayInputStream(json), Format.TEXT, reread);
            assertThat(reread.toString()).isEqualTo(fresh.toString()).containsIgnoringCase("proved");
        }
    }
}
