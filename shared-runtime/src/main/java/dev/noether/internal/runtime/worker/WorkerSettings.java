package dev.noether.internal.runtime.worker;

import java.time.Duration;

/**
 * How a worker shares itself among jobs.
 *
 * @param slots how many jobs may run at once before they are known to be long
 * @param longSlots how many long jobs may run beside those
 * @param longAfter the age at which a job counts as long
 * @param leaseTime the silence after which it loses its jobs
 * @param memoryMegabytes the heap of each job
 */
public record WorkerSettings(
        String family, int slots, int longSlots, Duration longAfter, Duration leaseTime, long memoryMegabytes) {

    public WorkerSettings {
        if (slots < 1 || longSlots < 1) {
            throw new IllegalArgumentException("NOETHER_SLOTS and NOETHER_LONG_SLOTS must be at least 1");
        }
    }
}
