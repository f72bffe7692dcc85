package dev.noether.internal.runtime.store;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.UUID;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;

/**
 * Stores the jobs whose results are there already. Requests that come while a statement is on its way share the next
 * one, and so its commit. The thread of the oldest sends it, so a request that comes alone waits for nobody.
 */
final class CacheHits {
    private static final int MOST_IN_A_STATEMENT = 32;

    private final Database database;
    private final Queue<Lookup> waiting = new ArrayDeque<>();
    private boolean sending;

    private static final class Lookup {
        final UUID id = JobIds.next();
        final String owner;
        final Submission.Accepted request;

        /** Released when it is answered, or when its thread must send. */
        final Semaphore called = new Semaphore(0);

        boolean answered;
        Optional<Job> job = Optional.empty();

        @Nullable
        RuntimeException failure;

        Lookup(String owner, Submission.Accepted request) {
            this.owner = owner;
            this.request = request;
        }
    }

    CacheHits(Database database) {
        this.database = database;
    }

    /** Empty, with nothing stored, if the request has no result yet. */
    Optional<Job> submit(String owner, Submission.Accepted request) {
        Lookup own = new Lookup(owner, request);
        enter(own);
        own.called.acquireUninterruptibly();
        if (!own.answered) {
            sendNext();
        }
        if (own.failure != null) {
            throw own.failure;
        }
        return own.job;
    }

    private void sendNext() {
        List<Lookup> group = take(MOST_IN_A_STATEMENT);
        try {
            List<Job> jobs = store(group);
            for (Lookup lookup : group) {
                lookup.job =
                        jobs.stream().filter(job -> job.id().equals(lookup.id)).findFirst();
            }
        } catch (RuntimeException e) {
            // Otherwise an outage would cost those that wait one deadline after another.
            group.addAll(take(Integer.MAX_VALUE));
            group.forEach(lookup -> lookup.failure = e);
        } finally {
            callNextSender();
            for (Lookup lookup : group) {
                lookup.answered = true;
                lookup.called.release();
            }
        }
    }

    private List<Job> store(List<Lookup> group) {
        return database.list(
                Job.select(true) + "submit_hits(?, ?, ?, ?)",
                Job::read,
                group.stream().map(lookup -> lookup.id).toArray(UUID[]::new),
                group.stream().map(lookup -> lookup.owner).toArray(String[]::new),
                group.stream().map(lookup -> lookup.request.key()).toArray(String[]::new),
                group.stream().map(lookup -> lookup.request.warnings()).toArray(String[]::new));
    }

    private synchronized void enter(Lookup lookup) {
        waiting.add(lookup);
        if (!sending) {
            callNextSender();
        }
    }

    private synchronized void callNextSender() {
        sending = !waiting.isEmpty();
        if (sending) {
            waiting.element().called.release();
        }
    }

    private synchronized List<Lookup> take(int most) {
        List<Lookup> taken = new ArrayList<>();
        while (taken.size() < most && !waiting.isEmpty()) {
            taken.add(waiting.remove());
        }
        return taken;
    }
}
