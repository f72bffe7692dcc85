package dev.noether.algebra.invariant.internal.classical;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.Progress;
import dev.noether.algebra.field.RationalField;
import dev.noether.algebra.group.ClassicalGroup;
import dev.noether.algebra.invariant.internal.Monomials;
import dev.noether.algebra.invariant.internal.weights.Eigenvalue;
import dev.noether.algebra.invariant.internal.weights.Grid;
import dev.noether.algebra.invariant.internal.weights.HilbertSeries;
import dev.noether.algebra.invariant.internal.weights.PoleBound;
import dev.noether.algebra.invariant.internal.weights.WeylIntegral;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.MonomialOrder;
import dev.noether.algebra.polynomial.PolynomialRing;
import dev.noether.algebra.polynomial.PowerSeries;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The dimensions of the invariants of a classical group, by the Molien-Weyl formula. */
final class Dimensions {
    /** The work after which a count is out of reach. */
    static final double MAX_STEPS = 2e10;

    private static final int MAX_MULTIDEGREE_ENTRIES = 5_000_000;

    private final Space space;
    private final Progress progress;

    /** One for each component of the group, that of the identity first. */
    private final List<WeylIntegral> integrals = new ArrayList<>();

    Dimensions(Space space, Progress progress) {
        this.space = space;
        this.progress = progress;
        ClassicalGroup group = space.group();
        if (!group.family().isOrthogonal()) {
            // Scalar matrices fix operators.
            addLinear(group.family().isSpecial() || space.summandCount() == group.operators());
            return;
        }
        boolean even = group.n() % 2 == 0;
        addOrthogonal(even ? List.of() : List.of(false));
        if (!group.family().isSpecial()) {
            addOrthogonal(even ? List.of(false, true) : List.of(true));
        }
    }

    private void addLinear(boolean special) {
        List<Eigenvalue> own = space.diagonal(special);
        add(
                special ? Grid.Symmetry.PERMUTES_WITH_LAST : Grid.Symmetry.PERMUTES,
                own,
                own.stream().flatMap(a -> own.stream().map(b -> a.times(b, -1))));
    }

    /** The component whose elements turn some planes, and keep or negate each remaining axis. */
    private void addOrthogonal(List<Boolean> negatedAxes) {
        int rank = (space.group().n() - negatedAxes.size()) / 2;
        Eigenvalue one = Eigenvalue.one(rank);
        List<Eigenvalue> own = new ArrayList<>();
        for (int i = 0; i < rank; i++) {
            own.add(Eigenvalue.coordinate(rank, i));
            own.add(one.times(Eigenvalue.coordinate(rank, i), -1));
        }
        negatedAxes.forEach(negated -> own.add(negated ? one.negate() : one));
        add(
                Grid.Symmetry.PERMUTES_AND_INVERTS,
                own,
                IntStream.range(0, own.size()).boxed().flatMap(i -> own.subList(0, i).stream()
                        .map(b -> own.get(i).times(b, 1))));
    }

    private void add(Grid.Symmetry symmetry, List<Eigenvalue> own, Stream<Eigenvalue> onLieAlgebra) {
        integrals.add(new WeylIntegral(
                symmetry,
                Collections.nCopies(own.get(0).weight().size(), 0),
                onLieAlgebra.filter(value -> !value.isConstant()).toList(),
                space.eigenvalues(own)));
    }

    /** The multidegrees of one total degree that have invariants, descending in lex, with their dimensions. */
    Map<Monomial, BigInteger> byMultidegree(int degree) {
        return byMultidegree(degree, MAX_STEPS).orElseThrow(() -> outOfReach(degree));
    }

    /** Nothing if that takes more than so many steps. */
    Optional<Map<Monomial, BigInteger>> byMultidegree(int degree, double steps) {
        ClassicalGroup group = space.group();
        // Invariants of tensors of lower order than n are sums of contractions, whose number does not depend on n.
        long order = (long) degree
                * Stream.concat(group.forms().stream(), Stream.of(group.operators() > 0 ? 2 : 1))
                        .reduce(1, Math::max);
        if (order + 1 < group.n()) {
            Space smaller = new Space(new ClassicalGroup(
                    group.family(), (int) order + 1, group.forms(), group.vectors(), group.operators()));
            return new Dimensions(smaller, progress).byMultidegree(degree, steps);
        }
        int summands = space.summandCount();
        if (Monomials.count(summands, degree).doubleValue() * summands > MAX_MULTIDEGREE_ENTRIES) {
            return Optional.empty();
        }
        List<Monomial> degrees = Monomials.descending(
                PolynomialRing.numbered(RationalField.QQ, "t", summands).withOrder(MonomialOrder.LEX), degree);
        return average(integrals, degrees, steps).map(counts -> {
            Map<Monomial, BigInteger> dimensions = new LinkedHashMap<>();
            IntStream.range(0, degrees.size())
                    .filter(i -> counts.get(i).signum() > 0)
                    .forEachOrdered(i -> dimensions.put(degrees.get(i), counts.get(i)));
            return dimensions;
        });
    }

    BigInteger inDegree(int degree) {
        return inDegrees(List.of(Monomial.of(degree)), MAX_STEPS)
                .orElseThrow(() -> outOfReach(degree))
                .get(0);
    }

    private Optional<List<BigInteger>> inDegrees(List<Monomial> degrees, double steps) {
        return average(integrals.stream().map(WeylIntegral::ungraded).toList(), degrees, steps);
    }

    private Optional<List<BigInteger>> average(List<WeylIntegral> components, List<Monomial> degrees, double steps) {
        Optional<List<BigInteger>> first = components.get(0).traces(degrees, steps, progress);
        return components.size() == 1
                ? first
                : first.flatMap(own -> components
                        .get(1)
                        .traces(degrees, steps, progress)
                        .map(other -> IntStream.range(0, own.size())
                                .mapToObj(i -> own.get(i).add(other.get(i)).shiftRight(1))
                                .toList()));
    }

    /** Bounds on the orders of the poles of the series, if so many bases of weights give them. */
    Optional<Map<Integer, Integer>> poles(int mostBases) {
        List<List<Integer>> weights = integrals.get(0).ungraded().summands().get(0).stream()
                .map(Eigenvalue::weight)
                .toList();
        return PoleBound.of(weights, mostBases, progress).map(poles -> PoleBound.extended(poles, integrals.size()));
    }

    /** From bounds on its poles; nothing if that takes more than so many steps. */
    Optional<PowerSeries> series(Map<Integer, Integer> poles, double steps) {
        int most = space.orbitCodimension(Integer.MAX_VALUE);
        Map<Integer, Integer> capped = new HashMap<>(poles);
        capped.replaceAll((k, order) -> Math.min(order, most));
        return HilbertSeries.of(capped, degrees -> inDegrees(degrees, steps));
    }

    private static AlgebraException outOfReach(int degree) {
        return AlgebraException.tooLarge("Counting the invariants of degree " + degree
                + " is out of reach. Choose a lower degree or maxDegree.");
    }
}
