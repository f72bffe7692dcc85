package dev.noether.internal.benchmarks.load;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.concurrent.ExecutionException;

/**
 * Measures local systems that it starts itself, and prints Markdown tables. The clients are threads of this process, on
 * the same machine, with kept-alive HTTP/1.1 connections; every answer is checked.
 */
public final class LoadBenchmark {
    static final int CLIENTS = 16;

    private LoadBenchmark() {}

    /** Takes the launcher, the release's launcher, and any of the sections release, scale, spread and spread-long. */
    public static void main(String[] arguments)
            throws IOException, InterruptedException, ExecutionException, SQLException {
        System.setProperty("http.maxConnections", Integer.toString(CLIENTS));
        List<String> named = List.of(arguments).subList(2, arguments.length);
        for (String section : named.isEmpty() ? List.of("release", "scale", "spread", "spread-long") : named) {
            try (TargetSystem system = TargetSystem.of(Path.of(arguments[0]))) {
                switch (section) {
                    case "release" -> {
                        try (TargetSystem release = TargetSystem.of(Path.of(arguments[1]))) {
                            new Comparison(release, system).run();
                        }
                    }
                    case "scale" -> new Scaling(system).run();
                    case "spread" -> new Spreading(system, Requests.CYCLIC_8, 3, 15).run("Cyclic-8 over QQ");
                    case "spread-long" ->
                        new Spreading(system, Requests.PLANTED_QUADRICS, 0, 3).run("13 quadrics over QQ");
                    default ->
                        throw new IllegalArgumentException("The sections are release, scale, spread and spread-long.");
                }
            }
            System.out.println();
        }
    }
}
