package dev.noether.algebra.groebner;

import static dev.noether.algebra.field.RationalField.QQ;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.Fault;
import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.groebner.internal.buchberger.Buchberger;
import dev.noether.algebra.groebner.internal.monomial.Variables;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.MonomialOrder;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ToricIdealTest {
    private static <E> List<Polynomial<E>> basis(PolynomialRing<E> ring, int[]... matrix) {
        List<List<BigInteger>> rows = Arrays.stream(matrix)
                .map(row -> Arrays.stream(row).mapToObj(BigInteger::valueOf).toList())
                .toList();
        return ToricIdeal.basis(ring, rows, Progress.NONE).polynomials();
    }

    private static List<Polynomial<Rational>> basis(int[]... matrix) {
        return basis(PolynomialRing.numbered(QQ, "x", matrix[0].length), matrix);
    }

    @Property(tries = 60, seed = "8")
    void agreesWithEliminationFromTheParametrisation(@ForAll long seed, @ForAll boolean negative) {
        check(SmallIdeals.of(seed, 5), negative ? -2 : 0);
    }

    private static <E> void check(SmallIdeals<E> random, int least) {
        int[] first = random.random().ints(5, least, 4).toArray();
        int[] second = random.random().ints(5, least, 4).toArray();
        PolynomialRing<E> ring = Variables.extend(random.ring(), 3, MonomialOrder.GREVLEX);
        List<Polynomial<E>> graph = new ArrayList<>();
        graph.add(ring.monomial(Monomial.of(0, 0, 0, 0, 0, 1, 1, 1)).subtract(ring.one()));
        for (int j = 0; j < 5; j++) {
            int shift = Math.max(0, -Math.min(first[j], second[j]));
            Monomial image = Monomial.of(0, 0, 0, 0, 0, first[j] + shift, second[j] + shift, shift);
            graph.add(ring.variable(j).subtract(ring.monomial(image)));
        }
        List<Polynomial<E>> kernel =
                Ideal.of(ring, graph).eliminate(ring.variables().subList(5, 8)).polynomials();
        assertThat(basis(random.ring(), first, second))
                .isEqualTo(Buchberger.reducedBasis(random.ring(), Variables.in(random.ring(), kernel), Progress.NONE));
    }

    @Test
    void edgeCases() {
        assertThat(basis(new int[] {1, 0}, new int[] {0, 1})).isEmpty();
        assertThat(basis(new int[] {0, 0})).hasToString("[x2 - 1, x1 - 1]");
        assertThat(basis(new int[] {2, -3})).hasToString("[x1^3*x2^2 - 1]");
        assertThat(basis(new int[] {1, 1_000_000_000})).hasToString("[x1^1000000000 - x2]");
    }

    @Test
    void tablesWithFixedMarginsGiveTheirMinors() {
        int[][] margins = new int[11][];
        for (int i = 0; i < margins.length; i++) {
            int margin = i;
            margins[i] = IntStream.range(0, 30)
                    .map(cell -> cell / 6 == margin || cell % 6 == margin - 5 ? 1 : 0)
                    .toArray();
        }
        assertThat(basis(margins)).hasSize(10 * 15).allMatch(f -> f.degree() == 2);
    }

    @Test
    void anExponentPastTheLimitIsTooLarge() {
        assertThatThrownBy(() -> basis(new int[] {1, -100_000, 0}, new int[] {0, 1, -100_000}))
                .isInstanceOfSatisfying(
                        AlgebraException.class, e -> assertThat(e.fault()).isEqualTo(Fault.TOO_LARGE));
    }
}
