package dev.noether.internal.runtime.worker;

import dev.noether.internal.runtime.Chore;
import dev.noether.internal.runtime.child.Child;
import dev.noether.internal.runtime.child.ChildPool;
import dev.noether.internal.runtime.child.Outcome;
import dev.noether.internal.runtime.kafka.Inlet;
import dev.noether.internal.runtime.kafka.Lane;
import dev.noether.internal.runtime.kafka.Relay;
import dev.noether.internal.runtime.kafka.Topics;
import dev.noether.internal.runtime.store.Database;
import dev.noether.internal.runtime.store.Lease;
import dev.noether.internal.runtime.store.LeaseStore;
import dev.noether.internal.runtime.store.LeaseStore.Release;
import dev.noether.internal.runtime.store.PartStore;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.jboss.logging.Logger;

/** Looks after a worker's jobs, from their claim until they are stored. While it has none, it sends no statement. */
public final class WorkerLoop implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(WorkerLoop.class);
    private static final Duration HEARTBEAT = Duration.ofMillis(400);
    private static final Duration TICK = Duration.ofMillis(100);
    private static final int SHUTDOWN_SECONDS = 3;

    private final WorkerSettings settings;
    private final Database database;
    private final LeaseStore leases;
    private final PartStore parts;
    private final Relay relay;
    private final ChildPool children;
    private final Slots slots;
    private final Set<Attempt> attempts = ConcurrentHashMap.newKeySet();
    private final ExecutorService runners = Executors.newCachedThreadPool();
    private final TaskTaker tasks;
    private final List<Chore> caretakers;

    public WorkerLoop(WorkerSettings settings, Database database, Relay relay, ChildPool children) {
        this.settings = settings;
        this.database = database;
        this.leases = new LeaseStore(database, relay, settings.family(), settings.leaseTime());
        this.parts = new PartStore(database);
        this.relay = relay;
        this.children = children;
        this.slots = new Slots(settings);
        this.tasks = new TaskTaker(
                slots, children, runners, deadLetters(Lane.TASK), key -> sharedWork(key, () -> leases.join(key)));
        this.caretakers = List.of(
                new Chore("heartbeat", HEARTBEAT, () -> attempts.forEach(this::heartbeat)),
                new Chore("task", HEARTBEAT, tasks::heartbeat),
                new Chore("relay", TICK, relay::tidy),
                new Chore("slots", TICK, this::makeRoom));
    }

    public void start() {
        caretakers.forEach(Chore::start);
    }

    Inlet.Taker taker(Lane lane) {
        return lane == Lane.TASK ? tasks : new JobTaker(lane, slots, leases, deadLetters(lane), this::begin);
    }

    private DeadLetters deadLetters(Lane lane) {
        return new DeadLetters(relay, lane.topic(settings.family()));
    }

    private SharedWork sharedWork(String key, Runnable beforeFirstStoring) {
        return new SharedWork(key, database, relay, Lane.TASK.topic(settings.family()), beforeFirstStoring);
    }

    private void begin(Lease lease, Slots.Slot slot) {
        Child child = children.take();
        Attempt attempt = new Attempt(lease, child, leases, new PartAccess(parts, runners));
        slot.evictBy(() -> attempt.stop(Release.TOO_LONG));
        attempts.add(attempt);
        runners.execute(() -> run(attempt, child, slot));
    }

    private void run(Attempt attempt, Child child, Slots.Slot slot) {
        try {
            Outcome outcome = attempt.compute(sharedWork(attempt.lease().key(), () -> {}));
            if (attempt.leftChildUsable(outcome)) {
                children.giveBack(child);
            }
            // The next job computes while this one's commit waits for the disk.
            slots.leave(slot);
            attempt.settle(outcome, settings.memoryMegabytes());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (RuntimeException e) {
            LOG.errorf(
                    e,
                    "job %s: could not be stored; its lease will run out",
                    attempt.lease().jobId());
        } finally {
            slots.leave(slot);
            attempts.remove(attempt);
        }
    }

    private void heartbeat(Attempt attempt) {
        attempt.heartbeat()
                .ifPresent(news -> relay.mention(
                        new ProducerRecord<>(Topics.PROGRESS, attempt.lease().key(), news)));
    }

    private void makeRoom() {
        // No slot is taken or left meanwhile, so the pool is never asked for a child that is merely on its way.
        synchronized (slots) {
            slots.tidy();
            children.keepReady(slots.freeShortSlots());
        }
        // A task gives way to long jobs, and to its own job, which would otherwise have twice its threads here.
        tasks.dropIf(key -> slots.hasLongJobs()
                || attempts.stream().anyMatch(attempt -> attempt.lease().key().equals(key)));
    }

    /** Hands the running jobs back to the queue, and ends the children. */
    @Override
    public void close() {
        slots.close();
        caretakers.forEach(Chore::close);
        attempts.forEach(attempt -> attempt.stop(Release.HANDED_BACK));
        tasks.dropIf(key -> true);
        children.close();
        runners.shutdown();
        try {
            if (!runners.awaitTermination(SHUTDOWN_SECONDS, TimeUnit.SECONDS)) {
                LOG.warn("Some jobs could not be handed back; their leases will run out");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        runners.shutdownNow();
    }
}
