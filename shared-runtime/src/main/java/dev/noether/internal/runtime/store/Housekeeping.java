package dev.noether.internal.runtime.store;

import java.time.Duration;
import java.util.List;
import java.util.UUID;

/** What the sweeper does to the database. Any number of processes may do it at once. */
public final class Housekeeping {
    private static final int ROWS_AT_ONCE = 5000;

    private final Database database;

    /**
     * Queued computations whose requests Kafka has acknowledged.
     *
     * @param dispatches the transactions that wrote those requests
     */
    public record Published(String family, String topic, List<Long> dispatches) {}

    public Housekeeping(Database database) {
        this.database = database;
    }

    /** Takes back the computations whose lease ran out, and returns the id of the first job of each. */
    public List<UUID> reclaimExpiredLeases() {
        return database.list(
                """
                WITH expired AS MATERIALIZED (
                    SELECT job_id, lease FROM computations
                    WHERE lease IS NOT NULL AND lease_until < now() FOR UPDATE SKIP LOCKED)
                SELECT job_id, release_computation(lease, true, false) FROM expired""",
                row -> row.getObject("job_id", UUID.class));
    }

    /** One entry for each topic in which requests should be waiting. */
    public List<Published> published() {
        return database.list(
                """
                SELECT family, topic, array_agg(dispatch) AS dispatches
                FROM (SELECT DISTINCT family, topic_of(c) AS topic, dispatch FROM computations c WHERE lease IS NULL) d
                WHERE NOT EXISTS (SELECT FROM outbox WHERE tx = dispatch OFFSET 0) GROUP BY family, topic""",
                row -> new Published(row.getString("family"), row.getString("topic"), List.of((Long[])
                        row.getArray("dispatches").getArray())));
    }

    /** Writes the requests again of the oldest of these computations that still wait, and says how many. */
    public int dispatchAgain(Published published, int most) {
        return database.first(
                        """
                        SELECT cardinality(keys), dispatch(keys) FROM (SELECT ARRAY(
                            SELECT key FROM computations c WHERE lease IS NULL AND topic_of(c) = ? AND dispatch = ANY (?)
                            ORDER BY job_id LIMIT ?) AS keys OFFSET 0) waiting""",
                        row -> row.getInt(1),
                        published.topic(),
                        published.dispatches().toArray(Long[]::new),
                        most)
                .orElseThrow();
    }

    /** Removes the jobs that ended longer ago than the retention; a batch goes as a whole. Results stay. */
    public void expireJobs(Duration retention) {
        deleteAll(
                """
                DELETE FROM jobs WHERE id = ANY (ARRAY(
                    SELECT id FROM jobs WHERE batch_id IS NULL AND ended_at < now() - ? * interval '1 s'
                    LIMIT ? FOR UPDATE SKIP LOCKED))""",
                retention);
        database.executePatiently(
                """
                WITH old AS (
                    DELETE FROM batches b
                    WHERE created_at < now() - ? * interval '1 s' AND NOT EXISTS (
                        SELECT FROM jobs
                        WHERE batch_id = b.id AND (ended_at IS NULL OR ended_at >= now() - ? * interval '1 s'))
                    RETURNING id)
                DELETE FROM jobs WHERE batch_id IN (SELECT id FROM old)""",
                retention.toSeconds(),
                retention.toSeconds());
    }

    public void expireParts(Duration retention) {
        deleteAll(
                """
                DELETE FROM parts WHERE key = ANY (ARRAY(
                    SELECT key FROM parts WHERE created_at < now() - ? * interval '1 s'
                    LIMIT ? FOR UPDATE SKIP LOCKED))""",
                retention);
    }

    /** Removes the checkpoints of keys that have their result, and old ones of keys that nobody waits for. */
    public void expireCheckpoints(Duration retention) {
        deleteAll(
                """
                DELETE FROM checkpoints WHERE ctid = ANY (ARRAY(
                    SELECT ctid FROM checkpoints k
                    WHERE EXISTS (SELECT FROM results r WHERE r.key = k.key)
                       OR created_at < now() - ? * interval '1 s' AND NOT EXISTS (SELECT FROM computations c WHERE c.key = k.key)
                    LIMIT ? FOR UPDATE SKIP LOCKED))""",
                retention);
    }

    /** Removes the chunks written under a lease that ended without a result. */
    public void removeAbandonedChunks() {
        database.executePatiently(
                """
                DELETE FROM result_chunks WHERE blob IN (
                    SELECT blob FROM result_chunks k
                    WHERE NOT EXISTS (SELECT FROM results r WHERE r.blob = k.blob)
                      AND NOT EXISTS (SELECT FROM computations c WHERE c.lease = k.blob))""");
    }

    private void deleteAll(String sql, Duration retention) {
        int deleted;
        do {
            deleted = database.executePatiently(sql, retention.toSeconds(), ROWS_AT_ONCE);
        } while (deleted == ROWS_AT_ONCE);
    }
}
