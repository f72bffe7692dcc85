package dev.noether.algebra.internal.elimination;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Field;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * A coordinate space modulo many sparse rows. One row for each leading column is a pivot at no cost, and only the
 * other columns are eliminated densely (Faugère and Lachartre 2010). A row maps its columns, ascending, to nonzero
 * entries.
 */
public final class Cokernel<E, R> {
    private static final long MAX_ENTRIES = 250_000_000;

    private final Field<E> field;
    private final RowArithmetic.Accumulator<E, R> sums;
    private final DenseSpan<E, R> span;

    /** For each column without a pivot, its place among those. */
    private final Map<Integer, Integer> free = new HashMap<>();

    /** For each column with a pivot, its class in the free columns. */
    private final Map<Integer, R> classes = new HashMap<>();

    private Cokernel(RowArithmetic<E, R> arithmetic, int width, List<Map<Integer, E>> rows, Progress progress) {
        field = arithmetic.field();
        NavigableMap<Integer, Map<Integer, E>> pivots = new TreeMap<>();
        List<Map<Integer, E>> others = new ArrayList<>();
        for (Map<Integer, E> row : rows) {
            if (pivots.putIfAbsent(row.keySet().iterator().next(), row) != null) {
                others.add(row);
            }
        }
        IntStream.range(0, width)
                .filter(column -> !pivots.containsKey(column))
                .forEach(column -> free.put(column, free.size()));
        if ((long) width * free.size() > MAX_ENTRIES) {
            throw AlgebraException.tooLarge("This needs a matrix of " + width + " by " + free.size()
                    + " entries; the limit is " + MAX_ENTRIES + " entries.");
        }
        sums = arithmetic.accumulator(free.size());
        span = new DenseSpan<>(arithmetic, free.size());
        pivots.descendingMap().forEach((column, row) -> {
            progress.checkpoint();
            Map<Integer, E> tail = new HashMap<>(row);
            E scale = field.negate(field.inverse(Objects.requireNonNull(tail.remove(column))));
            classes.put(column, arithmetic.pack(classOf(tail, scale)));
        });
        for (Map<Integer, E> row : others) {
            progress.checkpoint();
            add(row);
        }
    }

    /** No row may be zero. Earlier rows are preferred as pivots. */
    public static <E> Cokernel<E, ?> of(Field<E> field, int width, List<Map<Integer, E>> rows, Progress progress) {
        return new Cokernel<>(RowArithmetic.of(field), width, rows, progress);
    }

    public int dimension() {
        return free.size() - span.dimension();
    }

    /** Divides by one more row, and tells whether that lowered the dimension. */
    public boolean add(Map<Integer, E> row) {
        return dimension() > 0 && span.add(classOf(row, field.one()));
    }

    private List<E> classOf(Map<Integer, E> row, E scale) {
        row.forEach((column, entry) -> {
            Integer place = free.get(column);
            if (place == null) {
                sums.addMultiple(field.multiply(scale, entry), Objects.requireNonNull(classes.get(column)));
            } else {
                sums.add(place, field.multiply(scale, entry));
            }
        });
        return sums.takeFirst(free.size());
    }
}
