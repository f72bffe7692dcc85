package dev.noether.internal.gateway.background;

import dev.noether.internal.runtime.kafka.Cluster;
import dev.noether.internal.runtime.kafka.Cluster.Position;
import dev.noether.internal.runtime.store.Housekeeping;
import dev.noether.internal.runtime.store.Housekeeping.Published;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.common.TopicPartition;
import org.jboss.logging.Logger;

/**
 * Publishes again the requests that Kafka acknowledged and will never hand out: it lost or expired them, or a crash of
 * PostgreSQL undid their claim. It notes which computations wait and where their topic then ends. Those that still
 * wait when the workers have passed that place are lost. So a request that merely waits is not repeated, and lag stays
 * true.
 */
@Singleton
public final class LostRequests {
    private static final Logger LOG = Logger.getLogger(LostRequests.class);
    private static final int MOST_AT_ONCE = 5000;

    /** Kafka tells a group's position only once it has accepted a record. After this time it is sent one more. */
    private static final Duration PROBE_AFTER = Duration.ofSeconds(20);

    private final Housekeeping housekeeping;
    private final Cluster cluster;
    private final Map<String, Mark> marks = new HashMap<>();

    private record Mark(Published waiting, Map<TopicPartition, Position> then, long takenAt) {
        /** A partition that has shrunk has lost its data. */
        boolean isPassed(Map<TopicPartition, Position> now) {
            return now.entrySet().stream().allMatch(partition -> {
                Position position = partition.getValue();
                long end = then.getOrDefault(partition.getKey(), position).end();
                return position.next() >= end || position.end() < end;
            });
        }
    }

    LostRequests(Housekeeping housekeeping, Cluster cluster) {
        this.housekeeping = housekeeping;
        this.cluster = cluster;
    }

    public void publishAgain() throws InterruptedException {
        if (!cluster.isPrepared()) {
            return;
        }
        List<Published> published = housekeeping.published();
        marks.keySet().retainAll(published.stream().map(Published::topic).toList());
        for (Published waiting : published) {
            Map<TopicPartition, Position> now = cluster.positions(waiting.family(), waiting.topic());
            Mark mark = marks.get(waiting.topic());
            if (mark == null || settle(mark, now)) {
                marks.put(waiting.topic(), new Mark(waiting, now, System.nanoTime()));
            }
        }
    }

    /** True if the mark has served its purpose. */
    private boolean settle(Mark mark, Map<TopicPartition, Position> now) {
        if (mark.isPassed(now)) {
            int lost = housekeeping.dispatchAgain(mark.waiting(), MOST_AT_ONCE);
            if (lost > 0) {
                LOG.warnf(
                        "%d requests are gone from %s, and are published again",
                        lost, mark.waiting().topic());
            }
            return lost < MOST_AT_ONCE;
        }
        boolean unknown =
                now.values().stream().anyMatch(position -> !position.exact() && position.next() < position.end());
        if (unknown && System.nanoTime() - mark.takenAt() > PROBE_AFTER.toNanos()) {
            housekeeping.dispatchAgain(mark.waiting(), 1);
            return true;
        }
        return false;
    }
}
