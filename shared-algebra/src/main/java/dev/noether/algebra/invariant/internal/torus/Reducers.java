package dev.noether.algebra.invariant.internal.torus;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Vectors of natural numbers, each with a height, searched for one that lies below another. They are sifted 64 at a time:
 * for each place and each level of an entry, one word has a bit for each vector that reaches no higher.
 */
final class Reducers {
    /** Entries below this are levels of their own, and larger ones share a level with those of as many digits. */
    private static final int EXACT = 16;

    private static final int LEVELS = 32;
    private static final int RECENT_BLOCKS = 8;

    private final List<Block> blocks = new ArrayList<>();

    private static final class Block {
        private final int[][] vectors = new int[Long.SIZE][];
        private final long[] heights = new long[Long.SIZE];
        private final long[] lowEnough = new long[LEVELS];

        /** Only the places where some vector is not zero, each with its levels in {@link #fitting}. */
        private int[] places = {};

        private long[] fitting = {};
        private int size;

        void add(int[] vector, long height) {
            for (int place = 0; place < vector.length; place++) {
                if (vector[place] > 0) {
                    int start = start(place);
                    for (int level = level(vector[place]) - 1; level >= 0; level--) {
                        fitting[start + level] &= ~(1L << size);
                    }
                }
            }
            for (int level = level(height); level < LEVELS; level++) {
                lowEnough[level] |= 1L << size;
            }
            vectors[size] = vector;
            heights[size++] = height;
        }

        private int start(int place) {
            int index = 0;
            while (index < places.length && places[index] != place) {
                index++;
            }
            if (index == places.length) {
                places = Arrays.copyOf(places, index + 1);
                places[index] = place;
                fitting = Arrays.copyOf(fitting, places.length * LEVELS);
                Arrays.fill(fitting, index * LEVELS, fitting.length, -1);
            }
            return index * LEVELS;
        }

        boolean reduces(int[] vector, long height) {
            long fits = lowEnough[level(height)];
            for (int i = 0; i < places.length && fits != 0; i++) {
                fits &= fitting[i * LEVELS + level(vector[places[i]])];
            }
            for (; fits != 0; fits &= fits - 1) {
                int index = Long.numberOfTrailingZeros(fits);
                if (heights[index] <= height && isBelow(vectors[index], vector)) {
                    return true;
                }
            }
            return false;
        }

        private boolean isBelow(int[] lower, int[] upper) {
            for (int place : places) {
                if (lower[place] > upper[place]) {
                    return false;
                }
            }
            return true;
        }
    }

    private static int level(long entry) {
        return entry < EXACT
                ? (int) entry
                : Math.min(LEVELS - 1, EXACT + Long.numberOfLeadingZeros(EXACT) - Long.numberOfLeadingZeros(entry));
    }

    void add(int[] vector, long height) {
        if (blocks.isEmpty() || blocks.get(blocks.size() - 1).size == Long.SIZE) {
            blocks.add(new Block());
        }
        blocks.get(blocks.size() - 1).add(vector, height);
    }

    Search search() {
        return new Search();
    }

    /** One thread's questions. Like vectors follow each other, so it first tries the blocks that answered last. */
    final class Search {
        private final int[] recent = new int[RECENT_BLOCKS];

        /** Whether some vector is at most this one in every entry and in its height. */
        boolean reduces(int[] vector, long height) {
            for (int i = 0; i < recent.length && !blocks.isEmpty(); i++) {
                if (blocks.get(recent[i]).reduces(vector, height)) {
                    toFront(recent[i], i);
                    return true;
                }
            }
            for (int block = 0; block < blocks.size(); block++) {
                if (blocks.get(block).reduces(vector, height)) {
                    toFront(block, recent.length - 1);
                    return true;
                }
            }
            return false;
        }

        private void toFront(int block, int from) {
            System.arraycopy(recent, 0, recent, 1, from);
            recent[0] = block;
        }
    }
}
