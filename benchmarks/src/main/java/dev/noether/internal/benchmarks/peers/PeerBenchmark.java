package dev.noether.internal.benchmarks.peers;

import static dev.noether.internal.benchmarks.inputs.PolynomialSystem.cyclic;
import static dev.noether.internal.benchmarks.inputs.PolynomialSystem.dense;
import static dev.noether.internal.benchmarks.inputs.PolynomialSystem.eco;
import static dev.noether.internal.benchmarks.inputs.PolynomialSystem.katsura;
import static dev.noether.internal.benchmarks.inputs.PolynomialSystem.noon;
import static dev.noether.internal.benchmarks.inputs.PolynomialSystem.reimer;
import static java.util.stream.Collectors.joining;

import dev.noether.internal.benchmarks.inputs.GaloisInputs;
import dev.noether.internal.benchmarks.inputs.PolynomialSystem;
import dev.noether.internal.benchmarks.inputs.ReducibleIdeals;
import dev.noether.internal.benchmarks.inputs.TestGroup;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Noether against other systems on the same inputs, and against itself as inputs, primes and threads grow. */
public final class PeerBenchmark {
    private static final List<String> CONTESTS =
            List.of("modular", "rational", "dense", "solve", "components", "invariants", "galois");
    private static final List<String> SECTIONS = Stream.concat(
                    CONTESTS.stream(),
                    Stream.of("classical", "tori", "reach", "threads", "growth", "primes", "proofs", "release"))
            .toList();
    private static final List<String> RELEASED = List.of("modular", "rational", "dense", "invariants", "galois");
    private static final int BUILD_SECONDS = 1800;

    private final Noether noether;
    private final List<Contest.Outcome> outcomes = new ArrayList<>();

    private PeerBenchmark(Noether noether) {
        this.noether = noether;
    }

    /** Takes the launcher, a directory for the plot and scratch files, and the sections to run: by default all. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        List<String> sections = arguments.length > 2 ? List.of(arguments).subList(2, arguments.length) : SECTIONS;
        if (!SECTIONS.containsAll(sections) || !Run.isOnPath("time")) {
            System.err.println("This needs GNU time on the PATH. The sections are: " + String.join(", ", SECTIONS));
            System.exit(2);
        }
        Path directory = Files.createDirectories(Path.of(arguments[1]));
        PeerBenchmark benchmark = new PeerBenchmark(new Noether(Path.of(arguments[0]), directory));
        for (String section : sections) {
            benchmark.run(section);
        }
        if (!benchmark.outcomes.isEmpty()) {
            System.err.println("The plot is "
                    + Files.writeString(directory.resolve("ratios.svg"), RatioPlot.svg(benchmark.outcomes)));
        }
    }

    private void run(String section) throws IOException, InterruptedException {
        switch (section) {
            case "threads" -> threads();
            case "reach" -> reach();
            case "growth" -> growth();
            case "primes" -> new PrimeSizes(List.of(katsura(9), katsura(10))).print(noether);
            case "proofs" -> new ProofCost(List.of(katsura(9), cyclic(7), katsura(10))).print(noether);
            case "release" -> release();
            default -> outcomes.addAll(contest(section).hold(noether));
        }
    }

    private static Contest contest(String section) {
        return switch (section) {
            case "modular" -> new Contest("Bases modulo " + BasisTask.PRIME, "msolve", largeBases());
            case "rational" ->
                new Contest(
                        "Bases over QQ",
                        "msolve",
                        bases(0, Stream.of(katsura(10), eco(11), cyclic(8), noon(8), dense(7, 2))));
            case "dense" ->
                new Contest(
                        "Dense random systems",
                        "msolve",
                        List.of(new BasisTask(dense(12, 2), Integer.MAX_VALUE), new BasisTask(dense(7, 3), 65_521)));
            case "solve" ->
                new Contest(
                        "Real solutions over QQ",
                        "msolve",
                        Stream.of(katsura(10), eco(11), noon(6), dense(8, 2, 100))
                                .<Task>map(SolveTask::new)
                                .toList());
            case "components" ->
                new Contest(
                        "Radicals and components",
                        "Singular",
                        ReducibleIdeals.all().stream()
                                .<Task>flatMap(ideal -> Stream.of(
                                        new DecompositionTask(ideal, true), new DecompositionTask(ideal, false)))
                                .toList());
            case "classical" -> new Contest("Classical groups", "M2", ClassicalTask.all());
            case "tori" -> new Contest("Tori", "4ti2-hilbert", TorusTask.all());
            case "galois" ->
                new Contest(
                        "Galois groups",
                        "gp",
                        List.of(new GaloisTask(GaloisInputs.transforms().stream()
                                .map(GaloisInputs.Labelled::polynomial)
                                .toList())));
            default -> new Contest("Invariant rings", "Singular", invariantRings());
        };
    }

    private static List<Task> largeBases() {
        return bases(BasisTask.PRIME, Stream.of(cyclic(8), katsura(12), eco(12), eco(13), noon(9), reimer(8)));
    }

    private static List<Task> bases(int characteristic, Stream<PolynomialSystem> systems) {
        return systems.<Task>map(system -> new BasisTask(system, characteristic))
                .toList();
    }

    private static List<Task> invariantRings() {
        Stream<Task> generators = Stream.of(
                        TestGroup.binaryIcosahedral(),
                        TestGroup.klein168(),
                        TestGroup.weylF4(),
                        TestGroup.weylE6(),
                        TestGroup.coxeterH4(),
                        TestGroup.alternating7(),
                        TestGroup.frobenius42(),
                        TestGroup.cyclic(10),
                        TestGroup.graphsOnFiveVertices())
                .map(group -> new InvariantTask(group, false));
        Stream<Task> decompositions = Stream.of(TestGroup.klein168(), TestGroup.psl32(), TestGroup.cyclic(7))
                .map(group -> new InvariantTask(group, true));
        return Stream.concat(generators, decompositions).toList();
    }

    private void threads() throws IOException, InterruptedException {
        List<Task> tasks = new ArrayList<>(largeBases());
        tasks.addAll(bases(BasisTask.PRIME, Stream.of(katsura(13), cyclic(9))));
        tasks.addAll(bases(0, Stream.of(cyclic(8))));
        new ThreadScaling(tasks).print(noether);
    }

    /** The script beside the launcher builds the release where it must, and prints its folder. */
    private void release() throws IOException, InterruptedException {
        Path folder = noether.directory().resolve("release");
        Run.once(List.of(noether.launcher().resolveSibling(".ci/release").toString()), folder, BUILD_SECONDS);
        Noether release = new Noether(Path.of(Files.readString(folder).strip(), "noether"), noether.directory());
        new ReleaseComparison(RELEASED.stream()
                        .flatMap(section -> contest(section).tasks().stream())
                        .toList())
                .print(noether, release);
    }

    private void growth() throws IOException, InterruptedException {
        System.out.println("\n### Growth\n\n| Input | Time, s | MB |\n| --- | ---: | ---: |");
        List<Task> tasks = new ArrayList<>(
                bases(BasisTask.PRIME, IntStream.rangeClosed(9, 13).mapToObj(PolynomialSystem::katsura)));
        tasks.addAll(bases(BasisTask.PRIME, IntStream.rangeClosed(7, 9).mapToObj(PolynomialSystem::cyclic)));
        IntStream.rangeClosed(6, 12).forEach(n -> tasks.add(new InvariantTask(TestGroup.cyclic(n), false)));
        for (Task task : tasks) {
            growthRow(task.name(), task.requests());
        }
        growthRow(
                "7T1 to 7T7 together",
                IntStream.rangeClosed(1, 7)
                        .mapToObj(k -> "{\"kind\":\"invariants.generators\",\"input\":{\"group\":{\"name\":\"7T" + k
                                + "\"}}}\n")
                        .collect(joining()));
    }

    /** Classical rings that are far beyond elimination. */
    private void reach() throws IOException, InterruptedException {
        System.out.println("\n### Reach\n\n| Input | Time, s | MB |\n| --- | ---: | ---: |");
        growthRow("binary septic", new ClassicalTask("", 2, 7, 0).requests());
        growthRow(
                "plane quartic up to degree 15",
                "{\"kind\":\"invariants.generators\",\"input\":{\"group\":\"SL3 forms 4\",\"maxDegree\":15}}\n");
    }

    private void growthRow(String name, String requests) throws IOException, InterruptedException {
        Run run = noether.cold(requests);
        System.out.println("| " + name + " | " + run.time() + " | " + run.peakMegabytes() + " |");
    }
}
