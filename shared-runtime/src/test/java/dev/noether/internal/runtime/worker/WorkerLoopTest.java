package dev.noether.internal.runtime.worker;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noether.internal.runtime.store.Job;
import dev.noether.internal.runtime.store.JobState;
import dev.noether.internal.runtime.store.Submission;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WorkerLoopTest extends WorkerFixture {
    @Test
    void oneWarmChildOutlivesRefusalsAndFaults() throws IOException {
        List<Job> sent = List.of(submit("first"), submit("refuse"), submit("throw"), submit("last"));
        startWorker(NEVER);

        assertThat(ended(sent.get(1)).error()).contains("invalid-input", "/input/group");
        assertThat(ended(sent.get(2)).error()).contains("internal-error").doesNotContain("Exception");
        assertThat(answer(sent.get(3))).isEqualTo(answer(sent.get(0)));
    }

    @Test
    void aLargeResultComesBackWholeFromItsChunks() throws IOException {
        Job job = submit("noise");
        startWorker(NEVER);

        assertThat(ended(job).result().chunks()).isGreaterThan(1);
        housekeeping.removeAbandonedChunks();
        assertThat(answer(job)).isEqualTo(UnrulyChild.noise());
    }

    @Test
    void aPartOutlivesTheChildThatMadeIt() throws IOException {
        submit("remember");
        Job hog = submit("hoard");
        Job later = submit("recall");
        startWorker(NEVER);

        assertThat(ended(hog).error()).contains("out-of-memory", "64 MB");
        assertThat(answer(later)).asString(StandardCharsets.UTF_8).isEqualTo("remembered");
        assertThat(results.find("hoard")).isEmpty();
    }

    @Test
    void aJobThatKillsItsProcessEndsAsWorkerLost() {
        Job killer = submit("crash");
        Job next = submit("next");
        startWorker(NEVER);

        assertThat(ended(killer).error()).contains("worker-lost");
        assertThat(ended(next).state()).isEqualTo(JobState.SUCCEEDED);
    }

    @Test
    void aTimeLimitAndACancellationKillAComputationThatNeverLooksUp() {
        Job cancelled = submit("hang 3");
        Job limited = jobs.submit(OWNER, request("hang 4", 0.2));
        startWorker(NEVER);
        long pid = computingProcess(cancelled);

        jobs.cancel(OWNER, cancelled.id());

        patiently().until(() -> ProcessHandle.of(pid).isEmpty());
        assertThat(ended(limited).error()).contains("timeout");
        assertThat(count("computations")).isZero();
    }

    @Test
    void aShortJobPassesMoreLongOnesThanThereAreSlots() {
        Job promoted = submit("hang 1");
        Job deferred = submit("hang 2");
        Job quick = submit("quick");
        startWorker(Duration.ofSeconds(1));

        assertThat(ended(quick).state()).isEqualTo(JobState.SUCCEEDED);
        assertThat(now(promoted).state()).isEqualTo(JobState.RUNNING);
        assertThat(now(deferred).state()).isEqualTo(JobState.QUEUED);

        jobs.cancel(OWNER, promoted.id());
        once(deferred, latest -> latest.state() == JobState.RUNNING);
    }

    @Test
    void aClosingWorkerHandsItsJobToAnother() {
        Job job = submit("hang");
        Worker first = startWorker(NEVER);
        long pid = computingProcess(job);

        first.close();

        assertThat(now(job).state()).isEqualTo(JobState.QUEUED);
        assertThat(count("computations WHERE losses = 0")).isOne();
        startWorker(NEVER);
        assertThat(computingProcess(job)).isNotEqualTo(pid);
    }

    @Test
    void singleJobsGoBeforeABatchThatCameFirst() {
        startWorker(NEVER);
        UUID batch = batches.submit(
                OWNER,
                IntStream.range(0, 200).mapToObj(i -> request("nap " + i)).toList());
        patiently().until(() -> count("results") > 0);

        List<Job> singles =
                IntStream.range(0, 5).mapToObj(i -> submit("single " + i)).toList();

        singles.forEach(this::ended);
        assertThat(batches.find(OWNER, batch).orElseThrow().count(JobState.QUEUED))
                .isGreaterThan(100);
    }

    @Test
    void noRequestOfARecordWaitsBesideAnIdleWorker() {
        startWorker(NEVER);
        startWorker(NEVER);
        List<Submission> requests = new ArrayList<>(List.of(request("hang")));
        IntStream.range(0, 120).forEach(i -> requests.add(request("quick " + i)));

        batches.submit(OWNER, requests);

        patiently().until(() -> count("results") == 120);
    }
}
