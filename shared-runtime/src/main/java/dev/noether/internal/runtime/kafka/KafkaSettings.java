package dev.noether.internal.runtime.kafka;

import java.util.Map;
import java.util.Optional;

/**
 * Where Kafka is, and how topics are made there.
 *
 * @param clients the settings of every client
 * @param replication empty for the brokers' default
 * @param enableShareGroups whether a service may turn share groups on, which changes the whole cluster
 */
public record KafkaSettings(
        Map<String, Object> clients, int partitions, Optional<Short> replication, boolean enableShareGroups) {}
