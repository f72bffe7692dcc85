package dev.noether.internal.benchmarks.load;

import java.io.IOException;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ExecutionException;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** This build beside the release. Both are up throughout and take turns, so that a change of the machine hits both. */
final class Comparison {
    private static final int TURNS = 9;
    private static final int BATCH_TURNS = 3;
    private static final int BATCH = 10_000;
    private static final Duration TURN = Duration.ofSeconds(2);

    private final TargetSystem release;
    private final TargetSystem current;

    @FunctionalInterface
    private interface Measurement {
        double of(TargetSystem system) throws IOException, InterruptedException, ExecutionException, SQLException;
    }

    Comparison(TargetSystem release, TargetSystem current) {
        this.release = release;
        this.current = current;
    }

    void run() throws IOException, InterruptedException, ExecutionException, SQLException {
        release.restart(1);
        current.restart(1);
        System.out.println("| Load | Release | This build | Ratio |");
        System.out.println("| --- | ---: | ---: | ---: |");
        latencyAndThroughput("Small fresh job", 35, system -> () -> system.solve(Requests.freshSmall(), false));
        release.solve(Requests.SMALL, false);
        current.solve(Requests.SMALL, false);
        latencyAndThroughput("Cache hit", 15, system -> () -> system.solve(Requests.SMALL, true));
        latencyAndThroughput(
                "Cache hit in new words", 15, system -> () -> system.solve(Requests.rewordedSmall(), true));
        compare("Batch of 10,000 small jobs, jobs a second", BATCH_TURNS, Comparison::batchRate);
        compare("Statements a second from 4 idle workers", 1, system -> system.idleStatements(Duration.ofSeconds(5)));
    }

    private void latencyAndThroughput(String name, int warmUpSeconds, Function<TargetSystem, Load.Call> call)
            throws IOException, InterruptedException, ExecutionException, SQLException {
        for (TargetSystem system : List.of(release, current)) {
            Load.apply(LoadBenchmark.CLIENTS, Duration.ofSeconds(warmUpSeconds), call.apply(system));
        }
        compare(name + ", 1 client, median ms", TURNS, under(1, call, load -> load.millisAtPercentile(50)));
        compare(name + ", 16 clients, a second", TURNS, under(LoadBenchmark.CLIENTS, call, Load::perSecond));
    }

    private static Measurement under(
            int clients, Function<TargetSystem, Load.Call> call, ToDoubleFunction<Load> figure) {
        return system -> figure.applyAsDouble(Load.apply(clients, TURN, call.apply(system)));
    }

    /** From the upload to the last result. */
    private static double batchRate(TargetSystem system) throws IOException {
        String requests = Stream.generate(Requests::freshSmall).limit(BATCH).collect(Collectors.joining("\n"));
        long start = System.nanoTime();
        system.awaitBatch(system.submitBatch(requests), BATCH);
        return BATCH * 1e9 / (System.nanoTime() - start);
    }

    private void compare(String name, int turns, Measurement measurement)
            throws IOException, InterruptedException, ExecutionException, SQLException {
        List<Double> before = new ArrayList<>();
        List<Double> after = new ArrayList<>();
        for (int turn = 0; turn < turns; turn++) {
            before.add(measurement.of(release));
            after.add(measurement.of(current));
        }
        System.err.println(name + ": " + before + " and " + after);
        double old = Load.median(before);
        double now = Load.median(after);
        System.out.printf(Locale.ROOT, "| %s | %.2f | %.2f | %.2f |%n", name, old, now, now / old);
    }
}
