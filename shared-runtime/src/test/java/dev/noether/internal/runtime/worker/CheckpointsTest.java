package dev.noether.internal.runtime.worker;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noether.internal.runtime.store.Job;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class CheckpointsTest extends WorkerFixture {
    @Test
    void aJobGoesOnFromItsImagesInAnotherWorkerThoughEveryTaskIsLost() throws IOException {
        Worker first = startWorker(NEVER);
        Job job = submit("lift");
        awaitStall(job);

        first.close();
        startWorker(NEVER);

        assertLifted(job);
        assertThat(now(job).workers()).isEqualTo(2);
    }

    @Test
    void aNewRequestGoesOnWhereOneTimedOutAndItsResultReplacesTheImages() throws IOException {
        startWorker(NEVER);
        Job hurried = jobs.submit(OWNER, request("lift", 3600.0));
        awaitStall(hurried);
        sql("UPDATE jobs SET limit_seconds = 0.001");
        assertThat(ended(hurried).error()).contains("timeout");
        housekeeping.expireCheckpoints(Duration.ofHours(1));

        assertLifted(submit("lift"));
        housekeeping.expireCheckpoints(Duration.ofHours(1));
        assertThat(count("checkpoints")).isZero();
    }

    @Test
    void aCheckpointOfManyPiecesComesBackWholeOrNotAtAll() throws IOException {
        startWorker(NEVER);

        assertThat(answer(submit("checkpoint"))).isEqualTo(UnrulyChild.noise());
        sql("UPDATE checkpoints SET key = 'restore'");
        sql("DELETE FROM checkpoints WHERE piece = 2");
        assertThat(answer(submit("restore"))).isEmpty();
    }

    private void awaitStall(Job job) {
        once(job, latest -> SlowLift.STALLED.equals(latest.progress()));
        // An image takes about 12 bytes.
        patiently().until(() -> count("checkpoints, generate_series(1, length(data)) WHERE name LIKE 'images%'") > 350);
    }

    private void assertLifted(Job job) throws IOException {
        assertThat(answer(job)).asString(StandardCharsets.UTF_8).isEqualTo(SlowLift.NUMBER.toString());
    }
}
