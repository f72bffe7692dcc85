package dev.noether.algebra.invariant.internal.structure;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Field;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.field.SmallPrimeField;
import dev.noether.algebra.groebner.BettiTable;
import dev.noether.algebra.groebner.internal.monomial.MonomialIdeal;
import dev.noether.algebra.group.DiagonalAction;
import dev.noether.algebra.group.LinearGroup;
import dev.noether.algebra.internal.elimination.SparseSpan;
import dev.noether.algebra.invariant.InvariantRing;
import dev.noether.algebra.invariant.internal.DiagonalForm;
import dev.noether.algebra.invariant.internal.FiniteAction;
import dev.noether.algebra.invariant.internal.GeneratingSet;
import dev.noether.algebra.invariant.internal.Monomials;
import dev.noether.algebra.invariant.internal.diagonal.ToricRelations;
import dev.noether.algebra.invariant.internal.diagonal.ZeroSums;
import dev.noether.algebra.linear.Matrix;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.PolynomialBuilder;
import dev.noether.algebra.polynomial.PolynomialRing;
import dev.noether.algebra.polynomial.PowerSeries;
import java.math.BigInteger;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The combinatorial methods against the general ones. */
class DiagonalGroupsTest {
    private static final Field<Integer> FIELD = new SmallPrimeField(32003);
    /** The Koszul complex doubles with each generator, and 1/30(1,1) has 31. */
    private static final int MOST_GENERATORS_RESOLVED = 9;

    private static Study<Integer> study(DiagonalAction action) {
        var ring = InvariantRing.of(LinearGroup.diagonal(FIELD, action));
        return new Study<>(
                new FiniteAction<>(ring.group(), ring.ring(), Progress.NONE),
                () -> new GeneratingSet<>(
                        ring.generators().polynomials(), ring.generators().proof()),
                false,
                Progress.NONE);
    }

    /** Every group 1/n(a, b) for n from 2 to 30, once. */
    private static Collection<DiagonalAction> planeActions() {
        Map<String, DiagonalAction> distinct = new LinkedHashMap<>();
        for (int n = 2; n <= 30; n++) {
            for (int code = 1; code < n * n; code++) {
                DiagonalAction action = DiagonalAction.cyclic(n, code / n, code % n);
                distinct.putIfAbsent(LinearGroup.diagonal(FIELD, action).fingerprint(), action);
            }
        }
        return distinct.values();
    }

    @Test
    void harrisAndWehlauAgreeWithTheGeneralMethodsForEveryActionOfOrderUpTo30() {
        assertThat(planeActions()).hasSizeGreaterThan(600).allSatisfy(DiagonalGroupsTest::assertClosedFormHolds);
    }

    private static void assertClosedFormHolds(DiagonalAction action) {
        Study<Integer> study = study(action);
        List<Monomial> generators = ZeroSums.minimal(action, Progress.NONE);
        assertThat(generators).containsExactlyInAnyOrderElementsOf(ZeroSums.search(action, Progress.NONE));

        Relations<Integer> relations = Relations.of(study);
        int[] weights = Study.weights(study.generators());
        assertThat(relations.degrees())
                .isEqualTo(ToricRelations.minimal(action, generators, Progress.NONE).stream()
                        .map(b -> (int) b.degree(weights))
                        .sorted()
                        .toList());
        assertVanishAndAreIndependent(study, relations);

        BettiTable table = new Resolution<>(study).betti().table();
        PolynomialBuilder<Rational> euler = PowerSeries.RING.builder();
        table.entries()
                .forEach(entry -> euler.add(
                        Rational.of(
                                entry.step() % 2 == 0
                                        ? entry.count()
                                        : entry.count().negate()),
                        Monomial.of((int) entry.degree())));
        assertThat(study.action().series().numeratorOver(Study.degrees(study.generators())))
                .contains(euler.build());
        // A rational surface singularity has these ranks (Wahl 1977).
        for (int step = 1; step < generators.size() - 1; step++) {
            assertThat(table.ranks().get(step))
                    .isEqualTo(Monomials.count(step + 2, generators.size() - 2 - step)
                            .multiply(BigInteger.valueOf(step)));
        }
        if (generators.size() <= MOST_GENERATORS_RESOLVED) {
            assertThat(table)
                    .isEqualTo(new Resolution<>(study).byKoszulHomology().table());
        }
    }

    private static void assertVanishAndAreIndependent(Study<Integer> study, Relations<Integer> relations) {
        assertThat(relations.polynomials())
                .allMatch(f -> f.substitute(study.ring(), study.generators()).isZero());
        assertThat(relations.polynomials().stream()
                        .filter(SparseSpan.ofPolynomials(FIELD)::add)
                        .toList())
                .hasSameSizeAs(relations.degrees());
    }

    @Property(tries = 30, seed = "5", shrinking = ShrinkingMode.OFF)
    void graphsOfDivisorsGiveTheRelationsThatLinearAlgebraFinds(@ForAll long seed) {
        Random random = new Random(seed);
        List<Integer> orders = List.of(2 + random.nextInt(4), 1 + random.nextInt(2));
        int n = 2 + random.nextInt(2);
        DiagonalAction action = new DiagonalAction(
                orders,
                orders.stream()
                        .map(order -> random.ints(n, 0, order).boxed().toList())
                        .toList());
        Study<Integer> study = study(action);
        Relations<Integer> relations = Relations.of(study);

        assertVanishAndAreIndependent(study, relations);
        assertThat(relations.degrees())
                .isEqualTo(new RelationSearch<>(study).find().degrees());
    }

    @Property(tries = 100, seed = "7", shrinking = ShrinkingMode.OFF)
    void theSearchFindsWhatListingAllMonomialsFinds(@ForAll long seed) {
        Random random = new Random(seed);
        List<Integer> orders = List.of(1 + random.nextInt(6), 1 + random.nextInt(2));
        int n = 1 + random.nextInt(4);
        DiagonalAction action = new DiagonalAction(
                orders,
                orders.stream()
                        .map(order -> random.ints(n, 0, order).boxed().toList())
                        .toList());
        List<Monomial> upToNoethersBound = IntStream.rangeClosed(
                        1, action.order().intValueExact())
                .boxed()
                .flatMap(d -> Monomials.descending(PolynomialRing.numbered(FIELD, "x", n), d, action::fixes).stream())
                .toList();

        assertThat(ZeroSums.minimal(action, Progress.NONE)).isEqualTo(MonomialIdeal.minimal(upToNoethersBound));
    }

    @Test
    void orderOneThousandIsWithinReach() {
        Study<Integer> study = study(DiagonalAction.cyclic(1000, 1, 1));
        Relations<Integer> relations = Relations.of(study);

        assertThat(relations.degrees()).hasSize(499_500);
        assertThat(relations.format(relations.symbols()).get(0)).isEqualTo("y2^2 - y1*y3");
        assertThat(new Resolution<>(study).betti().table().entries())
                .endsWith(new BettiTable.Entry(999, 1_000_000, BigInteger.valueOf(999)));
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 7, 13})
    void aDiagonalFormHasTheGroupsMolienSeriesWhetherOrNotTheFieldHasItsRoots(int prime) {
        Field<Integer> field = new SmallPrimeField(prime);
        Matrix<Integer> third = Matrix.ofIntegers(
                field, new int[] {0, -1, 0, 0}, new int[] {1, -1, 0, 0}, new int[] {0, 0, -1, 0}, new int[] {0, 0, 0, -1
                });
        Matrix<Integer> quarter = Matrix.ofIntegers(
                field, new int[] {-1, 0, 0, 0}, new int[] {0, -1, 0, 0}, new int[] {0, 0, 0, -1}, new int[] {0, 0, 1, 0
                });
        LinearGroup<Integer> group = LinearGroup.ofMatrices(field, List.of(third, quarter));
        LinearGroup<Integer> diagonal =
                LinearGroup.diagonal(field, DiagonalForm.of(group).action());

        assertThat(diagonal.order()).isEqualTo(group.order());
        assertThat(diagonal.molienSeries().reduced())
                .isEqualTo(group.molienSeries().reduced());
    }
}
