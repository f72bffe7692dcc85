package dev.noether.internal.runtime.worker;

import dev.noether.internal.jobs.json.JsonWriter;
import dev.noether.internal.runtime.child.Sharing;
import dev.noether.internal.runtime.child.TaskOrder;
import dev.noether.internal.runtime.kafka.Relay;
import dev.noether.internal.runtime.store.CheckpointStore;
import dev.noether.internal.runtime.store.Database;
import dev.noether.internal.runtime.store.StoreUnavailableException;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.jboss.logging.Logger;

/** One key's checkpoints and tasks. While PostgreSQL or Kafka is away, the computation goes on without them. */
final class SharedWork implements Sharing {
    private static final Logger LOG = Logger.getLogger(SharedWork.class);

    private final String key;
    private final CheckpointStore store;
    private final Relay relay;
    private final String topic;
    private final Runnable beforeFirstStoring;
    private boolean storing;

    SharedWork(String key, Database database, Relay relay, String topic, Runnable beforeFirstStoring) {
        this.key = key;
        this.store = new CheckpointStore(database, key);
        this.relay = relay;
        this.topic = topic;
        this.beforeFirstStoring = beforeFirstStoring;
    }

    /** Whether the job runs, and still needs images of the task's problem. */
    boolean isOpen(TaskOrder task) {
        return workers() > 0 && has(task.problemName());
    }

    boolean isBegun(TaskOrder task) {
        return has(task.imagesPrefix());
    }

    private boolean has(String prefix) {
        return !names(List.of(prefix)).isEmpty();
    }

    @Override
    public List<String> names(List<String> prefixes) {
        return orElse(List.of(), () -> store.names(prefixes));
    }

    @Override
    public Optional<byte[]> findPiece(String name, int piece) {
        return orElse(Optional.empty(), () -> store.find(name, piece));
    }

    @Override
    public void putPiece(String name, int piece, byte[] data) {
        attempt(() -> {
            if (!storing) {
                beforeFirstStoring.run();
                storing = true;
            }
            store.put(name, piece, data);
        });
    }

    @Override
    public void remove(String name) {
        attempt(() -> store.remove(name));
    }

    @Override
    public void publish(TaskOrder task) {
        String value = JsonWriter.toText(new TaskRecord(key, task.problem(), task.primes()));
        relay.mention(new ProducerRecord<>(topic, key, value));
    }

    @Override
    public int workers() {
        return orElse(0, store::workers);
    }

    private static void attempt(Runnable write) {
        orElse(false, () -> {
            write.run();
            return true;
        });
    }

    private static <T> T orElse(T nothing, Supplier<T> call) {
        try {
            return call.get();
        } catch (StoreUnavailableException e) {
            LOG.debugf("Going on without checkpoints: %s", e.getMessage());
            return nothing;
        }
    }
}
