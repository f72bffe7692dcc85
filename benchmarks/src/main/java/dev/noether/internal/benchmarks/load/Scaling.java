package dev.noether.internal.benchmarks.load;

import java.io.IOException;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.ExecutionException;

/** Many jobs on more workers, and searches in more results. */
record Scaling(TargetSystem system) {
    void run() throws IOException, InterruptedException, ExecutionException, SQLException {
        system.restart(2);
        System.out.println("| Load | Clients | Requests | A second | Median ms | 99th percentile ms |");
        System.out.println("| --- | ---: | ---: | ---: | ---: | ---: |");
        Load two = jobs("13 quadrics in 12 unknowns, two workers", 40);
        system.restart(1);
        Load one = jobs("13 quadrics in 12 unknowns, one worker", 15);
        searches();
        System.out.printf(
                Locale.ROOT, "%nTwo workers do %.2f times the jobs of one.%n", two.perSecond() / one.perSecond());
    }

    private Load jobs(String name, int warmUpSeconds) throws InterruptedException, ExecutionException {
        Load.Call job = () -> system.solve(Requests.freshQuadrics(), false);
        Load.apply(4, Duration.ofSeconds(warmUpSeconds), job);
        return report(name, 4, Duration.ofSeconds(25), job);
    }

    private void searches() throws IOException, SQLException, InterruptedException, ExecutionException {
        StoredResults stored = new StoredResults(system);
        for (int count : new int[] {10_000, 100_000}) {
            stored.growTo(count);
            for (String query : StoredResults.SEARCHES) {
                Load.apply(1, Duration.ofMillis(400), () -> system.search(query));
                String name = String.format(Locale.ROOT, "search `%s` in %,d results", query, count);
                report(name, 1, Duration.ofMillis(600), () -> system.search(query));
            }
        }
    }

    private static Load report(String name, int clients, Duration duration, Load.Call call)
            throws InterruptedException, ExecutionException {
        Load load = Load.apply(clients, duration, call);
        System.out.printf(
                Locale.ROOT,
                "| %s | %d | %d | %.1f | %.1f | %.1f |%n",
                name,
                clients,
                load.sortedNanos().size(),
                load.perSecond(),
                load.millisAtPercentile(50),
                load.millisAtPercentile(99));
        return load;
    }
}
