package dev.noether.internal.runtime.kafka;

import java.util.concurrent.CompletableFuture;
import org.apache.kafka.clients.producer.ProducerRecord;

/** Sends records in order, without waiting. A future completes when the broker has its record. */
@FunctionalInterface
public interface Sender {
    CompletableFuture<Void> send(ProducerRecord<String, String> record);
}
