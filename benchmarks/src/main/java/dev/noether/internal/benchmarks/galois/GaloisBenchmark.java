package dev.noether.internal.benchmarks.galois;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.Progress;
import dev.noether.algebra.Proof;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.galois.GaloisGroup;
import dev.noether.algebra.galois.SplittingGroup;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.internal.benchmarks.inputs.GaloisInputs;
import dev.noether.internal.benchmarks.inputs.GaloisInputs.Labelled;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Times {@link GaloisGroup} once warm, on one thread, and prints Markdown tables. Run it with {@code -Xmx2g}. */
public final class GaloisBenchmark {
    private record Timing(Labelled input, double millis, Proof proof) {}

    private GaloisBenchmark() {}

    public static void main(String[] arguments) {
        List<Labelled> transforms = GaloisInputs.transforms();
        List<Labelled> beyond = GaloisInputs.bases().stream()
                .filter(input -> input.polynomial().degree() > 11)
                .toList();
        time(transforms, false);
        System.out.printf(
                Locale.ROOT, "Heap limit: %d MB%n", Runtime.getRuntime().maxMemory() >> 20);
        print("Ten transforms for each group of degree 2 to 11", time(transforms, false));
        print("One polynomial a group, degree 12 to 15", time(beyond, false));
        print("The same with `certify`", time(beyond, true));
        print("Each group up to degree 11, with its roots shifted, scaled, and both", time(moved(), false));
        print("Radicals and compositions, degree 16 to 24", timeUnlabelled(16, 17, 18, 19, 20, 21, 22, 23, 24));
        print("The same up to degree 48", timeUnlabelled(30, 32, 36, 48));
        FactoringBenchmark.print();
    }

    private static List<Labelled> moved() {
        return GaloisInputs.bases().stream()
                .filter(base -> base.polynomial().degree() <= 11)
                .flatMap(base ->
                        HighDegreeInputs.moved(base.polynomial()).stream().map(f -> new Labelled(base.label(), f)))
                .toList();
    }

    private static List<Timing> timeUnlabelled(int... degrees) {
        List<Timing> timings = new ArrayList<>();
        for (Polynomial<Rational> f : HighDegreeInputs.of(degrees)) {
            long start = System.nanoTime();
            try {
                GaloisGroup group =
                        SplittingGroup.of(f, false, Progress.NONE).group().orElseThrow();
                String name = group.label().orElse("order " + group.order());
                timings.add(new Timing(new Labelled(name, f), (System.nanoTime() - start) / 1e6, group.proof()));
            } catch (AlgebraException outOfReach) {
                System.out.printf(
                        Locale.ROOT, "%nNo answer after %.0f s for %s%n", (System.nanoTime() - start) / 1e9, f);
            }
        }
        return timings;
    }

    private static List<Timing> time(List<Labelled> inputs, boolean certify) {
        return inputs.stream().map(input -> time(input, certify)).toList();
    }

    private static Timing time(Labelled input, boolean certify) {
        long start = System.nanoTime();
        GaloisGroup group = GaloisGroup.ofFactors(input.polynomial(), certify, Progress.NONE)
                .get(0)
                .group();
        double millis = (System.nanoTime() - start) / 1e6;
        if (!group.label().orElseThrow().equals(input.label())) {
            throw new IllegalStateException(input + " got " + group.label());
        }
        return new Timing(input, millis, group.proof());
    }

    private static void print(String title, List<Timing> timings) {
        System.out.printf("%n%s:%n%n", title);
        System.out.println("| Degree | Polynomials | Proved | Median (ms) | Slowest (ms) | Its group |");
        System.out.println("| --- | ---: | ---: | ---: | ---: | --- |");
        Map<Long, List<Timing>> byDegree = timings.stream()
                .collect(Collectors.groupingBy(
                        timing -> timing.input.polynomial().degree(), TreeMap::new, Collectors.toList()));
        byDegree.forEach((degree, ofDegree) -> printRow(degree.toString(), ofDegree));
        printRow("all", timings);
    }

    private static void printRow(String degree, List<Timing> timings) {
        List<Timing> sorted = timings.stream()
                .sorted(Comparator.comparingDouble(Timing::millis))
                .toList();
        Timing slowest = sorted.get(sorted.size() - 1);
        System.out.printf(
                Locale.ROOT,
                "| %s | %d | %d | %.2f | %.1f | %s |%n",
                degree,
                sorted.size(),
                sorted.stream().filter(timing -> timing.proof == Proof.PROVED).count(),
                sorted.get(sorted.size() / 2).millis,
                slowest.millis,
                slowest.input.label());
    }
}
