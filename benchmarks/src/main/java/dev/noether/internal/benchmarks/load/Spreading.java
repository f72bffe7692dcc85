package dev.noether.internal.benchmarks.load;

import java.io.IOException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** One job on one and on two workers, and what a kill costs it. Times are the job's {@code computeMillis}. */
final class Spreading {
    /** For the services to finish compiling what they ran at their start. */
    private static final int SETTLE_MILLIS = 3000;

    private final TargetSystem system;
    private final String request;
    private final int warmRuns;
    private final Set<String> results = new HashSet<>();

    private record Times(double first, double warm) {}

    Spreading(TargetSystem system, String request, int warmRuns) {
        this.system = system;
        this.request = request;
        this.warmRuns = warmRuns;
    }

    void run(String name) throws IOException, InterruptedException, SQLException {
        System.out.println("| " + name + " | In new JVMs, s | In warm JVMs, s |");
        System.out.println("| --- | ---: | ---: |");
        Times two = times(2);
        Times one = times(1);
        System.out.printf(
                Locale.ROOT, "| Speed-up | %.2f | %.2f |%n", one.first() / two.first(), one.warm() / two.warm());
        killAtThreeQuarters(one.first());
        if (results.size() != 1) {
            throw new IllegalStateException("The results differ: " + results);
        }
    }

    private Times times(int workers) throws IOException, InterruptedException, SQLException {
        restart(workers);
        double first = finish(start(), workers);
        List<Double> warm = new ArrayList<>();
        for (int run = 0; run < warmRuns; run++) {
            warm.add(finish(start(), workers));
        }
        System.err.println(workers + " workers: " + first + ", then " + warm);
        Times times = new Times(first, Load.median(warm));
        System.out.printf(
                Locale.ROOT,
                "| %s | %.2f | %.2f |%n",
                workers == 1 ? "One worker" : "Two workers",
                first,
                times.warm());
        return times;
    }

    /** The job starts in a new JVM, and goes on in another. */
    private void killAtThreeQuarters(double whole) throws IOException, InterruptedException, SQLException {
        restart(1);
        String batch = start();
        double before = 0;
        while (before < 0.75 * whole) {
            Thread.sleep(50);
            String document = system.get(batch + "?results=false");
            if (TargetSystem.field(document, "done").equals("true")) {
                throw new IllegalStateException("The job ended before it could be killed: " + document);
            }
            before = seconds(document);
        }
        system.signal("KILL", "groebner-worker");
        double after = finish(batch, 2);
        System.out.printf(
                Locale.ROOT,
                "%nKilled after %.2f s, it took %.2f s more: %.0f%% of the %.2f s were repeated.%n",
                before,
                after,
                100 * (before + after - whole) / whole,
                whole);
    }

    private void restart(int workers) throws IOException, InterruptedException {
        system.restart(workers);
        Thread.sleep(SETTLE_MILLIS);
    }

    /** As a batch of one, whose document can be had without the result. */
    private String start() throws IOException, SQLException {
        system.execute("DELETE FROM results; DELETE FROM parts; DELETE FROM checkpoints");
        return system.submitBatch(request);
    }

    private double finish(String batch, int workers) throws IOException {
        String document = system.awaitBatch(batch, 1);
        if (!TargetSystem.field(document, "workers").equals(Integer.toString(workers))) {
            throw new IllegalStateException("Expected " + workers + " workers in " + document);
        }
        results.add(system.digest("/api/v1/results/" + TargetSystem.field(document, "key")));
        return seconds(document);
    }

    private static double seconds(String document) {
        return Long.parseLong(TargetSystem.field(document, "computeMillis")) / 1000.0;
    }
}
