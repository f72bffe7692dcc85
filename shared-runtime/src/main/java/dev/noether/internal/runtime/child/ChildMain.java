package dev.noether.internal.runtime.child;

import dev.noether.algebra.Progress;
import dev.noether.internal.jobs.Catalog;
import dev.noether.internal.jobs.Family;
import dev.noether.internal.jobs.Kind;
import dev.noether.internal.jobs.PartCache;
import dev.noether.internal.jobs.Request;
import dev.noether.internal.jobs.Solution;
import dev.noether.internal.jobs.Solver;
import dev.noether.internal.jobs.json.JsonReader;
import dev.noether.internal.runtime.store.Facts;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The program of a child JVM. Its arguments are the family, the threads, and the milliseconds before it spreads. */
public final class ChildMain {
    /** Longer values would not fit an index entry. */
    private static final int LONGEST_FACT = 2000;

    private static final Solver SOLVER = new Solver();

    private ChildMain() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        ChildServer server = new ChildServer(arguments);
        Family family = Family.valueOf(arguments[0].toUpperCase(Locale.ROOT));
        Catalog.of(family).stream().findFirst().ifPresent(ChildMain::warmUp);
        server.serve(ChildMain::compute);
    }

    /** Loads the classes that most jobs need, while no job waits. */
    private static void warmUp(Kind<?, ?> kind) {
        try {
            String input = Request.of(JsonReader.stored(kind.exampleRequest())).input();
            compute(kind.name(), input, Progress.NONE, PartCache.NONE, OutputStream.nullOutputStream());
        } catch (IOException | RuntimeException e) {
            System.err.println("The example of " + kind.name() + " failed: " + e);
        }
    }

    private static Facts compute(String kind, String input, Progress progress, PartCache parts, OutputStream result)
            throws IOException {
        Solution solution = SOLVER.solve(kind, input, progress, parts);
        solution.writeJson(result, progress.threads());
        String dimension = fact(solution, "dimension");
        return new Facts(
                fact(solution, "label"),
                fact(solution, "name"),
                fact(solution, "groupOrder"),
                dimension == null ? null : Integer.valueOf(dimension));
    }

    private static @Nullable String fact(Solution solution, String name) {
        return solution.facet(name)
                .filter(value -> value.length() <= LONGEST_FACT)
                .orElse(null);
    }
}
