package dev.noether.algebra.internal.concurrent;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;

/** Spreads numbered tasks over threads, the caller's among them. */
public final class Workers {
    private static final Executor POOL = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "noether-algebra");
        thread.setDaemon(true);
        return thread;
    });

    private final int count;
    private final Task task;
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicInteger vacancies = new AtomicInteger();
    private final AtomicReference<Throwable> failure = new AtomicReference<>();
    private final Semaphore finished = new Semaphore(0);

    private Workers(int count, Task task) {
        this.count = count;
        this.task = task;
    }

    /** One task of many. */
    @FunctionalInterface
    public interface Task {
        /** Runs task {@code index} on thread number {@code worker}; false means that no further task need start. */
        boolean run(int worker, int index);
    }

    /** The work on some consecutive items. */
    @FunctionalInterface
    public interface Range {
        void run(int from, int to);
    }

    /** Starts the tasks 0 to count - 1 in order, waits for all that started, and rethrows the first failure. */
    public static void run(int threads, int count, Task task) {
        new Workers(count, task).runWith(Math.max(0, Math.min(threads, count) - 1));
    }

    /** The results of the tasks 0 to count - 1, in order. */
    public static <T> List<T> map(int threads, int count, IntFunction<T> task) {
        AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
        run(threads, count, (worker, index) -> {
            results.set(index, task.apply(index));
            return true;
        });
        List<T> ordered = new ArrayList<>(count);
        while (ordered.size() < count) {
            ordered.add(results.get(ordered.size()));
        }
        return ordered;
    }

    /** Covers the items 0 to count - 1 with ranges of the given length. */
    public static void runRanges(int threads, int count, int length, Range range) {
        run(threads, (count + length - 1) / length, (worker, index) -> {
            range.run(index * length, Math.min(count, (index + 1) * length));
            return true;
        });
    }

    private void runWith(int helpers) {
        vacancies.set(helpers);
        for (int helper = 0; helper < helpers; helper++) {
            POOL.execute(this::help);
        }
        work(0);
        // A helper that has found no core by now is not waited for.
        finished.acquireUninterruptibly(helpers - Math.max(0, vacancies.getAndSet(0)));
        Throwable thrown = failure.get();
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown instanceof RuntimeException exception) {
            throw exception;
        }
    }

    private void help() {
        int worker = vacancies.getAndDecrement();
        if (worker > 0) {
            work(worker);
            finished.release();
        }
    }

    private void work(int worker) {
        try {
            for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
                if (!task.run(worker, index)) {
                    next.set(count);
                }
            }
        } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
            next.set(count);
        }
    }
}
