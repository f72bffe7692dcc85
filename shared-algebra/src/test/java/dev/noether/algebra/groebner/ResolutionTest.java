package dev.noether.algebra.groebner;

import static dev.noether.algebra.field.RationalField.QQ;
import static dev.noether.algebra.notation.Notation.polynomials;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.Fault;
import dev.noether.algebra.field.Field;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.field.SmallPrimeField;
import dev.noether.algebra.groebner.internal.monomial.Variables;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.MonomialOrder;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialBuilder;
import dev.noether.algebra.polynomial.PolynomialRing;
import dev.noether.algebra.polynomial.PowerSeries;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ResolutionTest {
    private static final PolynomialRing<Rational> RING = PolynomialRing.of(QQ, "x", "y", "z");

    private static Ideal<Rational> ideal(String... generators) {
        return Ideal.of(RING, polynomials(RING, generators));
    }

    @Property(tries = 60, seed = "5")
    void resolutionsAreMinimalComplexesWithTheHilbertNumerator(@ForAll long seed) {
        checkResolution(SmallIdeals.of(seed, 4));
    }

    private static <E> void checkResolution(SmallIdeals<E> random) {
        Ideal<E> ideal =
                Ideal.of(random.ring(), random.forms(2 + random.random().nextInt(4)));
        FreeResolution<E> resolution = ideal.resolution();
        List<List<List<Polynomial<E>>>> maps = resolution.maps();
        for (int step = 1; step < maps.size(); step++) {
            List<List<Polynomial<E>>> right = maps.get(step);
            for (int c = 0; c < right.get(0).size(); c++) {
                int index = c;
                List<Polynomial<E>> column =
                        right.stream().map(row -> row.get(index)).toList();
                assertThat(column).noneMatch(f -> f.degree() == 0).anyMatch(f -> !f.isZero());
                assertThat(maps.get(step - 1))
                        .allMatch(row -> random.dot(row, column).isZero());
            }
        }
        PolynomialBuilder<Rational> euler = PowerSeries.RING.builder();
        for (BettiTable.Entry entry : resolution.betti().entries()) {
            Rational count = Rational.of(entry.count());
            euler.add(entry.step() % 2 == 0 ? count : count.negate(), Monomial.of((int) entry.degree()));
        }
        assertThat(euler.build()).isEqualTo(ideal.hilbertSeries().numerator());
        assertThat(ideal.betti()).isEqualTo(resolution.betti());
    }

    @Property(tries = 40, seed = "6")
    void syzygiesGenerateWhatEliminationFinds(@ForAll long seed, @ForAll boolean homogeneous) {
        checkSyzygies(SmallIdeals.of(seed, 3), homogeneous);
    }

    /** Vectors are linear forms in new variables e_j; the syzygies are what is free of e_0 among f_j e_0 + e_j. */
    private static <E> void checkSyzygies(SmallIdeals<E> random, boolean homogeneous) {
        Polynomial<E> common = random.form(random.random().nextInt(2));
        List<Polynomial<E>> fs = new ArrayList<>(homogeneous ? random.forms(4) : random.polynomials(3));
        fs.set(0, fs.get(0).multiply(common));
        fs.set(1, fs.get(1).multiply(common));
        int[] eliminating = new int[4 + fs.size()];
        eliminating[3] = 1;
        PolynomialRing<E> ring = Variables.extend(random.ring(), 1 + fs.size(), MonomialOrder.weights(eliminating));
        List<Polynomial<E>> products = new ArrayList<>();
        for (int i = 3; i < ring.variableCount(); i++) {
            for (int j = 3; j <= i; j++) {
                products.add(ring.variable(i).multiply(ring.variable(j)));
            }
        }
        List<Polynomial<E>> graph = new ArrayList<>(products);
        for (int j = 0; j < fs.size(); j++) {
            graph.add(
                    Variables.resize(ring, fs.get(j)).multiply(ring.variable(3)).add(ring.variable(4 + j)));
        }
        List<Polynomial<E>> found = new ArrayList<>(products);
        for (List<Polynomial<E>> row : Ideal.of(random.ring(), fs).syzygies()) {
            assertThat(random.dot(row, fs).isZero()).isTrue();
            PolynomialBuilder<E> vector = ring.builder();
            IntStream.range(0, row.size())
                    .forEach(j -> vector.addProduct(Variables.resize(ring, row.get(j)), ring.variable(4 + j)));
            found.add(vector.build());
        }
        GroebnerBasis<E> module = GroebnerBasis.of(ring, found);
        assertThat(GroebnerBasis.of(ring, graph).polynomials())
                .allMatch(f -> f.leadingMonomial().exponent(3) > 0
                        || module.normalForm(f).isZero());
    }

    @Test
    void zeroRepeatedAndConstantPolynomialsGetOneSyzygyEach() {
        assertThat(ideal().syzygies()).isEmpty();
        assertThat(ideal("x + 1").syzygies()).isEmpty();
        assertThat(ideal("0", "x", "x", "y").syzygies()).hasToString("[[1, 0, 0, 0], [0, 1, -1, 0], [0, y, 0, -x]]");
        assertThat(ideal("x", "2", "y").syzygies()).hasSize(2);
        assertThat(ideal("x + 1", "x + 1", "x + 1").syzygies()).hasSize(2);
    }

    @Test
    void theZeroIdealHasNoMapsAndTheUnitIdealNoModules() {
        assertThat(ideal("0").resolution().betti().ranks()).hasToString("[1]");
        assertThat(ideal("0").resolution().maps()).isEmpty();
        assertThat(ideal("x", "1").resolution().betti().entries()).isEmpty();
    }

    @Test
    void theTableIsPrintedAsMacaulay2Does() {
        assertThat(ideal("x^3", "y^3", "z^3", "x*y*z + x^2*y").betti())
                .hasToString(
                        """
                       0 1 2 3
                total: 1 4 6 3
                    0: 1 . . .
                    1: . . . .
                    2: . 4 . .
                    3: . . 3 .
                    4: . . 3 3""");
        assertThat(ideal("x^100000").betti().toString().lines()).hasSize(5);
    }

    @Test
    void theProjectivePlaneHasAnExtraSyzygyInCharacteristicTwo() {
        assertThat(projectivePlane(QQ).ranks()).hasToString("[1, 10, 15, 6]");
        assertThat(projectivePlane(new SmallPrimeField(2)).ranks()).hasToString("[1, 10, 15, 7, 1]");
    }

    private static <E> BettiTable projectivePlane(Field<E> field) {
        PolynomialRing<E> ring = PolynomialRing.of(field, "a", "b", "c", "d", "e", "f");
        String[] nonFaces = "a*b*c a*b*f a*c*e a*d*e a*d*f b*c*d b*d*e b*e*f c*d*f c*e*f".split(" ", -1);
        return Ideal.of(ring, polynomials(ring, nonFaces)).betti();
    }

    @Test
    void aHugeKoszulComplexHasBettiNumbersButNoMaps() {
        PolynomialRing<Rational> ring = PolynomialRing.numbered(QQ, "x", 70);
        Ideal<Rational> ideal =
                Ideal.of(ring, polynomials(ring, ring.variables().toArray(String[]::new)));
        assertThat(ideal.betti().ranks().get(35)).hasToString("112186277816662845432");
        assertThatThrownBy(ideal::resolution).isInstanceOfSatisfying(AlgebraException.class, e -> assertThat(e.fault())
                .isEqualTo(Fault.TOO_LARGE));
    }
}
