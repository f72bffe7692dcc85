package dev.noether.algebra.internal.tasks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noether.algebra.Progress;
import dev.noether.algebra.field.RationalField;
import dev.noether.algebra.groebner.GroebnerBasis;
import dev.noether.algebra.groebner.GroebnerOptions;
import dev.noether.algebra.internal.modular.ModularProblem;
import dev.noether.algebra.internal.modular.Shortcuts;
import dev.noether.algebra.internal.modular.TaskRunner;
import dev.noether.algebra.notation.Notation;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** Each copy of the problem stands for another process. */
class ShortcutsTest {
    private static final int PRIME = 2_147_483_629;
    private static final byte[] CYCLIC_5 = cyclic5();

    @Test
    void whatOneProcessFindsServesAnotherAndIsNewsOnlyOnce() {
        ModularProblem<?> seeker = Problems.read(CYCLIC_5);
        Shortcuts found = seeker.shortcuts(Progress.NONE);
        int[][] expected = image(seeker);
        assertThat(found.news()).isEmpty();

        found.seekSoon();
        assertThat(image(seeker)).isDeepEqualTo(expected);
        List<int[]> news = found.news();
        assertThat(news).anyMatch(places -> places.length > 1);
        assertThat(found.news()).isEmpty();

        ModularProblem<?> heir = Problems.read(CYCLIC_5);
        heir.shortcuts(Progress.NONE).adopt(news);
        heir.shortcuts(Progress.NONE).seekSoon();
        assertThat(image(heir)).isDeepEqualTo(expected);
        assertThat(heir.shortcuts(Progress.NONE).news())
                .as("nothing left to find")
                .isEmpty();
    }

    @Test
    void falseShortcutsChangeNoImage() {
        ModularProblem<?> seeker = Problems.read(CYCLIC_5);
        seeker.shortcuts(Progress.NONE).seekSoon();
        int[][] expected = image(seeker);
        List<int[]> news = seeker.shortcuts(Progress.NONE).news();
        List<UnaryOperator<int[]>> falsifications = List.of(
                places -> new int[places.length],
                places -> new int[places.length + 1],
                places -> Arrays.stream(places).map(place -> place + 1).toArray(),
                places -> Arrays.stream(places).map(place -> -1 - place).toArray());

        for (UnaryOperator<int[]> falsification : falsifications) {
            ModularProblem<?> dupe = Problems.read(CYCLIC_5);
            dupe.shortcuts(Progress.NONE).adopt(news.stream().map(falsification).toList());
            assertThat(image(dupe)).isDeepEqualTo(expected);
        }
    }

    private static int[][] image(ModularProblem<?> problem) {
        return problem.imageAt(PRIME, 1, Progress.NONE).vectors().orElseThrow();
    }

    private static byte[] cyclic5() {
        List<byte[]> problems = new ArrayList<>();
        var ring = PolynomialRing.of(RationalField.QQ, "a", "b", "c", "d", "e");
        var generators = Notation.polynomials(
                ring,
                "a+b+c+d+e",
                "a*b+b*c+c*d+d*e+e*a",
                "a*b*c+b*c*d+c*d*e+d*e*a+e*a*b",
                "a*b*c*d+b*c*d*e+c*d*e*a+d*e*a*b+e*a*b*c",
                "a*b*c*d*e-1");
        GroebnerBasis.of(ring, generators, GroebnerOptions.DEFAULT, new TaskRunner.Provider() {
            @Override
            public void report(String news) {}

            @Override
            public TaskRunner runner() {
                return (problem, primes, progress) -> {
                    problems.add(problem.toBytes());
                    return TaskRunner.THREADS.start(problem, primes, progress);
                };
            }
        });
        return problems.get(0);
    }
}
