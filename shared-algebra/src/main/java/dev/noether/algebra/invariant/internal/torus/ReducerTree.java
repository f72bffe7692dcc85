package dev.noether.algebra.invariant.internal.torus;

import java.util.Arrays;

/** Vectors of natural numbers, each with a height, searched for one that lies below another. A path spells the nonzero entries. */
final class ReducerTree {
    private static final ReducerTree[] NO_CHILDREN = {};

    private final int place;
    private final int entry;
    private ReducerTree[] children = NO_CHILDREN;

    /** Of the vector that ends here. */
    private long height = Long.MAX_VALUE;

    /** Of all vectors that pass here. */
    private long leastHeight = Long.MAX_VALUE;

    ReducerTree() {
        this(0, 0);
    }

    private ReducerTree(int place, int entry) {
        this.place = place;
        this.entry = entry;
    }

    void add(int[] vector, long itsHeight) {
        ReducerTree node = this;
        for (int i = 0; i < vector.length; i++) {
            if (vector[i] > 0) {
                node = node.child(i, vector[i]);
                node.leastHeight = Math.min(node.leastHeight, itsHeight);
            }
        }
        node.height = Math.min(node.height, itsHeight);
    }

    private ReducerTree child(int itsPlace, int itsEntry) {
        for (ReducerTree child : children) {
            if (child.place == itsPlace && child.entry == itsEntry) {
                return child;
            }
        }
        children = Arrays.copyOf(children, children.length + 1);
        children[children.length - 1] = new ReducerTree(itsPlace, itsEntry);
        return children[children.length - 1];
    }

    /** Whether some vector is at most this one in every entry and in its height. */
    boolean reduces(int[] vector, long itsHeight) {
        for (ReducerTree child : children) {
            if (child.entry <= vector[child.place]
                    && child.leastHeight <= itsHeight
                    && (child.height <= itsHeight || child.reduces(vector, itsHeight))) {
                return true;
            }
        }
        return false;
    }
}
