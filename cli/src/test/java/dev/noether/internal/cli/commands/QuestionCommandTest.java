package dev.noether.internal.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noether.internal.jobs.Catalog;
import dev.noether.internal.jobs.Kind;
import dev.noether.internal.jobs.Request;
import dev.noether.internal.jobs.input.Requests;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class QuestionCommandTest {
    static Stream<String> kinds() {
        return Catalog.all().stream().map(Kind::name);
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void theExampleInTheHelpAsksTheKindsOwnExample(String name) {
        Kind<?, ?> kind = Catalog.named(name);
        List<String> words = new ArrayList<>(List.of(name, "--request"));
        words.addAll(QuestionWords.example(kind));

        assertThat(request(Invocation.of(words.toArray(String[]::new))).input())
                .isEqualTo(request(kind.exampleRequest()).input());
        assertThat(Invocation.of("help", name).out()).contains("noether " + name.replace('.', ' ') + " ", "--certify");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            textBlock =
                    """
            groebner -x^2+y -h*x --order lex      | groebner.basis | "polynomials": ["-x^2+y", "-h*x"], "order": "lex"
            groebner x,y^2 --variables y,x --certify | groebner.basis | "polynomials": ["x", "y^2"], "variables": ["y", "x"], "certify": true
            groebner x-y --order {"weights":[2,3]} | groebner.basis | "polynomials": ["x-y"], "order": {"weights": [2, 3]}
            groebner reduce x --targets -y --targets x^2 --cofactors | groebner.reduce | "polynomials": ["x"], "targets": ["-y", "x^2"], "cofactors": true
            groebner toric 1,1,1 0,1,2            | groebner.toric | "matrix": [[1, 1, 1], [0, 1, 2]]
            groebner toric [[1,1,1],[0,1,2]]      | groebner.toric | "matrix": [[1, 1, 1], [0, 1, 2]]
            invariants (1,2)(3,4)                 | invariants.generators | "group": {"permutations": ["(1,2)(3,4)"]}
            invariants (1,2) (1,2,3)              | invariants.generators | "group": {"permutations": ["(1,2)", "(1,2,3)"]}
            invariants molien D4                  | invariants.molien | "group": {"name": "D4"}
            invariants [[0,-1],[1,0]]             | invariants.generators | "group": {"matrices": [[[0, -1], [1, 0]]]}
            invariants [["0","-1"],["1","0"]]     | invariants.generators | "group": {"matrices": [[[0, -1], [1, 0]]]}
            invariants [[["0","-1"],["1","0"]]]   | invariants.generators | "group": {"matrices": [[[0, -1], [1, 0]]]}
            invariants [[E(3),0],[0,1]] [[0,1],[1,0]] | invariants.generators | "group": {"matrices": [[["E(3)", 0], [0, 1]], [[0, 1], [1, 0]]]}
            invariants [[-1]]                     | invariants.generators | "group": {"matrices": [[[-1]]]}
            galois x^5-x-1                        | galois.group | "polynomial": "x^5-x-1"
            brackets [1,4][2,3]                   | brackets.straighten | "expression": "[1,4][2,3]"
            """)
    void wordsMeanWhatTheRequestSays(String line, String kind, String fields) {
        Request typed = request(Invocation.of((line + " --request").split(" +", -1)));

        Request expected = request("{\"kind\": \"" + kind + "\", \"input\": {" + fields + "}}");
        assertThat(typed.kind().name() + typed.input()).isEqualTo(kind + expected.input());
    }

    @ParameterizedTest
    @CsvSource({
        "galois, POLYNOMIAL is missing",
        "galois x^2 + 1, Put quotes around",
        "groebner x --ordr lex, Did you mean '--order'",
        "groebner x --vars x, Did you mean '--variables'",
        "groebner x --here --format m2, Did you mean 'macaulay2'",
        "molien A5, Did you mean `noether invariants molien`",
        "groebner missing.sing, There is no file",
        "groebner divide x, --target is missing",
        "groebner --order lex divide x --target x, Put the question's name first",
        "groebner eliminat x*y --eliminate x, Did you mean 'eliminate'",
        "groebner resolutoin x*y, Did you mean 'resolution'",
        "groebner x --here --url http://127.0.0.1:1, do not apply",
    })
    void aMistypedQuestionIsWrongUsage(String line, String message) {
        Invocation run = Invocation.of(line.split(" ", -1));

        assertThat(run.err()).contains(message);
        assertThat(run.status()).isEqualTo(2);
    }

    @Test
    void aQuestionIsAnsweredInThisProcess() throws IOException {
        Invocation run = Invocation.of("groebner", "x²−y", "x*y-1", "--order", "lex", "--here", "--format", "json");

        assertThat(run.jsonLines().get(0).path("basis")).hasToString("[\"y^3 - 1\",\"x - y^2\"]");
    }

    @Test
    void warningsComeFirstAndThenWhatWasUnderstood() {
        Invocation run = Invocation.of("galois", "-2+x5", "--here");

        assertThat(run.err())
                .startsWith("warning: x5 is read as a variable")
                .contains("Read as galois.group", "polynomial: x5 - 2");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "groebner x^2-y x*y-1 --order lex",
                "invariants molien (1,2) (1,2,3)",
                "invariants group [[0,-1],[1,0]]"
            })
    void whatDiffersOnlyInSpacingIsNotEchoed(String line) {
        assertThat(Invocation.of((line + " --here").split(" ", -1)).err()).isEmpty();
    }

    @Test
    void aScriptIsAskedByItsFileWithOptionsThatWin(@TempDir Path folder) throws IOException {
        Path script = Files.writeString(folder.resolve("ideal.sing"), "ring r=7,(x,y),dp; ideal i=x2-y,xy-1; syz(i);");

        assertThat(Invocation.of("groebner", script.toString(), "--order", "lex", "--here")
                        .out())
                .contains("GF(7)", "y^3 - 1");
        assertThat(Invocation.of("run", "--json", script.toString()).out()).contains("groebner.syzygies");
    }

    @Test
    void completionKnowsTheQuestionsAndTheirOptions() {
        assertThat(Invocation.of("completion").out()).contains("radical-member", "--cofactors", "macaulay2");
    }

    private static Request request(Invocation printed) {
        assertThat(printed.err()).isEmpty();
        return request(printed.out());
    }

    private static Request request(String json) {
        return Requests.one(json.getBytes(StandardCharsets.UTF_8));
    }
}
