package dev.noether.internal.gateway.background;

import dev.noether.internal.runtime.store.Job;
import dev.noether.internal.runtime.store.JobStore;
import dev.noether.internal.runtime.store.StoreUnavailableException;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.subscription.BackPressureStrategy;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jboss.logging.Logger;

/**
 * Lets clients wait for a job without holding a thread, whichever gateway took the job. A job is read once for all who
 * wait for it.
 */
@Singleton
public final class JobWatch {
    private static final Logger LOG = Logger.getLogger(JobWatch.class);
    private static final int READERS = 4;

    private final JobStore jobs;
    private final ConcurrentMap<String, Watched> byId = new ConcurrentHashMap<>();
    private final ExecutorService readers = Executors.newFixedThreadPool(READERS);

    private record Watcher(boolean wantsProgress, Consumer<Job> listener) {}

    JobWatch(JobStore jobs) {
        this.jobs = jobs;
    }

    /** The job once it has ended, or as it is when the time is up. */
    public Uni<Job> awaitEnd(String owner, Job job, Duration patience) {
        if (job.state().isFinal() || patience.isZero()) {
            return Uni.createFrom().item(job);
        }
        return readings(owner, job, false)
                .filter(reading -> reading.state().isFinal())
                .toUni()
                .ifNoItem()
                .after(patience)
                .recoverWithUni(readings(owner, job, false).toUni());
    }

    /** The job now, whenever it may have changed, and last when it has ended. */
    public Multi<Job> follow(String owner, Job job) {
        Multi<Job> now = Multi.createFrom().item(job);
        if (job.state().isFinal()) {
            return now;
        }
        AtomicReference<Job> latest = new AtomicReference<>(job);
        return now.onCompletion()
                .switchTo(
                        readings(owner, job, true).invoke(latest::set).select().first(reading -> !reading.state()
                                .isFinal()))
                .onCompletion()
                .switchTo(Multi.createFrom().item(latest::get));
    }

    void changed(JobEvent event) {
        Watched watched = byId.get(event.jobId());
        if (watched != null && (event.state().isFinal() || watched.wantsProgress())) {
            watched.wake();
        }
    }

    void progressed(String key) {
        byId.values().stream()
                .filter(watched -> Objects.equals(watched.latest.key(), key) && watched.wantsProgress())
                .forEach(Watched::wake);
    }

    /** Makes up for the events that do not come while Kafka is away. */
    public void wakeAll() {
        byId.values().forEach(Watched::wake);
    }

    @PreDestroy
    void close() {
        readers.shutdown();
    }

    private Multi<Job> readings(String owner, Job job, boolean wantsProgress) {
        return Multi.createFrom()
                .emitter(
                        emitter -> {
                            Watcher watcher = new Watcher(wantsProgress, emitter::emit);
                            Watched watched = add(owner, job, watcher);
                            emitter.onTermination(() -> remove(job, watcher));
                            // The job may have changed before the watcher was in place.
                            watched.wake();
                        },
                        BackPressureStrategy.LATEST);
    }

    private Watched add(String owner, Job job, Watcher watcher) {
        return byId.compute(job.id().toString(), (id, present) -> {
            Watched watched = present == null ? new Watched(owner, job) : present;
            watched.watchers.add(watcher);
            return watched;
        });
    }

    private void remove(Job job, Watcher watcher) {
        byId.computeIfPresent(job.id().toString(), (id, watched) -> {
            watched.watchers.remove(watcher);
            return watched.watchers.isEmpty() ? null : watched;
        });
    }

    private final class Watched {
        private final String owner;
        private final Set<Watcher> watchers = ConcurrentHashMap.newKeySet();
        private final AtomicInteger wakes = new AtomicInteger();
        private volatile Job latest;

        Watched(String owner, Job job) {
            this.owner = owner;
            this.latest = job;
        }

        boolean wantsProgress() {
            return watchers.stream().anyMatch(Watcher::wantsProgress);
        }

        /** Any number of calls during one reading cause one more. */
        void wake() {
            if (wakes.getAndIncrement() == 0) {
                readers.execute(this::serve);
            }
        }

        private void serve() {
            int served = wakes.get();
            // One who joins during the reading may already know a later state.
            Set<Watcher> present = Set.copyOf(watchers);
            read();
            present.forEach(watcher -> watcher.listener().accept(latest));
            if (wakes.addAndGet(-served) > 0) {
                readers.execute(this::serve);
            }
        }

        /** While PostgreSQL is away the job stays as it was last seen: its client must not lose the id to a 503. */
        private void read() {
            try {
                jobs.find(owner, latest.id()).ifPresent(job -> latest = job);
            } catch (StoreUnavailableException e) {
                LOG.debugf("job %s: %s", latest.id(), e.getMessage());
            } catch (RuntimeException e) {
                LOG.errorf(e, "job %s: could not be read", latest.id());
            }
        }
    }
}
