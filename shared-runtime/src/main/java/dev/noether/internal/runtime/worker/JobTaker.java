package dev.noether.internal.runtime.worker;

import dev.noether.internal.runtime.kafka.Inlet;
import dev.noether.internal.runtime.kafka.Lane;
import dev.noether.internal.runtime.store.Lease;
import dev.noether.internal.runtime.store.LeaseStore;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;

/**
 * Turns the records of one lane into running jobs. A record is done with as soon as its computations are leased: one
 * that stayed locked for the length of a job would stall its partition.
 */
final class JobTaker implements Inlet.Taker {
    /** Kafka drops a record that it has handed out five times. */
    private static final int MOST_RELEASES = 3;

    /** How long a worker with long jobs lets idle workers take a record first. */
    private static final int COURTESY_MILLIS = 25;

    private static final Duration SINGLE_PATIENCE = Duration.ofMillis(50);
    private static final Duration BATCH_PATIENCE = Duration.ofMillis(300);

    /** What is left of a record after this time is too slow to be kept from other workers. */
    private static final Duration RECORD_TIME = Duration.ofSeconds(1);

    private static final Duration HEAD_START = Duration.ofMillis(20);
    private static final Duration HEAD_START_OF_A_BACKLOG = Duration.ofMillis(250);

    private final Lane lane;
    private final Slots slots;
    private final LeaseStore leases;
    private final DeadLetters deadLetters;
    private final BiConsumer<Lease, Slots.Slot> starter;
    private boolean yielded;

    JobTaker(
            Lane lane, Slots slots, LeaseStore leases, DeadLetters deadLetters, BiConsumer<Lease, Slots.Slot> starter) {
        this.lane = lane;
        this.slots = slots;
        this.leases = leases;
        this.deadLetters = deadLetters;
        this.starter = starter;
    }

    @Override
    public boolean awaitRoom(Duration patience) throws InterruptedException {
        if (yielded) {
            yielded = false;
            Thread.sleep(COURTESY_MILLIS);
        }
        return slots.awaitRoom(lane, patience);
    }

    @Override
    public boolean take(Inlet.Delivery delivery) throws InterruptedException {
        List<JobRequest> requests =
                deadLetters.read(delivery, JobRequest::allIn).orElse(List.of());
        if (requests.isEmpty()) {
            return true;
        }
        boolean mayRelease = delivery.count() <= MOST_RELEASES;
        if (mayRelease && !delivery.hadWaited() && slots.hasLongJobs()) {
            yielded = true;
            return false;
        }
        int started = startAll(requests, delivery);
        if (started == 0 && mayRelease) {
            return false;
        }
        if (started < requests.size()) {
            List<String> rest =
                    requests.stream().skip(started).map(JobRequest::key).toList();
            Persistence.persist(() -> leases.passOn(rest));
        }
        return true;
    }

    /** Starts the requests in order, as long as slots come quickly, and says how many. */
    private int startAll(List<JobRequest> requests, Inlet.Delivery delivery) throws InterruptedException {
        long deadline = System.nanoTime() + RECORD_TIME.toNanos();
        int started = 0;
        while (started < requests.size() && System.nanoTime() - deadline < 0) {
            Optional<Slots.Slot> slot = slots.take(lane, lane == Lane.BATCH ? BATCH_PATIENCE : SINGLE_PATIENCE);
            if (lane == Lane.SINGLE) {
                slots.giveSingleJobsAHeadStart(
                        delivery.hadWaited() || slot.isEmpty() ? HEAD_START_OF_A_BACKLOG : HEAD_START);
            }
            if (slot.isEmpty()) {
                break;
            }
            start(requests.get(started++), slot.get());
        }
        return started;
    }

    private void start(JobRequest request, Slots.Slot slot) throws InterruptedException {
        boolean running = false;
        try {
            Optional<Lease> lease =
                    Persistence.persist(() -> leases.claim(request.key(), request.input(), lane == Lane.LONG));
            lease.ifPresent(claimed -> starter.accept(claimed, slot));
            running = lease.isPresent();
        } finally {
            if (!running) {
                slots.leave(slot);
            }
        }
    }
}
