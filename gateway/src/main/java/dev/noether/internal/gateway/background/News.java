package dev.noether.internal.gateway.background;

import dev.noether.internal.runtime.kafka.Topics;
import io.smallrye.common.annotation.NonBlocking;
import jakarta.inject.Singleton;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/** Hears every event and all progress from Kafka. */
@Singleton
final class News {
    private final JobWatch watch;
    private final Metrics metrics;

    News(JobWatch watch, Metrics metrics) {
        this.watch = watch;
        this.metrics = metrics;
    }

    @Incoming("news")
    @NonBlocking
    void receive(ConsumerRecords<String, String> records) {
        for (ConsumerRecord<String, String> record : records) {
            if (record.topic().equals(Topics.PROGRESS)) {
                watch.progressed(record.key());
            } else if (record.value() != null) {
                JobEvent.parse(record.value()).ifPresent(this::pass);
            }
        }
    }

    private void pass(JobEvent event) {
        metrics.record(event);
        watch.changed(event);
    }
}
