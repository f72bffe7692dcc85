package dev.noether.algebra.galois.internal.descent;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noether.algebra.galois.internal.invariant.Fingerprints;
import dev.noether.algebra.galois.internal.invariant.Program;
import dev.noether.algebra.group.Permutation;
import dev.noether.algebra.group.PermutationGroup;
import dev.noether.algebra.group.internal.TransitiveTable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Checks every pair of a group and a maximal transitive subgroup, also those that no known polynomial reaches. */
class BranchTest {
    private static final List<TabledGroup> GROUPS = new ArrayList<>();
    private static final List<Branch> ALL = new ArrayList<>();

    static {
        for (int degree = 1; degree <= TransitiveTable.MAX_DEGREE; degree++) {
            for (int number = 1; number <= TransitiveTable.count(degree); number++) {
                GROUPS.add(TabledGroup.get(degree, number));
                ALL.addAll(Branch.from(TabledGroup.get(degree, number)));
            }
        }
    }

    @Test
    void everyInvariantIsCheapAndFixedByTheSubgroupButNotByTheGroup() {
        assertThat(ALL).hasSize(1888);
        for (Branch branch : ALL) {
            Program program = branch.invariant().program();
            long value =
                    Fingerprints.of(program, Permutation.identity(branch.group().degree()));
            PermutationGroup group =
                    branch.group().group().conjugate(branch.embedding().inverse());
            assertThat(branch.subgroup().group().generators())
                    .as(name(branch))
                    .allMatch(s -> Fingerprints.of(program, s) == value);
            assertThat(group.generators()).as(name(branch)).anyMatch(s -> Fingerprints.of(program, s) != value);
            assertThat(program.multiplications()).as(name(branch)).isLessThan(250);
        }
    }

    @Test
    void everyPairHasAProofOfModestSize() {
        for (Branch branch : ALL) {
            if (branch.hasSetFamily()) {
                assertThat(branch.familyUnderGroup().size())
                        .as(name(branch))
                        .isGreaterThan(branch.family().size());
                assertThat(branch.hasBlocks() || branch.familyUnderGroup().size() <= 1001)
                        .as(name(branch))
                        .isTrue();
            } else {
                assertThat(branch.index())
                        .as(name(branch))
                        .isLessThanOrEqualTo(216)
                        .isEqualTo(branch.cosets().size());
            }
        }
    }

    @Test
    void cosetsCanBeListedOrElseFoundFromConjugacyClasses() {
        for (Branch branch : ALL) {
            if (!branch.group().isGiant()) {
                assertThat(branch.index()).as(name(branch)).isLessThanOrEqualTo(14_400);
            } else if (!branch.subgroup().isGiant()) {
                assertThat(branch.subgroup().conjugacyClasses())
                        .as(name(branch))
                        .isNotEmpty();
            }
        }
    }

    @Test
    void theCentraliserFindsAsManyShortCosetsAsThePermutationCharacterCounts() {
        for (Branch branch : ALL) {
            if (branch.group().group().isSymmetric() && !branch.subgroup().isGiant()) {
                for (TabledGroup.ConjugacyClass conjugacyClass :
                        branch.subgroup().conjugacyClasses()) {
                    Permutation frobenius = conjugacyClass.element();
                    long expected = Math.round(ShortCosets.countInSymmetricGroup(branch, frobenius.cycleType()));
                    if (expected <= 200) {
                        List<Permutation> cosets = ShortCosets.of(branch, frobenius);
                        assertThat(new HashSet<>(cosets)).as(name(branch)).hasSize((int) expected);
                        assertThat(cosets).allMatch(coset -> holds(branch, coset, List.of(frobenius)));
                    }
                }
            }
        }
    }

    /** A class missing from the table would leave some transitive subgroup in none of the listed ones. */
    @Test
    void randomTransitiveSubgroupsLieInAListedSubgroup() {
        Random random = new Random(1998);
        int proper = 0;
        for (TabledGroup group : GROUPS) {
            for (int trial = 0; trial < 6; trial++) {
                List<Permutation> generators = List.of(
                        group.group().randomElement(random), group.group().randomElement(random));
                PermutationGroup subgroup = PermutationGroup.of(group.degree(), generators);
                if (subgroup.isTransitive()
                        && !subgroup.isAlternating()
                        && !subgroup.order().equals(group.order())) {
                    proper++;
                    assertThat(Branch.from(group))
                            .as("%s in %s", subgroup, group)
                            .anyMatch(branch -> ShortCosets.of(branch, generators.get(0)).stream()
                                    .anyMatch(coset -> holds(branch, coset, generators)));
                }
            }
        }
        assertThat(proper).isGreaterThan(500);
    }

    private static boolean holds(Branch branch, Permutation coset, List<Permutation> elements) {
        return elements.stream()
                .allMatch(element -> branch.subgroup().group().contains(element.conjugate(coset.inverse())));
    }

    private static String name(Branch branch) {
        return branch.subgroup() + " in " + branch.group();
    }
}
