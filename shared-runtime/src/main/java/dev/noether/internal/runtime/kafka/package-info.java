/** Kafka: the topics and their set-up, publishing the outbox, and taking records from share groups. */
package dev.noether.internal.runtime.kafka;
