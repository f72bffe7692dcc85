package dev.noether.internal.benchmarks.peers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The generators of large rings, one whole process each. */
public final class ReachBenchmark {
    private ReachBenchmark() {}

    /** Takes the launcher and a directory for scratch files. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Noether noether = new Noether(Path.of(arguments[0]), Files.createDirectories(Path.of(arguments[1])));
        System.out.println("| Input | Generators | Time, s |\n| --- | ---: | ---: |");
        for (String name : List.of("8T43", "9T26", "9T32", "D12")) {
            row(noether, name, request(name, ""));
        }
        row(
                noether,
                "9T1 to 9T34 together",
                IntStream.rangeClosed(1, 34)
                        .mapToObj(k -> request("9T" + k, ""))
                        .collect(Collectors.joining()));
        row(noether, "graphs on 6 vertices, to degree 9", request("graphs(6)", ",\"maxDegree\":9"));
    }

    private static String request(String group, String more) {
        return "{\"kind\":\"invariants.generators\",\"input\":{\"group\":\"" + group + "\"" + more + "}}\n";
    }

    private static void row(Noether noether, String name, String requests) throws IOException, InterruptedException {
        double seconds = noether.seconds(requests, 2);
        int count = noether.results().stream()
                .mapToInt(result -> Task.texts(result, "degrees").size())
                .sum();
        System.out.println("| " + name + " | " + count + " | " + Run.format(seconds) + " |");
    }
}
