package dev.noether.internal.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

/** The page, used as a person would, in a real browser against the real system. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class WorkbenchIT {
    @AutoClose
    private final Browser browser = Browser.start();

    private final RunningSystem system = RunningSystem.shared();

    @BeforeEach
    void useAWideScreen() {
        browser.resize(1280, 900);
    }

    @AfterEach
    void nothingWentWrongUnseen() {
        assertThat(browser.errors()).isEmpty();
    }

    private void open(String place) {
        browser.open(system.url() + "/#/" + place);
    }

    private String solved(String kind, String fields) {
        return "result/"
                + system.api().solve(Question.request(kind, fields)).path("key").asText();
    }

    /** Read in one step, since the page may redraw them at any time. */
    private List<String> formulas(String selector) {
        String all = "[...document.querySelectorAll('" + selector + " annotation')]";
        return browser.evaluate(all + ".map(tex => tex.textContent).join('\\n')")
                .replace(" ", "")
                .lines()
                .toList();
    }

    @Test
    void aTypedQuestionIsTypesetAnsweredCopiedAndFoundAgain() throws IOException {
        open("ask/groebner.basis");
        browser.find("#fields summary").click();
        browser.paste("#input-order", "degrevlex");
        browser.paste("#input-polynomials", "u³ = 2u v\nu**2*v - 2v^2 + u");
        Api.eventually().untilAsserted(() -> assertThat(formulas("#understood")).contains("u^{3}-2uv"));
        browser.submitByKeyboard();

        browser.awaitText("article .statement", "3 solutions");
        assertThat(formulas("article .numbered")).containsExactly("v^{2}-\\tfrac{1}{2}u", "uv", "u^{2}");
        assertThat(browser.all(".staircase .hollow")).hasSize(3);
        browser.screenshot("basis");

        String link = browser.address();
        String key = link.substring(link.lastIndexOf('/') + 1);
        browser.button("Singular").click();
        browser.awaitText("#copied", "Copied as Singular");
        assertThat(browser.clipboard())
                .isEqualTo(system.api()
                        .get("/api/v1/results/" + key + "?format=singular")
                        .body());

        browser.find("#to-browse").click();
        browser.find("#search [name=q]").sendKeys("-2v u + u³", Keys.ENTER);
        browser.awaitText("#search-status", "1 result");
        assertThat(browser.find("#found a").getDomProperty("href")).isEqualTo(link);
        browser.open(link);
        browser.awaitText("article .statement", "3 solutions");
    }

    @Test
    void solutionsAreDrawnOnTheirCurvesAndComponentsAreListed() throws IOException {
        open("ask/groebner.solve");
        browser.paste("#input-polynomials", "x^2 + y^2 = 4\nx*y = 1");
        browser.submitByKeyboard();
        browser.awaitText("article .statement", "4 are real");
        assertThat(browser.all("svg .solution")).hasSize(4);
        assertThat(browser.all("svg .curve"))
                .hasSize(2)
                .allMatch(curve -> curve.getRect().getWidth() > 100);
        browser.screenshot("solutions");

        browser.button("Irreducible components").click();
        browser.awaitText("article .statement", "1 irreducible component");
        browser.awaitText("article .component .note", "dimension 0, degree 4");
    }

    static Stream<Arguments> scripts() {
        String solutions = "3 solutions";
        return Stream.of(
                arguments("Singular", "ring r = 0,(x,y),dp;\nideal i = x2-y, xy-1;\nstd(i);", solutions),
                arguments("Macaulay2", "R = QQ[x,y]\nI = ideal(x^2-y,\n  x*y-1)\ngens gb I", solutions),
                arguments(
                        "Magma",
                        "P<x,y> := PolynomialRing(Rationals(), 2);\nGroebnerBasis(ideal<P | x^2-y, x*y-1>);",
                        solutions),
                arguments("Sage", "sage: R.<x,y> = GF(7)[]\nsage: R.ideal(x^2-y, x*y-1).groebner_basis()", solutions),
                arguments(
                        "OSCAR",
                        "R, (x, y) = polynomial_ring(QQ, [:x, :y])\ngroebner_basis(ideal(R, [x^2-1//2*y, x*y-1]))",
                        solutions),
                arguments("GAP", "gap> G := Group((1,2,3),\n> (1,2));;", "order 6"),
                arguments("Mathematica", "GroebnerBasis[{x^2 - y, x y - 1}, {x, y}]", solutions),
                arguments("Maple", "with(Groebner):\nBasis([x^2-y, x*y-1], plex(x, y));", solutions));
    }

    @ParameterizedTest
    @MethodSource("scripts")
    void aPastedScriptIsAnswered(String language, String script, String answer) {
        open("");
        browser.paste("#paste", script);
        browser.submitByKeyboard();

        browser.awaitText("article .statement", answer);
        assertThat(browser.find("#suggestions").getText()).contains("Read as " + language);
        assertThat(browser.all("#warnings p")).isEmpty();
    }

    @Test
    void aPasteOffersOtherQuestionsAndItsWarningsComeFirst() throws IOException {
        open("");
        browser.paste("#paste", "x5-2");
        browser.awaitText(".paper > :first-child", "x^5");
        browser.button("Galois group").click();
        browser.awaitText("article .statement", "of order 1");
        browser.awaitText(".paper > :first-child", "x^5");
        browser.screenshot("warning");

        browser.paste("#paste", "ring r = 0,(x,y),dp;\nfor (int k = 1; k < 3; k++) { }");
        browser.awaitText("#paste-problem", "loop");
        Api.eventually().until(() -> browser.all("#suggestions button, #warnings p, article")
                .isEmpty());
    }

    @Test
    void boxesGrowAndAnotherGroupGetsItsOwnVariables() {
        open("");
        browser.choose("#example", "hironaka");
        browser.paste("#input-group", "(1,2,3)");
        Api.eventually()
                .untilAsserted(() -> assertThat(formulas("#understood")).contains("\\mathbb{Q}[x_{1},x_{2},x_{3}]"));

        int before = browser.find("#input-group").getSize().getHeight();
        browser.paste("#input-group", "(1,2,3)\n".repeat(9));
        assertThat(browser.find("#input-group").getSize().getHeight()).isGreaterThan(2 * before);
    }

    @Test
    void fieldsAndNamesThatLookAlikeAreTypeset() throws IOException {
        open(solved(
                "groebner.basis",
                "\"polynomials\": [\"(s*t-2)*x1 + (s+1)*x_1\"], \"field\": \"QQ(s,t)\", \"variables\": \"x1, x_1\""));
        browser.awaitText("article .statement", "generic values");
        assertThat(formulas("article .numbered")).containsExactly("x_{1}+\\frac{s+1}{st-2}\\mathit{x\\_1}");
        browser.screenshot("parameters");

        open(solved("brackets.straighten", "\"expression\": \"[1,a'][1',a]\""));
        browser.find(".tableau");
        assertThat(formulas("#understood")).contains("[1\\,a'][1'\\,a]");

        open(solved("groebner.basis", "\"polynomials\": [\"a*x - 1\"], \"field\": \"GF(3)[a]/(a^2+1)\""));
        browser.find("article .statement");
        Api.eventually().untilAsserted(() -> assertThat(formulas("#understood"))
                .contains("\\bigl(\\mathbb{F}_{3}[a]/(a^{2}+1)\\bigr)[x]"));
    }

    @Test
    void theManualIsOneClickAway() throws IOException {
        open("");
        browser.find("#to-manual").click();
        browser.find("#manual a[href='#/manual/tutorial']").click();

        browser.awaitText("#manual h2", "Tutorial");
        browser.awaitText("#manual pre", "\"kind\": \"invariants.group\"");
        browser.screenshot("manual");
    }

    @Test
    void aLongJobShowsItsProgressSurvivesAReloadAndIsCancelled() {
        List<String> cyclic = new ArrayList<>();
        Api.parse(Question.cyclic(11, "QQ")).at("/input/polynomials").forEach(f -> cyclic.add(f.asText()));
        open("ask/groebner.basis");
        browser.paste("#input-polynomials", String.join("\n", cyclic));
        browser.find("#compute").click();

        browser.awaitText("#state", "Computing");
        Api.eventually().until(() -> !browser.find("#progress").getText().isBlank());
        String address = browser.address();
        browser.open(address);
        browser.find("#cancel").click();

        browser.awaitText("#state", "Cancelled");
        JsonNode job = system.api().job(address.substring(address.lastIndexOf('/') + 1));
        assertThat(job.path("state").asText()).isEqualTo("cancelled");
    }

    @Test
    void aFaultIsMarkedAtItsPlaceAndMarkupStaysText() {
        open("ask/groebner.basis");
        browser.paste("#input-polynomials", "x^2 - y\n  x*y ? 1");
        browser.submitByKeyboard();

        browser.awaitText("#input-polynomials-problem", "has no meaning here");
        browser.awaitText("#answer", "The answer will appear here.");
        assertThat(browser.find("#ask").getText()).containsOnlyOnce("has no meaning here");
        assertThat(browser.find("#input-polynomials-problem mark").getText()).isEqualTo("?");
        assertThat(browser.find("#input-polynomials").getDomProperty("selectionStart"))
                .isEqualTo("14");

        browser.paste("#input-polynomials", "x");
        browser.find("#fields summary").click();
        browser.paste("#input-variables", "x, <b>y</b>");
        browser.awaitText("#input-variables-problem", "<b>y</b>");
        assertThat(browser.all("#question b")).isEmpty();
    }

    @Test
    void theNextQuestionsFollowOneGroupFromItsSeriesToItsBettiTable() throws IOException {
        browser.resize(1280, 1300);
        open("ask/invariants.molien");
        browser.paste("#input-group", "E(7) 0\n0 E(7)^3");
        browser.submitByKeyboard();
        browser.awaitText("article figcaption", "1, 0, 0, 1, 0, 1, 1, 2");
        browser.find("svg.series");
        assertThat(formulas("article .display")).containsExactly("H(t)=\\dfrac{1+t^{5}+t^{7}}{(1-t^{3})(1-t^{7})}");

        browser.button("Generators and relations").click();
        browser.awaitText("article .statement", "4 invariants of degrees 3, 5, 7 and 7, with 3 relations");
        browser.button("Betti table").click();
        browser.awaitText(".betti .total", "total 1 3 2");
        browser.screenshot("workbench");
    }

    @Test
    void aGaloisDescentIsAChainAndBracketsAreTableaux() {
        open(solved("galois.group", "\"polynomial\": \"x^6 + x^2 + 1\""));
        browser.awaitText("article .statement", "C2 ≀ S3 (6T11), of order 48");
        assertThat(browser.find("a.lmfdb").getDomProperty("href")).isEqualTo("https://www.lmfdb.org/GaloisGroup/6T11");

        open(solved("galois.group", "\"polynomial\": \"x^5 - 2\""));
        browser.awaitText("article .statement", "of order 20");
        assertThat(browser.all(".descent .node"))
                .hasSizeGreaterThan(1)
                .first()
                .extracting(WebElement::getText)
                .matches(top -> top.contains("5T5") || top.contains("S5"));

        browser.choose("#example", "pascal");
        assertThat(browser.find("#example option:checked").getText()).isEqualTo("Pascal's theorem");
        browser.awaitText("#statement", "lie on a conic");
        browser.find("#compute").click();
        browser.awaitText("article .statement", "2 terms");
        assertThat(browser.all(".tableau tr")).hasSize(8);
    }

    @Test
    void aLongResultFoldsAndFitsANarrowScreen() throws IOException {
        browser.resize(375, 1400);
        open(solved("brackets.expand", "\"expression\": \"[abc][def]\""));

        browser.button("… 12 more terms").click();

        assertThat(formulas("article")).hasSize(36);
        assertThat(browser.evaluate("document.documentElement.scrollWidth <= innerWidth"))
                .isEqualTo("true");
        browser.screenshot("narrow");
    }

    @Test
    void theFormOfEveryKindGivesBackItsExample() {
        open("");
        for (JsonNode kind : system.api().get("/api/v1/kinds").json()) {
            String request = browser.evaluate(
                    """
                    import('/workbench/form/question-form.js').then(({ QuestionForm }) => {
                      const form = new QuestionForm(document.createElement('div'), document.createElement('p'));
                      const kind = """
                            + kind + "; form.show(kind, kind.example); return JSON.stringify(form.request()); })");

            assertThat(system.api().post("/api/v1/requests/check", request).body())
                    .isEqualTo(system.api()
                            .post("/api/v1/requests/check", kind.path("example").toString())
                            .body());
        }
    }

    @Test
    void asksForAKeyWhereKeysAreOn() {
        String token =
                system.noether("keys", "create", "browser").successfulOutput().strip();
        try {
            Api.eventually().until(() -> system.api().get("/api/v1/kinds").status() == 401);
            open("ask/brackets.straighten");
            browser.find("#key").sendKeys("mistyped", Keys.ENTER);
            browser.awaitText("#key-reason", "not accepted");
            browser.find("#key").sendKeys(token, Keys.ENTER);

            browser.find("#compute").click();
            browser.awaitText("article .statement", "standard form");
        } finally {
            system.noether("keys", "revoke", "browser").successfulOutput();
            Api.eventually().until(() -> system.api().get("/api/v1/kinds").status() == 200);
        }
    }
}
