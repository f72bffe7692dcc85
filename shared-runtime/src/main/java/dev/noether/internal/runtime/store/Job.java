package dev.noether.internal.runtime.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A job as it is stored. A request that was refused within a batch has no key and no input.
 *
 * @param shortInput the input's JSON, unless it is long; {@link JobStore#input} gives either
 * @param workers how many workers have computed for it
 * @param warnings a JSON array
 * @param error a JSON object
 * @param result present if the job succeeded and the result was asked for
 */
public record Job(
        UUID id,
        @Nullable String kind,
        @Nullable String key,
        JobState state,
        boolean cached,
        @Nullable String shortInput,
        @Nullable String progress,
        long computeMillis,
        int workers,
        Instant createdAt,
        @Nullable String warnings,
        @Nullable String error,
        @Nullable StoredResult result) {

    private static final String COLUMNS =
            "id, kind, key, state, cached, input, progress, compute_millis, workers, created_at, warnings, error";

    /** The start of a query whose rows {@link #read} understands. */
    static String select(boolean withResult) {
        return "SELECT " + COLUMNS + (withResult ? ", bytes, head, blob, chunks" : ", NULL AS bytes") + " FROM ";
    }

    /** A query for the first jobs in an order. Only those are looked up, however many the planner expects. */
    static String selectFirst(int count, Filter filter, String order, boolean withResult) {
        return select(withResult) + "job_documents WHERE id = ANY (ARRAY(SELECT id FROM jobs" + filter.sql()
                + " ORDER BY " + order + " LIMIT " + count + ")) ORDER BY " + order;
    }

    static Job read(ResultSet row) throws SQLException {
        return new Job(
                row.getObject("id", UUID.class),
                row.getString("kind"),
                row.getString("key"),
                JobState.named(row.getString("state")).orElseThrow(),
                row.getBoolean("cached"),
                row.getString("input"),
                row.getString("progress"),
                row.getLong("compute_millis"),
                row.getInt("workers"),
                row.getTimestamp("created_at").toInstant(),
                row.getString("warnings"),
                row.getString("error"),
                row.getObject("bytes") == null ? null : StoredResult.read(row));
    }
}
