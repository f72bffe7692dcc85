package dev.noether.internal.gateway.api;

import dev.noether.internal.gateway.Problem;
import dev.noether.internal.gateway.access.Visit;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/** Runs a few tasks at once on the worker pool. The keys take turns, and a task that waits holds no thread. */
final class Lane {
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    /** By owner, in the order of their turns. */
    private final Map<String, Queue<Runnable>> waiting = new LinkedHashMap<>();

    private int vacancies;

    Lane(int width) {
        this.vacancies = width;
    }

    /** What is chained to the result runs on the task's thread, once the task has made room for the next. */
    <T> Uni<T> run(Visit visit, Callable<T> task) {
        return Uni.createFrom().emitter(result -> {
            long deadline = System.nanoTime() + PATIENCE.toNanos();
            enter(visit.owner(), () -> {
                T value;
                try {
                    value = inTurn(visit, deadline, task);
                } catch (Throwable failure) {
                    result.fail(failure);
                    return;
                }
                result.complete(value);
            });
        });
    }

    private <T> T inTurn(Visit visit, long deadline, Callable<T> task) throws Exception {
        try {
            if (visit.hasEnded() || System.nanoTime() - deadline > 0) {
                throw Problem.unavailable("The gateway is busy with other large requests. Try again.");
            }
            return task.call();
        } finally {
            leave(visit.owner());
        }
    }

    private synchronized void enter(String owner, Runnable task) {
        waiting.computeIfAbsent(owner, absent -> new ArrayDeque<>()).add(task);
        startNext();
    }

    private synchronized void leave(String owner) {
        vacancies++;
        toBack(owner, waiting.remove(owner));
        startNext();
    }

    private void startNext() {
        if (vacancies > 0 && !waiting.isEmpty()) {
            vacancies--;
            String owner = waiting.keySet().iterator().next();
            Queue<Runnable> tasks = waiting.remove(owner);
            Infrastructure.getDefaultWorkerPool().execute(tasks.remove());
            toBack(owner, tasks);
        }
    }

    private void toBack(String owner, @Nullable Queue<Runnable> tasks) {
        if (tasks != null && !tasks.isEmpty()) {
            waiting.put(owner, tasks);
        }
    }
}
