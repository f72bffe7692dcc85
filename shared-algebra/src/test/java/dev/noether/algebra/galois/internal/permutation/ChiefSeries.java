package dev.noether.algebra.galois.internal.permutation;

import dev.noether.algebra.Progress;
import dev.noether.algebra.group.Permutation;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;

/** The orders of a solvable group's chief factors, and their complements up to conjugacy. */
record ChiefSeries(List<BigInteger> factorOrders, List<Group> maximalSubgroups) {
    static ChiefSeries of(Group group) {
        ChiefSeries series = new ChiefSeries(new ArrayList<>(), new ArrayList<>());
        List<Permutation> top = new ArrayList<>(List.of(Permutation.identity(group.degree())));
        for (Group normal = group; !normal.isTrivial(); ) {
            AbelianLayer layer = AbelianLayer.chief(top, normal, Progress.NONE).orElseThrow();
            Complements complements = new Complements(List.copyOf(top), normal, layer);
            LongStream.range(0, (long) complements.count())
                    .forEach(number -> series.maximalSubgroups.add(layer.lower().with(complements.get(number))));
            series.factorOrders.add(normal.indexOf(layer.lower()));
            top.add(layer.basis().get(0));
            normal = layer.lower();
        }
        return series;
    }
}
