package dev.noether.internal.runtime.kafka;

import dev.noether.internal.runtime.store.Database;
import dev.noether.internal.runtime.store.Outbox;
import io.smallrye.common.annotation.Identifier;
import io.smallrye.reactive.messaging.kafka.api.OutgoingKafkaRecordMetadata;
import jakarta.enterprise.inject.Disposes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Emitter;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.eclipse.microprofile.reactive.messaging.OnOverflow;

/** The Kafka of a service. It publishes through one SmallRye channel, on which each message names its topic. */
final class KafkaBeans {
    @Produces
    @Singleton
    KafkaSettings settings(
            @Identifier("default-kafka-broker") Map<String, Object> clients,
            @ConfigProperty(name = "noether.kafka-partitions") int partitions,
            @ConfigProperty(name = "noether.kafka-replication") Optional<Short> replication,
            @ConfigProperty(name = "noether.kafka-enable-share-groups") boolean enableShareGroups) {
        return new KafkaSettings(clients, partitions, replication, enableShareGroups);
    }

    @Produces
    @Singleton
    Cluster cluster(KafkaSettings settings) {
        return new Cluster(settings);
    }

    void close(@Disposes Cluster cluster) {
        cluster.close();
    }

    @Produces
    @Singleton
    Relay relay(
            Database database,
            Cluster cluster,
            @Channel("out") @OnOverflow(OnOverflow.Strategy.UNBOUNDED_BUFFER) Emitter<String> channel) {
        return new Relay(new Outbox(database), cluster::isPrepared, record -> send(channel, record));
    }

    private static CompletableFuture<Void> send(Emitter<String> channel, ProducerRecord<String, String> record) {
        CompletableFuture<Void> sent = new CompletableFuture<>();
        Message<String> message = Message.of(record.value())
                .addMetadata(OutgoingKafkaRecordMetadata.<String>builder()
                        .withTopic(record.topic())
                        .withKey(record.key())
                        .withHeaders(record.headers())
                        .build())
                .withAck(() -> {
                    sent.complete(null);
                    return sent;
                })
                .withNack(cause -> {
                    sent.completeExceptionally(cause);
                    return CompletableFuture.completedFuture(null);
                });
        try {
            channel.send(message);
        } catch (IllegalStateException startingOrStopping) {
            sent.completeExceptionally(startingOrStopping);
        }
        return sent;
    }
}
