package dev.noether.algebra.galois;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.Fault;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.group.Permutation;
import dev.noether.algebra.group.PermutationGroup;
import dev.noether.algebra.group.TransitiveGroup;
import dev.noether.algebra.group.TransitiveGroups;
import dev.noether.algebra.internal.orbit.Orbit;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RelativeInvariantTest {
    @Test
    void aMaximalSubgroupGetsTheShortestOrbitSumOfLeastDegree() {
        for (int n = 3; n <= 5; n++) {
            for (TransitiveGroup group : TransitiveGroups.ofDegree(n)) {
                for (TransitiveGroup.Embedding embedding : group.maximalTransitiveSubgroups()) {
                    PermutationGroup subgroup = embedding.image();
                    Polynomial<Rational> invariant = RelativeInvariant.of(group.group(), subgroup);
                    assertThat(stabiliser(group.group(), List.of(invariant))).isEqualTo(subgroup);
                    assertThat(orbitSums(invariant.ring(), subgroup, invariant.degree() - 1))
                            .allMatch(sum -> isFixed(sum, group.group()));
                    assertThat(orbitSums(invariant.ring(), subgroup, invariant.degree()))
                            .contains(invariant)
                            .allMatch(sum -> sum.size() >= invariant.size() || isFixed(sum, group.group()));
                }
            }
        }
    }

    @Property(tries = 40, seed = "1")
    void anySubgroupIsTheStabiliserAndNoLowerDegreeWouldDo(@ForAll long seed) {
        Random random = new Random(seed);
        PermutationGroup group = TransitiveGroups.get(6, 2 + random.nextInt(10)).group();
        PermutationGroup subgroup = PermutationGroup.of(6, List.of(group.randomElement(random)));
        Polynomial<Rational> invariant = RelativeInvariant.of(group, subgroup);
        assertThat(stabiliser(group, List.of(invariant))).isEqualTo(subgroup);
        assertThat(stabiliser(group, orbitSums(invariant.ring(), subgroup, invariant.degree() - 1)))
                .isNotEqualTo(subgroup);
    }

    @Test
    void aHugeIndexNeedsNoListOfCosets() {
        Polynomial<Rational> invariant =
                RelativeInvariant.of(PermutationGroup.symmetric(20), PermutationGroup.cyclic(20));
        assertThat(invariant.degree()).isEqualTo(3);
        assertThat(invariant.size()).isEqualTo(20);
    }

    @Test
    void theWholeGroupFixesOne() {
        assertThat(RelativeInvariant.of(PermutationGroup.cyclic(4), PermutationGroup.cyclic(4)))
                .hasToString("1");
    }

    @Test
    void aSubgroupOutsideTheGroupIsInvalidAndAnEndlessSumTooLarge() {
        assertThatThrownBy(() -> RelativeInvariant.of(PermutationGroup.alternating(4), PermutationGroup.cyclic(4)))
                .isInstanceOfSatisfying(
                        AlgebraException.class, e -> assertThat(e.fault()).isEqualTo(Fault.INVALID_INPUT));
        assertThatThrownBy(() -> RelativeInvariant.of(PermutationGroup.symmetric(12), PermutationGroup.alternating(12)))
                .isInstanceOfSatisfying(
                        AlgebraException.class, e -> assertThat(e.fault()).isEqualTo(Fault.TOO_LARGE));
    }

    private static List<Polynomial<Rational>> orbitSums(
            PolynomialRing<Rational> ring, PermutationGroup group, long degree) {
        Set<Polynomial<Rational>> monomials = Set.of(ring.one());
        for (int d = 0; d < degree; d++) {
            Set<Polynomial<Rational>> next = new LinkedHashSet<>();
            for (int variable = 0; variable < ring.variableCount(); variable++) {
                for (Polynomial<Rational> monomial : monomials) {
                    next.add(monomial.multiply(ring.variable(variable)));
                }
            }
            monomials = next;
        }
        return Orbit.all(monomials, group.generators(), Resolvent::permute).stream()
                .map(orbit -> orbit.stream().reduce(ring.zero(), Polynomial::add))
                .toList();
    }

    private static boolean isFixed(Polynomial<Rational> f, PermutationGroup group) {
        return group.generators().stream().allMatch(s -> Resolvent.permute(f, s).equals(f));
    }

    private static PermutationGroup stabiliser(PermutationGroup group, List<Polynomial<Rational>> polynomials) {
        List<Permutation> fixing = new ArrayList<>();
        for (Permutation s : group.elements()) {
            if (polynomials.stream().allMatch(f -> Resolvent.permute(f, s).equals(f))) {
                fixing.add(s);
            }
        }
        return PermutationGroup.of(group.degree(), fixing);
    }
}
