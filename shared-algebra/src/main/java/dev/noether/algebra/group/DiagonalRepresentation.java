package dev.noether.algebra.group;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Field;
import dev.noether.algebra.internal.arithmetic.Primes;
import dev.noether.algebra.linear.Matrix;
import dev.noether.algebra.polynomial.PowerSeries;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** A group that scales each variable. Only its matrices need the roots of unity to lie in the field. */
record DiagonalRepresentation<E>(Field<E> field, DiagonalAction action) implements Representation<E> {
    private static final int MAX_ENTRY_ORDER = 1_000_000;

    /** The weights of invertible matrices of finite order, if all are diagonal and the field names their entries by E(n). */
    static <E> Optional<DiagonalAction> recognise(Field<E> field, List<Matrix<E>> matrices, Progress progress) {
        if (!matrices.stream().allMatch(DiagonalRepresentation::isDiagonal)) {
            return Optional.empty();
        }
        List<Integer> orders = new ArrayList<>();
        List<List<Integer>> weights = new ArrayList<>();
        for (Matrix<E> matrix : matrices) {
            List<E> entries = IntStream.range(0, matrix.rowCount())
                    .mapToObj(j -> matrix.get(j, j))
                    .toList();
            int order = 1;
            for (E entry : entries) {
                order = checked(
                        Primes.lcm(order, logarithms(field, entry, progress).size()));
            }
            if (!field.hasRootOfUnity(order)) {
                return Optional.empty();
            }
            Map<E, Integer> logarithms = logarithms(field, field.rootOfUnity(order), progress);
            orders.add(order);
            weights.add(entries.stream()
                    .map(entry -> Objects.requireNonNull(logarithms.get(entry)))
                    .toList());
        }
        return Optional.of(new DiagonalAction(orders, weights));
    }

    private static <E> boolean isDiagonal(Matrix<E> matrix) {
        return MatrixRepresentation.isMonomial(matrix)
                && IntStream.range(0, matrix.rowCount())
                        .noneMatch(j -> matrix.field().isZero(matrix.get(j, j)));
    }

    private static <E> Map<E, Integer> logarithms(Field<E> field, E base, Progress progress) {
        Map<E, Integer> logarithms = new HashMap<>();
        for (E power = field.one(); !logarithms.containsKey(power); power = field.multiply(power, base)) {
            progress.checkpoint();
            logarithms.put(power, checked(logarithms.size()));
        }
        return logarithms;
    }

    private static int checked(long order) {
        if (order > MAX_ENTRY_ORDER) {
            throw AlgebraException.tooLarge("A diagonal matrix has an order past " + MAX_ENTRY_ORDER
                    + ". Give the group by its orders and weights instead.");
        }
        return (int) order;
    }

    @Override
    public int dimension() {
        return action.dimension();
    }

    @Override
    public BigInteger order() {
        return action.order();
    }

    @Override
    public List<Matrix<E>> generators() {
        int exponent = action.exponent();
        return IntStream.range(0, action.orders().size())
                .mapToObj(i -> matrix(action.weights().get(i).stream()
                        .mapToInt(w ->
                                (int) ((long) w * exponent / action.orders().get(i)))
                        .toArray()))
                .toList();
    }

    @Override
    public List<List<Matrix<E>>> transversals(Progress progress) {
        return new DiagonalLattice(action)
                .transversals().stream()
                        .map(level -> level.stream().map(this::matrix).toList())
                        .toList();
    }

    private Matrix<E> matrix(int[] exponents) {
        E root = field.rootOfUnity(action.exponent());
        return Matrix.of(
                field,
                dimension(),
                dimension(),
                (i, j) -> i.equals(j) ? field.power(root, exponents[i]) : field.zero());
    }

    @Override
    public boolean isMonomial() {
        return true;
    }

    @Override
    public boolean isAbelian() {
        return true;
    }

    @Override
    public int fixedDimension() {
        return (int) variableOrders().stream().filter(order -> order == 1).count();
    }

    @Override
    public BigInteger reflectionCount(Progress progress) {
        return BigInteger.valueOf(reflectionOrders(progress).stream()
                .mapToLong(order -> order - 1)
                .sum());
    }

    /** For each variable, how many elements move no other: they are the kernel of the action on the others. */
    private List<Integer> reflectionOrders(Progress progress) {
        BigInteger order = order();
        return IntStream.range(0, dimension())
                .mapToObj(j -> {
                    progress.checkpoint();
                    return order.divide(onPowers(v -> v == j ? 0 : 1).order()).intValueExact();
                })
                .toList();
    }

    /** The action on a power of each variable. */
    private DiagonalAction onPowers(IntUnaryOperator exponent) {
        return new DiagonalAction(
                action.orders(),
                IntStream.range(0, action.orders().size())
                        .mapToObj(i -> IntStream.range(0, dimension())
                                .mapToObj(v ->
                                        (int) ((long) action.weights().get(i).get(v)
                                                * exponent.applyAsInt(v)
                                                % action.orders().get(i)))
                                .toList())
                        .toList());
    }

    @Override
    public Optional<Singularity> singularity(Progress progress) {
        DiagonalRepresentation<E> small =
                new DiagonalRepresentation<>(field, onPowers(reflectionOrders(progress)::get));
        BigInteger order = small.order();
        if (order.compareTo(BigInteger.valueOf(ElementTable.MAX_ORDER)) > 0) {
            return Optional.empty();
        }
        DiagonalLattice lattice = new DiagonalLattice(small.action);
        Ages ages = new Ages(lattice.modulus());
        lattice.forEachElement(exponents -> {
            progress.checkpoint();
            ages.add(exponents);
        });
        return Optional.of(ages.singularity(InvariantFactors.of(
                lattice.modulus(), m -> order.divide(small.onPowers(v -> m).order()))));
    }

    @Override
    public boolean isReflectionGroup(Progress progress) {
        return MolienSeries.product(variableOrders()).equals(order());
    }

    @Override
    public PowerSeries molienSeries(Progress progress) {
        return isReflectionGroup(progress)
                ? MolienSeries.ofPolynomialRing(variableOrders())
                : DiagonalSeries.of(action, variableOrders(), progress);
    }

    private List<Integer> variableOrders() {
        return IntStream.range(0, dimension()).mapToObj(action::variableOrder).toList();
    }

    @Override
    public String canonicalForm() {
        return "diagonal " + new DiagonalLattice(action);
    }
}
