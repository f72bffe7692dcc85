package dev.noether.internal.jobs.galois;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noether.algebra.group.TransitiveGroup;
import dev.noether.algebra.group.TransitiveGroups;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GroupNamesTest {
    private static final Map<String, TransitiveGroup> GROUPS = IntStream.rangeClosed(1, TransitiveGroups.maxDegree())
            .boxed()
            .flatMap(degree -> TransitiveGroups.ofDegree(degree).stream())
            .collect(Collectors.toMap(TransitiveGroup::label, group -> group));

    @Test
    void everyGroupIsFoundByItsNameAndItsStructureAmongGroupsOfItsOrder() {
        GROUPS.forEach((label, group) -> {
            for (String name : List.of(group.name(), GroupNames.structure(label).orElseThrow())) {
                assertThat(GroupNames.labelsOf(name)).as(name).contains(label).allMatch(other -> GROUPS.get(other)
                        .order()
                        .equals(group.order()));
            }
        });
    }

    @Test
    void synonymsAndSpellingsLeadToAllActionsOfAGroup() {
        assertThat(GroupNames.structure("8T8")).contains("SD16");
        assertThat(GroupNames.labelsOf("QD_{16}")).containsExactly("8T8");
        assertThat(GroupNames.labelsOf("\\mathrm{PSL}_2(7)")).containsExactly("7T5", "8T37", "14T10");
        assertThat(GroupNames.labelsOf("S4 × C2")).contains("6T11", "8T24");
        assertThat(GroupNames.labelsOf("S4")).containsExactly("4T5", "6T7", "6T8", "8T14", "12T8", "12T9");
    }
}
