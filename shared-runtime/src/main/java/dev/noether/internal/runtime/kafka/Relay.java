package dev.noether.internal.runtime.kafka;

import dev.noether.internal.runtime.store.Courier;
import dev.noether.internal.runtime.store.Message;
import dev.noether.internal.runtime.store.Outbox;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Publishes the outbox to Kafka. Whatever is not acknowledged stays in the outbox, and falls due again. */
public final class Relay implements Courier {
    private static final Logger LOG = Logger.getLogger(Relay.class);
    private static final int ROUND_MESSAGES = 2500;
    private static final int ROUND_BYTES = 1 << 20;
    private static final int KILOBYTES_IN_FLIGHT = 4096;

    private final Outbox outbox;
    private final BooleanSupplier topicsExist;
    private final Sender sender;
    private final Semaphore room = new Semaphore(KILOBYTES_IN_FLIGHT);
    private final List<Message> deferred = new ArrayList<>();
    private final BlockingQueue<Message> acknowledged = new LinkedBlockingQueue<>();

    /** While false, one message at a time tries the broker. */
    private final AtomicBoolean reachable = new AtomicBoolean(true);

    public Relay(Outbox outbox, BooleanSupplier topicsExist, Sender sender) {
        this.outbox = outbox;
        this.topicsExist = topicsExist;
        this.sender = sender;
    }

    @Override
    public synchronized void deliverNow(List<Message> messages) {
        deferred.addAll(messages);
        for (Message message : deferred) {
            offer(new Parcel(List.of(message)).toRecord(), () -> acknowledged.add(message));
        }
        deferred.clear();
    }

    @Override
    public synchronized void deliverSoon(List<Message> messages) {
        deferred.addAll(messages);
    }

    /** Publishes a record that is not in the outbox, because its loss does no harm. */
    public void mention(ProducerRecord<String, String> record) {
        offer(record, () -> {});
    }

    /** Sends what was deferred, and forgets what was acknowledged. With neither, it leaves PostgreSQL alone. */
    public void tidy() {
        deliverNow(List.of());
        List<Message> published = new ArrayList<>();
        if (acknowledged.drainTo(published) > 0) {
            outbox.remove(published);
        }
    }

    /** Publishes everything that is due, whoever wrote it. */
    public void relayDue() {
        tidy();
        while (topicsExist.getAsBoolean() && relayRound() && reachable.get()) {
            tidy();
        }
    }

    public boolean isKafkaReachable() {
        return topicsExist.getAsBoolean() && reachable.get();
    }

    /** True if more may be due. */
    private boolean relayRound() {
        int most = reachable.get() ? ROUND_MESSAGES : 1;
        List<Message> due = outbox.takeDue(most, ROUND_BYTES);
        CompletableFuture.allOf(Parcel.pack(due).stream()
                        .map(parcel -> send(parcel.toRecord(), () -> acknowledged.addAll(parcel.messages())))
                        .toArray(CompletableFuture<?>[]::new))
                .join();
        return due.size() == most
                || due.stream().mapToInt(message -> message.value().length()).sum() >= ROUND_BYTES;
    }

    private void offer(ProducerRecord<String, String> record, Runnable delivered) {
        int kilobytes = 1 + record.value().length() / 1024;
        boolean worthTrying = reachable.get() || room.availablePermits() == KILOBYTES_IN_FLIGHT;
        if (worthTrying && topicsExist.getAsBoolean() && room.tryAcquire(kilobytes)) {
            var unused = send(record, delivered).thenRun(() -> room.release(kilobytes));
        }
    }

    /** The future completes normally whether or not the record arrived. */
    private CompletableFuture<?> send(ProducerRecord<String, String> record, Runnable delivered) {
        return sender.send(record).handle((ignored, failure) -> {
            if (failure == null) {
                delivered.run();
            }
            note(failure);
            return true;
        });
    }

    private void note(@Nullable Throwable failure) {
        boolean wasReachable = reachable.getAndSet(failure == null);
        if (failure != null && wasReachable) {
            LOG.warnf("Kafka is unavailable; messages wait in the outbox: %s", failure.getMessage());
        } else if (failure == null && !wasReachable) {
            LOG.info("Kafka is available");
        }
    }
}
