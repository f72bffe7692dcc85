package dev.noether.algebra.groebner.internal.f4;

import dev.noether.algebra.groebner.internal.kernel.Width;
import java.util.ArrayList;
import java.util.List;

/** The pivots that one block has found: monic, over one support, and zero where earlier blocks have their leads. */
final class NewPivots {
    static final NewPivots NONE = new NewPivots(new ArrayList<>(), new int[0][]);

    final Row[] rows;
    private final int[][] tails;

    NewPivots(List<Row> found, int[][] tails) {
        this.tails = tails;
        found.sort((a, b) -> Integer.compare(a.lead, b.lead));
        rows = found.toArray(new Row[0]);
        for (int i = 1; i < rows.length; i++) {
            rows[i].follow(rows[i - 1]);
        }
    }

    /** Pivots whose tails are zero at every lead. */
    static NewPivots reduced(int[] leads, DenseRows tails) {
        List<Row> rows = new ArrayList<>();
        for (int lane = 0; lane < leads.length; lane++) {
            rows.add(new Row(lane, leads[lane], tails.support, 0));
        }
        return new NewPivots(rows, tails.values);
    }

    /** That of the block they came from, which leaves a place for a tail in each lane. */
    Width width() {
        return tails.length > Width.HALF.lanes ? Width.WHOLE : Width.HALF;
    }

    /** Puts the tails, reduced by each other, into an empty block, and returns the lead for each lane. */
    int[] loadReducedTails(Block block) {
        int[] leads = new int[rows.length];
        for (int lane = 0; lane < rows.length; lane++) {
            block.load(lane, rows[lane], tails[rows[lane].polynomial]);
            leads[lane] = rows[lane].lead;
        }
        eliminateFrom(block);
        return leads;
    }

    void eliminateFrom(Block block) {
        for (Row row : rows) {
            block.eliminate(row, tails);
        }
    }
}
