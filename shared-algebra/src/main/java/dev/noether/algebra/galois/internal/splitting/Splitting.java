package dev.noether.algebra.galois.internal.splitting;

import dev.noether.algebra.Progress;
import dev.noether.algebra.Proof;
import dev.noether.algebra.galois.internal.descent.Identification;
import dev.noether.algebra.galois.internal.permutation.ColourSymmetries;
import dev.noether.algebra.galois.internal.permutation.Group;
import dev.noether.algebra.galois.internal.permutation.Permutations;
import dev.noether.algebra.galois.internal.permutation.PrimitiveGroups;
import dev.noether.algebra.group.Permutation;
import dev.noether.algebra.internal.univariate.FrobeniusSample;
import dev.noether.algebra.internal.univariate.IntegerPolynomials;
import dev.noether.algebra.internal.univariate.ModularFactorisation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The Galois group of distinct irreducible polynomials of degree at least 2, as it permutes their {@link Roots}. */
public final class Splitting {
    /** A product in the invariants for the subgroups of Sn costs about this many operations on roots. */
    private static final int OPERATIONS_PER_EVALUATION = 2000;

    private final List<Stem> stems;
    private final FrobeniusSample sample;
    private final Progress progress;
    private final Log log = new Log();
    private Roots roots;
    private List<Tower> towers;
    private final Group group;

    public Splitting(List<Stem> stems, boolean certify, Progress progress) {
        this.stems = stems;
        this.progress = progress;
        this.sample = stems.size() == 1
                ? stems.get(0).sample()
                : new FrobeniusSample(
                        stems.stream()
                                .map(Stem::polynomial)
                                .reduce(IntegerPolynomials::multiply)
                                .orElseThrow(),
                        progress);
        progress.report("finding the orbits on pairs of roots");
        stems.forEach(stem -> stem.factorsOf(stem));
        ModularFactorisation first = PrimeChoice.cheapest(sample, stems.size());
        roots = new Roots(stems, sample, first, progress);
        towers = startedTowers();
        if (towers.stream()
                .anyMatch(tower -> levels(tower).anyMatch(level -> LocalDescent.isLargeGiant(tower.group(level))))) {
            roots = new Roots(stems, sample, PrimeChoice.improve(sample, first, this::operations), progress);
            towers = startedTowers();
        }
        this.group = descend(certify);
    }

    public Group group() {
        return group;
    }

    public Roots roots() {
        return roots;
    }

    public List<Identification.Step> steps() {
        return log.steps();
    }

    public Proof proof() {
        return log.proof();
    }

    private List<Tower> startedTowers() {
        List<Tower> started =
                stems.stream().map(stem -> new Tower(roots.orbitals(stem))).toList();
        started.forEach(tower -> tower.startFromOrbitals(progress));
        return started;
    }

    private double operations(ModularFactorisation prime) {
        Roots there = new Roots(stems, sample, prime, progress);
        double evaluations = 0;
        for (int i = 0; i < stems.size(); i++) {
            Tower tower = new Tower(there.orbitals(stems.get(i)));
            Permutation frobenius = Permutations.restrict(there.frobenius(), there.pointsOf(stems.get(i)));
            for (int level = 0; level < tower.levels(); level++) {
                evaluations += LocalDescent.isLargeGiant(towers.get(i).group(level))
                        ? LocalDescent.evaluations(tower.cycles(level, frobenius))
                        : 0;
            }
        }
        return OPERATIONS_PER_EVALUATION * evaluations;
    }

    /** Solvable factors come in one by one, which keeps the groups small. The others need their orbits on mixed pairs. */
    private Group descend(boolean certify) {
        Nodes nodes = new Nodes(towers);
        InclusionTest test = new InclusionTest(roots, nodes, certify, progress);
        stems.forEach(stem -> descendLocally(stem, nodes, test));
        LayerDescent layers = new LayerDescent(nodes, test, log, progress);
        Map<Boolean, List<Stem>> bySolvability = stems.stream()
                .collect(Collectors.partitioningBy(stem -> levels(towerOf(stem))
                        .allMatch(level -> towerOf(stem).group(level).isSolvable())));
        List<List<Stem>> parts = new ArrayList<>(List.of(bySolvability.getOrDefault(false, List.of())));
        bySolvability.getOrDefault(true, List.of()).forEach(stem -> parts.add(List.of(stem)));
        parts.removeIf(List::isEmpty);
        for (List<Stem> part : parts) {
            int[] points = arranged(part);
            Group start = startingGroup(part);
            log.note(
                    "the symmetric group on " + points.length + " roots",
                    Log.name(start.order()),
                    true,
                    reasonForStart(part));
            UnaryOperator<Permutation> onNodes = g -> nodes.extend(Permutations.embed(g, points, roots.count()));
            layers.add(
                    Group.ofOrder(
                            nodes.count(),
                            start.generators().stream().map(onNodes).toList(),
                            start.order()),
                    onNodes.apply(Permutations.restrict(roots.frobenius(), points)));
        }
        return layers.reached();
    }

    private void descendLocally(Stem stem, Nodes nodes, InclusionTest test) {
        Tower tower = towerOf(stem);
        int[] points = roots.pointsOf(stem);
        Permutation frobenius = Permutations.restrict(roots.frobenius(), points);
        levels(tower).forEach(level -> {
            if (!new LocalDescent(
                            tower, level, frobenius, point -> nodes.above(points[point], level), test, log, progress)
                    .run()) {
                throw Log.unsupported(
                        startingGroup(List.of(stem)),
                        "it has a primitive part of degree " + tower.children(level)
                                + " that is not solvable, and the table of those ends at degree "
                                + PrimitiveGroups.MAX_DEGREE);
            }
        });
    }

    /** On the places of {@link #arranged}. */
    private Group startingGroup(List<Stem> part) {
        int[][] colours = new int[roots.count()][roots.count()];
        for (int a = 0; a < part.size(); a++) {
            for (Stem other : part.subList(a, part.size())) {
                int[] rows = roots.pointsOf(part.get(a));
                int[] columns = roots.pointsOf(other);
                int[][] between = roots.colours(part.get(a), other);
                for (int i = 0; i < rows.length; i++) {
                    for (int j = 0; j < columns.length; j++) {
                        colours[columns[j]][rows[i]] = between[i][j] * roots.count() + rows[0];
                    }
                }
                for (int i = 0; i < rows.length; i++) {
                    for (int j = 0; j < columns.length; j++) {
                        colours[rows[i]][columns[j]] = between[i][j] * roots.count() + columns[0];
                    }
                }
            }
        }
        return ColourSymmetries.within(
                Tower.wreath(part.stream().map(this::towerOf).toList()),
                Tower.rearranged(colours, arranged(part)),
                progress);
    }

    private String reasonForStart(List<Stem> part) {
        return "it keeps the blocks and the orbits on pairs: over the field of a root the factors have degrees "
                + part.stream()
                        .map(stem -> stem.factorsOf(stem).stream()
                                .map(factor -> factor.length - 1)
                                .sorted(Comparator.reverseOrder())
                                .map(String::valueOf)
                                .collect(Collectors.joining("+")))
                        .collect(Collectors.joining(" and "));
    }

    /** The points as their towers have them. */
    private int[] arranged(List<Stem> part) {
        return part.stream()
                .flatMapToInt(
                        stem -> Arrays.stream(towerOf(stem).block(0, 0)).map(point -> roots.pointsOf(stem)[point]))
                .toArray();
    }

    private Tower towerOf(Stem stem) {
        return towers.get(stems.indexOf(stem));
    }

    private static IntStream levels(Tower tower) {
        return IntStream.range(0, tower.levels());
    }
}
