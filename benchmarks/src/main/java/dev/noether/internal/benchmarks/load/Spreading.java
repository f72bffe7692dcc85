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

    /** For the fetches of a paused worker to run out, and for a resumed one to drop stale tasks. */
    private static final int SWITCH_MILLIS = 2100;

    private static final String WORKER = "groebner-worker";

    private final TargetSystem system;
    private final List<String> generators;
    private final int warmUpTurns;
    private final int turns;
    private final Set<String> results = new HashSet<>();

    Spreading(TargetSystem system, List<String> generators, int warmUpTurns, int turns) {
        this.system = system;
        this.generators = generators;
        this.warmUpTurns = warmUpTurns;
        this.turns = turns;
    }

    void run(String name) throws IOException, InterruptedException, SQLException {
        System.out.println("| " + name + " | One worker, s | Two, s | Speed-up |");
        System.out.println("| --- | ---: | ---: | ---: |");
        restart(1);
        double alone = finish(start(), 1);
        restart(2);
        print("In new JVMs", alone, finish(start(), 2));
        takeTurns();
        killAtThreeQuarters(alone);
        if (results.size() != 1) {
            throw new IllegalStateException("The results differ: " + results);
        }
    }

    /** On one system, with a worker paused for every other run, so that a change of the machine hits both sorts. */
    private void takeTurns() throws IOException, InterruptedException, SQLException {
        List<Double> one = new ArrayList<>();
        List<Double> two = new ArrayList<>();
        for (int turn = 0; turn < warmUpTurns + turns; turn++) {
            signal("STOP");
            try {
                one.add(finish(start(), 1));
            } finally {
                signal("CONT");
            }
            two.add(finish(start(), 2));
        }
        System.err.println("One worker: " + one + "\nTwo workers: " + two);
        print(
                "In warm JVMs",
                Load.median(one.subList(warmUpTurns, one.size())),
                Load.median(two.subList(warmUpTurns, two.size())));
    }

    private void signal(String signal) throws IOException, InterruptedException {
        system.signal(signal, WORKER);
        Thread.sleep(SWITCH_MILLIS);
    }

    private static void print(String name, double one, double two) {
        System.out.printf(Locale.ROOT, "| %s | %.2f | %.2f | %.2f |%n", name, one, two, one / two);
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
        system.signal("KILL", WORKER);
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
        return system.submitBatch(Requests.freshBasis(generators));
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
