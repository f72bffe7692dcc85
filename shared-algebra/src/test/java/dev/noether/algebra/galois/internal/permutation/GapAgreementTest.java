package dev.noether.algebra.galois.internal.permutation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.noether.algebra.Progress;
import dev.noether.algebra.group.Permutation;
import dev.noether.algebra.group.TransitiveGroups;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Random transitive groups above the table, put to GAP too. Required with -Dnoether.peers.required=true. */
class GapAgreementTest {
    private static final List<Group> GROUPS = randomGroups(new Random(2014), 120);

    @TempDir
    Path directory;

    @BeforeAll
    static void requireGap() throws IOException, InterruptedException {
        boolean installed =
                new ProcessBuilder("sh", "-c", "command -v gap").start().waitFor() == 0;
        assumeTrue(installed || Boolean.getBoolean("noether.peers.required"), "gap is not installed");
    }

    @Test
    void ordersAndDerivedSeries() throws IOException, InterruptedException {
        agree(GROUPS, "List(DerivedSeriesOfGroup(G), Size)", group -> Stream.iterate(group, Group::derived)
                .limit(group.degree())
                .map(Group::order)
                .distinct());
    }

    @Test
    void blocks() throws IOException, InterruptedException {
        agree(
                GROUPS,
                "List(Concatenation(AllBlocks(G), [[1], MovedPoints(G)]), block -> Sum(block, x -> 2^(x - 1)))",
                group -> orbitals(group).blockSystems(10_000).orElseThrow().stream()
                        .map(system -> IntStream.range(0, group.degree())
                                .filter(point -> system.get(point) == 0)
                                .mapToLong(point -> 1L << point)
                                .sum()));
    }

    @Test
    void compositionFactors() throws IOException, InterruptedException {
        agree(
                GROUPS,
                "CallFuncList(s -> List([2..Length(s)], i -> IsomorphismTypeInfoFiniteSimpleGroup("
                        + "Index(s[i - 1], s[i])).shortname), [CompositionSeries(G)])",
                group -> SimpleQuotient.compositionFactors(group, Progress.NONE).stream()
                        .map(name -> name.replaceAll("PSL\\((\\d+),(\\d+)\\)", "L$1($2)")));
    }

    @Test
    void chiefFactorsOfSolvableGroups() throws IOException, InterruptedException {
        agree(
                solvable(),
                "CallFuncList(s -> List([2..Length(s)], i -> Index(s[i - 1], s[i])), [ChiefSeries(G)])",
                group -> ChiefSeries.of(group).factorOrders().stream());
    }

    @Test
    void complementsAreTheMaximalSubgroupsOfSolvableGroups() throws IOException, InterruptedException {
        agree(
                solvable(),
                "List(MaximalSubgroupClassReps(G), H -> 100 * Size(H) + Length(Orbits(H, MovedPoints(G))))",
                group -> ChiefSeries.of(group).maximalSubgroups().stream()
                        .map(subgroup -> subgroup.order()
                                + "%02d".formatted(subgroup.orbits().size())));
    }

    @Test
    void theBacktrackFindsTheClosureOnPairs() throws IOException, InterruptedException {
        agree(GROUPS, "[Size(TwoClosure(G))]", group -> {
            Orbitals orbitals = orbitals(group);
            int n = group.degree();
            int[][] colours = IntStream.range(0, n)
                    .mapToObj(i -> IntStream.range(0, n)
                            .map(j -> orbitals.colour(i, j))
                            .toArray())
                    .toArray(int[][]::new);
            return Stream.of(ColourSymmetries.within(Group.symmetric(n), colours, Progress.NONE)
                    .order());
        });
    }

    private static List<Group> solvable() {
        return GROUPS.stream().filter(Group::isSolvable).toList();
    }

    private static Orbitals orbitals(Group group) {
        return Orbitals.of(group.degree(), group.generators());
    }

    /** Compares a list for each group G, in any order. */
    private void agree(List<Group> groups, String theirs, Function<Group, Stream<?>> ours)
            throws IOException, InterruptedException {
        List<String> answers = gap(groups.stream()
                .map(group -> "G := Group(%s);; Print(JoinStringsWithSeparator(List(%s, String), \" \"), \"\\n\");\n"
                        .formatted(group.generators(), theirs))
                .collect(Collectors.joining()));
        assertThat(answers).hasSameSizeAs(groups).hasSizeGreaterThan(30);
        for (int i = 0; i < groups.size(); i++) {
            assertThat(ours.apply(groups.get(i)).map(String::valueOf))
                    .as("%s", groups.get(i).generators())
                    .containsExactlyInAnyOrder(answers.get(i).split(" ", -1));
        }
    }

    private List<String> gap(String script) throws IOException, InterruptedException {
        Path file = Files.writeString(
                directory.resolve("script.g"), "SetPrintFormattingStatus(\"*stdout*\", false);\n" + script + "QUIT;\n");
        Process process = new ProcessBuilder("gap", "-q", "-A", "--quitonbreak")
                .redirectInput(file.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output.lines().toList();
    }

    private static List<Group> randomGroups(Random random, int count) {
        return Stream.generate(() -> List.of(tabled(random), tabled(random)))
                .filter(pair -> pair.get(0).degree() * pair.get(1).degree() >= 16
                        && pair.get(0).degree() * pair.get(1).degree() <= 40)
                .map(pair -> inWreathProduct(pair.get(0), pair.get(1), random))
                .filter(group -> group.orbits().size() == 1)
                .limit(count)
                .toList();
    }

    private static Group tabled(Random random) {
        int degree = random.nextInt(2, 13);
        int number = 1 + random.nextInt(TransitiveGroups.count(degree));
        return Group.of(degree, TransitiveGroups.get(degree, number).group().generators());
    }

    /** Most elements do the same within every block, since free ones would nearly always generate the whole product. */
    private static Group inWreathProduct(Group inner, Group outer, Random random) {
        int k = inner.degree();
        int n = k * outer.degree();
        List<Permutation> generators = new ArrayList<>();
        for (int count = random.nextInt(2, 5); count > 0; count--) {
            Permutation across = outer.random(random);
            List<Permutation> within = Stream.generate(() -> inner.random(random))
                    .limit(random.nextInt(4) == 0 ? 2 : 1)
                    .toList();
            generators.add(Permutations.of(
                    n,
                    x -> across.image(x / k) * k
                            + within.get(x / k % within.size()).image(x % k)));
        }
        return Group.of(n, generators).conjugate(Group.symmetric(n).random(random));
    }
}
