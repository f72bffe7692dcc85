package dev.noether.algebra.group;

import dev.noether.algebra.group.internal.Bijection;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An immutable permutation of the points {@code 0..degree-1}. Only its text form, the usual cycle notation, counts from
 * 1. Permutations compare lexicographically by their images.
 */
public final class Permutation implements Comparable<Permutation>, Bijection<Permutation> {
    private final int[] images;

    /** Takes ownership of an array known to be a bijection. */
    Permutation(int[] images) {
        this.images = images;
    }

    /**
     * The permutation that sends point {@code i} to {@code images[i]}.
     *
     * @throws IllegalArgumentException unless each of {@code 0..images.length-1} occurs once
     */
    public static Permutation of(int... images) {
        boolean[] seen = new boolean[images.length];
        for (int image : images) {
            if (image < 0 || image >= images.length || seen[image]) {
                throw new IllegalArgumentException(
                        "a permutation of " + images.length + " points must list each of them exactly once");
            }
            seen[image] = true;
        }
        return new Permutation(images.clone());
    }

    /** The permutation that moves none of {@code degree} points. */
    public static Permutation identity(int degree) {
        int[] images = new int[degree];
        Arrays.setAll(images, point -> point);
        return new Permutation(images);
    }

    /** The single cycle through the given distinct points, which count from 0. */
    public static Permutation cycle(int degree, int... points) {
        int[] images = identity(degree).images;
        boolean[] seen = new boolean[degree];
        for (int i = 0; i < points.length; i++) {
            if (points[i] < 0 || points[i] >= degree) {
                throw new IllegalArgumentException("point " + (points[i] + 1) + " is not between 1 and " + degree);
            }
            if (seen[points[i]]) {
                throw new IllegalArgumentException("point " + (points[i] + 1) + " occurs twice in a cycle");
            }
            seen[points[i]] = true;
            images[points[i]] = points[(i + 1) % points.length];
        }
        return new Permutation(images);
    }

    /**
     * Reads disjoint cycles on the points {@code 1..degree}: {@code (1,2)(3,4)}, {@code (1 2) (3 4)}, {@code (12)(34)}
     * or {@code ()}.
     *
     * @throws IllegalArgumentException with a message for the person who wrote the text
     */
    public static Permutation parse(String text, int degree) {
        return CycleNotation.parse(text, degree);
    }

    /** The largest point that cycle notation names, counted from 1; 0 for {@code ()}. */
    public static int largestPoint(String text) {
        return CycleNotation.largestPoint(text);
    }

    /** The number of points. */
    public int degree() {
        return images.length;
    }

    /** Where the point goes. */
    @Override
    public int image(int point) {
        return images[point];
    }

    /** A copy of all the images. */
    public int[] images() {
        return images.clone();
    }

    /** The product that applies this permutation first and {@code next} second. */
    @Override
    public Permutation then(Permutation next) {
        if (next.images.length != images.length) {
            throw new IllegalArgumentException("the permutations have different degrees");
        }
        int[] product = new int[images.length];
        for (int point = 0; point < product.length; point++) {
            product[point] = next.images[images[point]];
        }
        return new Permutation(product);
    }

    /** The permutation that undoes this one. */
    @Override
    public Permutation inverse() {
        int[] inverse = new int[images.length];
        for (int point = 0; point < inverse.length; point++) {
            inverse[images[point]] = point;
        }
        return new Permutation(inverse);
    }

    /** This permutation with every point {@code i} renamed to {@code renaming.image(i)}. */
    public Permutation conjugate(Permutation renaming) {
        return renaming.inverse().then(this).then(renaming);
    }

    /** Whether no point moves. */
    public boolean isIdentity() {
        for (int point = 0; point < images.length; point++) {
            if (images[point] != point) {
                return false;
            }
        }
        return true;
    }

    /** Whether this is a product of an even number of transpositions. */
    public boolean isEven() {
        return (images.length - cycles().size()) % 2 == 0;
    }

    /** The least positive power that is the identity. */
    public BigInteger order() {
        BigInteger order = BigInteger.ONE;
        for (int[] cycle : cycles()) {
            BigInteger length = BigInteger.valueOf(cycle.length);
            order = order.multiply(length.divide(order.gcd(length)));
        }
        return order;
    }

    /** All cycles, fixed points included, each from its least point and in the order of those points. */
    public List<int[]> cycles() {
        List<int[]> cycles = new ArrayList<>();
        boolean[] seen = new boolean[images.length];
        int[] cycle = new int[images.length];
        for (int start = 0; start < images.length; start++) {
            int length = 0;
            for (int point = start; !seen[point]; point = images[point]) {
                seen[point] = true;
                cycle[length++] = point;
            }
            if (length > 0) {
                cycles.add(Arrays.copyOf(cycle, length));
            }
        }
        return cycles;
    }

    /** The lengths of all cycles, fixed points included, longest first. */
    public List<Integer> cycleType() {
        List<Integer> lengths = new ArrayList<>();
        for (int[] cycle : cycles()) {
            lengths.add(cycle.length);
        }
        lengths.sort(Comparator.reverseOrder());
        return List.copyOf(lengths);
    }

    @Override
    public int compareTo(Permutation other) {
        return Arrays.compare(images, other.images);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Permutation permutation && Arrays.equals(images, permutation.images);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(images);
    }

    /** Cycle notation on the points {@code 1..degree}, such as {@code (1,2)(3,4)}; {@code ()} for the identity. */
    @Override
    public String toString() {
        return CycleNotation.print(this);
    }
}
