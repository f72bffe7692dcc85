package dev.noether.internal.runtime;

import dev.noether.internal.runtime.store.StoreUnavailableException;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;

/** A task that a thread of its own repeats after each pause, or sooner if asked, and that outlives every failure. */
public final class Chore implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(Chore.class);
    private static final int CLOSE_MILLIS = 500;

    private final Duration pause;
    private final Task task;
    private final Thread thread;
    private final Semaphore requests = new Semaphore(0);
    private volatile boolean closed;
    private boolean waiting;
    private String lastFault = "";

    @FunctionalInterface
    public interface Task {
        void run() throws InterruptedException;
    }

    public Chore(String name, Duration pause, Task task) {
        this.pause = pause;
        this.task = task;
        this.thread = new Thread(this::repeat, name);
        thread.setDaemon(true);
    }

    public void start() {
        thread.start();
    }

    /** Cuts the pause short. Any number of calls during one run cause one more. */
    public void runSoon() {
        requests.release();
    }

    public boolean isClosed() {
        return closed;
    }

    private void repeat() {
        try {
            while (!closed) {
                runOnce();
                if (requests.tryAcquire(pause.toMillis(), TimeUnit.MILLISECONDS)) {
                    requests.drainPermits();
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void runOnce() throws InterruptedException {
        try {
            task.run();
            if (waiting) {
                LOG.infof("%s: goes on", thread.getName());
            }
            waiting = false;
            lastFault = "";
        } catch (StoreUnavailableException | BrokerUnavailableException e) {
            // An outage is reported once, but each thing that an administrator must do is.
            String fault = e instanceof StoreUnavailableException ? "store" : e.toString();
            if (!lastFault.equals(fault)) {
                LOG.warnf("%s: %s", thread.getName(), e.getMessage());
            }
            waiting = true;
            lastFault = fault;
        } catch (RuntimeException e) {
            if (!lastFault.equals(e.toString())) {
                LOG.errorf(e, "%s failed, and will be tried again", thread.getName());
            }
            lastFault = e.toString();
        }
    }

    /** Lets a run in progress end, but does not wait long for it. */
    @Override
    public void close() {
        closed = true;
        runSoon();
        try {
            thread.join(CLOSE_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
