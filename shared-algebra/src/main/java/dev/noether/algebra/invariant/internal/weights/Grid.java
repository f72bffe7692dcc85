package dev.noether.algebra.invariant.internal.weights;

import java.util.List;
import java.util.function.ObjIntConsumer;

/**
 * The points of a torus whose coordinates are roots of unity, as their exponents, with one point for each orbit of the
 * Weyl group. Points with two equal coordinates are left out where Weyl's density vanishes there.
 *
 * @param orders of the roots in each coordinate; all the same where there is a symmetry
 */
public record Grid(Symmetry symmetry, List<Integer> orders) {
    /** What the Weyl group does to the coordinates. */
    public enum Symmetry {
        NONE,
        PERMUTES,
        /** Permutes them and one more, the inverse of their product. */
        PERMUTES_WITH_LAST,
        /** Permutes and inverts them. The order must be odd. */
        PERMUTES_AND_INVERTS
    }

    /** The number of points that {@link #forEach} looks at. */
    double size() {
        double size = 1;
        for (int i = 0; i < orders.size(); i++) {
            size *= symmetry == Symmetry.NONE ? end(i) : (end(i) - i) / (i + 1.0);
        }
        return size;
    }

    /** About how many of those it visits. */
    double visited() {
        return symmetry == Symmetry.PERMUTES_WITH_LAST ? size() / (orders.size() + 1) : size();
    }

    /** Gives each point with a number that is proportional to the size of its orbit. */
    void forEach(ObjIntConsumer<int[]> visitor) {
        extend(new int[orders.size()], 0, visitor);
    }

    private void extend(int[] point, int filled, ObjIntConsumer<int[]> visitor) {
        if (filled < point.length) {
            int first = symmetry == Symmetry.NONE || filled == 0 ? 0 : point[filled - 1] + 1;
            int later = symmetry == Symmetry.NONE ? 0 : point.length - filled - 1;
            for (point[filled] = first; point[filled] < end(filled) - later; point[filled]++) {
                extend(point, filled + 1, visitor);
            }
        } else if (filled == 0 || symmetry != Symmetry.PERMUTES_WITH_LAST || lastIsLargest(point)) {
            visitor.accept(point, symmetry == Symmetry.PERMUTES_AND_INVERTS && filled > 0 && point[0] > 0 ? 2 : 1);
        }
    }

    private boolean lastIsLargest(int[] point) {
        int sum = 0;
        for (int exponent : point) {
            sum += exponent;
        }
        return Math.floorMod(-sum, orders.get(0)) > point[point.length - 1];
    }

    private int end(int coordinate) {
        return symmetry == Symmetry.PERMUTES_AND_INVERTS ? (orders.get(coordinate) + 1) / 2 : orders.get(coordinate);
    }
}
