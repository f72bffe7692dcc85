package dev.noether.internal.runtime.child;

import dev.noether.algebra.internal.modular.Image;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The published tasks of one problem of which images have yet to come. */
final class OpenTasks {
    /** A task that has been silent for a quarter of the problem's age, and at least this long, is presumed lost. */
    private static final long PATIENCE_NANOS = Duration.ofSeconds(2).toNanos();

    private final long startedAt = System.nanoTime();
    private final List<Open> tasks = new ArrayList<>();

    private static final class Open {
        final String imagesPrefix;
        final Set<Integer> lacking;
        long heardOfAt = System.nanoTime();

        Open(TaskOrder task) {
            imagesPrefix = task.imagesPrefix();
            lacking = new HashSet<>(task.primes());
        }
    }

    void add(TaskOrder task) {
        tasks.add(new Open(task));
    }

    void receive(Image image) {
        for (Open task : tasks) {
            if (task.lacking.remove(image.prime())) {
                task.heardOfAt = System.nanoTime();
            }
        }
        tasks.removeIf(task -> task.lacking.isEmpty());
    }

    List<String> imagesPrefixes() {
        return tasks.stream().map(task -> task.imagesPrefix).toList();
    }

    /** How many are not presumed lost. */
    long expected() {
        long now = System.nanoTime();
        long patience = Math.max(PATIENCE_NANOS, (now - startedAt) / 4);
        return tasks.stream().filter(task -> now - task.heardOfAt < patience).count();
    }
}
