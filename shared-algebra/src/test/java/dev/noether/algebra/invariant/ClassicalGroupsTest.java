package dev.noether.algebra.invariant;

import static dev.noether.algebra.field.RationalField.QQ;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.noether.algebra.Progress;
import dev.noether.algebra.Proof;
import dev.noether.algebra.bracket.BracketPolynomial;
import dev.noether.algebra.bracket.BracketRing;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.field.SmallPrimeField;
import dev.noether.algebra.group.ClassicalGroup;
import dev.noether.algebra.group.ClassicalGroup.Family;
import dev.noether.algebra.invariant.internal.Monomials;
import dev.noether.algebra.linear.Matrix;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.MonomialOrder;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialBuilder;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClassicalGroupsTest {
    private static List<Integer> numbers(@Nullable String text) {
        return text == null
                ? List.of()
                : Stream.of(text.split(" ")).map(Integer::valueOf).toList();
    }

    @ParameterizedTest
    @CsvSource({
        "SL, 2, 1, 0, 0,",
        "SL, 2, 5, 0, 0, 4 8 12 18",
        "SL, 2, 6, 0, 0, 2 4 6 10 15",
        "SL, 2, 8, 0, 0, 2 3 4 5 6 7 8 9 10",
        "SL, 2, 3 3, 0, 0, 2 4 4 4 4 4 6",
        "SL, 2, 4, 1, 0, 2 3 5 6 9",
        "SL, 3, 3, 0, 0, 4 6",
        "SL, 4, 2 2, 0, 0, 4 4 4 4 4",
        "SL, 3, , 1, 1, 1 2 3 6",
        "GL, 3, , 0, 2, 1 1 2 2 2 3 3 3 3 4 6",
        "GL, 2, 1, 1, 1, 1 2 2 3",
        "GL, 2, 3, 0, 1, 1 2",
        "SO, 3, 2 2, 0, 0, 1 1 2 2 2 3 3 3 3 4",
        "SO, 3, 2, 1, 0, 1 2 2 3 3 4 6",
        "O, 3, 2, 1, 0, 1 2 2 3 3 4",
        "O, 2, , 0, 1, 1 2 2",
        "SO, 2, , 0, 1, 1 1 2",
        "SO, 40, , 2, 0, 2 2 2"
    })
    void findsTheClassicalDegrees(
            Family family, int n, @Nullable String forms, int vectors, int operators, @Nullable String degrees) {
        MinimalGenerators<Rational> found = ReductiveRing.of(
                        new ClassicalGroup(family, n, numbers(forms), vectors, operators))
                .provedGenerators();
        assertThat(found.degrees()).isEqualTo(numbers(degrees));
        assertThat(found.proof()).isEqualTo(Proof.PROVED);
    }

    @Provide
    Arbitrary<ClassicalGroup> groups() {
        return Combinators.combine(
                        Arbitraries.of(Family.class),
                        Arbitraries.integers().between(1, 4),
                        Arbitraries.integers().between(1, 4).list().ofMaxSize(2),
                        Arbitraries.integers().between(0, 2),
                        Arbitraries.integers().between(0, 1))
                .as((family, n, forms, vectors, operators) ->
                        new ClassicalGroup(family, n, forms, forms.isEmpty() ? vectors + 1 : vectors, operators))
                .filter(group -> group.dimension() <= 16);
    }

    @Property(tries = 40, seed = "21")
    void generatorsKeepTheirValuesUnderRandomElements(@ForAll("groups") ClassicalGroup group, @ForAll long seed) {
        Random random = new Random(seed);
        ReductiveRing<Rational> ring = ReductiveRing.of(group);
        List<Rational> point =
                random.ints(group.dimension(), -9, 10).mapToObj(Rational::of).toList();
        List<Rational> moved = moved(group, element(group, random), point);
        for (Polynomial<Rational> f : ring.generatorsUpTo(4).generators().polynomials()) {
            assertThat(f.evaluate(moved)).isEqualTo(f.evaluate(point));
            assertThat(ring.isInvariant(f)).isTrue();
        }
    }

    /** A product of reflections, or of shears and one stretch. */
    private static Matrix<Rational> element(ClassicalGroup group, Random random) {
        int n = group.n();
        Matrix<Rational> product = Matrix.identity(QQ, n);
        for (int k = group.family().isSpecial() ? 1 : 0; k < 2 * n + 1; k++) {
            int[] v = random.ints(n, 1, 6).toArray();
            int square = IntStream.of(v).map(c -> c * c).sum();
            int turn = k;
            product = product.times(Matrix.of(QQ, n, n, (i, j) -> {
                if (group.family().isOrthogonal()) {
                    return Rational.of((i.equals(j) ? square : 0) - 2L * v[i] * v[j], square);
                }
                return Rational.of(i.equals(j) ? (turn == 0 && i == 0 ? 3 : 1) : i == turn % n ? v[j] : 0);
            }));
        }
        return product;
    }

    private static List<Rational> moved(ClassicalGroup group, Matrix<Rational> g, List<Rational> point) {
        int n = group.n();
        PolynomialRing<Rational> unknowns = PolynomialRing.numbered(QQ, "u", n).withOrder(MonomialOrder.LEX);
        List<Polynomial<Rational>> back = g.inverse().rows().stream()
                .map(row -> IntStream.range(0, n)
                        .mapToObj(j -> unknowns.variable(j).scale(row.get(j)))
                        .reduce(unknowns.zero(), Polynomial::add))
                .toList();
        Iterator<Rational> next = point.iterator();
        List<Rational> moved = new ArrayList<>();
        for (int degree : group.forms()) {
            List<Monomial> monomials = Monomials.descending(unknowns, degree);
            PolynomialBuilder<Rational> form = unknowns.builder();
            monomials.forEach(monomial -> form.add(next.next(), monomial));
            Polynomial<Rational> image = form.build().substitute(unknowns, back);
            monomials.forEach(monomial -> moved.add(image.coefficientOf(monomial)));
        }
        for (int k = 0; k < group.vectors(); k++) {
            g.times(Matrix.of(QQ, n, 1, (i, j) -> next.next())).rows().forEach(moved::addAll);
        }
        for (int k = 0; k < group.operators(); k++) {
            g.times(Matrix.of(QQ, n, n, (i, j) -> next.next()))
                    .times(g.inverse())
                    .rows()
                    .forEach(moved::addAll);
        }
        return moved;
    }

    @Provide
    Arbitrary<List<Integer>> binaryForms() {
        return Arbitraries.integers().between(1, 7).list().ofMinSize(1).ofMaxSize(2);
    }

    /** Cayley and Sylvester: the monomials of weight 0 less those of weight 2, far past the terms that made the series. */
    @Property(tries = 6, seed = "21")
    void theSeriesCountsWeights(@ForAll("binaryForms") List<Integer> forms) {
        int terms = 250;
        int middle = 7 * terms + 7;
        BigInteger[][] counts = new BigInteger[terms][2 * middle];
        Stream.of(counts).forEach(row -> Arrays.fill(row, BigInteger.ZERO));
        counts[0][middle] = BigInteger.ONE;
        for (int form : forms) {
            for (int weight = -form; weight <= form; weight += 2) {
                for (int d = 1; d < terms; d++) {
                    for (int w = middle - 7 * (d - 1); w <= middle + 7 * (d - 1); w++) {
                        counts[d][w + weight] = counts[d][w + weight].add(counts[d - 1][w]);
                    }
                }
            }
        }
        assertThat(ReductiveRing.of(new ClassicalGroup(Family.SL, 2, forms, 0, 0))
                        .molien()
                        .coefficients(terms))
                .isEqualTo(Stream.of(counts)
                        .map(row -> row[middle].subtract(row[middle + 2]))
                        .toList());
    }

    @Property(tries = 6, seed = "21")
    void theInvariantsOfVectorsAreTheBrackets(
            @ForAll @IntRange(min = 2, max = 4) int n, @ForAll @IntRange(max = 2) int more) {
        ReductiveRing<Rational> ring = ReductiveRing.of(new ClassicalGroup(Family.SL, n, List.of(), n + more, 0));
        BracketRing<Rational> brackets =
                BracketRing.of(QQ, List.of("a", "b", "c", "d", "e", "f").subList(0, n + more), n);
        List<Polynomial<Rational>> generators = ring.generators().polynomials();
        assertThat(generators)
                .hasSize(Monomials.count(n + 1, more).intValueExact())
                .doesNotHaveDuplicates();
        for (Polynomial<Rational> f : generators) {
            BracketPolynomial<Rational> bracket = brackets.rewrite(f.in(brackets.coordinateRing()));
            assertThat(bracket.terms()).hasSize(1);
            assertThat(bracket.expand().in(ring.ring())).isEqualTo(f);
        }
        if (n + more < 6) {
            assertThat(ring.presentation().relations()).hasSameSizeAs(brackets.syzygies());
        }
    }

    @Test
    void theQuinticIsAHypersurfaceOfRankTwo() {
        ReductiveRing<Rational> ring = ReductiveRing.of(ClassicalGroup.onForms(Family.SL, 2, 5));
        Presentation<Rational> presentation = ring.presentation();
        assertThat(presentation.relationDegrees()).containsExactly(36);
        List<Rational> point =
                IntStream.of(3, -1, 4, 1, -5, 9).mapToObj(Rational::of).toList();
        assertThat(presentation
                        .relations()
                        .get(0)
                        .evaluate(presentation.generators().stream()
                                .map(f -> f.evaluate(point))
                                .toList()))
                .isEqualTo(Rational.ZERO);
        assertThat(ring.hironaka().primaryDegrees()).containsExactly(4, 8, 12);
        assertThat(ring.hironaka().secondaryDegrees()).containsExactly(0, 18);
        List<Polynomial<Rational>> f = presentation.generators();
        assertThat(ring.hironaka(List.of(f.get(0), f.get(1), f.get(3))).secondaryDegrees())
                .containsExactly(0, 12, 24);
        assertThatThrownBy(
                        () -> ring.hironaka(List.of(f.get(0), f.get(1), f.get(0).multiply(f.get(1)))))
                .hasMessageContaining("no system of parameters");
    }

    @Test
    void rewritesAndCompletes() {
        ReductiveRing<Rational> ring = ReductiveRing.of(ClassicalGroup.onForms(Family.SL, 2, 4));
        List<Polynomial<Rational>> generators = ring.generators().polynomials();
        Polynomial<Rational> f = ring.basis(6).get(0);
        assertThat(ring.rewrite(f).expression().substitute(ring.ring(), generators))
                .isEqualTo(f);
        assertThat(ring.complete(List.of(generators.get(0), f)).missingDegrees())
                .containsExactly(3);
        assertThatThrownBy(() -> ring.rewrite(ring.ring().variable(2))).hasMessageContaining("a shear of SL2");
        assertThatThrownBy(() -> ring.rewrite(ring.ring().variable(0))).hasMessageContaining("a diagonal matrix");
    }

    @ParameterizedTest
    @CsvSource({"6, 14, 4, false", "6, 15, 5, true", "6, 1000, 5, true", "9, 8, 7, false", "4, 0, 0, false"})
    void saysWhetherTheLowGeneratorsAreAll(int form, int maxDegree, int count, boolean complete) {
        LowGenerators<Rational> low =
                ReductiveRing.of(ClassicalGroup.onForms(Family.SL, 2, form)).generatorsUpTo(maxDegree);
        assertThat(low.generators().degrees()).hasSize(count);
        assertThat(low.complete()).isEqualTo(complete);
    }

    @Test
    void refusesWhatIsOutOfReach() {
        assertThatThrownBy(() -> ReductiveRing.of(ClassicalGroup.onForms(Family.SL, 2, 40))
                        .generators())
                .hasMessageContaining("maxDegree");
        assertThatThrownBy(() -> ReductiveRing.of(
                        ClassicalGroup.onForms(Family.SL, 2, 3),
                        PolynomialRing.numbered(new SmallPrimeField(3), "x", 4),
                        Progress.NONE))
                .hasMessageContaining("characteristic 0");
    }
}
