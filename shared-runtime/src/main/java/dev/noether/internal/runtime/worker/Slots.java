package dev.noether.internal.runtime.worker;

import dev.noether.internal.runtime.kafka.Lane;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/**
 * A worker's room for jobs: a feedback queue of two levels (Corbató, Merwin-Daggett and Daley 1962). A job starts in a
 * short slot and moves to a long one when it has run for a while, so that short jobs always find a slot soon.
 */
final class Slots {
    /** Room also comes with time, as jobs grow long and head starts end. */
    private static final long TICK_NANOS = TimeUnit.MILLISECONDS.toNanos(20);

    /** A long job without a long slot may stay this many times {@code longAfter} if only batches wait. */
    private static final int GRACE = 5;

    /** The gap between two jobs of a backlog is no time for tasks. */
    private static final long IDLE_NANOS = TimeUnit.MILLISECONDS.toNanos(200);

    private final WorkerSettings settings;
    private final List<Slot> shortSlots = new ArrayList<>();
    private final List<Slot> longSlots = new ArrayList<>();
    private boolean singleJobWaits;
    private Duration headStart = Duration.ZERO;
    private long batchesFrom = System.nanoTime();
    private long lastLeftAt = System.nanoTime();
    private boolean closed;

    /** One job's place, from before its claim until its child is free again. */
    static final class Slot {
        private final long takenAt = System.nanoTime();
        private volatile Runnable eviction = () -> {};

        void evictBy(Runnable action) {
            eviction = action;
        }

        private boolean isOlderThan(Duration age) {
            return System.nanoTime() - takenAt > age.toNanos();
        }
    }

    Slots(WorkerSettings settings) {
        this.settings = settings;
    }

    /** Waits until it is worth asking Kafka for a record of this lane. */
    synchronized boolean awaitRoom(Lane lane, Duration patience) throws InterruptedException {
        long deadline = System.nanoTime() + patience.toNanos();
        while (!isFree(lane) && !(lane == Lane.SINGLE && evictable().isPresent())) {
            if (!pause(deadline)) {
                return false;
            }
        }
        return true;
    }

    /** Takes a slot if there is one in time. A single job puts out one that has grown long in a short slot. */
    synchronized Optional<Slot> take(Lane lane, Duration patience) throws InterruptedException {
        long deadline = System.nanoTime() + patience.toNanos();
        if (lane == Lane.SINGLE && !isFree(lane)) {
            singleJobWaits = true;
            Optional<Slot> victim = evictable();
            victim.ifPresent(slot -> slot.eviction.run());
            deadline += victim.isPresent() ? TimeUnit.SECONDS.toNanos(1) : 0;
        }
        try {
            while (!isFree(lane)) {
                if (!pause(deadline)) {
                    return Optional.empty();
                }
            }
        } finally {
            singleJobWaits &= lane != Lane.SINGLE;
        }
        Slot slot = new Slot();
        (lane == Lane.LONG ? longSlots : shortSlots).add(slot);
        return Optional.of(slot);
    }

    /** Keeps batches from the next free short slot for this long, which is the time to fetch a single job. */
    synchronized void giveSingleJobsAHeadStart(Duration time) {
        headStart = time;
    }

    synchronized void leave(Slot slot) {
        if (shortSlots.remove(slot)) {
            shortSlotFreed();
        }
        longSlots.remove(slot);
        lastLeftAt = System.nanoTime();
        notifyAll();
    }

    synchronized int freeShortSlots() {
        return settings.slots() - shortSlots.size();
    }

    synchronized boolean hasLongJobs() {
        return !longSlots.isEmpty();
    }

    /** Moves long jobs to long slots, and puts out those that have had none for too long. */
    synchronized void tidy() {
        promote();
        shortSlots.stream()
                .filter(slot -> slot.isOlderThan(settings.longAfter().multipliedBy(GRACE)))
                .forEach(slot -> slot.eviction.run());
    }

    /** From now on there is no room. */
    synchronized void close() {
        closed = true;
    }

    private boolean isFree(Lane lane) {
        promote();
        return !closed
                && switch (lane) {
                    case SINGLE -> freeShortSlots() > 0;
                    case BATCH -> freeShortSlots() > 0 && !singleJobWaits && System.nanoTime() - batchesFrom >= 0;
                    case LONG -> longSlots.size() < settings.longSlots();
                    case TASK ->
                        shortSlots.isEmpty() && longSlots.isEmpty() && System.nanoTime() - lastLeftAt > IDLE_NANOS;
                };
    }

    /** The youngest of the long jobs in short slots, which has the least to lose. */
    private Optional<Slot> evictable() {
        return shortSlots.stream()
                .filter(slot -> !closed && slot.isOlderThan(settings.longAfter()))
                .reduce((older, younger) -> younger);
    }

    private void promote() {
        while (longSlots.size() < settings.longSlots()
                && !shortSlots.isEmpty()
                && shortSlots.get(0).isOlderThan(settings.longAfter())) {
            longSlots.add(shortSlots.remove(0));
            shortSlotFreed();
        }
    }

    private void shortSlotFreed() {
        batchesFrom = Math.max(batchesFrom, System.nanoTime() + headStart.toNanos());
        headStart = Duration.ZERO;
    }

    private boolean pause(long deadline) throws InterruptedException {
        long left = deadline - System.nanoTime();
        TimeUnit.NANOSECONDS.timedWait(this, Math.min(left, TICK_NANOS));
        return left > 0;
    }
}
