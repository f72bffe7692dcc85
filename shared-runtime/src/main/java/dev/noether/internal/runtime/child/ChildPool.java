package dev.noether.internal.runtime.child;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Keeps children warm between jobs, so that a job waits neither for a JVM to start nor for its JIT. */
public final class ChildPool implements AutoCloseable {
    private static final Duration LARGE_HEAP_TIME = Duration.ofSeconds(15);

    /** Every long job or task needs a spare child, and starting one takes a second from it. */
    private static final Duration SURPLUS_TIME = Duration.ofMinutes(5);

    /** Keeps a child that cannot start, for a wrong flag say, from being started without pause. */
    private static final Duration START_GAP = Duration.ofSeconds(1);

    private static final long SMALL_HEAP_BYTES = 256L << 20;

    private final List<String> command;
    /** The most recently used child is first. */
    private final Deque<Resting> resting = new ArrayDeque<>();

    private long lastSpareAt = System.nanoTime() - START_GAP.toNanos();
    private boolean closed;

    private record Resting(Child child, long since) {
        boolean isDueToGo(boolean surplus) {
            long unused = System.nanoTime() - since;
            return !child.isAlive()
                    || (surplus && unused > SURPLUS_TIME.toNanos())
                    || (child.heapBytes() > SMALL_HEAP_BYTES && unused > LARGE_HEAP_TIME.toNanos());
        }
    }

    public ChildPool(List<String> command) {
        this.command = List.copyOf(command);
    }

    public synchronized Child take() {
        resting.removeIf(entry -> !entry.child().isAlive());
        return resting.isEmpty() ? new Child(command) : resting.removeFirst().child();
    }

    /** Takes back a child that has finished its job. */
    public synchronized void giveBack(Child child) {
        if (closed) {
            child.kill();
        } else {
            resting.addFirst(new Resting(child, System.nanoTime()));
        }
    }

    /** Has the given number of children ready. Unused ones go if they are surplus or hold on to a large heap. */
    public synchronized void keepReady(int wanted) {
        for (var entries = resting.descendingIterator(); entries.hasNext(); ) {
            Resting entry = entries.next();
            if (entry.isDueToGo(resting.size() > wanted)) {
                entry.child().kill();
                entries.remove();
            }
        }
        long now = System.nanoTime();
        if (!closed && resting.size() < wanted && now - lastSpareAt >= START_GAP.toNanos()) {
            resting.addLast(new Resting(new Child(command), now));
            lastSpareAt = now;
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        resting.forEach(entry -> entry.child().kill());
        resting.clear();
    }
}
