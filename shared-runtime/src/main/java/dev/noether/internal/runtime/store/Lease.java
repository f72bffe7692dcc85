package dev.noether.internal.runtime.store;

import java.util.UUID;

/**
 * The right to compute one key and to store its result.
 *
 * @param token the fencing token: every write names it, and is refused once the computation is leased anew
 * @param jobId the job that caused the computation
 * @param bulk whether only jobs of batches wait for it
 */
public record Lease(UUID token, UUID jobId, String key, String kind, String input, boolean bulk) {}
