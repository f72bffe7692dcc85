package dev.noether.algebra.galois.internal.permutation;

import dev.noether.algebra.group.Permutation;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** Small operations on permutations. */
public final class Permutations {
    private Permutations() {}

    public static Permutation of(int degree, IntUnaryOperator image) {
        int[] images = new int[degree];
        Arrays.setAll(images, image);
        return Permutation.of(images);
    }

    public static Permutation power(Permutation element, long exponent) {
        int[] images = new int[element.degree()];
        for (int[] cycle : element.cycles()) {
            int step = Math.floorMod(exponent, cycle.length);
            for (int i = 0; i < cycle.length; i++) {
                images[cycle[i]] = cycle[(i + step) % cycle.length];
            }
        }
        return Permutation.of(images);
    }

    /** The action on points that the element permutes, renumbered by their places. */
    public static Permutation restrict(Permutation element, int[] points) {
        int[] place = new int[element.degree()];
        for (int i = 0; i < points.length; i++) {
            place[points[i]] = i;
        }
        return of(points.length, i -> place[element.image(points[i])]);
    }

    /** The reverse of {@link #restrict}; all other points are fixed. */
    public static Permutation embed(Permutation element, int[] points, int degree) {
        int[] images = Permutation.identity(degree).images();
        for (int i = 0; i < points.length; i++) {
            images[points[i]] = points[element.image(i)];
        }
        return Permutation.of(images);
    }

    public static int[] images(int[] points, Permutation element) {
        int[] images = new int[points.length];
        Arrays.setAll(images, i -> element.image(points[i]));
        return images;
    }

    public static Permutation commutator(Permutation a, Permutation b) {
        return a.inverse().then(a.conjugate(b));
    }

    /** A table's list: permutations between commas, each its images as characters counted from the digit 0. */
    public static List<Permutation> read(String list) {
        return Arrays.stream(list.split(",", -1))
                .filter(word -> !word.equals("-"))
                .map(word -> of(word.length(), i -> word.charAt(i) - '0'))
                .toList();
    }
}
