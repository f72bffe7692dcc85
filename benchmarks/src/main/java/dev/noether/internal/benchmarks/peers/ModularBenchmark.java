package dev.noether.internal.benchmarks.peers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Invariant rings whose group's order the characteristic divides, against Singular. */
public final class ModularBenchmark {
    private ModularBenchmark() {}

    /** Takes the launcher and a directory for scratch files. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        List<Task> tasks = List.of(
                ModularTask.jordan(4, 1, 5),
                ModularTask.jordan(4, 1, 7),
                ModularTask.jordan(2, 3, 3),
                ModularTask.cyclic(5, 5),
                ModularTask.generalLinear(4, 2),
                ModularTask.generalLinear(3, 3));
        new Contest("Modular invariant rings", "Singular", tasks)
                .hold(new Noether(Path.of(arguments[0]), Files.createDirectories(Path.of(arguments[1]))));
    }
}
