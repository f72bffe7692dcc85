package dev.noether.internal.runtime.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class JobStoreTest extends StoreFixture {

    @Test
    void aRepeatedRequestIsAnsweredFromTheStoreWithoutARequest() {
        Job first = submit("a");
        assertThat(first.state()).isEqualTo(JobState.QUEUED);
        completeNext();

        Job second = submit("a");

        assertThat(now(first).cached()).isFalse();
        assertThat(second.cached()).isTrue();
        assertThat(second.result()).isNotNull().isEqualTo(now(first).result());
        assertThat(jobs.input(second)).contains("\"a\"");
        assertThat(count("outbox WHERE topic <> 'noether.events'")).isOne();
    }

    @Test
    void requestsThatShareAStatementEachGetTheirOwnJob() {
        for (String key : List.of("key0", "key1")) {
            submit(key);
            completeNext();
        }
        ExecutorService threads = Executors.newFixedThreadPool(50);
        List<CompletableFuture<Job>> answers = IntStream.range(0, 600)
                .mapToObj(i -> CompletableFuture.supplyAsync(
                        () -> jobs.submit("owner" + i, warned("key" + i % 3, "[" + i + "]")), threads))
                .toList();

        for (int i = 0; i < answers.size(); i++) {
            Job job = answers.get(i).join();
            assertThat(job.key()).isEqualTo("key" + i % 3);
            assertThat(job.warnings()).isEqualTo("[" + i + "]");
            assertThat(job.state()).isEqualTo(i % 3 == 2 ? JobState.QUEUED : JobState.SUCCEEDED);
            assertThat(jobs.find("owner" + i, job.id())).contains(job);
        }
        threads.shutdown();
        assertThat(count("jobs")).isEqualTo(602);
        assertThat(count("outbox WHERE value LIKE '%\"cached\":true%'")).isEqualTo(400);
    }

    @Test
    void aStatementThatFailsHoldsUpNoLaterRequest() {
        submit("a");
        completeNext();

        assertThatThrownBy(() -> jobs.submit(OWNER, warned("a", "no JSON"))).isInstanceOf(IllegalStateException.class);

        assertThat(submit("a").cached()).isTrue();
    }

    private static Submission.Accepted warned(String key, String warnings) {
        Submission.Accepted plain = request(key);
        return new Submission.Accepted(plain.kind(), plain.family(), key, plain.input(), null, warnings);
    }

    @Test
    void equalRequestsRacingWithTheirWorkerAreComputedOnceAndAllEnd() {
        ExecutorService threads = Executors.newFixedThreadPool(6);
        for (int round = 0; round < 40; round++) {
            String key = "key" + round;
            submit(key);
            Lease lease = claim();
            List<CompletableFuture<Job>> racers = IntStream.range(0, 10)
                    .mapToObj(i -> CompletableFuture.supplyAsync(() -> submit(key), threads))
                    .toList();
            assertThat(leases.complete(lease, result(1, Facts.NONE))).isTrue();

            for (CompletableFuture<Job> racer : racers) {
                assertThat(now(racer.join()).cached()).isTrue();
            }
        }
        threads.shutdown();
        assertThat(count("computations")).isZero();
    }

    @Test
    void cancellingOneOfTwoEqualJobsLeavesTheOtherRunning() {
        Job first = submit("a");
        Lease lease = claim();
        Job second = submit("a");
        assertThat(second.state()).isEqualTo(JobState.RUNNING);

        jobs.cancel(OWNER, first.id());

        assertThat(leases.renew(lease, null)).isTrue();
        leases.complete(lease, result(1, Facts.NONE));
        assertThat(now(first).state()).isEqualTo(JobState.CANCELLED);
        assertThat(now(first).result()).isNull();
        assertThat(now(second).state()).isEqualTo(JobState.SUCCEEDED);
        assertThat(now(second).cached()).isFalse();
    }

    @Test
    void cancellingTheLastJobEndsTheLeaseAndKeepsHowFarItGot() {
        Job job = submit("a");
        Lease lease = claim();
        leases.renew(lease, "degree 7");

        Job cancelled = jobs.cancel(OWNER, job.id()).orElseThrow();

        assertThat(cancelled.progress()).isEqualTo("degree 7");
        assertThat(jobs.input(cancelled)).contains("\"a\"");
        assertThat(leases.renew(lease, null)).isFalse();
        assertThat(submit("a").state()).isEqualTo(JobState.QUEUED);
    }

    @Test
    void anOwnerSeesAndCancelsOnlyItsOwnJobs() {
        Job job = submit("a");

        assertThat(jobs.find("david", job.id())).isEmpty();
        assertThat(jobs.cancel("david", job.id())).isEmpty();
        assertThat(jobs.list("david", null, null, null, 10).items()).isEmpty();
        assertThat(now(job).state()).isEqualTo(JobState.QUEUED);
    }

    @Test
    void pagesListEveryJobOnceNewestFirst() {
        List<UUID> submitted = new ArrayList<>();
        IntStream.range(0, 9).forEach(i -> submitted.add(0, submit("key" + i).id()));

        List<UUID> listed = new ArrayList<>();
        Page<Job> page = jobs.list(OWNER, "groebner.basis", JobState.QUEUED, null, 3);
        page.items().forEach(job -> listed.add(job.id()));
        while (page.next() != null) {
            page = jobs.list(OWNER, "groebner.basis", JobState.QUEUED, UUID.fromString(page.next()), 3);
            page.items().forEach(job -> listed.add(job.id()));
        }

        assertThat(listed).isEqualTo(submitted);
    }

    @Test
    void aLongInputIsKeptOutOfPagesButCanAlwaysBeRead() {
        String input = "\"" + "x".repeat(100_000) + "\"";
        Job job = jobs.submit(OWNER, new Submission.Accepted("groebner.basis", FAMILY, "a", input, null, null));

        assertThat(job.shortInput()).isNull();
        assertThat(jobs.input(job)).contains(input);
        assertThat(jobs.input(jobs.cancel(OWNER, job.id()).orElseThrow())).contains(input);
    }

    @Test
    void aFullQueueRefusesNewWorkWholeButStillGivesCacheHits() {
        new ApiKeyStore(DATABASE).create(OWNER, 10, 2);
        submit("known");
        completeNext();
        submit("a");

        assertThatThrownBy(() -> batches.submit(OWNER, List.of(request("b"), request("c"))))
                .isInstanceOf(QueueFullException.class);
        submit("b");
        assertThatThrownBy(() -> submit("c")).isInstanceOf(QueueFullException.class);

        assertThat(submit("known").cached()).isTrue();
        assertThat(count("computations")).isEqualTo(2);
    }

    @Test
    void aBatchKeepsItsOrderAndItsRefusals() {
        List<Submission> requests = List.of(
                request("z"), new Submission.Refused(null, "{\"code\":\"invalid-input\"}"), request("a"), request("z"));

        UUID id = batches.submit(OWNER, requests);
        completeNext();
        batches.cancel(batches.find(OWNER, id).orElseThrow());

        Batch batch = batches.find(OWNER, id).orElseThrow();
        assertThat(batches.jobsAfter(batch, null, false))
                .extracting(Job::state)
                .containsExactly(JobState.SUCCEEDED, JobState.FAILED, JobState.CANCELLED, JobState.SUCCEEDED);
        assertThat(batch.isDone()).isTrue();
        assertThat(batches.find("david", id)).isEmpty();
    }

    @Test
    void oldJobsExpireWhileResultsAndUnfinishedBatchesStay() {
        submit("a");
        completeNext();
        UUID finished = batches.submit(OWNER, List.of(request("a")));
        UUID unfinished = batches.submit(OWNER, List.of(request("a"), request("b")));
        sql("UPDATE jobs SET ended_at = ended_at - interval '2 h'");
        sql("UPDATE batches SET created_at = created_at - interval '2 h'");
        Job recent = submit("a");

        housekeeping.expireJobs(Duration.ofHours(1));

        assertThat(batches.find(OWNER, finished)).isEmpty();
        assertThat(batches.find(OWNER, unfinished).orElseThrow().total()).isEqualTo(2);
        assertThat(count("jobs")).isEqualTo(3);
        assertThat(now(recent).result()).isNotNull();
    }

    @Test
    void warningsStayWithTheirOwnJobWhateverTheyQuote() {
        String warnings = "[{\"detail\":\"\\u0000 \\ud800\",\"pointer\":\"/input\"}]";
        Submission.Accepted doubtful = new Submission.Accepted("groebner.basis", FAMILY, "a", "1", null, warnings);
        Job first = jobs.submit(OWNER, doubtful);
        completeNext();
        Batch batch = batches.find(OWNER, batches.submit(OWNER, List.of(doubtful, request("a"))))
                .orElseThrow();

        assertThat(now(first).warnings()).isEqualTo(warnings);
        assertThat(jobs.submit(OWNER, doubtful).warnings()).isEqualTo(warnings);
        assertThat(batches.jobsAfter(batch, null, false))
                .extracting(Job::warnings)
                .containsExactly(warnings, null);
    }

    @Test
    void aStatementThatTakesTooLongIsCancelledInTheServer() {
        DatabaseSettings hurried = new DatabaseSettings(SETTINGS.url(), SETTINGS.user(), SETTINGS.password(), 1);
        try (Database database = new Database(hurried, 1)) {
            assertThatThrownBy(() -> database.holds("SELECT pg_sleep(60) IS NULL"))
                    .isInstanceOf(StoreUnavailableException.class);
        }

        await().until(() -> count("pg_stat_activity WHERE wait_event = 'PgSleep'") == 0);
    }

    @Test
    void aTokenIsStoredOnlyAsItsHash() {
        ApiKeyStore keys = new ApiKeyStore(DATABASE);

        String token = keys.create(OWNER, 5, 6).orElseThrow();

        assertThat(keys.create(OWNER, 5, 6)).isEmpty();
        assertThat(keys.all()).extracting(ApiKey::tokenHash).containsExactly(ApiKeyStore.hash(token));
        assertThat(keys.all().toString()).doesNotContain(token);
        assertThat(keys.revoke(OWNER)).isTrue();
        assertThat(keys.all()).isEmpty();
    }

    @Test
    void aPageOfJobsLooksUpItsOwnComputationsThoughTheQueueWasEmptyWhenItWasAnalysed() {
        submit("early");
        completeNext();
        sql("ANALYZE");
        UUID batch = batches.submit(
                OWNER,
                IntStream.range(0, 50).mapToObj(i -> request("late " + i)).toList());
        Filter filter = new Filter().and("batch_id = ?", batch);

        List<String> plan = DATABASE.list(
                "EXPLAIN " + Job.selectFirst(10, filter, "id", true), row -> row.getString(1), filter.parameters());

        assertThat(plan)
                .filteredOn(line -> line.contains("Index Cond: (key = j.key)"))
                .hasSize(2);
    }
}
