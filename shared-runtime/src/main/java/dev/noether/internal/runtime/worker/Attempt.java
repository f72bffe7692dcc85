package dev.noether.internal.runtime.worker;

import dev.noether.internal.runtime.child.Child;
import dev.noether.internal.runtime.child.Outcome;
import dev.noether.internal.runtime.child.Sharing;
import dev.noether.internal.runtime.store.Lease;
import dev.noether.internal.runtime.store.LeaseStore;
import dev.noether.internal.runtime.store.LeaseStore.Release;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** One try at one leased computation, from handing it to a child to storing what came of it. */
final class Attempt implements Child.Listener {
    private static final Logger LOG = Logger.getLogger(Attempt.class);

    private final Lease lease;
    private final Child child;
    private final LeaseStore leases;
    private final PartAccess parts;

    private volatile @Nullable String progress;
    private @Nullable String recorded;
    private int chunks;
    private boolean computing = true;
    private boolean stopped;
    private @Nullable Release stoppedTo;

    Attempt(Lease lease, Child child, LeaseStore leases, PartAccess parts) {
        this.lease = lease;
        this.child = child;
        this.leases = leases;
        this.parts = parts;
    }

    Lease lease() {
        return lease;
    }

    Outcome compute(Sharing sharing) throws InterruptedException {
        LOG.debugf("job %s: started %s in process %d", lease.jobId(), lease.kind(), child.pid());
        try {
            return child.compute(lease.kind(), lease.input(), this, sharing);
        } catch (RuntimeException e) {
            LOG.errorf(e, "job %s: could not serve its process", lease.jobId());
            child.kill();
            return new Outcome.Died(-1);
        } finally {
            synchronized (this) {
                computing = false;
            }
        }
    }

    /** Whether the child can take another job after this outcome. */
    synchronized boolean leftChildUsable(Outcome outcome) {
        return !stopped && (outcome instanceof Outcome.Succeeded || outcome instanceof Outcome.Failed);
    }

    /** Renews the lease, and stops computing if nobody wants the result any more. Gives the progress if it is new. */
    Optional<String> heartbeat() {
        String latest = progress;
        if (!leases.renew(lease, latest)) {
            stop(null);
        }
        boolean changed = !Objects.equals(latest, recorded);
        recorded = latest;
        return Optional.ofNullable(changed ? latest : null);
    }

    /** Kills the child if it still computes. The job is then released for the given reason, if there is one. */
    synchronized void stop(@Nullable Release reason) {
        if (computing && !stopped) {
            stopped = true;
            stoppedTo = reason;
            child.kill();
        }
    }

    /** Stores the outcome, waiting for PostgreSQL as long as it takes. */
    void settle(Outcome outcome, long memoryMegabytes) throws InterruptedException {
        // A client that has its answer may ask next what these parts speed up.
        parts.awaitWrite();
        if (outcome instanceof Outcome.Succeeded succeeded) {
            long millis = succeeded.result().computeMillis();
            write("succeeded in " + millis + " ms", () -> leases.complete(lease, succeeded.result()));
        } else if (outcome instanceof Outcome.Failed failed) {
            write("failed: " + failed.code(), () -> leases.fail(lease, failed.error(), failed.progress()));
        } else if (outcome instanceof Outcome.OutOfMemory) {
            String detail = "The computation needs more than the " + memoryMegabytes
                    + " MB that a job may use. The operator can raise NOETHER_JOB_MEMORY_MB.";
            write("ran out of memory", () -> leases.abort(lease, "out-of-memory", detail, progress));
        } else if (outcome instanceof Outcome.Died died) {
            settleDeath(died);
        }
    }

    private void settleDeath(Outcome.Died died) throws InterruptedException {
        Release reason;
        synchronized (this) {
            reason = stopped ? stoppedTo : Release.LOST;
        }
        if (reason == null) {
            LOG.infof("job %s: %s stopped: cancelled, out of time or leased anew", lease.jobId(), lease.kind());
            return;
        }
        String event =
                switch (reason) {
                    case HANDED_BACK -> "handed back";
                    case TOO_LONG -> "queued again for a long slot";
                    case LOST -> "lost its process, with status " + died.exitStatus();
                };
        write(event, () -> leases.release(lease, reason));
    }

    private void write(String event, Supplier<Boolean> write) throws InterruptedException {
        boolean held = Persistence.persist(write);
        LOG.infof("job %s: %s %s%s", lease.jobId(), lease.kind(), event, held ? "" : ", but its lease was gone");
    }

    @Override
    public void progress(String text) {
        progress = text;
    }

    @Override
    public Optional<byte[]> findPart(String key) {
        return parts.find(key);
    }

    @Override
    public void putPart(String key, byte[] data) {
        parts.put(key, data);
    }

    @Override
    public void chunk(byte[] data) throws InterruptedException {
        int position = chunks++;
        Persistence.persist(() -> leases.addChunk(lease, position, data));
    }
}
