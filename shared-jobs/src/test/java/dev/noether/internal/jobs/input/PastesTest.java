package dev.noether.internal.jobs.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.noether.internal.jobs.ErrorCode;
import dev.noether.internal.jobs.Kind;
import dev.noether.internal.jobs.Refusal;
import dev.noether.internal.jobs.Request;
import dev.noether.internal.jobs.json.Json;
import dev.noether.internal.jobs.json.JsonReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PastesTest {
    private static final Pattern CASE =
            Pattern.compile("(?ms)^=== (\\S+) ?(\\S*) \\| (.*?)\\n(.*?)\\n(-->|~~>|!!>) (.*?)$");
    private static final List<Case> CASES = read();
    private static final List<String> PIECES = List.of(
            "",
            "",
            "",
            "(",
            ")",
            "[",
            "]",
            "{",
            "}",
            "<",
            ">",
            ",",
            ";",
            ":",
            "=",
            ":=",
            "|",
            "\"",
            "'",
            ".",
            "..",
            "_",
            "-",
            "^",
            "/",
            "*",
            "\\",
            "&",
            "$",
            " ",
            "\n",
            "\0",
            "0",
            "1",
            "99999",
            "99999999999",
            "()",
            "[]",
            "\"\"",
            "x",
            "R",
            "é");

    /** The form of {@code pastes.txt}. */
    record Case(String kind, String field, String title, String paste, String arrow, String outcome) {
        Request read(String text) {
            return kind.equals("file")
                    ? Requests.one(text.getBytes(UTF_8))
                    : Request.of(Json.Obj.of("kind", new Json.Str(kind))
                            .with("input", Json.Obj.of(field, new Json.Str(text))));
        }

        @Override
        public String toString() {
            return title;
        }
    }

    private static List<Case> read() {
        try (InputStream file = PastesTest.class.getResourceAsStream("pastes.txt")) {
            return CASE.matcher(new String(file.readAllBytes(), UTF_8))
                    .results()
                    .map(c -> new Case(c.group(1), c.group(2), c.group(3), c.group(4), c.group(5), c.group(6)))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Stream<Case> understood() {
        return CASES.stream().filter(paste -> !paste.arrow().equals("!!>"));
    }

    static Stream<Case> refused() {
        return CASES.stream().filter(paste -> paste.arrow().equals("!!>"));
    }

    private static Request plain(String kindAndFields) {
        String[] parts = kindAndFields.split(" ", 2);
        return Requests.one(("{kind: '" + parts[0] + "', input: {" + parts[1] + "}}").getBytes(UTF_8));
    }

    @ParameterizedTest
    @MethodSource("understood")
    void aPasteAsksWhatItsPlainSpellingAsks(Case paste) {
        Request meant = plain(paste.outcome());

        for (String text : List.of(paste.paste(), paste.paste().replace("\n", "\r\n") + "\r\n")) {
            Request read = paste.read(text);
            assertThat(read.kind().name() + read.input()).isEqualTo(meant.kind().name() + meant.input());
            assertThat(read.warnings()).hasSize(paste.arrow().equals("~~>") ? 1 : 0);
        }
    }

    @ParameterizedTest
    @MethodSource("refused")
    void whatCannotBeReadIsRefusedWithItsCause(Case paste) {
        assertThatThrownBy(() -> paste.read(paste.paste()))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(paste.outcome());
    }

    @Property(seed = "16", tries = 3_000)
    void aDamagedPasteIsUnderstoodOrClearlyRefused(@ForAll long seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        Case paste = CASES.get(random.nextInt(CASES.size()));
        StringBuilder text = new StringBuilder(paste.paste());
        for (int i = random.nextInt(3); i >= 0 && !text.isEmpty(); i--) {
            String other = CASES.get(random.nextInt(CASES.size())).paste();
            int from = random.nextInt(other.length());
            String piece = random.nextInt(4) == 0
                    ? other.substring(from, Math.min(other.length(), from + random.nextInt(30)))
                    : PIECES.get(random.nextInt(PIECES.size()));
            int place = random.nextInt(text.length());
            text.replace(place, place + random.nextInt(random.nextBoolean() ? 2 : 9), piece);
        }
        try {
            assertThat(paste.read(text.toString()).key()).hasSize(64);
        } catch (Refusal refusal) {
            assertThat(refusal.detail()).as("%s", text).isNotBlank().doesNotContain("Exception", "java.");
        } catch (RuntimeException crash) {
            throw new AssertionError(text.toString(), crash);
        }
    }

    static Stream<String> explosive() {
        String ring = "ring r=0,(x,y),dp; ";
        return Stream.of(
                "ring r=0,(x(1..1000000000)),dp;",
                "ring r=0,(x(1..2000)(1..2000)),dp;",
                ring + "poly f=x;" + "f=f*f;".repeat(100) + "ideal i=f;",
                ring + "ideal i=x;" + "i=i,i;".repeat(100),
                ring + "matrix m[100000][100000];",
                ring + "ideal i=" + "(".repeat(100_000) + "x;",
                "R.<x> = QQ[]\nL = [x]\n" + "L = [L]\n".repeat(1000),
                "R.<x> = QQ[]\nL = x" + ".gens()".repeat(100_000),
                "R = QQ[x]\n" + "gens ".repeat(100_000) + "R",
                "G = MatrixGroup(identity_matrix(1000000))");
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("explosive")
    void aShortScriptCannotExpandWithoutBound(String script) {
        assertThat(catchThrowableOfType(Refusal.class, () -> Requests.one(script.getBytes(UTF_8)))
                        .code())
                .isEqualTo(ErrorCode.TOO_LARGE);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            textBlock =
                    """
                    (a∨b)∧(c∨d)∧(e∨f)                      | meet(join(a,b),join(c,d),join(e,f))
                    12 ∧ 34 ∧ 56                           | meet(join(1,2),join(3,4),join(5,6))
                    (aa' \\\\wedge bb') \\\\vee c \\\\vee p  | join(meet(join(a,a'),join(b,b')),c,p)
                    a∧b∧c                                  | join(a,b,c)
                    """)
    void wedgesAreMeetsAndJoins(String typed, String meant) {
        assertThat(plain("brackets.cayley dimension: 3, expression: \"" + typed + "\""))
                .isEqualTo(plain("brackets.cayley dimension: 3, expression: \"" + meant + "\""));
    }

    @Test
    void fieldsBesideAScriptWin() {
        Request request = plain("groebner.basis source: 'ring r=real,(x,y),ds; ideal i=x2-y;', field: 7, order: 'lex'");

        assertThat(request).isEqualTo(plain("groebner.basis polynomials: 'x^2-y', field: 7, order: 'lex'"));
    }

    @Test
    void aWarningIsNoPartOfTheKey() {
        Request doubtful = plain("galois.group polynomial: 'x5-2'");

        assertThat(doubtful.key())
                .isEqualTo(plain("galois.group polynomial: 'x5-2', variables: 'x5'")
                        .key());
        assertThat(doubtful.warningsJson().orElseThrow()).contains("write x^5", "\"pointer\":\"/input/polynomial\"");
    }

    @ParameterizedTest
    @MethodSource("dev.noether.internal.jobs.Catalog#all")
    void anExampleGetsNoWarning(Kind<?, ?> kind) {
        assertThat(Requests.one(kind.exampleRequest().getBytes(UTF_8)).warnings())
                .isEmpty();
    }

    @Test
    void aFaultIsPlacedInTheStringThatWasSent() {
        Refusal refusal =
                catchThrowableOfType(Refusal.class, () -> plain("groebner.basis polynomials: 'ideal(x, x + ?y)'"));

        assertThat(refusal.pointer()).isEqualTo("/input/polynomials/1");
        assertThat(refusal.column()).hasValue(5);
        assertThat(refusal.offset()).hasValue("ideal(x, x + ".length());
    }

    @ParameterizedTest
    @ValueSource(strings = {"a\\\\b", "a$b"})
    void noCharacterOfANameIsDropped(String name) {
        assertThatThrownBy(() -> plain("groebner.basis polynomials: '1', variables: ['" + name + "']"))
                .hasMessageContaining("cannot name a variable");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
                    ring r=0,(x,y),dp; ideal i=x2,y2; hilb(i); | groebner.hilbert     | groebner.basis
                    x^5 - x - 1                                | galois.group         | groebner.basis
                    x^2 - y, x*y - 1                           | groebner.basis       | groebner.syzygies
                    F20                                        | invariants.generators | invariants.molien
                    [[0,-1],[1,0]]                             | invariants.generators | invariants.group
                    [1,2][3,4] - [1,3][2,4]                    | brackets.straighten  | brackets.expand
                    """)
    void aPasteIsOfferedTheQuestionsThatFit(String paste, String first, String another) {
        List<Suggestions.Suggestion> questions =
                Suggestions.of(paste.getBytes(UTF_8)).questions();

        assertThat(questions)
                .extracting(Suggestions.Suggestion::kind)
                .startsWith(first)
                .contains(another)
                .doesNotHaveDuplicates();
        assertThat(JsonReader.stored(Request.of(questions.get(0).request()).input()))
                .isEqualTo(questions.get(0).input());
    }

    @Test
    void whereNothingFitsTheLikeliestReadingIsRefused() {
        assertThatThrownBy(() -> Suggestions.of("x^2 - y, x +* 1".getBytes(UTF_8)))
                .hasMessageContaining("Found '*'");
        assertThatThrownBy(() -> Suggestions.of("SmallGroup(16,3)".getBytes(UTF_8)))
                .hasMessageContaining("abstract group");
    }
}
