package dev.noether.algebra.internal.elimination;

import dev.noether.algebra.field.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Gauss-Jordan elimination in a field's own arithmetic. The rows stay fully reduced, which keeps entries small. */
final class ExactEchelon<E> implements Echelon<E> {
    private final Field<E> field;
    private final int pivotWidth;
    private final NavigableMap<Integer, List<E>> rowsByPivot = new TreeMap<>();

    ExactEchelon(Field<E> field, int pivotWidth) {
        this.field = field;
        this.pivotWidth = pivotWidth;
    }

    @Override
    public boolean add(List<E> row) {
        List<E> rest = reduce(row);
        int pivot = 0;
        while (pivot < pivotWidth && field.isZero(rest.get(pivot))) {
            pivot++;
        }
        if (pivot == pivotWidth) {
            return false;
        }
        E scale = field.inverse(rest.get(pivot));
        rest.replaceAll(entry -> field.isZero(entry) ? entry : field.multiply(entry, scale));
        for (List<E> earlier : rowsByPivot.headMap(pivot).values()) {
            clear(earlier, pivot, rest);
        }
        rowsByPivot.put(pivot, rest);
        return true;
    }

    @Override
    public List<E> reduce(List<E> row) {
        List<E> rest = new ArrayList<>(row);
        for (Map.Entry<Integer, List<E>> known : rowsByPivot.entrySet()) {
            clear(rest, known.getKey(), known.getValue());
        }
        return rest;
    }

    private void clear(List<E> row, int pivot, List<E> pivotRow) {
        if (field.isZero(row.get(pivot))) {
            return;
        }
        E factor = field.negate(row.get(pivot));
        for (int j = pivot; j < row.size(); j++) {
            if (!field.isZero(pivotRow.get(j))) {
                row.set(j, field.add(row.get(j), field.multiply(factor, pivotRow.get(j))));
            }
        }
    }

    @Override
    public int rank() {
        return rowsByPivot.size();
    }

    @Override
    public int[] pivots() {
        return rowsByPivot.keySet().stream().mapToInt(Integer::intValue).toArray();
    }

    @Override
    public List<List<E>> reducedRows() {
        return rowsByPivot.values().stream().map(List::copyOf).toList();
    }

    @Override
    public List<E> solvedColumns() {
        return rowsByPivot.values().stream()
                .flatMap(row -> row.stream().skip(pivotWidth))
                .toList();
    }
}
