package dev.noether.internal.runtime.worker;

import dev.noether.internal.runtime.kafka.Cluster;
import dev.noether.internal.runtime.kafka.Inlet;
import dev.noether.internal.runtime.kafka.Lane;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class MembershipTest extends WorkerFixture {
    private record Room(boolean free) implements Inlet.Taker {
        @Override
        public boolean awaitRoom(Duration patience) throws InterruptedException {
            Thread.sleep(free ? 0 : patience.toMillis());
            return free;
        }

        @Override
        public boolean take(Inlet.Delivery delivery) {
            return true;
        }
    }

    @Test
    void aWorkerThatFillsUpBeforeAllItsLanesHaveJoinedIsReady() {
        try (Cluster cluster = new Cluster(KAFKA);
                Membership membership = new Membership(FAMILY, KAFKA, cluster, lane -> new Room(lane == Lane.SINGLE))) {
            membership.start();

            patiently().until(membership::isComplete);
        }
    }
}
