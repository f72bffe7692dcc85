package dev.noether.internal.runtime.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class CompletionsTest extends StoreFixture {
    private static final int JOBS = 40;
    private static final Duration AT_ONCE = Duration.ZERO;

    private List<Lease> held;

    @BeforeEach
    void leaseABatch() {
        batches.submit(
                OWNER, IntStream.range(0, JOBS).mapToObj(i -> request("k" + i)).toList());
        held = Stream.generate(this::claim).limit(JOBS).toList();
    }

    @Test
    void resultsThatShareAStatementEachGoUnderTheirOwnKey() throws InterruptedException {
        Job joined = submit("k3");

        List<Future<Boolean>> answers = completeAtOnce(i -> result(i, new Facts("k" + i, null, null, i)));

        answers.forEach(answer -> assertThat(answer).succeedsWithin(AT_ONCE).isEqualTo(true));
        assertThat(count("results WHERE label = key AND key = 'k' || dimension AND get_byte(head, 0) = dimension"))
                .isEqualTo(JOBS);
        assertThat(count("jobs WHERE state = 'succeeded' AND NOT cached")).isEqualTo(JOBS);
        assertThat(now(joined).cached()).isTrue();
        assertThat(count("outbox WHERE value LIKE '%job.succeeded%'")).isEqualTo(JOBS + 1);
    }

    @Test
    void aLeaseThatIsGoneStoresNothingBesideThoseThatHold() throws InterruptedException {
        DATABASE.execute("UPDATE computations SET lease = ? WHERE key = 'k7'", UUID.randomUUID());

        List<Future<Boolean>> answers = completeAtOnce(i -> result(i, Facts.NONE));

        assertThat(answers.get(7)).succeedsWithin(AT_ONCE).isEqualTo(false);
        assertThat(count("results")).isEqualTo(JOBS - 1);
        assertThat(count("jobs WHERE key = 'k7' AND state = 'running'")).isOne();
    }

    @Test
    void aResultThatPostgresRefusesFailsAlone() throws InterruptedException {
        Facts unstorable = new Facts("\0", null, null, null);

        List<Future<Boolean>> answers = completeAtOnce(i -> result(i, i == 7 ? unstorable : Facts.NONE));

        assertThat(answers.get(7)).failsWithin(AT_ONCE);
        assertThat(count("results")).isEqualTo(JOBS - 1);
    }

    private List<Future<Boolean>> completeAtOnce(IntFunction<CompressedResult> result) throws InterruptedException {
        ExecutorService threads = Executors.newFixedThreadPool(JOBS);
        try {
            return threads.invokeAll(IntStream.range(0, JOBS)
                    .<Callable<Boolean>>mapToObj(i -> () -> leases.complete(held.get(i), result.apply(i)))
                    .toList());
        } finally {
            threads.shutdown();
        }
    }
}
