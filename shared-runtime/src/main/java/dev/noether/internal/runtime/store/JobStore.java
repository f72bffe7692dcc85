package dev.noether.internal.runtime.store;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Jobs as their owners see them. An owner is the name of an API key, or empty where there are no keys. */
public final class JobStore {
    private final Database database;
    private final Outbox outbox;
    private final CacheHits hits;
    private final Courier courier;

    /** The jobs of one family that wait and that run, counting equal jobs once. */
    public record Backlog(String family, long queued, long running, double oldestSeconds) {}

    public JobStore(Database database, Courier courier) {
        this.database = database;
        this.outbox = new Outbox(database);
        this.hits = new CacheHits(database);
        this.courier = courier;
    }

    /**
     * Stores a job durably. It has already succeeded if its result is stored.
     *
     * @throws QueueFullException if the owner has too many unfinished jobs
     */
    public Job submit(String owner, Submission.Accepted request) {
        // A relay publishes the events of cache hits many at a time.
        return hits.submit(owner, request).orElseGet(() -> admit(owner, request));
    }

    /** The result may have come since the cache was asked. */
    private Job admit(String owner, Submission.Accepted request) {
        return outbox.change(
                        "SELECT *, NOT cached AS urgent FROM submit_job(?, ?, ?, ?, ?, ?, ?, ?::json)",
                        Job::read,
                        courier::deliverNow,
                        JobIds.next(),
                        owner,
                        request.kind(),
                        request.family(),
                        request.key(),
                        request.input(),
                        request.seconds(),
                        request.warnings())
                .orElseThrow();
    }

    public Optional<Job> find(String owner, UUID id) {
        return database.first(Job.select(true) + "job_documents WHERE id = ? AND owner = ?", Job::read, id, owner);
    }

    /** Cancels a job unless it has ended, and returns it as it then is. */
    public Optional<Job> cancel(String owner, UUID id) {
        return outbox.change(
                "SELECT *, true AS urgent FROM cancel_job(?, ?)", Job::read, courier::deliverNow, id, owner);
    }

    /** The owner's jobs before the cursor, newest first, without results. */
    public Page<Job> list(
            String owner, @Nullable String kind, @Nullable JobState state, @Nullable UUID cursor, int limit) {
        Filter filter = new Filter()
                .and("owner = ?", owner)
                .and("kind = ?", kind)
                .and("state = ?", state == null ? null : state.word())
                .and("id < ?", cursor);
        String sql = Job.selectFirst(limit + 1, filter, "id DESC", false);
        return Page.of(database.list(sql, Job::read, filter.parameters()), limit, Job::id);
    }

    /** The job's input as JSON, however long it is. */
    public Optional<String> input(Job job) {
        if (job.shortInput() != null || job.key() == null) {
            return Optional.ofNullable(job.shortInput());
        }
        return database.first(
                """
                SELECT input FROM results WHERE key = ?
                UNION ALL SELECT input FROM computations WHERE key = ?
                UNION ALL SELECT input FROM jobs WHERE id = ? AND input IS NOT NULL LIMIT 1""",
                row -> row.getString("input"),
                job.key(),
                job.key(),
                job.id());
    }

    /** One entry for each family that has unfinished jobs. */
    public List<Backlog> backlog() {
        return database.list(
                """
                SELECT family, count(*) - count(lease) AS queued, count(lease) AS running,
                       millis_since(min(queued_at) FILTER (WHERE lease IS NULL)) AS oldest
                FROM computations GROUP BY family""",
                row -> new Backlog(
                        row.getString("family"),
                        row.getLong("queued"),
                        row.getLong("running"),
                        row.getLong("oldest") / 1000.0));
    }
}
