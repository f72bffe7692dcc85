package dev.noether.algebra.galois.internal.splitting;

import dev.noether.algebra.Progress;
import dev.noether.algebra.galois.internal.permutation.AbelianLayer;
import dev.noether.algebra.galois.internal.permutation.Complements;
import dev.noether.algebra.galois.internal.permutation.Diagonals;
import dev.noether.algebra.galois.internal.permutation.Group;
import dev.noether.algebra.galois.internal.permutation.Orbitals;
import dev.noether.algebra.galois.internal.permutation.Permutations;
import dev.noether.algebra.galois.internal.permutation.SimpleLayer;
import dev.noether.algebra.galois.internal.permutation.Transversal;
import dev.noether.algebra.group.Permutation;
import dev.noether.algebra.internal.arithmetic.ModularMatrices;
import dev.noether.algebra.internal.orbit.Orbit;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Goes down a chief series of a group G that holds the Galois group. All along, the Galois group covers G/N for the
 * normal subgroup N reached. So it covers the next factor too, or lies in one of the few maximal subgroups that do not.
 */
final class LayerDescent {
    private static final int MOST_CLASSES = 100_000;

    private final Nodes nodes;
    private final InclusionTest test;
    private final InvariantFinder finder;
    private final Log log;
    private final Progress progress;
    /** Generators of G modulo N, Frobenius first. */
    private List<Permutation> top = new ArrayList<>();

    private Group normal;

    LayerDescent(Nodes nodes, InclusionTest test, Log log, Progress progress) {
        this.nodes = nodes;
        this.test = test;
        this.finder = new InvariantFinder(nodes.parents(), nodes.leaves(), progress);
        this.log = log;
        this.progress = progress;
        this.normal = Group.of(nodes.count(), List.of());
        top.add(Permutation.identity(nodes.count()));
    }

    /** Takes in more roots, with a group on them that holds theirs and has the same orbits on pairs. */
    void add(Group start, Permutation frobeniusOnThem) {
        top.set(0, top.get(0).then(frobeniusOnThem));
        normal = start;
        while (!normal.isTrivial()) {
            normal = AbelianLayer.chief(top, normal, progress).map(this::below).orElseGet(this::belowSimpleLayer);
        }
    }

    /** On the points. */
    Group reached() {
        return group().restrictedTo(nodes.leaves());
    }

    private Group group() {
        return normal.with(top);
    }

    private Group below(AbelianLayer layer) {
        Complements complements = new Complements(top, normal, layer);
        if (complements.count() > 0) {
            Group group = group();
            progress.report("the Galois group lies in " + Log.name(group.order()));
            Optional<List<Permutation>> found = layer.prime() == 2 && layer.dimension() == 1
                    ? amongIndexTwo(group, layer, complements)
                    : amongClasses(group, layer, complements);
            Permutation frobenius = top.get(0);
            top = new ArrayList<>(found.orElseGet(() ->
                    Stream.concat(top.stream(), Stream.of(layer.basis().get(0))).toList()));
            top.set(0, frobenius);
        }
        return layer.lower();
    }

    /** Their characters are the sums of an odd number of those of an affine basis, and discriminants multiply alike. */
    private Optional<List<Permutation>> amongIndexTwo(Group group, AbelianLayer layer, Complements complements) {
        List<BigInteger> discriminants = new ArrayList<>();
        for (int[] unit : ModularMatrices.identity(complements.freedom() + 1)) {
            Group subgroup = layer.lower().with(complements.get(Arrays.copyOf(unit, complements.freedom())));
            discriminants.add(test.discriminant(
                    invariant(group, subgroup, 2), layer.basis().get(0)));
        }
        Optional<int[]> square = SquareClasses.squareProduct(discriminants, progress);
        log.note(
                Log.name(group.order()),
                Log.name(group.order().shiftRight(1)),
                square.isPresent(),
                "of the discriminants of " + BigInteger.ONE.shiftLeft(complements.freedom()) + " such subgroups, "
                        + (square.isPresent() ? "one" : "none") + " is a square");
        return square.map(factors -> complements.get(Arrays.copyOf(factors, complements.freedom())));
    }

    private Optional<List<Permutation>> amongClasses(Group group, AbelianLayer layer, Complements complements) {
        List<Permutation> fixed = layer.fixedBy(top.get(0));
        List<Integer> ranks = ranks(group, group.generators());
        if (complements.count() > MOST_CLASSES) {
            throw Log.unsupported(reached(), "it has over " + MOST_CLASSES + " classes of maximal subgroups");
        }
        for (long number = 0; number < complements.count(); number++) {
            progress.checkpoint();
            List<Permutation> generators = complements.get(number);
            if (ranks.equals(ranks(
                    group,
                    Stream.concat(generators.stream(), layer.lower().generators().stream())
                            .toList()))) {
                Optional<Permutation> coset = inConjugate(group, layer.lower().with(generators), layer, fixed);
                if (coset.isPresent()) {
                    return Optional.of(generators.stream()
                            .map(g -> g.conjugate(coset.get()))
                            .toList());
                }
            }
        }
        return Optional.empty();
    }

    /** The layer's vectors stand for the cosets, and those that Frobenius fixes for the short ones. */
    private Optional<Permutation> inConjugate(
            Group group, Group complement, AbelianLayer layer, List<Permutation> fixed) {
        if (Math.pow(layer.prime(), fixed.size()) > InclusionTest.MOST_COSETS) {
            throw Log.unsupported(reached(), "Frobenius fixes too many cosets of " + Log.name(complement.order()));
        }
        List<InclusionTest.Fibre> fibres = List.of(new InclusionTest.Fibre(
                1, layer.span(fixed).map(Permutation::images).toList()));
        OrbitSum invariant = invariant(group, complement, fibres.get(0).cosets().size());
        Optional<InclusionTest.Inclusion> found =
                test.find(invariant, fibres, group.indexOf(complement).doubleValue(), () -> layer.span(layer.basis())
                        .map(Permutation::images));
        log.tested(Log.name(group.order()), Log.name(complement.order()), invariant, fibres, found);
        return found.map(inclusion -> Permutation.of(inclusion.cosets().get(0)));
    }

    /** How many orbits on pairs some generators have within each orbit of the group. The Galois group has no more than G. */
    private List<Integer> ranks(Group group, List<Permutation> generators) {
        return group.orbits().stream()
                .filter(orbit -> orbit.length > 1 && orbit[0] >= nodes.leaves()[0])
                .map(orbit -> Orbitals.of(
                                orbit.length,
                                generators.stream()
                                        .map(g -> Permutations.restrict(g, orbit))
                                        .toList())
                        .rank())
                .toList();
    }

    private Group belowSimpleLayer() {
        Group group = group();
        SimpleLayer layer = new SimpleLayer(group, normal, progress);
        for (SimpleLayer.Link link : layer.links(nodes.leaves().length)) {
            for (Group diagonal : Diagonals.of(link, progress)
                    .orElseThrow(() -> Log.unsupported(
                            reached(),
                            "the diagonal subgroups of its factor " + layer.name() + " are too many to search"))) {
                Optional<InclusionTest.Inclusion> found = tryLink(layer, link, diagonal);
                if (found.isPresent()) {
                    return keep(
                            diagonal,
                            found.get().cosets().stream().map(Permutation::of).toList());
                }
            }
        }
        Group lower = layer.lower();
        for (Random random = new Random(0); !lower.with(top).order().equals(group.order()); ) {
            top.add(normal.random(random));
        }
        return lower;
    }

    private Optional<InclusionTest.Inclusion> tryLink(SimpleLayer layer, SimpleLayer.Link link, Group diagonal) {
        List<Permutation> cosets = Transversal.cosets(link.stabiliser(), diagonal);
        List<InclusionTest.Fibre> fibres = new ArrayList<>();
        for (List<Set<Integer>> cycle : Orbit.all(link.places().members(), List.of(top.get(0)), layer::move)) {
            Permutation power = Permutations.power(top.get(0), cycle.size());
            fibres.add(new InclusionTest.Fibre(
                    cycle.size(),
                    cosets.stream()
                            .map(coset -> coset.then(link.places().to(cycle.get(0))))
                            .filter(coset -> diagonal.contains(power.conjugate(coset.inverse())))
                            .map(Permutation::images)
                            .toList()));
        }
        if (fibres.stream().anyMatch(fibre -> fibre.cosets().isEmpty())) {
            return Optional.empty();
        }
        OrbitSum invariant =
                invariant(link.stabiliser(), diagonal, fibres.get(0).cosets().size());
        Optional<InclusionTest.Inclusion> found = test.find(
                invariant,
                fibres,
                (double) cosets.size() * link.places().size(),
                () -> link.places().elements().stream()
                        .flatMap(t -> cosets.stream().map(coset -> coset.then(t).images())));
        log.tested(
                Log.name(group().order()),
                "a diagonal subgroup in its factor " + layer.name(),
                invariant,
                fibres,
                found);
        return found;
    }

    /** Moves to the stabiliser of some cosets, one at each place. It still covers G/N, so N can mend each generator. */
    private Group keep(Group diagonal, List<Permutation> cosets) {
        Group stabiliser = normal;
        for (Permutation coset : cosets) {
            Transversal<Permutation> orbit = Transversal.ofCoset(stabiliser, diagonal, coset);
            top.replaceAll(g -> g.then(cosets.stream()
                    .map(other -> diagonal.leastInCoset(other.then(g)))
                    .filter(orbit::contains)
                    .map(orbit::to)
                    .findFirst()
                    .orElseThrow()
                    .inverse()));
            stabiliser = orbit.stabiliser();
        }
        return stabiliser;
    }

    private OrbitSum invariant(Group group, Group subgroup, int evaluations) {
        return finder.find(group, subgroup, evaluations)
                .orElseThrow(() -> Log.unsupported(
                        reached(), "no short invariant was found for a subgroup of index " + group.indexOf(subgroup)));
    }
}
