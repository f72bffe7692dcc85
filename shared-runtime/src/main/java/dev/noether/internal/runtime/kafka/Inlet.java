package dev.noether.internal.runtime.kafka;

import dev.noether.internal.runtime.BrokerUnavailableException;
import dev.noether.internal.runtime.Chore;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.kafka.clients.consumer.AcknowledgeType;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaShareConsumer;
import org.apache.kafka.clients.consumer.ShareConsumer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.WakeupException;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.jspecify.annotations.Nullable;

/** A member of a family's share group that asks for one record of one topic whenever there is room for it. */
public final class Inlet implements AutoCloseable {
    /** A consumer whose poll has timed out goes on fetching, and would lock a record that nobody looks at. */
    private static final Duration UNTIL_A_RECORD_COMES = Duration.ofDays(365);

    /** If there is room again this soon, the acknowledgement travels with the next fetch. */
    private static final Duration ACKNOWLEDGEMENT_DELAY = Duration.ofMillis(100);

    /** Settings of other consumers, with which a share consumer refuses to start. */
    private static final Set<String> FOREIGN_SETTINGS = Set.of(
            "auto.offset.reset",
            "enable.auto.commit",
            "group.instance.id",
            "group.protocol",
            "group.remote.assignor",
            "heartbeat.interval.ms",
            "interceptor.classes",
            "isolation.level",
            "partition.assignment.strategy",
            "session.timeout.ms");

    private final Map<String, Object> settings;
    private final String topic;
    private final Taker taker;
    private final Chore chore;
    private volatile @Nullable ShareConsumer<String, String> consumer;
    private volatile boolean stopped;
    private volatile boolean full;

    /**
     * A record, which is locked for a few seconds.
     *
     * @param count 1 the first time that Kafka hands it out
     * @param hadWaited whether it was there before this consumer asked, so that no other consumer wanted it
     */
    public record Delivery(@Nullable String key, String value, int count, boolean hadWaited) {}

    /** What records are taken for. */
    public interface Taker {
        boolean awaitRoom(Duration patience) throws InterruptedException;

        /** True if the record is done with, and false to leave it to the next consumer that asks. */
        boolean take(Delivery delivery) throws InterruptedException;
    }

    public Inlet(KafkaSettings kafka, String clientPrefix, String family, Lane lane, Taker taker) {
        this.topic = lane.topic(family);
        this.taker = taker;
        this.chore = new Chore(topic, Duration.ofSeconds(1), this::consume);
        settings = new HashMap<>(kafka.clients());
        settings.keySet().removeAll(FOREIGN_SETTINGS);
        settings.putIfAbsent("max.poll.interval.ms", Integer.MAX_VALUE);
        if (kafka.partitions() == 1) {
            // Fewer empty fetches. With more partitions, a wait at one broker would delay the records at another.
            settings.putIfAbsent("fetch.max.wait.ms", 2000);
        }
        settings.putAll(Map.of(
                "group.id",
                Topics.group(family),
                "client.id",
                clientPrefix + topic,
                "share.acknowledgement.mode",
                "explicit",
                "share.acquire.mode",
                "record_limit",
                "max.poll.records",
                1));
    }

    public void start() {
        chore.start();
    }

    private void consume() throws InterruptedException {
        ShareConsumer<String, String> member =
                new KafkaShareConsumer<>(settings, new StringDeserializer(), new StringDeserializer());
        consumer = member;
        try {
            member.subscribe(List.of(topic));
            while (awaitRoom(member)) {
                takeOne(member);
            }
        } catch (WakeupException e) {
            stopped = true;
        } catch (KafkaException e) {
            throw new BrokerUnavailableException("Kafka gives no records: " + e, e);
        } finally {
            consumer = null;
            member.close(Duration.ofMillis(300));
        }
    }

    private boolean awaitRoom(ShareConsumer<String, String> member) throws InterruptedException {
        while (!stopped && !taker.awaitRoom(ACKNOWLEDGEMENT_DELAY)) {
            full = true;
            member.commitAsync();
        }
        full = false;
        return !stopped;
    }

    /** Whether it waits for room. A consumer joins its group when it first asks, so this one may be no member yet. */
    public boolean isFull() {
        return full;
    }

    private void takeOne(ShareConsumer<String, String> member) throws InterruptedException {
        long askedAt = System.currentTimeMillis();
        for (ConsumerRecord<String, String> record : member.poll(UNTIL_A_RECORD_COMES)) {
            Delivery delivery = new Delivery(
                    record.key(),
                    Objects.requireNonNullElse(record.value(), ""),
                    record.deliveryCount().orElse((short) 1),
                    record.timestamp() < askedAt);
            if (taker.take(delivery)) {
                member.acknowledge(record, AcknowledgeType.ACCEPT);
            } else {
                member.acknowledge(record, AcknowledgeType.RELEASE);
                member.commitAsync();
            }
        }
    }

    /** Asks for no more records, and returns at once. */
    public void stop() {
        stopped = true;
        ShareConsumer<String, String> member = consumer;
        if (member != null) {
            member.wakeup();
        }
    }

    @Override
    public void close() {
        stop();
        chore.close();
    }
}
