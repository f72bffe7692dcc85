package dev.noether.algebra.galois.internal.permutation;

import dev.noether.algebra.Progress;
import dev.noether.algebra.group.Permutation;
import dev.noether.algebra.group.internal.StabiliserChain;
import dev.noether.algebra.internal.orbit.Orbit;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The elements of a group that keep a colouring of pairs, by backtrack through its stabiliser chain (Sims 1971). Points
 * carry marks, refined as in McKay's search (1981), and may only go to points with the same mark.
 */
public final class ColourSymmetries {
    private final int[][] colours;
    private final List<StabiliserChain.Level<Permutation>> levels;
    /** Entry k has the marks once the first k base points are singled out. */
    private final List<long[]> marks = new ArrayList<>();

    private final Progress progress;

    private ColourSymmetries(Group group, int[][] colours, Progress progress) {
        this.colours = colours;
        this.levels = group.levels();
        this.progress = progress;
        marks.add(new long[colours.length]);
        levels.forEach(level -> marks.add(singleOut(marks.get(marks.size() - 1), level.point())));
    }

    public static Group within(Group group, int[][] colours, Progress progress) {
        ColourSymmetries search = new ColourSymmetries(group, colours, progress);
        if (group.generators().stream().allMatch(search::keepsColours)) {
            return group;
        }
        List<Permutation> found = new ArrayList<>();
        BigInteger order = BigInteger.ONE;
        for (int k = search.levels.size() - 1; k >= 0; k--) {
            order = order.multiply(BigInteger.valueOf(search.completeOrbit(k, found)));
        }
        return Group.ofOrder(group.degree(), found, order);
    }

    private int completeOrbit(int k, List<Permutation> found) {
        int point = levels.get(k).point();
        List<Integer> orbit = List.of(point);
        Set<Integer> failed = new HashSet<>();
        for (Permutation start : levels.get(k).transversal()) {
            int image = start.image(point);
            if (!orbit.contains(image) && !failed.contains(image)) {
                Permutation symmetry = extend(k, start, marks.get(k));
                if (symmetry == null) {
                    failed.addAll(Orbit.of(image, found, Group::move));
                } else {
                    found.add(symmetry);
                    orbit = Orbit.of(point, found, Group::move);
                }
            }
        }
        return orbit.size();
    }

    /** A symmetry that agrees with the element on the base points up to the k-th. */
    private @Nullable Permutation extend(int k, Permutation element, long[] imageMarks) {
        int point = levels.get(k).point();
        if (imageMarks[element.image(point)] != marks.get(k)[point]) {
            return null;
        }
        progress.checkpoint();
        if (k + 1 == levels.size()) {
            return keepsColours(element) ? element : null;
        }
        long[] finer = singleOut(imageMarks, element.image(point));
        if (Arrays.stream(finer).sum() != Arrays.stream(marks.get(k + 1)).sum()) {
            return null;
        }
        for (Permutation next : levels.get(k + 1).transversal()) {
            Permutation symmetry = extend(k + 1, next.then(element), finer);
            if (symmetry != null) {
                return symmetry;
            }
        }
        return null;
    }

    private long[] singleOut(long[] before, int point) {
        if (Arrays.stream(before).filter(mark -> mark == before[point]).count() == 1) {
            return before;
        }
        long[] refined = before.clone();
        refined[point]++;
        for (long cells = 0, next = 1;
                next > cells;
                next = Arrays.stream(refined).distinct().count()) {
            cells = next;
            refined = refine(refined);
        }
        return refined;
    }

    private long[] refine(long[] before) {
        long[] refined = before.clone();
        for (int i = 0; i < colours.length; i++) {
            for (int j = 0; j < colours.length; j++) {
                refined[i] += Fingerprint.mix(before[j], colours[i][j]);
            }
        }
        return refined;
    }

    private boolean keepsColours(Permutation g) {
        return IntStream.range(0, colours.length)
                .allMatch(i -> Arrays.equals(
                        colours[i],
                        Arrays.stream(g.images())
                                .map(j -> colours[g.image(i)][j])
                                .toArray()));
    }
}
