package dev.noether.internal.runtime.child;

import dev.noether.algebra.Progress;
import dev.noether.algebra.internal.checkpoint.Checkpoints;
import dev.noether.algebra.internal.modular.Image;
import dev.noether.algebra.internal.modular.ModularProblem;
import dev.noether.algebra.internal.modular.Shortcuts;
import dev.noether.algebra.internal.modular.Task;
import dev.noether.algebra.internal.tasks.Problems;
import java.lang.ref.SoftReference;
import java.util.List;
import java.util.Optional;

/** Computes tasks of other workers' jobs. It remembers the last problem, so as to learn it only once. */
final class Assistant {
    private final Checkpoints store;
    private String lastId = "";

    /** Soft, so that it takes no memory from a job. */
    private SoftReference<ModularProblem<?>> last = new SoftReference<>(null);

    Assistant(Checkpoints store) {
        this.store = store;
    }

    /** Stores the images as they come, until the problem is withdrawn. */
    void compute(TaskOrder order, Progress progress) {
        Optional.<ModularProblem<?>>ofNullable(order.problem().equals(lastId) ? last.get() : null)
                .or(() -> store.find(order.problemName()).map(Problems::read))
                .ifPresent(problem -> {
                    lastId = order.problem();
                    last = new SoftReference<>(problem);
                    compute(problem, order, progress);
                });
    }

    private void compute(ModularProblem<?> problem, TaskOrder order, Progress progress) {
        Shortcuts shortcuts = problem.shortcuts(progress);
        // The job's own child is busy with the first primes, and gets these for nothing.
        shortcuts.seekSoon();
        int size = progress.threads() * Math.max(1, order.primes().size() / (TaskOrder.PARTS * progress.threads()));
        for (int from = 0; from < order.primes().size(); from += size) {
            Task part = new Task(
                    problem,
                    order.primes()
                            .subList(from, Math.min(from + size, order.primes().size())));
            List<Image> images = part.run(progress);
            if (store.names(List.of(order.problemName())).isEmpty()) {
                last.clear();
                return;
            }
            new StoredImages(images, shortcuts.news()).keep(store, order.imagesPrefix());
        }
    }
}
