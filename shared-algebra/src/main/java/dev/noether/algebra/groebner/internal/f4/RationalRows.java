package dev.noether.algebra.groebner.internal.f4;

import dev.noether.algebra.field.Field;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.groebner.internal.kernel.BlockKernel;
import dev.noether.algebra.internal.arithmetic.Lehmer;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** Exact reduction over QQ, on integers over one denominator, which grows only when a pivot demands it. */
final class RationalRows<E> implements ExactRows<E> {
    private final Field<E> field;
    private final Matrix matrix;
    private final IntegralTails<E> tails;
    private final Meter meter;

    /**
     * What reducing a row has shown.
     *
     * @param denominator one for the row, and for each multiplier over its pivot's denominator
     * @param bits about the binary logarithm of the largest product of a multiplier and a coefficient
     */
    record Sample(boolean vanishes, BigInteger denominator, int bits) {}

    RationalRows(Field<E> field, Matrix matrix, IntegralTails<E> tails, Meter meter) {
        this.field = field;
        this.matrix = matrix;
        this.tails = tails;
        this.meter = meter;
    }

    @Override
    public Remainder<E> reduce(Row target) {
        Sum sum = new Sum(tails.get(target.polynomial).denominator);
        sum.add(BigInteger.ONE, target);
        sum.eliminatePivots();
        return sum.remainder();
    }

    /** Reduces a random combination of the targets. */
    Sample sample(List<Row> targets, long seed) {
        Sum sum = new Sum(targets.stream()
                .map(target -> tails.get(target.polynomial).denominator)
                .distinct()
                .reduce(BigInteger.ONE, Lehmer::lcm));
        SplittableRandom random = new SplittableRandom(seed);
        for (Row target : targets) {
            BigInteger weight = BigInteger.valueOf(random.nextInt(1, Integer.MAX_VALUE));
            sum.add(
                    sum.denominator
                            .divide(tails.get(target.polynomial).denominator)
                            .multiply(weight),
                    target);
        }
        sum.eliminatePivots();
        return new Sample(sum.remainder().values().isEmpty(), sum.denominator, sum.bits);
    }

    /** A dense row of integers over a denominator. */
    private final class Sum {
        private final BigInteger[] dense = new BigInteger[matrix.span];
        private BigInteger denominator;
        private int bits;

        Sum(BigInteger denominator) {
            this.denominator = denominator;
            Arrays.fill(dense, BigInteger.ZERO);
        }

        /** Adds a multiple of the row's integers. */
        void add(BigInteger factor, Row row) {
            IntegralTails.Tail tail = tails.get(row.polynomial);
            meter.count((tail.numerators.length + 1L) * (1 + factor.bitLength() / Long.SIZE));
            bits = Math.max(bits, factor.bitLength() + tail.bits - denominator.bitLength());
            if (row.lead != Shape.NO_LEAD) {
                add(row.lead, factor.multiply(tail.denominator));
            }
            for (int i = 0; i < tail.numerators.length; i++) {
                add(row.cells[row.offset + i], factor.multiply(tail.numerators[i]));
            }
        }

        private void add(int cell, BigInteger value) {
            dense[Matrix.column(cell)] = dense[Matrix.column(cell)].add(value);
        }

        void eliminatePivots() {
            for (Row pivot : matrix.pivots) {
                BigInteger entry = dense[Matrix.column(pivot.lead)];
                if (entry.signum() != 0) {
                    BigInteger lead = tails.get(pivot.polynomial).denominator;
                    BigInteger common = Lehmer.gcd(entry, lead);
                    widen(lead.divide(common));
                    add(entry.divide(common).negate(), pivot);
                }
            }
        }

        private void widen(BigInteger scale) {
            if (!scale.equals(BigInteger.ONE)) {
                meter.count(dense.length);
                Arrays.setAll(dense, column -> dense[column].multiply(scale));
                denominator = denominator.multiply(scale);
            }
        }

        Remainder<E> remainder() {
            int[] cells = new int[matrix.free.length];
            List<E> values = new ArrayList<>();
            for (int i = 0; i < matrix.free.length; i++) {
                BigInteger entry = dense[matrix.free[i]];
                if (entry.signum() != 0) {
                    cells[values.size()] = BlockKernel.cell(matrix.span + i);
                    BigInteger common = Lehmer.gcd(entry, denominator);
                    values.add(field.of(Rational.inLowestTerms(entry.divide(common), denominator.divide(common))));
                }
            }
            return new Remainder<>(Arrays.copyOf(cells, values.size()), values);
        }
    }
}
