package dev.noether.algebra.group;

import java.util.List;

/**
 * The singularities of a quotient V/G in characteristic 0. A smooth quotient has all four properties.
 *
 * @param isolated whether all points but the image of the origin are smooth
 * @param classGroup the invariant factors of the divisor class group, each dividing the next
 */
public record Singularity(
        boolean gorenstein, boolean isolated, boolean canonical, boolean terminal, List<Integer> classGroup) {
    static final Singularity SMOOTH = new Singularity(true, true, true, true, List.of());

    public Singularity {
        classGroup = List.copyOf(classGroup);
    }
}
