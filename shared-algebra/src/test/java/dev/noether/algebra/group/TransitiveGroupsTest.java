package dev.noether.algebra.group;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.noether.algebra.galois.internal.descent.TabledGroup;
import dev.noether.algebra.group.internal.CycleTypes;
import dev.noether.algebra.group.internal.StabiliserChain;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TransitiveGroupsTest {
    private static final List<TransitiveGroup> ALL = IntStream.rangeClosed(1, 15)
            .boxed()
            .flatMap(degree -> TransitiveGroups.ofDegree(degree).stream())
            .toList();

    @Test
    void eachDegreeHasThePublishedNumberOfGroups() {
        assertThat(IntStream.rangeClosed(2, 15).map(TransitiveGroups::count))
                .containsExactly(1, 2, 5, 5, 16, 7, 50, 34, 45, 8, 301, 9, 63, 104);
        assertThat(ALL).hasSize(651).allMatch(group -> group.label().equals(group.degree() + "T" + group.number()));
    }

    @Test
    void generatorsGiveTransitiveGroupsOfTheStatedOrders() {
        assertThat(ALL)
                .allMatch(group ->
                        group.group().isTransitive() && group.group().order().equals(group.order()));
    }

    @Test
    void everyEmbeddingIsAProperSubgroupAndEveryGroupIsReachedFromSn() {
        Set<TransitiveGroup> reached = new HashSet<>();
        for (TransitiveGroup group : ALL) {
            for (TransitiveGroup.Embedding embedding : group.maximalTransitiveSubgroups()) {
                assertThat(embedding.image().isSubgroupOf(group.group()))
                        .as("%s in %s", embedding, group)
                        .isTrue();
                assertThat(embedding.subgroup().order()).isLessThan(group.order());
                reached.add(embedding.subgroup());
            }
        }
        assertThat(ALL)
                .allMatch(group -> reached.contains(group) != group.group().isSymmetric());
    }

    @Test
    void storedCycleTypesAndClassesAreThoseOfTheGroups() {
        for (TransitiveGroup group : ALL) {
            TabledGroup row = TabledGroup.get(group.degree(), group.number());
            Map<Integer, Long> counted = new HashMap<>();
            group.group()
                    .cycleTypeCounts(() -> {})
                    .forEach((type, count) -> counted.put(CycleTypes.rank(type), count.longValueExact()));
            assertThat(IntStream.range(0, 176))
                    .as(group.label())
                    .allMatch(rank -> row.hasCycleType(rank) == counted.containsKey(rank));
            Map<Integer, Long> stored = new HashMap<>();
            for (TabledGroup.ConjugacyClass conjugacyClass : row.conjugacyClasses()) {
                assertThat(group.group().contains(conjugacyClass.element())).isTrue();
                stored.merge(conjugacyClass.rank(), conjugacyClass.size(), Long::sum);
            }
            assertThat(stored).as(group.label()).isIn(Map.of(), counted);
        }
    }

    @Test
    void solvableMeansThatTheDerivedSeriesEnds() {
        assertThat(ALL).allMatch(group -> group.isSolvable() == isSolvable(group.group()));
    }

    @Test
    void familiarGroupsHaveTheirLabelsAndNames() {
        assertThat(TransitiveGroups.get(4, 2).name()).isEqualTo("V4");
        assertThat(TransitiveGroups.get(5, 2).name()).isEqualTo("D5");
        assertThat(TransitiveGroups.get(7, 5).order()).isEqualTo(168);
        assertThat(TransitiveGroups.get(12, 295).name()).isEqualTo("M12");
        assertThat(TransitiveGroups.get(12, 295).order()).isEqualTo(95040);
    }

    @Test
    void aLabelOutsideTheTableIsRefusedWithTheRange() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> TransitiveGroups.get(7, 8))
                .withMessageContaining("7T7");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> TransitiveGroups.get(16, 1))
                .withMessageContaining("15");
    }

    private static boolean isSolvable(PermutationGroup group) {
        List<Permutation> pending = new ArrayList<>();
        for (Permutation a : group.generators()) {
            group.generators().forEach(b -> pending.add(a.inverse().then(a.conjugate(b))));
        }
        StabiliserChain<Permutation> derived = new StabiliserChain<>(
                Permutation.identity(group.degree()).images(), Permutation.identity(group.degree()));
        List<Permutation> generators = new ArrayList<>();
        while (!pending.isEmpty()) {
            Permutation next = pending.remove(pending.size() - 1);
            if (derived.add(next)) {
                generators.add(next);
                group.generators().forEach(generator -> pending.add(next.conjugate(generator)));
            }
        }
        return derived.order().equals(BigInteger.ONE)
                || (!derived.order().equals(group.order())
                        && isSolvable(PermutationGroup.of(group.degree(), generators)));
    }
}
