package dev.noether.algebra.invariant.internal.structure;

import static dev.noether.algebra.field.RationalField.QQ;
import static org.assertj.core.api.Assertions.assertThat;

import dev.noether.algebra.Progress;
import dev.noether.algebra.group.DiagonalAction;
import dev.noether.algebra.group.LinearGroup;
import dev.noether.algebra.group.PermutationGroup;
import dev.noether.algebra.group.TransitiveGroups;
import dev.noether.algebra.invariant.InvariantRing;
import dev.noether.algebra.polynomial.PolynomialRing;
import dev.noether.algebra.polynomial.PowerSeries;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class DegreeVectorsTest {
    private static PowerSeries molien(LinearGroup<?> group) {
        return ring(group).molien();
    }

    private static <E> InvariantRing<E> ring(LinearGroup<E> group) {
        return InvariantRing.of(group, PolynomialRing.numbered(group.field(), "x", group.dimension()), Progress.NONE);
    }

    private static Optional<List<Integer>> least(LinearGroup<?> group, double steps) {
        return DegreeVectors.overLeast(molien(group), group.order(), group.dimension(), steps, Progress.NONE)
                .map(PowerSeries::denominatorDegrees);
    }

    /** Tries every factorisation of every multiple of the order. */
    private static List<Integer> byTrial(LinearGroup<?> group) {
        PowerSeries series = molien(group);
        return IntStream.iterate(1, k -> k + 1)
                .mapToObj(k -> factorisations(k * group.order().intValueExact(), group.dimension(), 1)
                        .sorted(Comparator.comparingInt(
                                degrees -> degrees.stream().mapToInt(d -> d).sum()))
                        .filter(degrees -> series.numeratorOver(degrees)
                                .filter(top -> top.coefficients().stream().allMatch(c -> c.signum() > 0))
                                .isPresent())
                        .findFirst())
                .flatMap(Optional::stream)
                .findFirst()
                .orElseThrow();
    }

    private static Stream<List<Integer>> factorisations(int product, int count, int least) {
        if (count == 1) {
            return product >= least ? Stream.of(List.of(product)) : Stream.empty();
        }
        return IntStream.rangeClosed(least, product)
                .filter(d -> product % d == 0)
                .boxed()
                .flatMap(d -> factorisations(product / d, count - 1, d)
                        .map(rest -> Stream.concat(Stream.of(d), rest.stream()).toList()));
    }

    @Test
    void theSearchAgreesWithTrialOnAllTransitiveGroupsUpToDegreeSeven() {
        IntStream.rangeClosed(1, 7)
                .boxed()
                .flatMap(degree -> TransitiveGroups.ofDegree(degree).stream())
                .map(group -> LinearGroup.ofPermutations(QQ, group.group()))
                .forEach(group -> assertThat(least(group, 1e9)).contains(byTrial(group)));
    }

    @Property(seed = "16", tries = 100)
    void theSearchAgreesWithTrialOnCyclicQuotients(
            @ForAll @IntRange(min = 2, max = 18) int order,
            @ForAll @Size(min = 1, max = 4) List<@IntRange(max = 17) Integer> weights) {
        LinearGroup<?> group = LinearGroup.diagonal(QQ, new DiagonalAction(List.of(order), List.of(weights)));

        assertThat(least(group, 1e9)).contains(byTrial(group));
    }

    @Test
    void anAlternatingGroupNeedsNoSearch() {
        assertThat(least(LinearGroup.ofPermutations(QQ, PermutationGroup.alternating(30)), 0))
                .contains(IntStream.rangeClosed(1, 30).boxed().toList());
    }

    @Test
    void aSearchThatRunsOutOfStepsGivesNothing() {
        assertThat(least(LinearGroup.ofPermutations(QQ, PermutationGroup.cyclic(12)), 1000))
                .isEmpty();
    }
}
