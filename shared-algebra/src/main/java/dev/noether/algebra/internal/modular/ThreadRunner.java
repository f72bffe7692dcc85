package dev.noether.algebra.internal.modular;

import dev.noether.algebra.Progress;
import dev.noether.algebra.internal.concurrent.Workers;
import java.util.List;

/** Runs tasks in this process, a prime to a thread. */
final class ThreadRunner implements TaskRunner {
    /** A shorter image is done sooner than another thread wakes. */
    private static final long NANOS_TO_SHARE = 200_000;

    @Override
    public int width(ModularProblem<?> problem, Progress progress) {
        return problem.learningNanos(progress) < NANOS_TO_SHARE ? 1 : Math.max(1, progress.threads());
    }

    @Override
    public List<Image> run(Task task, Progress progress) {
        int threads = width(task.problem(), progress);
        int count = task.primes().size();
        return Workers.map(threads, count, i -> task.problem()
                .imageAt(task.primes().get(i), Math.max(1, threads / count), progress));
    }
}
