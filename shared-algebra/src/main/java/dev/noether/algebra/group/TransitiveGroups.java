package dev.noether.algebra.group;

import dev.noether.algebra.group.internal.TransitiveTable;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The transitive permutation groups of degree 1 to 15, up to renaming the points, under their standard labels nTk
 * (Butler and McKay 1983, Royle 1987, Butler 1993; Conway, Hulpke and McKay 1998). A group is read when first asked for.
 */
public final class TransitiveGroups {
    private TransitiveGroups() {}

    /** The largest degree in the table. */
    public static int maxDegree() {
        return TransitiveTable.MAX_DEGREE;
    }

    /**
     * How many groups have this degree.
     *
     * @throws IllegalArgumentException if the degree is not in the table
     */
    public static int count(int degree) {
        return TransitiveTable.count(degree);
    }

    /**
     * The group nTk.
     *
     * @throws IllegalArgumentException if there is none in the table
     */
    public static TransitiveGroup get(int degree, int number) {
        return ListedGroup.get(degree, number);
    }

    /** All groups of a degree, by number. */
    public static List<TransitiveGroup> ofDegree(int degree) {
        return IntStream.rangeClosed(1, count(degree))
                .mapToObj(number -> get(degree, number))
                .toList();
    }
}
