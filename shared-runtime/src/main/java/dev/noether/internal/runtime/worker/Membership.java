package dev.noether.internal.runtime.worker;

import dev.noether.internal.runtime.BrokerUnavailableException;
import dev.noether.internal.runtime.Chore;
import dev.noether.internal.runtime.kafka.Cluster;
import dev.noether.internal.runtime.kafka.Inlet;
import dev.noether.internal.runtime.kafka.KafkaSettings;
import dev.noether.internal.runtime.kafka.Lane;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;

/** A worker's place in its family's share group, which it takes whenever Kafka is first there. */
final class Membership implements AutoCloseable {
    private final String family;
    private final Cluster cluster;
    private final String clientPrefix;
    private final List<Inlet> inlets;
    private final Chore joining = new Chore("kafka", Duration.ofMillis(500), this::join);
    private volatile boolean started;

    Membership(String family, KafkaSettings kafka, Cluster cluster, Function<Lane, Inlet.Taker> takers) {
        this.family = family;
        this.cluster = cluster;
        clientPrefix = kafka.clients().getOrDefault("client.id", "noether") + "-" + UUID.randomUUID() + "-";
        inlets = Stream.of(Lane.values())
                .map(lane -> new Inlet(kafka, clientPrefix, family, lane, takers.apply(lane)))
                .toList();
    }

    void start() {
        joining.start();
    }

    private void join() throws InterruptedException {
        if (!started) {
            cluster.prepare(List.of(family));
            inlets.forEach(Inlet::start);
            started = true;
        }
    }

    /** Whether Kafka says that this worker gets the records of every lane in which it has room. */
    boolean isComplete() {
        try {
            long asking = inlets.stream().filter(inlet -> !inlet.isFull()).count();
            return started && cluster.assigned(family, clientPrefix) >= Math.max(1, asking);
        } catch (BrokerUnavailableException e) {
            return false;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    @Override
    public void close() {
        inlets.forEach(Inlet::stop);
        joining.close();
        inlets.forEach(Inlet::close);
    }
}
