package dev.noether.algebra.groebner.internal.f4;

import dev.noether.algebra.groebner.internal.kernel.BlockKernel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Where the rows that come out of a matrix have their entries, as learnt at one prime and expected at the others. */
final class Pattern {
    /** A row shares a support if it fills at least one part in this many. */
    private static final int SPARSEST = 2;

    /** Each multiple of a row takes room for the whole support, also where the row is only its last few entries. */
    static final int LONGEST_SUPPORT_PER_ENTRY = 16;

    final int[] leads;
    final int[][] supports;
    final int[] offsets;

    private Pattern(SparseRow[] rows) {
        leads = new int[rows.length];
        supports = new int[rows.length][];
        offsets = new int[rows.length];
        for (int i = 0; i < rows.length; i++) {
            leads[i] = rows[i].lead;
            supports[i] = rows[i].cells;
        }
    }

    /** Each row with just its own entries. */
    static Pattern exact(SparseRow[] rows) {
        return new Pattern(rows);
    }

    /** Rows share the union of their supports where that adds few zeros: all together, or else those that end alike. */
    static Pattern shared(SparseRow[] rows) {
        Pattern pattern = new Pattern(rows);
        List<Integer> all = new ArrayList<>();
        for (int i = 0; i < rows.length; i++) {
            if (rows[i].cells.length > 0) {
                all.add(i);
            }
        }
        Map<Integer, List<Integer>> byLastCell = new HashMap<>();
        for (int i : pattern.share(all)) {
            int[] cells = rows[i].cells;
            byLastCell
                    .computeIfAbsent(cells[cells.length - 1], last -> new ArrayList<>())
                    .add(i);
        }
        byLastCell.values().forEach(pattern::share);
        return pattern;
    }

    /** Gives the rows a common support, and returns those that are too sparse for it. */
    private List<Integer> share(List<Integer> rows) {
        if (rows.size() < 2) {
            return rows;
        }
        BitSet columns = new BitSet();
        int[] marked = {};
        for (int row : rows) {
            int[] cells = supports[row];
            int skipped = marked.length - cells.length;
            if (skipped < 0 || !Arrays.equals(cells, 0, cells.length, marked, skipped, marked.length)) {
                mark(cells, columns);
                marked = cells;
            }
        }
        int[] union = new int[columns.cardinality()];
        for (int i = 0, column = -1; i < union.length; i++) {
            column = columns.nextSetBit(column + 1);
            union[i] = BlockKernel.cell(column);
        }
        List<Integer> left = new ArrayList<>();
        for (int row : rows) {
            int offset = -Arrays.binarySearch(union, leads[row] + 1) - 1;
            long length = supports[row].length;
            if (union.length - offset <= SPARSEST * length && union.length <= LONGEST_SUPPORT_PER_ENTRY * length) {
                supports[row] = union;
                offsets[row] = offset;
            } else {
                left.add(row);
            }
        }
        return left;
    }

    private static void mark(int[] cells, BitSet columns) {
        for (int cell : cells) {
            columns.set(Matrix.column(cell));
        }
    }

    int size() {
        return leads.length;
    }

    /** Stores the rows' coefficients from {@code at} on; false if the rows do not fit this pattern. */
    boolean fill(SparseRow[] rows, int[][] coefficients, int at) {
        if (rows.length != size()) {
            return false;
        }
        for (int i = 0; i < rows.length; i++) {
            int[] spread = rows[i].lead == leads[i] ? rows[i].spreadOver(supports[i], offsets[i]) : null;
            if (spread == null) {
                return false;
            }
            coefficients[at + i] = spread;
        }
        return true;
    }
}
