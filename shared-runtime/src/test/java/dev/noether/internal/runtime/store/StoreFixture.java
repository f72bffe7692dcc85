package dev.noether.internal.runtime.store;

import static org.assertj.core.api.Assertions.assertThat;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.BeforeEach;

/** The stores on one real PostgreSQL, which all tests share and each finds empty. */
public abstract class StoreFixture {
    protected static final String FAMILY = "groebner";
    protected static final String OWNER = "emmy";
    protected static final DatabaseSettings SETTINGS = startPostgres();
    protected static final Database DATABASE = new Database(SETTINGS, 12);

    /** What the stores have handed over for publishing at once. */
    protected final List<Message> handedOver = new CopyOnWriteArrayList<>();

    private final Courier courier = new Courier() {
        @Override
        public void deliverNow(List<Message> messages) {
            handedOver.addAll(messages);
        }

        @Override
        public void deliverSoon(List<Message> messages) {
            handedOver.addAll(messages);
        }
    };

    protected final Outbox outbox = new Outbox(DATABASE);
    protected final JobStore jobs = new JobStore(DATABASE, courier);
    protected final BatchStore batches = new BatchStore(DATABASE);
    protected final ResultStore results = new ResultStore(DATABASE);
    protected final LeaseStore leases = new LeaseStore(DATABASE, courier, FAMILY, Duration.ofMinutes(1));
    protected final Housekeeping housekeeping = new Housekeeping(DATABASE);

    private static DatabaseSettings startPostgres() {
        try {
            EmbeddedPostgres postgres = EmbeddedPostgres.builder()
                    .setPGStartupWait(Duration.ofMinutes(1))
                    .start();
            DatabaseSettings settings = new DatabaseSettings(
                    "jdbc:postgresql://127.0.0.1:" + postgres.getPort() + "/postgres", "postgres", "", 30);
            Schema.migrate(settings);
            return settings;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @BeforeEach
    protected void emptyTheDatabase() {
        for (String table :
                "jobs computations batches outbox results result_chunks parts checkpoints api_keys".split(" ", -1)) {
            sql("DELETE FROM " + table);
        }
    }

    protected static void sql(String statement) {
        DATABASE.execute(statement);
    }

    protected static long count(String table) {
        return DATABASE.first("SELECT count(*) FROM " + table, row -> row.getLong(1))
                .orElseThrow();
    }

    protected static Submission.Accepted request(String key) {
        return request(key, null);
    }

    protected static Submission.Accepted request(String key, Double seconds) {
        return new Submission.Accepted("groebner.basis", FAMILY, key, "\"" + key + "\"", seconds, null);
    }

    protected Job submit(String key) {
        return jobs.submit(OWNER, request(key));
    }

    protected Job now(Job job) {
        return now(job.id());
    }

    protected Job now(UUID id) {
        return jobs.find(OWNER, id).orElseThrow();
    }

    /** Leases the oldest computation that waits. */
    protected Lease claim() {
        String key = DATABASE.first(
                        "SELECT key FROM computations WHERE lease IS NULL ORDER BY job_id", row -> row.getString(1))
                .orElseThrow();
        return leases.claim(key, null, false).orElseThrow();
    }

    protected static CompressedResult result(int marker, Facts facts) {
        return new CompressedResult(1, ByteBuffer.wrap(new byte[] {(byte) marker}), 0, facts, 7);
    }

    protected void completeNext() {
        assertThat(leases.complete(claim(), result(1, Facts.NONE))).isTrue();
    }
}
