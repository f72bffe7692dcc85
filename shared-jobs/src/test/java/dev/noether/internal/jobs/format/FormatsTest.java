package dev.noether.internal.jobs.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.MonomialOrder;
import dev.noether.internal.jobs.Catalog;
import dev.noether.internal.jobs.Refusal;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class FormatsTest {
    private static String export(String kind, String input, String result, Format format) throws IOException {
        StringWriter out = new StringWriter();
        byte[] stored = result.replace('\'', '"').getBytes(StandardCharsets.UTF_8);
        Formats.write(Catalog.named(kind), input.replace('\'', '"'), new ByteArrayInputStream(stored), format, out);
        return out.toString();
    }

    /** A principal ideal, which is its own basis. */
    private static String principal(String field, String variables, String f, Format format) throws IOException {
        String ring = "'variables': [" + variables + "], 'field': '" + field + "', 'order': 'grevlex'";
        return export(
                "groebner.basis",
                "{'polynomials': ['" + f + "'], " + ring + "}",
                "{'basis': ['" + f + "'], 'dimension': 1, 'proof': 'proved', " + ring + "}",
                format);
    }

    @Test
    void latexKeepsNamesApart() throws IOException {
        String names = "'x_1', 'x1', 'a_', 'a', 'y_2', 'x3_1', 'x_3_1', 'b__1', 'b1', 'b1_prime', 'zeta4'";
        String sum = names.replace("'", "").replace(",", " +");

        assertThat(principal("QQ(E(4))", names, sum + " + E(4)", Format.LATEX_FRAGMENT)
                        .replace("\n ", ""))
                .contains(
                        "$\\mathit{x\\_1} + x_{1} + \\mathit{a\\_} + a + y_{2} + \\mathit{x3\\_1} + \\mathit{x\\_3\\_1}"
                                + " + \\mathit{b\\_\\_1} + b_{1} + b_{1}' + \\mathit{zeta4} + \\zeta_{4}$")
                .doesNotContain("document");
    }

    @Test
    void latexSetsFieldsAndTheirElements() throws IOException {
        assertThat(principal("QQ(s,t)", "'x', 'y'", "x + ((s + 1)/(s*t - 2))*y + (1/t^2)*x + (1/2*s)", Format.LATEX))
                .contains(
                        "\\mathbb{Q}(s, t)[x, y]",
                        "$x + \\frac{s + 1}{s t - 2} y + \\frac{1}{t^{2}} x + (\\frac{1}{2} s)$");
        assertThat(principal("GF(3)[a]/(a^2+1)", "'x'", "x + (a + 1)", Format.LATEX))
                .contains("(\\mathbb{F}_{3}[a]/(a^{2}+1))[x]");
    }

    @Test
    void everyFormatSaysThatAResultWithParametersIsGeneric() throws IOException {
        for (Format format : EnumSet.complementOf(EnumSet.of(Format.JSON))) {
            assertThat(principal("QQ(s,t)", "'x'", "x + (s)", format)).contains("holds for generic values of");
            assertThat(principal("QQ(E(4))", "'x'", "x + E(4)", format)).doesNotContain("generic");
        }
    }

    @Test
    void magmaDeclaresEachFieldBeforeItsRing() throws IOException {
        assertThat(principal("GF(3)[a]/(a^2+1)", "'x'", "x + (a)", Format.MAGMA))
                .contains("_<a> := PolynomialRing(GF(3));\nK<a> := ext<GF(3) | a^2+1>;\n\nR<x> := PolynomialRing(K, 1");
        assertThat(principal("QQ(s,end)", "'x'", "x + (s/end)", Format.MAGMA))
                .contains("K<s, end_> := FunctionField(Rationals(), 2);", "I := ideal<R | x + (s/end_)>;");
    }

    @Test
    void aGaloisGroupThatWasStoredByItsLabelAloneIsNamedAndLinked() throws IOException {
        String ring = "'variables': ['x'], 'field': 'QQ', 'order': 'grevlex'";
        String input = "{'polynomial': 'x^7 + x^3 + x', " + ring + "}";
        String stored = "{'irreducible': false, 'factors': [{'polynomial': 'x^6 + x^2 + 1', 'multiplicity': 1,"
                + " 'label': '6T11', 'name': '6T11', 'groupOrder': '48'}], 'proof': 'proved', " + ring + "}";

        assertThat(export("galois.group", input, stored, Format.TEXT))
                .contains("6T11 (C2 wr S3) of order 48", "https://www.lmfdb.org/GaloisGroup/6T11");
        assertThat(export("galois.group", input, stored, Format.LATEX)).contains("$C_{2} \\wr S_{3}$");
    }

    @Test
    void aFieldThatASystemLacksIsRefused() {
        assertThatThrownBy(() -> principal("GF(2305843009213693951)(t)", "'x'", "x + (1/t)", Format.SINGULAR))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("31 bits");
    }

    @Property(seed = "16", tries = 300)
    void theMatrixOfAnOrderHasNoNegativeEntryAndComparesAlike(
            @ForAll @Size(4) List<@IntRange(max = 2) Integer> weights,
            @ForAll @IntRange(max = 3) int cut,
            @ForAll @Size(8) List<@IntRange(max = 2) Integer> exponents) {
        List<Integer> all = List.of(0, 1, 2, 3);
        MonomialOrder order = cut == 0
                ? MonomialOrder.weights(weights.stream().mapToInt(w -> w).toArray())
                : MonomialOrder.blocks(List.of(all.subList(0, cut), all.subList(cut, 4)));
        String text = new RingDeclaration(
                        "R", FieldDeclaration.of("QQ"), "K", List.of("w", "x", "y", "z"), order, "", 0)
                .orderMatrix();
        int[] matrix =
                Arrays.stream(text.split(", ", -1)).mapToInt(Integer::parseInt).toArray();
        int[] a = exponents.stream().limit(4).mapToInt(e -> e).toArray();
        int[] b = exponents.stream().skip(4).mapToInt(e -> e).toArray();
        int byRows = IntStream.range(0, 4)
                .map(row -> IntStream.range(0, 4)
                        .map(v -> matrix[4 * row + v] * (a[v] - b[v]))
                        .sum())
                .filter(difference -> difference != 0)
                .findFirst()
                .orElse(0);

        assertThat(text).doesNotContain("-");
        assertThat(Integer.signum(byRows)).isEqualTo(Integer.signum(order.compare(Monomial.of(a), Monomial.of(b))));
    }

    @Test
    @Timeout(40)
    void aSeriesOfFourteenMegabytesIsWrittenInLinesThatTexCanRead() throws IOException {
        String ring = "'variables': ['x'], 'field': 'QQ', 'order': 'grevlex'";
        String coefficients = String.join(",", Collections.nCopies(7000, "'" + "7".repeat(2000) + "'"));
        String latex = export(
                "groebner.hilbert",
                "{'polynomials': ['" + "3".repeat(300_000) + "*x'], " + ring + "}",
                "{'numerator': '1', 'denominator': '1', 'coefficients': [" + coefficients
                        + "], 'dimension': 0, 'onlyOrigin': true, 'proof': 'proved', " + ring + "}",
                Format.LATEX);

        assertThat(latex.length()).isGreaterThan(14_000_000);
        assertThat(latex.lines().mapToInt(String::length).max().orElseThrow()).isLessThan(100_000);
    }
}
