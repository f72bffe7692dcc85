package dev.noether.internal.runtime.worker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.noether.internal.runtime.kafka.Cluster;
import dev.noether.internal.runtime.kafka.KafkaSettings;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class SetUpTest extends WorkerFixture {
    @Test
    void topicsThatCannotBeMadeAreNamedWithTheCommandThatMakesThem() {
        try (Cluster cluster = new Cluster(new KafkaSettings(KAFKA.clients(), 1, Optional.of((short) 3), false))) {
            patiently().untilAsserted(() -> assertThatThrownBy(() -> cluster.prepare(List.of("galois")))
                    .hasMessageContainingAll("replication factor", "kafka-topics.sh", "noether.long.galois"));
            assertThat(cluster.isPrepared()).isFalse();
        }
    }
}
