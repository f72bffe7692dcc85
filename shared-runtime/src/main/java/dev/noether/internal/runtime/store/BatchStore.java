package dev.noether.internal.runtime.store;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Many jobs under one id. */
public final class BatchStore {
    private static final int PAGE = 100;

    /** A page stays in memory until a client has read it. */
    private static final int PAGE_BYTES = 512 << 10;

    private final Database database;

    public BatchStore(Database database) {
        this.database = database;
    }

    /**
     * Stores all the jobs or none, and returns the batch's id.
     *
     * @throws QueueFullException if the owner would have too many unfinished jobs
     */
    public UUID submit(String owner, List<? extends Submission> requests) {
        int size = requests.size();
        UUID[] ids = new UUID[size];
        @Nullable String[] kinds = new String[size];
        String[] families = new String[size];
        String[] keys = new String[size];
        String[] inputs = new String[size];
        @Nullable Double[] limits = new Double[size];
        String[] errors = new String[size];
        @Nullable String[] warnings = new String[size];
        for (int i = 0; i < size; i++) {
            ids[i] = JobIds.next();
            if (requests.get(i) instanceof Submission.Accepted accepted) {
                kinds[i] = accepted.kind();
                families[i] = accepted.family();
                keys[i] = accepted.key();
                inputs[i] = accepted.input();
                limits[i] = accepted.seconds();
                warnings[i] = accepted.warnings();
            } else if (requests.get(i) instanceof Submission.Refused refused) {
                kinds[i] = refused.kind();
                errors[i] = refused.error();
            }
        }
        UUID batch = JobIds.next();
        database.executePatiently(
                "SELECT submit_batch(?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                batch,
                owner,
                ids,
                kinds,
                families,
                keys,
                inputs,
                limits,
                errors,
                warnings);
        return batch;
    }

    /** How many of the requests would be unfinished jobs: those that were accepted and have no stored result. */
    public int countUnanswered(List<? extends Submission> requests) {
        String[] keys = requests.stream()
                .flatMap(request ->
                        request instanceof Submission.Accepted accepted ? Stream.of(accepted.key()) : Stream.empty())
                .toArray(String[]::new);
        return database.first(
                        "SELECT count(*) FROM unnest(?::text[]) k WHERE NOT EXISTS (SELECT FROM results WHERE key = k)",
                        row -> row.getInt(1),
                        (Object) keys)
                .orElseThrow();
    }

    public Optional<Batch> find(String owner, UUID id) {
        Map<JobState, Integer> counts = new EnumMap<>(JobState.class);
        database.list(
                        """
                        SELECT state, count(*) FROM jobs
                        WHERE batch_id = (SELECT id FROM batches WHERE id = ? AND owner = ?) GROUP BY state""",
                        row -> Map.entry(JobState.named(row.getString(1)).orElseThrow(), row.getInt(2)),
                        id,
                        owner)
                .forEach(count -> counts.put(count.getKey(), count.getValue()));
        return counts.isEmpty() ? Optional.empty() : Optional.of(new Batch(id, counts));
    }

    /** Cancels those of the batch's jobs that have not ended. */
    public void cancel(Batch batch) {
        database.executePatiently(
                """
                SELECT count(*) FROM (
                    SELECT id, owner FROM jobs WHERE batch_id = ? AND ended_at IS NULL ORDER BY key) j,
                    cancel_job(j.id, j.owner)""",
                batch.id());
    }

    /** Some of the batch's jobs that follow the given one, in the order of their requests; none at the end. */
    public List<Job> jobsAfter(Batch batch, @Nullable UUID last, boolean withResults) {
        Filter filter = new Filter().and("batch_id = ?", batch.id()).and("id > ?", last);
        return fitting(database.list(Job.selectFirst(PAGE, filter, "id", withResults), Job::read, filter.parameters()));
    }

    private static List<Job> fitting(List<Job> jobs) {
        int count = 0;
        for (int bytes = 0; count < jobs.size() && bytes < PAGE_BYTES; count++) {
            Job job = jobs.get(count);
            bytes += job.shortInput() == null ? 0 : job.shortInput().length();
            bytes += job.result() == null ? 0 : job.result().head().capacity();
        }
        return List.copyOf(jobs.subList(0, count));
    }
}
