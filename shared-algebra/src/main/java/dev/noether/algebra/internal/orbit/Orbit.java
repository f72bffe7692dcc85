package dev.noether.algebra.internal.orbit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;

/**
 * The orbit of a point, explored breadth first.
 *
 * @param <T> the type of the points
 * @param <G> the type of the generators
 */
public final class Orbit<T, G> {
    private final Numbering<T> points;
    private final List<G> generators;
    private final BiFunction<T, G, T> action;
    private int explored;

    /** Fills an empty numbering, the seed first. */
    public Orbit(T seed, List<G> generators, BiFunction<T, G, T> action, Numbering<T> points) {
        this.points = points;
        this.generators = generators;
        this.action = action;
        points.add(seed);
    }

    /** The whole orbit, the seed first. */
    public static <T, G> List<T> of(T seed, List<G> generators, BiFunction<T, G, T> action) {
        Points<T> points = new Points<>();
        new Orbit<>(seed, generators, action, points).exploreUpTo(Integer.MAX_VALUE);
        return points.asList();
    }

    /** The orbits that meet a collection. */
    public static <T, G> List<List<T>> all(Collection<T> seeds, List<G> generators, BiFunction<T, G, T> action) {
        List<List<T>> orbits = new ArrayList<>();
        Set<T> seen = new HashSet<>();
        for (T seed : seeds) {
            if (!seen.contains(seed)) {
                List<T> orbit = of(seed, generators, action);
                seen.addAll(orbit);
                orbits.add(orbit);
            }
        }
        return orbits;
    }

    public boolean isComplete() {
        return explored == points.size();
    }

    /** Moves the next point by every generator, and returns the numbers of its images. */
    public int[] advance() {
        T point = points.get(explored++);
        int[] images = new int[generators.size()];
        for (int g = 0; g < images.length; g++) {
            images[g] = points.add(action.apply(point, generators.get(g)));
        }
        return images;
    }

    /** Goes on until the orbit is complete, and says so, or has more points than the limit. */
    public boolean exploreUpTo(int limit) {
        while (!isComplete() && points.size() <= limit) {
            advance();
        }
        return points.size() <= limit;
    }
}
