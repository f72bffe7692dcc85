package dev.noether.algebra.notation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.Fault;
import dev.noether.algebra.field.Cyclotomic;
import dev.noether.algebra.field.CyclotomicField;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.field.RationalField;
import dev.noether.algebra.notation.internal.TextLists;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NotationTest {
    private static final PolynomialRing<Rational> RING =
            PolynomialRing.of(RationalField.QQ, "x", "y", "z1", "alpha", "e");

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            x**3 y                        | x^3*y
            5xy^2                         | 5*x*y^2
            x¹⁰ − y²·x                    | x^10 - x*y^2
            x y = 2 e                     | x*y - 2*e
            \\frac{x^{2}}{3}\\cdot z_{1}  | 1/3*x^2*z1
            $\\alpha\\,x + αy$            | x*alpha + y*alpha
            z(1) z[1] z₁ z_1              | z1^4
            x(2)                          | 2*x
            (x-1)(x+1)                    | x^2 - 1
            1.25e1 x + .5                 | 25/2*x + 1/2
            2e-1                          | 2*e - 1
            -x^2^3                        | -x^8
            x/4/2 * -y                    | -1/8*x*y
            2^-2 x^(1+1)                  | 1/4*x^2
            sqrt(9/4) x*x                 | 3/2*x^2
            x^2147483647                  | x^2147483647
                    1//2*x                        | 1/2*x
                    $.1^2 - P.2                   | x^2 - y
                    cos(pi/3) x + sin(3pi/2)      | 1/2*x - 1
                    e^(pi*i) e                    | -e
            """)
    void readsTheSpellingsPeopleUse(String typed, String meant) {
        assertThat(Notation.polynomial(RING, typed)).hasToString(meant);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            x + * y     | 5 | expected a number
            x + (y      | 5 | never closed
            x + y)      | 6 | opening parenthesis
            x 2         | 3 | an operator
            x + w       | 5 | not among the variables
            y + cos(x)  | 5 | not a polynomial
            x/(y-y)     | 2 | divides by zero
            1/y         | 2 | Clear the denominators
            x^(1/2)     | 4 | must be an integer
            x^y         | 3 | must be a rational number
            x + sqrt(2) | 5 | E(8)
            x ! y       | 3 | no meaning
            """)
    void placesAFaultAndNamesTheCure(String typed, int column, String cure) {
        NotationException fault = catchThrowableOfType(NotationException.class, () -> Notation.polynomial(RING, typed));

        assertThat(fault.fault()).isEqualTo(Fault.INVALID_INPUT);
        assertThat(fault.column()).isEqualTo(column);
        assertThat(fault).hasMessageContaining(cure);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x^2147483648",
                "x^2147483647*x",
                "7^7^7^2",
                "3^2000000000",
                "(x+y+z1+alpha+e)^90",
                "(x+y+1)^3000",
                "1E9999"
            })
    void refusesWhatIsTooLarge(String typed) {
        assertThatThrownBy(() -> Notation.polynomial(RING, typed))
                .isInstanceOfSatisfying(
                        AlgebraException.class, e -> assertThat(e.fault()).isEqualTo(Fault.TOO_LARGE));
    }

    @Test
    void shortNotationIsReadOnlyWhereEveryVariableIsOneLetter() {
        PolynomialRing<Rational> letters = PolynomialRing.of(RationalField.QQ, "x", "y");

        assertThat(Notation.polynomial(letters, "3x2y - y10")).hasToString("-y^10 + 3*x^2*y");
        for (String unclear : List.of("x1", "x2y^3")) {
            assertThatThrownBy(() -> Notation.polynomial(letters, unclear)).hasMessageContaining("not among");
        }
        assertThatThrownBy(() -> Notation.polynomial(RING, "x2y")).hasMessageContaining("not among");
    }

    @ParameterizedTest
    @ValueSource(ints = {-7, 1, 2, 5, 12, 15})
    void sinesAndCosinesObeyEulersFormula(int k) {
        CyclotomicField field = new CyclotomicField(60);
        String angle = "2*pi*" + k + "/60";

        assertThat(Notation.number(field, "cos(" + angle + ") + I*sin(" + angle + ")"))
                .isEqualTo(Notation.number(field, "exp(I*" + angle + ")"))
                .isEqualTo(Notation.number(field, "zeta60^(" + k + ")"));
    }

    @Test
    void whatWouldPrintTooLongIsRefused() {
        List<String> names = List.of("a".repeat(200), "b".repeat(200), "c".repeat(200));
        String product =
                String.join("*", names.stream().map(x -> "(1+" + x + ")^26").toList());

        assertThatThrownBy(() -> Notation.polynomial(PolynomialRing.of(RationalField.QQ, names), product))
                .hasMessageContaining("long names");
        PolynomialRing<Rational> ring =
                PolynomialRing.of(RationalField.QQ, "x", names.get(0), names.get(1), names.get(2));
        String manyTerms = String.join(
                "*",
                IntStream.range(0, 15).mapToObj(k -> "(1+x^" + (1 << k) + ")").toList());
        assertThatThrownBy(() -> Notation.polynomial(ring, "(x^99999 + " + String.join("*", names) + ")*" + manyTerms))
                .hasMessageContaining("characters");
    }

    @Test
    void deepNestingIsRefusedBeforeTheStackEnds() {
        for (String level : List.of("(", "-", "2^", "sqrt ", "\\frac")) {
            assertThatThrownBy(() -> Notation.polynomial(RING, level.repeat(50_000) + "1"))
                    .hasMessageContaining("nested");
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {-1, 2, -2, 3, -3, 5, -5, 6, -6, 7, 12, 15, -15, 21, -21, -35})
    void aSquareRootIsThePrincipalOne(int k) {
        CyclotomicField field = new CyclotomicField(4 * Math.abs(k));
        Cyclotomic root = Notation.number(field, "sqrt(" + k + ")");
        double part = 0;
        for (int i = 0; i < root.length(); i++) {
            double angle = 2 * Math.PI * i / field.conductor();
            part += root.numerator(i).doubleValue() * (k > 0 ? Math.cos(angle) : Math.sin(angle));
        }

        assertThat(field.multiply(root, root)).isEqualTo(field.of(k));
        assertThat(part).isPositive();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            Q                  | QQ
            0                  | QQ
            \\mathbb{F}_{101}  | GF(101)
            Z/11Z              | GF(11)
            GF(2^61-1)         | GF(2305843009213693951)
            CF(5)              | QQ(E(5))
            Q(zeta_7)          | QQ(E(7))
            Q(i)               | QQ(E(4))
            """)
    void knowsOtherSystemsNamesForFields(String typed, String name) {
        assertThat(Notation.field(typed).name()).isEqualTo(name);
    }

    @Test
    void splitsPastedListsWithoutJoiningOrCuttingPolynomials() {
        assertThat(TextLists.split("ideal(x^2 +\r\n y, (x+1)*(y+1)\n - 3);"))
                .containsExactly("x^2 +\r\n y", "(x+1)*(y+1)\n - 3");
        assertThat(TextLists.split("x\n\n-y\n(x)(y)")).containsExactly("x", "-y", "(x)(y)");
        assertThat(TextLists.split("(1,2,3)")).containsExactly("(1,2,3)");
        assertThat(TextLists.split("(1,2)(3,4), (1,3)")).containsExactly("(1,2)(3,4)", "(1,3)");
    }

    @Provide
    Arbitrary<String> fragments() {
        Arbitrary<String> piece = Arbitraries.of(
                "x",
                "y",
                "z",
                "1",
                "0",
                "23",
                "99999999999",
                ".",
                "e",
                "E(",
                "I",
                "sqrt",
                "cos(pi",
                "e^(",
                "pi",
                "$.",
                "P.",
                "'",
                "zeta4",
                "∧",
                "√",
                "(",
                ")",
                "(",
                ")",
                "{",
                "}",
                "[",
                "]",
                "+",
                "-",
                "*",
                "/",
                "^",
                "**",
                "=",
                ",",
                " ",
                "\n",
                "_",
                "_{",
                "²",
                "⁻",
                "₁",
                "α",
                "\\",
                "\\frac",
                "\\left");
        return Arbitraries.frequencyOf(
                        Tuple.of(30, piece), Tuple.of(1, Arbitraries.chars().map(String::valueOf)))
                .list()
                .ofMaxSize(9)
                .map(pieces -> String.join("", pieces));
    }

    @Property(seed = "7", tries = 20_000)
    void anyTextGivesAPolynomialOrAPlacedRefusal(@ForAll("fragments") String text) {
        PolynomialRing<Cyclotomic> ring = RING.withField(new CyclotomicField(4));
        assertThat(TextLists.split(text)).allMatch(text::contains);
        try {
            Polynomial<Cyclotomic> f = Notation.polynomial(ring, text);
            assertThat(Notation.polynomial(ring, f.toString())).isEqualTo(f);
        } catch (NotationException refusal) {
            assertThat(refusal.column()).isBetween(1, text.length() + 1);
        }
    }
}
