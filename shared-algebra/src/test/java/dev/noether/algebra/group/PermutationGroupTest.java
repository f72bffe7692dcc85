package dev.noether.algebra.group;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noether.algebra.internal.orbit.Orbit;
import java.math.BigInteger;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class PermutationGroupTest {
    private static final List<PermutationGroup> AMBIENT = List.of(
            PermutationGroup.symmetric(6),
            PermutationGroup.parse(10, "(1,2)", "(1,3)(2,4)", "(1,3,5,7,9)(2,4,6,8,10)"),
            PermutationGroup.parse(9, "(1,2)", "(1,2,3)", "(1,4)(2,5)(3,6)", "(7,8,9)", "(7,8)"));

    @Provide
    Arbitrary<PermutationGroup> groups() {
        return Arbitraries.longs().map(seed -> {
            Random random = new Random(seed);
            PermutationGroup ambient = AMBIENT.get(random.nextInt(AMBIENT.size()));
            return PermutationGroup.of(
                    ambient.degree(), List.of(ambient.randomElement(random), ambient.randomElement(random)));
        });
    }

    @Property(tries = 40, seed = "1")
    void theChainAgreesWithTheClosureOfTheGenerators(@ForAll("groups") PermutationGroup group) {
        Set<Permutation> closure =
                new HashSet<>(Orbit.of(Permutation.identity(group.degree()), group.generators(), Permutation::then));
        Set<Permutation> listed = new HashSet<>();
        Map<List<Integer>, BigInteger> counts = new HashMap<>();
        for (Permutation element : group.elements()) {
            listed.add(element);
            counts.merge(element.cycleType(), BigInteger.ONE, BigInteger::add);
        }
        assertThat(listed.equals(closure)).isTrue();
        assertThat(group.order()).isEqualTo(closure.size());
        assertThat(group.cycleTypeCounts(() -> {})).isEqualTo(counts);
        Permutation probe = Permutation.cycle(group.degree(), 0, 1);
        assertThat(group.contains(probe)).isEqualTo(closure.contains(probe));
    }

    @Property(tries = 40, seed = "2")
    void canonicalGeneratorsDependOnTheGroupAlone(@ForAll("groups") PermutationGroup group) {
        Permutation a = group.generators().get(0);
        Permutation b = group.generators().get(1);
        PermutationGroup same = PermutationGroup.of(group.degree(), List.of(b.inverse(), a.then(b)));
        assertThat(same.canonicalGenerators()).isEqualTo(group.canonicalGenerators());
        assertThat(PermutationGroup.of(group.degree(), group.canonicalGenerators()))
                .isEqualTo(group);
    }

    @Property(tries = 40, seed = "3")
    void theLeastElementOfACosetIsTheLeastOfAllItsProducts(@ForAll("groups") PermutationGroup group) {
        Permutation element = PermutationGroup.symmetric(group.degree()).randomElement(new Random(3));
        assertThat(group.leastInCoset(element))
                .isEqualTo(Collections.min(Orbit.of(element, group.generators(), (x, h) -> h.then(x))));
    }

    @Test
    void namedGroupsAreWhatTheirGeneratorsGenerate() {
        for (int n = 1; n <= 9; n++) {
            for (PermutationGroup named : List.of(PermutationGroup.symmetric(n), PermutationGroup.alternating(n))) {
                PermutationGroup generated = PermutationGroup.of(n, named.generators());
                assertThat(generated).isEqualTo(named);
                assertThat(named.transversals().stream().map(List::size))
                        .isEqualTo(generated.transversals().stream()
                                .map(List::size)
                                .toList());
            }
            assertThat(PermutationGroup.cyclic(n).order()).isEqualTo(n);
            assertThat(PermutationGroup.dihedral(n).order()).isEqualTo(n < 3 ? n : 2 * n);
        }
    }

    @Test
    void largeGroupsAreCountedWithoutBeingListed() {
        PermutationGroup wreath =
                PermutationGroup.parse(14, "(1,2)", "(1,2,3,4,5,6,7)", "(1,8)(2,9)(3,10)(4,11)(5,12)(6,13)(7,14)");
        assertThat(wreath.cycleTypeCounts(() -> {})).containsEntry(List.of(14), BigInteger.valueOf(5040L * 720));
        assertThat(PermutationGroup.symmetric(20).cycleTypeCounts(() -> {})).hasSize(627);
        assertThat(PermutationGroup.of(200, PermutationGroup.alternating(200).generators())
                        .isAlternating())
                .isTrue();
    }
}
