package dev.noether.algebra.groebner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.noether.algebra.Progress;
import dev.noether.algebra.Proof;
import dev.noether.algebra.field.Field;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.field.RationalField;
import dev.noether.algebra.internal.univariate.IntegerPolynomials;
import dev.noether.algebra.notation.Notation;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import dev.noether.algebra.polynomial.internal.DenseCoefficients;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolutionsTest {
    private static final List<String> FIELDS = List.of(
            "QQ",
            "QQ",
            "GF(2)",
            "GF(3)",
            "GF(32003)",
            "GF(2147483647)",
            "GF(2^61-1)",
            "GF(9)",
            "QQ(E(3))",
            "QQ[a]/(2*a^3-3)");

    private static <E> Ideal<E> ideal(Field<E> field, String variables, String equations) {
        PolynomialRing<E> ring = PolynomialRing.of(field, variables.split(""));
        return Ideal.of(ring, Notation.polynomials(ring, equations.split(",")));
    }

    private static Solutions<Rational> solve(String variables, String equations) {
        return ideal(RationalField.QQ, variables, equations).solve();
    }

    @Property(tries = 60, seed = "1")
    void plantedSolutionsAreFoundWithTheirMultiplicities(@ForAll long seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        plantAndFind(Notation.field(FIELDS.get(random.nextInt(FIELDS.size()))), random);
    }

    private static <E> void plantAndFind(Field<E> field, Random random) {
        PolynomialRing<E> ring = PolynomialRing.numbered(field, "x", 2 + random.nextInt(2));
        E generator = field.symbols().values().stream()
                .findFirst()
                .orElse(field.hasRootOfUnity(3) ? field.rootOfUnity(3) : field.one());
        Set<List<E>> points = new HashSet<>();
        List<Polynomial<E>> basis = List.of(ring.one());
        int length = 0;
        for (int left = 1 + random.nextInt(4); left > 0; left--) {
            List<E> point = Stream.generate(() -> field.add(
                            field.of(random.nextInt(3) - 1), random.nextInt(4) == 0 ? generator : field.zero()))
                    .limit(ring.variableCount())
                    .toList();
            List<Integer> powers = point.stream()
                    .map(x -> random.nextInt(3) == 0 ? 2 + random.nextInt(2) : 1)
                    .toList();
            if (points.add(point)) {
                length += powers.stream().reduce(1, (a, b) -> a * b);
                basis = Ideal.of(ring, basis)
                        .intersect(IntStream.range(0, point.size())
                                .mapToObj(v -> ring.variable(v)
                                        .subtract(ring.constant(point.get(v)))
                                        .power(powers.get(v)))
                                .toList())
                        .polynomials();
            }
        }
        Ideal<E> ideal = Ideal.of(ring, basis, BasisSource.of(random.nextBoolean(), Progress.NONE));
        Solutions<E> found = ideal.solve();
        assertThat(found.countWithMultiplicity()).isEqualTo(length);
        assertThat(found.count()).isEqualTo(points.size());
        assertThat(found.points()).containsExactlyInAnyOrderElementsOf(points);
        assertThat(ideal.solve(List.of(ring.variable(0))).points())
                .containsExactlyInAnyOrderElementsOf(points.stream()
                        .filter(point -> !field.isZero(point.get(0)))
                        .toList());
    }

    @Property(tries = 15, seed = "2")
    void plantedSquareRootsHaveEveryDigitRight(@ForAll long seed) {
        Random random = new Random(seed);
        List<BigDecimal> squares = Stream.generate(
                        () -> BigDecimal.valueOf(2 + random.nextInt(1000), random.nextInt(80) - 40))
                .limit(3)
                .flatMap(square -> Stream.of(square, square.add(square.movePointLeft(30))))
                .toList();
        Solutions<Rational> found = solve(
                "xy",
                "x*y-1,"
                        + squares.stream()
                                .map(square ->
                                        "(x^2-" + square.unscaledValue() + "*10^40/10^" + (40 + square.scale()) + ")")
                                .collect(Collectors.joining("*")));
        List<BigDecimal> roots = squares.stream()
                .map(square -> square.sqrt(new MathContext(80)))
                .flatMap(root -> Stream.of(root, root.negate()))
                .sorted()
                .toList();
        List<List<BigDecimal>> real = found.real(50);
        assertThat(real).hasSameSizeAs(roots);
        for (int i = 0; i < roots.size(); i++) {
            List<BigDecimal> exact = List.of(roots.get(i), BigDecimal.ONE.divide(roots.get(i), new MathContext(80)));
            for (int v = 0; v < 2; v++) {
                BigDecimal printed = real.get(i).get(v);
                assertThat(printed.precision()).isEqualTo(50);
                assertThat(printed.subtract(exact.get(v)).abs()).isLessThan(printed.ulp());
            }
        }
    }

    @Test
    void zerosAreExactAndTinyNumbersAreNot() {
        assertThat(solve("xy", "(x^2-2)*(x^2-3), y-(x^2-2)/10^300").real(3))
                .hasToString("[[-1.73, 1.00E-300], [-1.41, 0], [1.41, 0], [1.73, 1.00E-300]]");
        assertThat(solve("xyz", "x^2+2, y-x^2-x/10^90, z-x-1/10^90").complex(2).get(1).stream()
                        .flatMap(z -> Stream.of(z.re(), z.im()))
                        .toList())
                .hasToString("[0, 1.4, -2.0, 1.4E-90, 1.0E-90, 1.4]");
        assertThat(solve("xy", "x-y^2, y^4-2").complex(3).get(0).stream()
                        .flatMap(z -> Stream.of(z.re(), z.im()))
                        .toList())
                .hasToString("[-1.41, 0, 0, -1.19]");
    }

    @Test
    void rootsThatAgreeInHundredsOfDigitsAreToldApart() {
        assertThat(solve("xy", "x^40-2*(10^10*x-1)^2, y-(10^10*x-1)").real(4).subList(1, 3))
                .hasToString("[[1.000E-10, -7.071E-201], [1.000E-10, 7.071E-201]]");
        assertThat(solve("x", "x^20+2*(10^5*x-1)^2").complex(4))
                .hasSize(20)
                .extracting(point -> point.get(0).im().toString())
                .contains("7.071E-56", "-7.071E-56");
    }

    @Test
    void aLargeSystemAgreesWithItsProof() {
        String noon =
                "10*x*(y^2+z^2+w^2)-11*x+10, 10*y*(x^2+z^2+w^2)-11*y+10, 10*z*(x^2+y^2+w^2)-11*z+10, 10*w*(x^2+y^2+z^2)-11*w+10";
        Ideal<Rational> quick = ideal(RationalField.QQ, "xyzw", noon);
        Ideal<Rational> certified = Ideal.of(quick.ring(), quick.generators(), BasisSource.of(true, Progress.NONE));
        Solutions<Rational> found = quick.solve();
        assertThat(found.count()).isEqualTo(73);
        assertThat(found.real(20)).hasSize(15).isEqualTo(certified.solve().real(20));
        assertThat(List.of(quick.proof(), certified.proof())).containsExactly(Proof.PROBABLE, Proof.PROVED);
    }

    @Test
    void aLongDenominatorIsFoundForAllCoefficientsAtOnce() {
        Random random = new Random(3);
        BigInteger[] f =
                Stream.generate(() -> new BigInteger(600, random)).limit(121).toArray(BigInteger[]::new);
        PolynomialRing<Rational> ring = PolynomialRing.of(RationalField.QQ, "t");
        Polynomial<Rational> given = DenseCoefficients.polynomial(
                ring,
                0,
                Arrays.stream(IntegerPolynomials.primitive(f)).map(Rational::of).toList());
        assertThat(Ideal.of(ring, List.of(given)).solve().parametrisation("t").eliminant())
                .isEqualTo(given);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            QQ(s,u)   | x^2+y^2-s, x*y-u     | 4
            QQ(s)     | (x^2-s)^2, y^2-s     | 4
            GF(3)(s)  | x^2-s, y^2-s         | 4
            GF(2)     | x^2+x+1, y^2+y       | 0
            GF(2)     | (x^3+x+1)^2, y^2+y   | 6
            GF(32003) | x^3, y^3-y^2         | 2
            QQ(E(5))  | x^2-E(5), y^2-2      | 4
            """)
    void theParametrisationSolvesTheSystemUnlessTheFieldIsTooSmall(String field, String equations, int degree) {
        checkParametrisation(ideal(Notation.field(field), "xy", equations), degree);
    }

    private static <E> void checkParametrisation(Ideal<E> ideal, int degree) {
        if (degree == 0) {
            assertThatThrownBy(() -> ideal.solve().parametrisation("t"))
                    .hasMessageContaining("tells the 4 solutions apart");
            return;
        }
        Solutions.Parametrisation<E> form = ideal.solve().parametrisation("t");
        PolynomialRing<E> ring = PolynomialRing.of(ideal.ring().field(), "x", "y", "t");
        UnaryOperator<Polynomial<E>> inT = f -> f.substitute(ring, List.of(ring.variable(2)));
        List<Polynomial<E>> graph = new ArrayList<>(List.of(inT.apply(form.eliminant())));
        IntStream.range(0, 2)
                .forEach(v -> graph.add(ring.variable(v)
                        .multiply(inT.apply(form.denominator()))
                        .subtract(inT.apply(form.numerators().get(v)))));
        GroebnerBasis<E> image = Ideal.of(ring, graph).eliminate(List.of("t"));
        assertThat(form.eliminant().degree()).isEqualTo(degree);
        assertThat(image.solutions()).contains(BigInteger.valueOf(degree));
        assertThat(image.normalForms(ideal.generators(), Progress.NONE)).allMatch(Polynomial::isZero);
    }

    @Test
    void whatIsTooLargeSaysHowLarge() {
        assertThatThrownBy(() -> solve("xy", "x^1000000-2, y^1000000-3"))
                .hasMessageContaining("1000000000000 solutions");
        assertThatThrownBy(() -> solve("x", "x^1001-2").complex(5)).hasMessageContaining("1001 distinct");
        assertThatThrownBy(() -> solve("xy", "x*y").count()).hasMessageContaining("dimension 1");
    }
}
