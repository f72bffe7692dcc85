package dev.noether.internal.runtime.child;

import dev.noether.algebra.Progress;
import dev.noether.algebra.internal.checkpoint.Checkpoints;
import dev.noether.algebra.internal.modular.ModularProblem;
import dev.noether.algebra.internal.modular.Task;
import dev.noether.algebra.internal.tasks.Problems;
import java.lang.ref.SoftReference;
import java.util.Optional;

/** Computes tasks of other workers' jobs. It remembers the last problem, as learning one takes longer than a task. */
final class Assistant {
    private final Checkpoints store;
    private String lastId = "";

    /** Soft, so that it takes no memory from a job. */
    private SoftReference<ModularProblem<?>> last = new SoftReference<>(null);

    Assistant(Checkpoints store) {
        this.store = store;
    }

    /** Stores the images, unless the problem has been withdrawn. */
    void compute(TaskOrder order, Progress progress) {
        Optional.<ModularProblem<?>>ofNullable(order.problem().equals(lastId) ? last.get() : null)
                .or(() -> store.find(order.problemName()).map(Problems::read))
                .ifPresent(problem -> {
                    lastId = order.problem();
                    last = new SoftReference<>(problem);
                    StoredImages.keep(store, order.problem(), new Task(problem, order.primes()).run(progress));
                });
    }
}
