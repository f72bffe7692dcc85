package dev.noether.algebra.groebner;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noether.algebra.field.Field;
import dev.noether.algebra.notation.Notation;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecompositionTest {
    private static <E> Ideal<E> ideal(Field<E> field, String generators) {
        PolynomialRing<E> ring = PolynomialRing.of(field, "x", "y", "z", "w");
        return Ideal.of(ring, Notation.polynomials(ring, generators.split(",")));
    }

    /** Each component is given as its dimension and degree. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            QQ        | 0                                | 4:1
            QQ        | x, x-1                           | ''
            QQ        | x^2, x*y                         | 3:1
            QQ        | x^2-2, y^2-2, z^2-3, w^2-6       | 0:4 0:4 0:4 0:4
            QQ        | x^2-z, y^2-z*w^2                 | 2:3 2:3
            QQ        | x^2-z, y^2-w                     | 2:4
            GF(32003) | x^2-z, y^2-w                     | 2:4
            GF(2)     | x^2-z, y^2-w                     | 2:4
            GF(3)     | x^3-z*w, y^3-z*w                 | 2:3
            GF(2)     | x^2+z^3+w^3, y^2+z*w*(z+w)+z^3   | 2:7
            GF(2)     | x^2+x+1, y^2+y+1, z^3+z+1, w     | 0:6 0:6
            GF(2)     | x^2+x+z^3, y^2+y+z^3+w^2+w       | 2:3 2:3
            """)
    void componentsHaveTheirDimensionsAndDegrees(String field, String generators, String expected) {
        assertThat(ideal(Notation.field(field), generators).components().stream()
                        .map(prime -> prime.dimension() + ":" + prime.degree())
                        .collect(Collectors.joining(" ")))
                .isEqualTo(expected);
    }

    @Property(tries = 30, seed = "1")
    void theRadicalIsTheIrredundantIntersectionOfTheComponents(@ForAll long seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        checkDecomposition(ideal(
                Notation.field(List.of("QQ", "GF(2)", "GF(3)", "GF(101)").get(random.nextInt(4))),
                products(random, 3)));
    }

    private static <E> void checkDecomposition(Ideal<E> ideal) {
        List<Polynomial<E>> common = List.of(ideal.ring().one());
        for (Component<E> prime : ideal.components()) {
            List<Polynomial<E>> smaller = Ideal.of(ideal.ring(), common)
                    .intersect(prime.basis().polynomials())
                    .polynomials();
            assertThat(smaller).isNotEqualTo(common);
            common = smaller;
        }
        assertThat(ideal.radical().polynomials()).isEqualTo(common).allMatch(ideal::radicalContains);
        assertThat(Ideal.of(ideal.ring(), common).normalForms(ideal.generators()))
                .allMatch(Polynomial::isZero);
    }

    @Property(tries = 20, seed = "2")
    void theSaturationIsWhereRepeatedQuotientsEnd(@ForAll long seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        checkSaturation(
                ideal(
                        Notation.field(
                                List.of("QQ", "GF(4)", "QQ(E(3))", "QQ(s)").get(random.nextInt(4))),
                        products(random, 2)),
                random);
    }

    private static <E> void checkSaturation(Ideal<E> ideal, Random random) {
        List<Polynomial<E>> by =
                Notation.polynomials(ideal.ring(), monomial(random), monomial(random) + "-" + monomial(random));
        List<Polynomial<E>> previous = List.of();
        List<Polynomial<E>> current = ideal.basis().polynomials();
        while (!current.equals(previous)) {
            previous = current;
            current = Ideal.of(ideal.ring(), previous).quotient(by).polynomials();
        }
        assertThat(ideal.saturate(by).polynomials()).isEqualTo(current);
    }

    private static String products(Random random, int count) {
        return Stream.generate(() -> monomial(random) + "*(" + monomial(random) + "-" + monomial(random) + ")^"
                        + (1 + random.nextInt(2)))
                .limit(count)
                .collect(Collectors.joining(","));
    }

    private static String monomial(Random random) {
        return "xyzw1".charAt(random.nextInt(5)) + "*" + "xyzw11".charAt(random.nextInt(6));
    }
}
