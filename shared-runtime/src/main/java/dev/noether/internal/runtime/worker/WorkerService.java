package dev.noether.internal.runtime.worker;

import com.sun.management.OperatingSystemMXBean;
import dev.noether.internal.runtime.child.ChildCommand;
import dev.noether.internal.runtime.child.ChildMain;
import dev.noether.internal.runtime.child.ChildPool;
import dev.noether.internal.runtime.kafka.Cluster;
import dev.noether.internal.runtime.kafka.KafkaSettings;
import dev.noether.internal.runtime.kafka.Relay;
import dev.noether.internal.runtime.store.Database;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.Startup;
import io.smallrye.health.api.HealthGroup;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.List;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.jboss.logging.Logger;

/** Makes a Quarkus application the worker of the family that {@code noether.family} names. */
@Startup
@Singleton
public final class WorkerService {
    private static final Logger LOG = Logger.getLogger(WorkerService.class);

    private final WorkerLoop loop;
    private final Membership membership;

    WorkerService(WorkerConfig config, Database database, KafkaSettings kafka, Cluster cluster, Relay relay) {
        String family = config.family();
        long memory = config.jobMemoryMb().orElseGet(WorkerService::quarterOfMemory);
        int threads = config.jobThreads().orElse(Runtime.getRuntime().availableProcessors());
        List<String> flags = config.jobJavaOptions()
                .map(options -> List.of(options.trim().split("\\s+", -1)))
                .orElse(List.of());
        WorkerSettings settings = new WorkerSettings(
                family,
                config.slots(),
                config.longSlots(),
                Duration.ofMillis(config.longAfterMillis()),
                Duration.ofSeconds(config.leaseSeconds()),
                memory);
        ChildPool children = new ChildPool(ChildCommand.of(
                ChildMain.class, family, memory, threads, Duration.ofMillis(config.spreadAfterMillis()), flags));
        loop = new WorkerLoop(settings, database, relay, children);
        membership = new Membership(family, kafka, cluster, loop::taker);
        loop.start();
        membership.start();
        LOG.infof("Computing %s jobs with %d threads and %d MB each", family, threads, memory);
    }

    /** No part of readiness: taking a worker away for an outage of Kafka would only lose the jobs that it has. */
    @Produces
    @Singleton
    @HealthGroup("kafka")
    HealthCheck joined() {
        return () -> HealthCheckResponse.named("share group")
                .status(membership.isComplete())
                .build();
    }

    void stop(@Observes ShutdownEvent event) {
        membership.close();
        loop.close();
    }

    private static long quarterOfMemory() {
        return ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize() / (4L << 20);
    }
}
