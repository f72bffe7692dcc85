package dev.noether.internal.runtime.store;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** Stores the jobs whose results are there already, many in a statement. One that comes alone waits for nobody. */
final class CacheHits {
    private final Database database;
    private final SharedStatement<Lookup, Optional<Job>> statement = new SharedStatement<>(Duration.ZERO, this::store);

    private record Lookup(UUID id, String owner, Submission.Accepted request) {}

    CacheHits(Database database) {
        this.database = database;
    }

    /** Empty, with nothing stored, if the request has no result yet. */
    Optional<Job> submit(String owner, Submission.Accepted request) {
        return statement.ask(new Lookup(JobIds.next(), owner, request));
    }

    private List<Optional<Job>> store(List<Lookup> group) {
        List<Job> jobs = database.list(
                Job.select(true) + "submit_hits(?, ?, ?, ?)",
                Job::read,
                group.stream().map(Lookup::id).toArray(UUID[]::new),
                group.stream().map(Lookup::owner).toArray(String[]::new),
                group.stream().map(lookup -> lookup.request().key()).toArray(String[]::new),
                group.stream().map(lookup -> lookup.request().warnings()).toArray(String[]::new));
        return group.stream()
                .map(lookup -> jobs.stream()
                        .filter(job -> job.id().equals(lookup.id()))
                        .findFirst())
                .toList();
    }
}
