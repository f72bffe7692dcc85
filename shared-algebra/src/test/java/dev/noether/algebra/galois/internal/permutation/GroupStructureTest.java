package dev.noether.algebra.galois.internal.permutation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noether.algebra.Progress;
import dev.noether.algebra.group.Permutation;
import dev.noether.algebra.group.TransitiveGroup;
import dev.noether.algebra.group.TransitiveGroups;
import dev.noether.algebra.group.internal.TableFile;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GroupStructureTest {
    private static final TableFile GROUPS = new TableFile(GroupStructureTest.class, "transitive-groups.txt");

    private static Group shuffled(int degree, List<Permutation> generators, Random random) {
        return Group.of(degree, generators).conjugate(Group.symmetric(degree).random(random));
    }

    @Test
    void theKeysTellAllGroupsOfADegreeApart() {
        assertThat(IntStream.rangeClosed(16, 23).map(Labels::count))
                .containsExactly(1954, 10, 983, 8, 1117, 164, 59, 7);
        for (int row = 0; row < Labels.MAX_DEGREE; row++) {
            assertThat(Labels.FILE.columns(row)).doesNotHaveDuplicates().noneMatch(key -> key.startsWith("?"));
        }
    }

    @Test
    void aLabelDoesNotDependOnTheNumberingOfThePoints() {
        Random random = new Random(2005);
        for (int row = 0; row < GROUPS.rowCount(); row += 43) {
            List<Permutation> generators = Permutations.read(GROUPS.columns(row).get(1));
            int n = generators.get(0).degree();
            assertThat(n + "T" + Labels.number(shuffled(n, generators, random), Progress.NONE))
                    .isEqualTo(GROUPS.columns(row).get(0));
        }
    }

    /** Each maximal subgroup of a solvable group is a complement at one chief factor. The table's are those of GAP. */
    @Test
    void complementsAreTheMaximalSubgroupsOfTheTable() {
        for (int n : List.of(4, 6, 8, 9, 10, 12)) {
            TransitiveGroups.ofDegree(n).stream()
                    .filter(TransitiveGroup::isSolvable)
                    .forEach(tabled -> assertThat(maximalTransitiveSubgroups(
                                    Group.of(n, tabled.group().generators())))
                            .as(tabled.label())
                            .containsExactlyInAnyOrderElementsOf(tabled.maximalTransitiveSubgroups().stream()
                                    .map(embedding -> embedding.subgroup().order())
                                    .toList()));
        }
    }

    private static List<BigInteger> maximalTransitiveSubgroups(Group group) {
        return ChiefSeries.of(group).maximalSubgroups().stream()
                .filter(subgroup -> subgroup.orbits().size() == 1)
                .map(Group::order)
                .toList();
    }

    @Test
    void aPrimitiveGroupIsFoundInItsTableWhateverItsNumbering() {
        Random random = new Random(1970);
        for (int n : List.of(8, 12, 16, 24, 25, 28)) {
            for (List<String> row : PrimitiveGroups.rows(n)) {
                Group group = shuffled(n, Permutations.read(row.get(3)), random);
                assertThat(group.order()).hasToString(row.get(1));
                assertThat(PrimitiveGroups.below(group, Progress.NONE))
                        .allMatch(subgroup -> subgroup.generators().stream().allMatch(group::contains));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"8, 48, 'PSL(3,2) C2 C2 C2'", "12, 295, M12", "15, 72, A8", "10, 43, C2 C2 C2 A5 A5"})
    void compositionFactorsAreNamed(int degree, int number, String factors) {
        Group group =
                Group.of(degree, TransitiveGroups.get(degree, number).group().generators());
        assertThat(String.join(" ", SimpleQuotient.compositionFactors(group, Progress.NONE)))
                .isEqualTo(factors);
    }
}
