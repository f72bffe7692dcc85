package dev.noether.algebra.groebner.internal.resolution;

import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Field;
import dev.noether.algebra.groebner.internal.buchberger.TermQueue;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;

/** Gaussian elimination on the constant entries of a graded map. Each pivot cancels its row against its column. */
final class UnitPivots<E> {
    private final Field<E> field;
    private final Frame rows;
    private final Progress progress;
    private final Comparator<Place> eliminationOrder;
    /** For a pivot row, what its generator equals modulo its column. */
    private final Map<Integer, Column<E>> replacements = new HashMap<>();

    private final long[] degrees;
    private final int[] turns;

    UnitPivots(PolynomialRing<E> ring, Frame rows, Progress progress) {
        this.field = ring.field();
        this.rows = rows;
        this.progress = progress;
        degrees = new long[rows.size()];
        turns = new int[rows.size()];
        for (int row = 0; row < degrees.length; row++) {
            degrees[row] = rows.degree(row);
            turns[row] = Integer.MAX_VALUE;
        }
        // A replacement brings in only rows of lower degree, and those of its own that become pivots later or never.
        eliminationOrder = Comparator.<Place>comparingLong(place -> degrees[place.generator()])
                .thenComparingInt(place -> -turns[place.generator()])
                .thenComparingInt(Place::generator)
                .thenComparing(Place::total, ring.order());
    }

    boolean isConstant(Place place) {
        return place.total().degree() == rows.lead(place.generator()).total().degree();
    }

    boolean isPivotRow(int row) {
        return turns[row] != Integer.MAX_VALUE;
    }

    /** Makes the column a pivot column if its constant part is independent of the earlier ones, and says so. */
    boolean add(Column<E> column) {
        Column<E> rest = replace(column, this::isConstant);
        if (rest.size() == 0 || !isConstant(rest.places().get(0))) {
            return false;
        }
        E scale = field.negate(field.inverse(rest.coefficients().get(0)));
        Column<E> replacement = Column.empty();
        for (int i = 1; i < rest.size(); i++) {
            replacement.add(
                    field.multiply(scale, rest.coefficients().get(i)),
                    rest.places().get(i));
        }
        int row = rest.places().get(0).generator();
        turns[row] = replacements.size();
        replacements.put(row, replacement);
        return true;
    }

    /** The column modulo the pivot columns, with nothing left in the pivot rows. */
    Column<E> reduce(Column<E> column) {
        return replace(column, place -> true);
    }

    private Column<E> replace(Column<E> column, Predicate<Place> wanted) {
        TermQueue<Place, E> queue = new TermQueue<>(field, eliminationOrder);
        for (int i = 0; i < column.size(); i++) {
            queue.add(column.coefficients().get(i), column.places().get(i));
        }
        Column<E> rest = Column.empty();
        while (!queue.isZero()) {
            TermQueue.Entry<Place, E> term = queue.removeLeading();
            Place place = term.monomial();
            Column<E> replacement = replacements.get(place.generator());
            if (replacement == null || !wanted.test(place)) {
                rest.add(term.coefficient(), place);
                continue;
            }
            progress.checkpoint();
            Monomial shift = place.total().divide(rows.lead(place.generator()).total());
            for (int i = 0; i < replacement.size(); i++) {
                Place other = replacement.places().get(i);
                queue.add(
                        field.multiply(
                                term.coefficient(), replacement.coefficients().get(i)),
                        shift.isOne() ? other : new Place(shift.multiply(other.total()), other.generator()));
            }
        }
        return rest;
    }
}
