package dev.noether.algebra.galois.internal.radicals;

import dev.noether.algebra.galois.internal.permutation.AbelianLayer;
import dev.noether.algebra.galois.internal.permutation.Group;
import dev.noether.algebra.group.Permutation;
import java.util.ArrayList;
import java.util.List;

/** Subgroups of a solvable group, each normal of prime index in the one before, down to one that fixes a point. */
final class SolvableSeries {
    /** The generator and the lower group make up the group before. */
    record Step(int prime, Permutation generator, Group lower) {}

    private SolvableSeries() {}

    /** The point's stabiliser is kept as long as can be, which makes the series short. */
    static List<Step> of(Group group, int point) {
        List<Step> steps = new ArrayList<>();
        for (Group upper = group;
                !upper.stabiliser(point).order().equals(upper.order());
                upper = steps.get(steps.size() - 1).lower) {
            Group derived = upper.derived();
            Group keeping = derived.with(upper.stabiliser(point).generators());
            Group normal = keeping.order().equals(upper.order()) ? derived : keeping;
            int p = AbelianLayer.primesOf(upper.indexOf(normal), upper.degree()).get(0);
            AbelianLayer layer = AbelianLayer.largest(upper, normal, p);
            steps.add(new Step(
                    p, layer.basis().get(0), layer.lower().with(layer.basis().subList(1, layer.dimension()))));
        }
        return steps;
    }
}
