package dev.noether.algebra.groebner.internal.monomial;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noether.algebra.Progress;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.PowerSeries;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class MonomialIdealTest {
    private static final int BOX = 6;

    private static List<Monomial> randomMonomials(Random random) {
        return Stream.generate(() -> Monomial.of(
                        random.ints(4, -2, 4).map(e -> Math.max(0, e)).toArray()))
                .limit(random.nextInt(8))
                .toList();
    }

    private static Stream<Monomial> standardMonomialsInBox(List<Monomial> generators) {
        return IntStream.range(0, BOX * BOX * BOX * BOX)
                .mapToObj(k -> Monomial.of(k % BOX, k / BOX % BOX, k / BOX / BOX % BOX, k / BOX / BOX / BOX))
                .filter(m -> generators.stream().noneMatch(generator -> generator.divides(m)));
    }

    @Property(tries = 60, seed = "9")
    void seriesDimensionAndLengthAgreeWithCounting(@ForAll long seed) {
        Random random = new Random(seed);
        List<Monomial> generators = randomMonomials(random);
        int[] weights = random.ints(4, 1, 3).toArray();
        MonomialIdeal ideal = MonomialIdeal.of(4, generators);

        long[] counts = new long[BOX];
        standardMonomialsInBox(generators)
                .filter(m -> m.degree(weights) < BOX)
                .forEach(m -> counts[(int) m.degree(weights)]++);
        assertThat(ideal.hilbertSeries(weights, Progress.NONE).coefficients(BOX))
                .hasToString(Arrays.toString(counts));

        long freeVariables = standardMonomialsInBox(generators)
                .mapToLong(m ->
                        Arrays.stream(m.exponents()).filter(e -> e == BOX - 1).count())
                .max()
                .orElse(-1);
        assertThat(ideal.dimension(Progress.NONE)).isEqualTo(freeVariables);

        List<Monomial> boxed = new ArrayList<>(generators);
        IntStream.range(0, 4).forEach(v -> boxed.add(Monomial.ofVariable(4, v, BOX)));
        assertThat(MonomialIdeal.of(4, boxed).standardMonomialCount(Progress.NONE))
                .isEqualTo(standardMonomialsInBox(generators).count());
    }

    @Test
    void aPathOfHundredsOfVariablesIsMeasured() {
        int n = 200;
        MonomialIdeal path = MonomialIdeal.of(
                n,
                IntStream.range(1, n)
                        .mapToObj(v -> Monomial.ofVariable(n, v - 1, 1).multiply(Monomial.ofVariable(n, v, 1)))
                        .toList());
        PowerSeries series = path.hilbertSeries(Grading.standard(n), Progress.NONE);
        assertThat(series.coefficient(2)).isEqualTo(n * (n + 1) / 2 - (n - 1));
        assertThat(path.dimension(Progress.NONE)).isEqualTo(n / 2);
    }

    @Test
    void theLengthMayPassSixtyFourBits() {
        List<Monomial> powers = IntStream.range(0, 4)
                .mapToObj(v -> Monomial.ofVariable(4, v, 1 << 30))
                .toList();
        assertThat(MonomialIdeal.of(4, powers).standardMonomialCount(Progress.NONE))
                .isEqualTo(BigInteger.TWO.pow(120));
    }
}
