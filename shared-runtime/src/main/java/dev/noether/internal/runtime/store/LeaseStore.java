package dev.noether.internal.runtime.store;

import dev.noether.internal.jobs.Request;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Computations as one worker sees them. A method that returns false found the lease gone, and changed nothing. */
public final class LeaseStore {
    private final UUID worker = UUID.randomUUID();
    private final Database database;
    private final Outbox outbox;
    private final Completions completions;
    private final Courier courier;
    private final String family;
    private final int leaseSeconds;

    /** Why a computation goes back to the queue. */
    public enum Release {
        /** The worker is shutting down. */
        HANDED_BACK,
        /** It is long, and the worker has no room for another long one. */
        TOO_LONG,
        /** Its process died. The third such loss fails it. */
        LOST
    }

    public LeaseStore(Database database, Courier courier, String family, Duration leaseTime) {
        this.database = database;
        this.outbox = new Outbox(database);
        this.completions = new Completions(database, courier);
        this.courier = courier;
        this.family = family;
        this.leaseSeconds = Math.toIntExact(leaseTime.toSeconds());
    }

    /**
     * Leases the computation of a request, unless the request is stale or a repeat.
     *
     * @param input the request's; the stored one takes its place if it is absent or is not that of the key
     */
    public Optional<Lease> claim(String key, @Nullable String input, boolean knownLong) {
        // Random rather than counted, so that a token is not given out twice even if a crash undoes the claim.
        UUID token = UUID.randomUUID();
        return outbox.change(
                """
                SELECT job_id, kind, bulk, NOT bulk AS urgent,
                       CASE WHEN encode(sha256(convert_to(input, 'UTF8')), 'hex') <> ? THEN input END AS input
                FROM claim_computation(?, ?, ?, ?, ?, ?)""",
                row -> new Lease(
                        token,
                        row.getObject("job_id", UUID.class),
                        key,
                        row.getString("kind"),
                        Objects.requireNonNullElse(row.getString("input"), input),
                        row.getBoolean("bulk")),
                courier::deliverSoon,
                input == null ? "" : Request.digest(input),
                key,
                family,
                knownLong,
                token,
                worker,
                leaseSeconds);
    }

    /** Publishes the requests of these keys again, each in a record of its own, behind those that wait. */
    public boolean passOn(List<String> keys) {
        Object array = keys.toArray(String[]::new);
        return change(true, "dispatch(?) IS NOT NULL", array);
    }

    /** Counts this worker among those that have computed for the key. */
    public void join(String key) {
        database.execute("SELECT join_computation(?, ?)", key, worker);
    }

    /** Extends the lease and records the progress. Also false once every job was cancelled or ran out of time. */
    public boolean renew(Lease lease, @Nullable String progress) {
        return change(true, "renew_lease(?, ?, ?)", lease.token(), leaseSeconds, progress);
    }

    /** Stores a chunk of a result under the lease; nobody reads it unless {@link #complete} succeeds. */
    public boolean addChunk(Lease lease, int position, byte[] data) {
        return database.holds(
                """
                INSERT INTO result_chunks SELECT lease, ?, ? FROM computations WHERE lease = ?
                ON CONFLICT (blob, position) DO UPDATE SET data = excluded.data RETURNING true""",
                position,
                data,
                lease.token());
    }

    public boolean complete(Lease lease, CompressedResult result) {
        return completions.complete(lease, result);
    }

    /** Ends the waiting jobs with an error, given as a JSON object. Nothing is cached. */
    public boolean fail(Lease lease, String error, @Nullable String progress) {
        return change(!lease.bulk(), "fail_computation(?, ?, ?)", lease.token(), error, progress);
    }

    /** Ends the waiting jobs with an error that says how far they got. */
    public boolean abort(Lease lease, String code, String detail, @Nullable String progress) {
        return change(
                !lease.bulk(),
                "fail_computation(?, error_json(?, ?, ?), ?)",
                lease.token(),
                code,
                detail,
                progress,
                progress);
    }

    public boolean release(Lease lease, Release reason) {
        // A worker that is shutting down may not live to publish.
        return change(
                reason != Release.HANDED_BACK,
                "release_computation(?, ?, ?)",
                lease.token(),
                reason == Release.LOST,
                reason == Release.TOO_LONG);
    }

    private boolean change(boolean urgent, String call, @Nullable Object... parameters) {
        String sql = "SELECT " + call + " AS held, " + urgent + " AS urgent";
        return outbox.change(sql, row -> row.getBoolean("held"), courier::deliverNow, parameters)
                .orElseThrow();
    }
}
