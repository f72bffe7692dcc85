package dev.noether.internal.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;

/** A system's Kafka, as an outside program sees it. */
record Broker(String address) {
    static Broker of(RunningSystem system) {
        return new Broker(system.environment().get("KAFKA_BOOTSTRAP_SERVERS"));
    }

    Admin admin() {
        return Admin.create(settings());
    }

    /** All that the topic holds now. */
    List<ConsumerRecord<String, String>> records(String topic) {
        try (var consumer = new KafkaConsumer<>(settings(), new StringDeserializer(), new StringDeserializer())) {
            TopicPartition partition = new TopicPartition(topic, 0);
            consumer.assign(List.of(partition));
            consumer.seekToBeginning(List.of(partition));
            long end = consumer.endOffsets(List.of(partition)).get(partition);
            List<ConsumerRecord<String, String>> records = new ArrayList<>();
            while (consumer.position(partition) < end) {
                consumer.poll(Duration.ofMillis(200)).forEach(records::add);
            }
            return records;
        }
    }

    /** The first record of the topic whose value fits, once there is one. */
    ConsumerRecord<String, String> await(String topic, Predicate<String> fits) {
        return Api.eventually()
                .until(
                        () -> records(topic).stream()
                                .filter(record -> record.value() != null && fits.test(record.value()))
                                .toList(),
                        found -> !found.isEmpty())
                .get(0);
    }

    void send(List<ProducerRecord<String, String>> records) {
        try (var producer = new KafkaProducer<>(settings(), new StringSerializer(), new StringSerializer())) {
            for (ProducerRecord<String, String> record : records) {
                assertThat(producer.send(record)).succeedsWithin(Duration.ofMinutes(3));
            }
        }
    }

    private Map<String, Object> settings() {
        return Map.of("bootstrap.servers", address, "enable.idempotence", false, "fetch.max.wait.ms", 20);
    }
}
