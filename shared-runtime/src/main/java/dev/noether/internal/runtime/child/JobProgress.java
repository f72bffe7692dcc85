package dev.noether.internal.runtime.child;

import dev.noether.algebra.Progress;
import dev.noether.algebra.internal.checkpoint.Checkpoints;
import dev.noether.algebra.internal.modular.TaskRunner;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** A job's link to its child, by which the algebra also finds other workers and its checkpoints. */
record JobProgress(Consumer<String> listener, int threads, TaskRunner runner, Checkpoints checkpoints)
        implements TaskRunner.Provider, Checkpoints.Provider {
    /** What a job has done by this age is quicker done again than stored. */
    private static final Duration YOUNG = Duration.ofMillis(100);

    /** For a job that starts now. */
    static JobProgress start(Consumer<String> listener, int threads, Duration spreadAfter, WorkerLink link) {
        TaskRunner runner =
                (problem, primes, progress) -> new SharedImages(problem, primes, progress, spreadAfter, link);
        return new JobProgress(listener, threads, runner, new From(System.nanoTime() + YOUNG.toNanos(), link));
    }

    @Override
    public void report(String news) {
        listener.accept(news);
    }

    @Override
    public Progress quiet() {
        return new JobProgress(news -> {}, threads, runner, checkpoints);
    }

    /** Keeps nothing before that moment. */
    private record From(long moment, Checkpoints store) implements Checkpoints {
        @Override
        public List<String> names(List<String> prefixes) {
            return store.names(prefixes);
        }

        @Override
        public Optional<byte[]> find(String name) {
            return store.find(name);
        }

        @Override
        public void keep(String name, byte[] step) {
            if (System.nanoTime() - moment >= 0) {
                store.keep(name, step);
            }
        }
    }
}
