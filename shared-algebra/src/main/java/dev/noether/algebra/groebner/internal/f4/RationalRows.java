package dev.noether.algebra.groebner.internal.f4;

import dev.noether.algebra.field.Coordinates;
import dev.noether.algebra.field.Field;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.groebner.internal.kernel.BlockKernel;
import dev.noether.algebra.internal.arithmetic.Lehmer;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Exact reduction over QQ, on integers over one denominator, which grows only when a pivot demands it. */
final class RationalRows<E> implements ExactRows<E> {
    private final Field<E> field;
    private final Function<E, Rational> fractions;
    private final Matrix matrix;
    private final List<List<E>> tails;
    private final Meter meter;
    private final Map<Integer, Integral> integral = new ConcurrentHashMap<>();

    /** A tail times the least common multiple of its denominators. */
    private static final class Integral {
        final BigInteger denominator;
        final BigInteger[] numerators;

        Integral(List<Rational> tail) {
            Coordinates integers = Coordinates.of(tail);
            denominator = integers.denominator();
            numerators = integers.numerators().toArray(BigInteger[]::new);
        }
    }

    RationalRows(Field<E> field, Function<E, Rational> fractions, Matrix matrix, List<List<E>> tails, Meter meter) {
        this.field = field;
        this.fractions = fractions;
        this.matrix = matrix;
        this.tails = tails;
        this.meter = meter;
    }

    private Integral integral(Row row) {
        return integral.computeIfAbsent(
                row.polynomial,
                polynomial -> new Integral(
                        tails.get(polynomial).stream().map(fractions).toList()));
    }

    @Override
    public Remainder<E> reduce(Row target) {
        BigInteger[] dense = new BigInteger[matrix.span];
        Arrays.fill(dense, BigInteger.ZERO);
        BigInteger denominator = integral(target).denominator;
        if (target.lead != Shape.NO_LEAD) {
            dense[Matrix.column(target.lead)] = denominator;
        }
        addTail(dense, BigInteger.ONE, target);
        for (Row pivot : matrix.pivots) {
            if (dense[Matrix.column(pivot.lead)].signum() != 0) {
                denominator = denominator.multiply(eliminate(dense, pivot));
            }
        }
        int[] cells = new int[matrix.free.length];
        List<E> values = new ArrayList<>();
        for (int i = 0; i < matrix.free.length; i++) {
            int column = matrix.free[i];
            if (dense[column].signum() != 0) {
                cells[values.size()] = BlockKernel.cell(matrix.span + i);
                BigInteger common = Lehmer.gcd(dense[column], denominator);
                values.add(field.of(Rational.inLowestTerms(dense[column].divide(common), denominator.divide(common))));
            }
        }
        return new Remainder<>(Arrays.copyOf(cells, values.size()), values);
    }

    /** Returns the factor by which the row had to be scaled. */
    private BigInteger eliminate(BigInteger[] dense, Row pivot) {
        int column = Matrix.column(pivot.lead);
        BigInteger denominator = integral(pivot).denominator;
        BigInteger common = Lehmer.gcd(dense[column], denominator);
        BigInteger scale = denominator.divide(common);
        BigInteger factor = dense[column].divide(common).negate();
        dense[column] = BigInteger.ZERO;
        if (!scale.equals(BigInteger.ONE)) {
            meter.count(dense.length);
            Arrays.setAll(dense, other -> dense[other].multiply(scale));
        }
        addTail(dense, factor, pivot);
        return scale;
    }

    private void addTail(BigInteger[] dense, BigInteger factor, Row row) {
        BigInteger[] tail = integral(row).numerators;
        meter.count((tail.length + 1L) * (1 + factor.bitLength() / Long.SIZE));
        for (int i = 0; i < tail.length; i++) {
            int column = Matrix.column(row.cells[row.offset + i]);
            dense[column] = dense[column].add(factor.multiply(tail[i]));
        }
    }
}
