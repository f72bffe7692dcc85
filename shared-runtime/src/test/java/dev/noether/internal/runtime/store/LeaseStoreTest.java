package dev.noether.internal.runtime.store;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noether.internal.runtime.store.LeaseStore.Release;
import org.junit.jupiter.api.Test;

class LeaseStoreTest extends StoreFixture {

    @Test
    void aWorkerThatWakesAfterItsLeaseCanChangeNothing() {
        Job job = submit("a");
        Lease stale = claim();
        leases.addChunk(stale, 0, new byte[] {1});
        letLeasesRunOut();
        Lease fresh = claim();

        assertThat(leases.renew(stale, "stale")).isFalse();
        assertThat(leases.addChunk(stale, 1, new byte[] {1})).isFalse();
        assertThat(leases.complete(stale, result(1, Facts.NONE))).isFalse();
        assertThat(leases.abort(stale, "out-of-memory", "stale", null)).isFalse();
        assertThat(leases.release(stale, Release.LOST)).isFalse();
        assertThat(now(job).state()).isEqualTo(JobState.RUNNING);

        assertThat(leases.complete(fresh, result(2, Facts.NONE))).isTrue();
        assertThat(leases.complete(stale, result(1, Facts.NONE))).isFalse();
        assertThat(now(job).result().head().array()).containsExactly(2);
    }

    @Test
    void onlyTheChunksOfEndedLeasesAreSweptAway() {
        submit("abandoned");
        submit("in progress");
        Lease abandoned = claim();
        leases.addChunk(abandoned, 0, new byte[] {1});
        leases.addChunk(claim(), 0, new byte[] {2});
        leases.release(abandoned, Release.HANDED_BACK);

        housekeeping.removeAbandonedChunks();

        assertThat(count("result_chunks")).isOne();
        assertThat(count("result_chunks WHERE data = '\\x02'")).isOne();
    }

    @Test
    void aLiveLeaseIsNotReclaimed() {
        submit("a");
        claim();

        assertThat(housekeeping.reclaimExpiredLeases()).isEmpty();
        assertThat(leases.claim("a", null, false)).isEmpty();
    }

    @Test
    void theThirdLostWorkerFailsTheJobButHandingBackDoesNotCount() {
        Job job = submit("a");
        for (int loss = 0; loss < 2; loss++) {
            leases.release(claim(), Release.HANDED_BACK);
            claim();
            letLeasesRunOut();
        }
        assertThat(now(job).state()).isEqualTo(JobState.QUEUED);

        leases.release(claim(), Release.LOST);

        assertThat(now(job).error()).contains("worker-lost");
        assertThat(submit("a").state()).isEqualTo(JobState.QUEUED);
    }

    @Test
    void eachOfTwoEqualJobsHasItsOwnTimeLimit() {
        Job hurried = jobs.submit(OWNER, request("a", 60.0));
        Job patient = jobs.submit(OWNER, request("a", 7200.0));
        Lease lease = claim();

        sql("UPDATE jobs SET started_at = started_at - interval '1 h'");
        assertThat(leases.renew(lease, "degree 7")).isTrue();
        assertThat(now(hurried).error()).contains("timeout", "60 s", "degree 7");
        assertThat(now(patient).state()).isEqualTo(JobState.RUNNING);

        sql("UPDATE jobs SET started_at = started_at - interval '2 h'");
        assertThat(leases.renew(lease, "degree 8")).isFalse();
        assertThat(now(patient).progress()).isEqualTo("degree 8");
        assertThat(count("results")).isZero();
    }

    @Test
    void aRequestFromBeforeAJobProvedLongClaimsNothing() {
        submit("a");
        leases.release(claim(), Release.TOO_LONG);

        assertThat(leases.claim("a", null, false)).isEmpty();
        assertThat(jobs.backlog()).singleElement().returns(1L, JobStore.Backlog::queued);
        assertThat(leases.claim("a", null, true)).isPresent();
        assertThat(jobs.backlog()).singleElement().returns(1L, JobStore.Backlog::running);
    }

    @Test
    void aRequestWithAnotherInputCannotPutAWrongResultUnderTheKey() {
        submit("a");
        submit("b");

        assertThat(leases.claim("a", "\"a\"", false).orElseThrow().input()).isEqualTo("\"a\"");
        assertThat(leases.claim("b", "\"a\"", false).orElseThrow().input()).isEqualTo("\"b\"");
    }

    private void letLeasesRunOut() {
        sql("UPDATE computations SET lease_until = now() - interval '1 s'");
        assertThat(housekeeping.reclaimExpiredLeases()).hasSize(1);
    }
}
