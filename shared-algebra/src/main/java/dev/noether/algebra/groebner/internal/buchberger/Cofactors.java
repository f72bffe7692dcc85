package dev.noether.algebra.groebner.internal.buchberger;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Field;
import dev.noether.algebra.groebner.internal.buchberger.Buchberger.Step;
import dev.noether.algebra.groebner.internal.monomial.Grading;
import dev.noether.algebra.groebner.internal.monomial.Variables;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import dev.noether.algebra.polynomial.internal.ModularImage;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Writes members of an ideal in its generators. Buchberger's algorithm runs in a graded order just until the members
 * reduce to zero, noting how each element arises; only the elements that were used are then multiplied out.
 */
public final class Cofactors<E> {
    private final PolynomialRing<E> ring;
    private final Field<E> field;
    private final int generatorCount;
    private final Progress progress;
    private final Buchberger<E> run;
    private final List<Step<E>> origins = new ArrayList<>();
    private final List<Polynomial<E>> rests;
    private final List<List<Multiple<E>>> quotients = new ArrayList<>();
    private final BitSet zeroSteps = new BitSet();

    private Cofactors(
            PolynomialRing<E> ring,
            List<Polynomial<E>> generators,
            List<Polynomial<E>> members,
            int[] weights,
            Progress progress) {
        this.ring = ring;
        this.field = ring.field();
        this.generatorCount = generators.size();
        this.progress = progress;
        this.run = new Buchberger<>(ring, weights, progress);
        this.rests = new ArrayList<>(Variables.in(ring, members));
        Variables.in(ring, generators).forEach(run::add);
        members.forEach(member -> quotients.add(new ArrayList<>()));
    }

    /** A row for each member, with an entry for each generator. */
    public static <E> List<List<Polynomial<E>>> of(
            PolynomialRing<E> ring,
            List<Polynomial<E>> generators,
            List<Polynomial<E>> members,
            int[] weights,
            Progress progress) {
        progress.report("Finding cofactors");
        PolynomialRing<E> graded = ring.withOrder(Grading.order(weights));
        Cofactors<E> search = new Cofactors<>(graded, generators, members, weights, progress);
        if (!search.reachesZero(likelyZeroSteps(graded, generators, members, weights, progress))) {
            search = new Cofactors<>(graded, generators, members, weights, progress);
            if (!search.reachesZero(new BitSet())) {
                throw AlgebraException.invalid("Only members of the ideal have cofactors.");
            }
        }
        return search.rows().stream().map(row -> Variables.in(ring, row)).toList();
    }

    /**
     * Over QQ or a number field, the steps that give zero modulo a prime (Traverso 1988). Skipping them risks nothing: if the
     * prime misleads, the members do not reach zero.
     */
    private static <E> BitSet likelyZeroSteps(
            PolynomialRing<E> ring,
            List<Polynomial<E>> generators,
            List<Polynomial<E>> members,
            int[] weights,
            Progress progress) {
        return ModularImage.of(
                        ring,
                        Stream.concat(generators.stream(), members.stream()).toList())
                .map(image ->
                        new Cofactors<>(image.ring(), image.apply(generators), image.apply(members), weights, progress))
                .filter(trial -> trial.reachesZero(new BitSet()))
                .map(trial -> trial.zeroSteps)
                .orElseGet(BitSet::new);
    }

    private boolean reachesZero(BitSet skipped) {
        boolean reached = reduceMembers();
        for (int count = 0; !reached && !run.isComplete(); count++) {
            if (skipped.get(count)) {
                run.skip();
                continue;
            }
            Step<E> step = run.step();
            if (field.isZero(step.coefficient())) {
                zeroSteps.set(count);
            } else {
                origins.add(step);
                reached = reduceMembers();
            }
        }
        return reached;
    }

    private boolean reduceMembers() {
        for (int i = 0; i < rests.size(); i++) {
            if (!rests.get(i).isZero() && run.elements().reduces(rests.get(i).leadingMonomial())) {
                rests.set(i, run.elements().remainder(rests.get(i), quotients.get(i)::add));
            }
        }
        return rests.stream().allMatch(Polynomial::isZero);
    }

    private List<List<Polynomial<E>>> rows() {
        BitSet used = new BitSet();
        quotients.forEach(multiples -> multiples.forEach(multiple -> used.set(multiple.index())));
        for (int i = used.length() - 1; i >= 0; i = used.previousSetBit(i - 1)) {
            origins.get(i).multiples().forEach(multiple -> used.set(multiple.index()));
        }
        Map<Integer, IntegralRow<E>> rows = new HashMap<>();
        used.stream().forEachOrdered(i -> rows.put(i, IntegralRow.of(field, expand(origins.get(i), rows))));
        return quotients.stream()
                .map(multiples -> expand(new Step<>(-1, multiples, field.one()), rows))
                .toList();
    }

    private List<Polynomial<E>> expand(Step<E> step, Map<Integer, IntegralRow<E>> rows) {
        List<Polynomial<E>> row = new ArrayList<>(IntegralRow.combine(
                ring, generatorCount, step.multiples(), i -> Objects.requireNonNull(rows.get(i)), progress));
        if (step.generator() >= 0) {
            row.set(step.generator(), row.get(step.generator()).add(ring.one()));
        }
        E scale = field.inverse(step.coefficient());
        return row.stream().map(entry -> entry.scale(scale)).toList();
    }
}
