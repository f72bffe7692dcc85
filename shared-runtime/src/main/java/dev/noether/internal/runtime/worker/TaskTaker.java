package dev.noether.internal.runtime.worker;

import dev.noether.internal.runtime.child.Child;
import dev.noether.internal.runtime.child.ChildPool;
import dev.noether.internal.runtime.kafka.Inlet;
import dev.noether.internal.runtime.kafka.Lane;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Computes tasks of other workers' jobs, one at a time, while this worker has no job. A task holds no slot and no lease:
 * nobody waits for it, so it can be dropped at any moment.
 */
final class TaskTaker implements Inlet.Taker {
    private final Slots slots;
    private final ChildPool children;
    private final Executor runners;
    private final DeadLetters deadLetters;
    private final Function<String, SharedWork> workOfKey;
    private @Nullable Running running;
    private boolean wasOpen;

    private record Running(TaskRecord task, SharedWork work, Child child) {}

    TaskTaker(
            Slots slots,
            ChildPool children,
            Executor runners,
            DeadLetters deadLetters,
            Function<String, SharedWork> workOfKey) {
        this.slots = slots;
        this.children = children;
        this.runners = runners;
        this.deadLetters = deadLetters;
        this.workOfKey = workOfKey;
    }

    @Override
    public boolean awaitRoom(Duration patience) throws InterruptedException {
        return awaitEnd(patience) && slots.awaitRoom(Lane.TASK, patience);
    }

    private synchronized boolean awaitEnd(Duration patience) throws InterruptedException {
        if (running != null) {
            TimeUnit.NANOSECONDS.timedWait(this, patience.toNanos());
        }
        return running == null;
    }

    @Override
    public boolean take(Inlet.Delivery delivery) throws InterruptedException {
        if (!slots.awaitRoom(Lane.TASK, Duration.ZERO)) {
            return false;
        }
        deadLetters.read(delivery, TaskRecord::parse).ifPresent(task -> {
            SharedWork work = workOfKey.apply(task.key());
            if (work.isOpen(task.order()) && !work.isBegun(task.order())) {
                start(new Running(task, work, children.take()));
            }
        });
        return true;
    }

    private synchronized void start(Running next) {
        running = next;
        wasOpen = true;
        runners.execute(() -> end(next, next.child().assist(next.task().order(), next.work())));
    }

    /** Drops the task if nobody has wanted it at two calls in a row. One that is nearly done keeps its warm child. */
    void heartbeat() {
        current().ifPresent(task -> {
            boolean open = task.work().isOpen(task.task().order());
            synchronized (this) {
                if (!open && !wasOpen) {
                    end(task, false);
                }
                wasOpen = open;
            }
        });
    }

    void dropIf(Predicate<String> key) {
        current().filter(task -> key.test(task.task().key())).ifPresent(task -> end(task, false));
    }

    private synchronized Optional<Running> current() {
        return Optional.ofNullable(running);
    }

    private synchronized void end(Running task, boolean childIsFree) {
        if (task.equals(running)) {
            if (childIsFree) {
                children.giveBack(task.child());
            } else {
                task.child().kill();
            }
            running = null;
            notifyAll();
        }
    }
}
