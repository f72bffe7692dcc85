package dev.noether.algebra.internal.elimination;

import dev.noether.algebra.field.Field;
import dev.noether.algebra.field.PowerBasis;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.internal.arithmetic.LongModulus;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Rows over any finite field as integers of a few words. An element of GF(p^n) becomes one integer by Kronecker's
 * substitution, with room between its coordinates for sums of products. Those sums are kept exactly and without
 * carries, so the inner loop is two multiplications and three additions for each pair of words.
 */
final class MultiwordRows<E> implements RowArithmetic<E, long[]> {
    /** A sum takes fewer than two to this power of products before its accumulator settles it. */
    private static final int SPARE_BITS = 20;

    private final Field<E> field;
    private final PowerBasis<E> basis;
    private final BigInteger prime;

    /** The bits between two coordinates. */
    private final int spacing;

    /** Signed words in an element, the least significant first. */
    private final int words;

    /** Has the top bit of each word set: adding it makes signed words unsigned. */
    private final BigInteger offset;

    private final int rowsBetweenSettling;

    MultiwordRows(Field<E> field) {
        this.field = field;
        basis = field.powerBasis().orElseThrow();
        prime = field.characteristic();
        int degree = basis.degree();
        spacing = 2 * prime.bitLength() + BigInteger.valueOf(degree).bitLength() + SPARE_BITS;
        // A residue may stand for its negative twin, but the coordinates of a packed element must not borrow.
        int bits = degree == 1 ? prime.bitLength() : (degree - 1) * spacing + prime.bitLength() + 2;
        words = (bits + Long.SIZE - 1) / Long.SIZE;
        offset = IntStream.rangeClosed(1, words)
                .mapToObj(k -> BigInteger.ONE.shiftLeft(k * Long.SIZE - 1))
                .reduce(BigInteger.ZERO, BigInteger::add);
        rowsBetweenSettling = (1 << SPARE_BITS) / words - 1;
    }

    @Override
    public Field<E> field() {
        return field;
    }

    @Override
    public long[] pack(List<E> entries) {
        long[] row = new long[Math.multiplyExact(entries.size(), words)];
        for (int i = 0; i < entries.size(); i++) {
            pack(entries.get(i), row, i * words);
        }
        return row;
    }

    private void pack(E element, long[] row, int at) {
        List<BigInteger> coordinates = basis.coordinates(element).numerators();
        BigInteger value = coordinates.isEmpty() ? BigInteger.ZERO : coordinates.get(coordinates.size() - 1);
        for (int k = coordinates.size() - 2; k >= 0; k--) {
            value = value.shiftLeft(spacing).add(coordinates.get(k));
        }
        if (value.bitLength() < Long.SIZE) {
            row[at] = value.longValue();
            return;
        }
        BigInteger unsigned = value.add(offset);
        unsigned = unsigned.bitLength() > words * Long.SIZE ? unsigned.subtract(prime) : unsigned;
        for (int k = 0; k < words; k++) {
            row[at + k] = unsigned.shiftRight(k * Long.SIZE).longValue() ^ Long.MIN_VALUE;
        }
    }

    private E unpack(BigInteger sum) {
        if (basis.degree() == 1) {
            return field.of(sum);
        }
        BigInteger mask = BigInteger.ONE.shiftLeft(spacing).subtract(BigInteger.ONE);
        List<Rational> coordinates = new ArrayList<>();
        for (int k = 0; k < 2 * basis.degree() - 1; k++) {
            coordinates.add(Rational.of(sum.shiftRight(k * spacing).and(mask)));
        }
        return basis.element(coordinates);
    }

    @Override
    public Accumulator<E, long[]> accumulator(int width) {
        return new Sums(width);
    }

    private final class Sums implements Accumulator<E, long[]> {
        private final int width;
        private final WideSums sums;
        private final long[] one = pack(List.of(field.one()));
        private final @Nullable IntToLongFunction residueInOneWord;
        private int rows;

        Sums(int width) {
            this.width = width;
            sums = new WideSums(width, words);
            residueInOneWord = words == 1 && basis.degree() == 1 && prime.testBit(0) ? sums.takingModulo(prime) : null;
        }

        @Override
        public void add(int column, E value) {
            addMultiple(value, one, i -> column);
        }

        @Override
        public void addMultiple(E factor, long[] row, IntUnaryOperator columns) {
            if (field.isZero(factor)) {
                return;
            }
            if (++rows >= rowsBetweenSettling) {
                settle();
            }
            sums.addMultiple(pack(List.of(factor)), row, columns);
        }

        /** Reduces every entry, which makes room for more products. */
        private void settle() {
            sums.addMultiple(one, pack(takeFirst(width)), i -> i);
            rows = 2;
        }

        @Override
        public E take(int column) {
            if (sums.isEmpty(column)) {
                return field.zero();
            }
            return unpack(
                    residueInOneWord == null
                            ? sums.take(column)
                            : LongModulus.unsigned(residueInOneWord.applyAsLong(column)));
        }
    }
}
