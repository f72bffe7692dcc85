package dev.noether.algebra.galois.internal.invariant;

import dev.noether.algebra.group.Permutation;

/** Sets of points as masks of bits. */
public final class PointSets {
    private PointSets() {}

    public static int image(int set, Permutation permutation) {
        int image = 0;
        for (int rest = set; rest != 0; rest &= rest - 1) {
            image |= 1 << permutation.image(Integer.numberOfTrailingZeros(rest));
        }
        return image;
    }
}
