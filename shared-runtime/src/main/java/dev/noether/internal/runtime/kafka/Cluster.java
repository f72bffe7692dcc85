package dev.noether.internal.runtime.kafka;

import dev.noether.internal.runtime.BrokerUnavailableException;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ListShareGroupOffsetsSpec;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.admin.ShareGroupDescription;
import org.apache.kafka.clients.admin.SharePartitionOffsetInfo;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.TimeoutException;
import org.jspecify.annotations.Nullable;

/** What a service asks of Kafka besides records. Every method may throw {@link BrokerUnavailableException}. */
public final class Cluster implements AutoCloseable {
    private static final int TIMEOUT_MILLIS = 5000;

    private final KafkaSettings settings;
    private @Nullable Admin admin;
    private volatile boolean prepared;

    /**
     * A share group's place in a partition.
     *
     * @param next every record before this offset has been handed out, or is gone
     * @param end the offset after the last record
     * @param exact false until the group has accepted a record; it may then be further on
     */
    public record Position(long next, long end, boolean exact) {}

    public Cluster(KafkaSettings settings) {
        this.settings = settings;
    }

    /** Makes the topics and group settings of these families, at first and whenever Kafka has lost them. */
    public void prepare(Collection<String> families) throws InterruptedException {
        try {
            Set<String> present = await(admin().listTopics().names());
            List<String> missing = Topics.of(families).stream()
                    .filter(topic -> !present.contains(topic))
                    .toList();
            if (!prepared || !missing.isEmpty()) {
                new SetUp(admin(), settings).run(families, missing);
                prepared = true;
            }
        } catch (BrokerUnavailableException e) {
            prepared = false;
            throw new BrokerUnavailableException(
                    settings.clients().get("bootstrap.servers") + ": " + e.getMessage(), e);
        }
    }

    /** Whether the last {@link #prepare} succeeded. Otherwise nothing is published: a topic may be missing. */
    public boolean isPrepared() {
        return prepared;
    }

    /** How far the family's workers are in each partition of one of their topics. */
    public Map<TopicPartition, Position> positions(String family, String topic) throws InterruptedException {
        String group = Topics.group(family);
        // The ends are read before the lags, so that new records cannot make the workers seem further than they are.
        Map<TopicPartition, Long> ends = offsets(topic, OffsetSpec.latest());
        Map<TopicPartition, Long> starts = offsets(topic, OffsetSpec.earliest());
        Map<TopicPartition, SharePartitionOffsetInfo> reached =
                await(admin().listShareGroupOffsets(Map.of(group, new ListShareGroupOffsetsSpec()))
                        .partitionsToOffsetInfo(group));
        Map<TopicPartition, Position> positions = new HashMap<>();
        ends.forEach((partition, end) -> {
            // Not the group's start offset, which stays before the last record that was accepted.
            Optional<Long> lag = Optional.ofNullable(reached.get(partition)).flatMap(SharePartitionOffsetInfo::lag);
            // The lag does not fall when records expire.
            long next = Math.max(end - lag.orElse(end), starts.getOrDefault(partition, 0L));
            positions.put(partition, new Position(next, end, lag.isPresent()));
        });
        return positions;
    }

    private Map<TopicPartition, Long> offsets(String topic, OffsetSpec which) throws InterruptedException {
        Map<TopicPartition, OffsetSpec> asked =
                await(admin().describeTopics(List.of(topic)).allTopicNames()).values().stream()
                        .flatMap(description -> description.partitions().stream())
                        .collect(Collectors.toMap(info -> new TopicPartition(topic, info.partition()), info -> which));
        Map<TopicPartition, Long> offsets = new HashMap<>();
        await(admin().listOffsets(asked).all()).forEach((partition, found) -> offsets.put(partition, found.offset()));
        return offsets;
    }

    /** How many of the family's consumers whose client id begins so have been given partitions. */
    public long assigned(String family, String clientPrefix) throws InterruptedException {
        String group = Topics.group(family);
        ShareGroupDescription description = Objects.requireNonNull(
                await(admin().describeShareGroups(List.of(group)).all()).get(group));
        return description.members().stream()
                .filter(member -> member.clientId().startsWith(clientPrefix))
                .filter(member -> !member.assignment().topicPartitions().isEmpty())
                .count();
    }

    static <T> T await(KafkaFuture<T> answer) throws InterruptedException {
        try {
            return answer.get();
        } catch (ExecutionException e) {
            Throwable cause = e.getCause();
            throw new BrokerUnavailableException(
                    cause instanceof TimeoutException ? "Kafka does not answer" : "Kafka refuses: " + cause, cause);
        }
    }

    private synchronized Admin admin() {
        if (admin == null) {
            Map<String, Object> client = new HashMap<>(settings.clients());
            client.putIfAbsent("request.timeout.ms", TIMEOUT_MILLIS);
            client.putIfAbsent("default.api.timeout.ms", client.get("request.timeout.ms"));
            admin = Admin.create(client);
        }
        return admin;
    }

    @Override
    public synchronized void close() {
        if (admin != null) {
            admin.close(Duration.ZERO);
        }
    }
}
