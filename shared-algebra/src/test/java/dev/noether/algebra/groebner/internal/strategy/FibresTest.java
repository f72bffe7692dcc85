package dev.noether.algebra.groebner.internal.strategy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noether.algebra.Progress;
import dev.noether.algebra.groebner.GroebnerBasis;
import dev.noether.algebra.groebner.internal.buchberger.Buchberger;
import dev.noether.algebra.groebner.internal.f4.Budget;
import dev.noether.algebra.notation.Notation;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.MonomialOrder;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialBuilder;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class FibresTest {
    private static PolynomialRing<?> ring(int q, int variables) {
        return PolynomialRing.numbered(Notation.field("GF(" + q + ")"), "x", variables)
                .withOrder(MonomialOrder.LEX);
    }

    private static <E> Optional<Basis<E>> byFibres(PolynomialRing<E> ring, List<Polynomial<E>> generators) {
        return new Fibres<E>(
                        new FieldDispatch(false, Budget.unlimited(), Progress.NONE),
                        fibre -> Strategy.basis(fibre, false, Progress.NONE))
                .basis(ring, generators);
    }

    @Property(tries = 300, seed = "1")
    void theGluedBasisIsBuchbergers(@ForAll long seed) {
        Random random = new Random(seed);
        agrees(ring(List.of(2, 3, 4, 5, 7, 9).get(random.nextInt(6)), random.nextInt(2, 4)), random);
    }

    /** Only the last unknown is sure to have its field equation, so fibres may be fat or infinite. */
    private static <E> void agrees(PolynomialRing<E> ring, Random random) {
        int q = ring.field().size().orElseThrow().intValue();
        int n = ring.variableCount();
        List<Polynomial<E>> generators = new ArrayList<>();
        for (int v = 0; v < n; v++) {
            Polynomial<E> x = ring.variable(v);
            if (v == n - 1 || random.nextBoolean()) {
                generators.add(
                        random.nextBoolean()
                                ? x.power(q).subtract(x)
                                : x.power(q - 1).subtract(ring.one()));
            }
        }
        for (int count = random.nextInt(1, 3); count > 0; count--) {
            PolynomialBuilder<E> f = ring.builder();
            for (int term = 0; term < 3; term++) {
                f.add(
                        ring.field().random(random),
                        Monomial.of(random.ints(n, 0, 3).toArray()));
            }
            generators.add(f.build());
        }
        generators.removeIf(Polynomial::isZero);

        assertThat(byFibres(ring, generators).orElseThrow().polynomials())
                .isEqualTo(Buchberger.reducedBasis(ring, generators, Progress.NONE));
    }

    @Test
    void anEquationThatDoesNotSplitHasNoFibres() {
        assertThat(byFibres(ring(7, 2), "x1^7 - x1", "x2^7 - 2*x2")).isEmpty();
        assertThat(byFibres(ring(7, 2), "x1^7 - x1", "x2^7 - x2^2")).isEmpty();
    }

    private static <E> Optional<Basis<E>> byFibres(PolynomialRing<E> ring, String... generators) {
        return byFibres(ring, Notation.polynomials(ring, generators));
    }

    /** For each z but 0 there is an x for each y but -1, and where z^2 = 3 any x goes with y = -1. */
    @Test
    void aSurfaceHasItsNumberOfPoints() {
        assertThat(solutions(ring(97, 3), "x1*x2*x3 + x1*x3 + x2*x3^2 + 3", "x1^97 - x1", "x2^97 - x2", "x3^97 - x3"))
                .isEqualTo(96 * 96 + 2 * 97);
        assertThat(solutions(ring(97, 1), "x1^97 - x1", "x1^40 - 1")).isEqualTo(8);
    }

    private static <E> int solutions(PolynomialRing<E> ring, String... generators) {
        return GroebnerBasis.of(ring, Notation.polynomials(ring, generators))
                .solutions()
                .orElseThrow()
                .intValue();
    }
}
