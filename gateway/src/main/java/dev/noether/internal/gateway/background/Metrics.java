package dev.noether.internal.gateway.background;

import dev.noether.internal.jobs.ErrorCode;
import dev.noether.internal.jobs.Family;
import dev.noether.internal.runtime.kafka.Relay;
import dev.noether.internal.runtime.store.JobState;
import dev.noether.internal.runtime.store.JobStore;
import dev.noether.internal.runtime.store.JobStore.Backlog;
import dev.noether.internal.runtime.store.StoreUnavailableException;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The Prometheus metrics. Queues and compute times are the whole system's; the counters are this gateway's. */
@Singleton
public final class Metrics {
    /** The gauges of one scrape share one query. */
    private static final Duration FRESH = Duration.ofMillis(250);

    private static final Duration[] BUCKETS = Stream.of(10, 100, 1000, 10_000, 60_000, 600_000, 3_600_000)
            .map(Duration::ofMillis)
            .toArray(Duration[]::new);

    private static final List<String> OUTCOMES = Stream.concat(
                    Stream.of(JobState.SUCCEEDED.word(), JobState.CANCELLED.word()),
                    Stream.of(ErrorCode.values()).map(ErrorCode::code))
            .toList();

    private final MeterRegistry registry;
    private final JobStore jobs;
    private final Counter submitted;
    private final Counter hits;
    private @Nullable List<Backlog> backlog;
    private long readAt = System.nanoTime() - FRESH.toNanos();

    Metrics(MeterRegistry registry, JobStore jobs, Relay relay) {
        this.registry = registry;
        this.jobs = jobs;
        submitted = Counter.builder("noether.jobs.submitted")
                .description("Jobs that this gateway stored")
                .register(registry);
        hits = Counter.builder("noether.cache.hits")
                .description("Jobs that this gateway answered with a stored result")
                .register(registry);
        Gauge.builder("noether.kafka.up", () -> relay.isKafkaReachable() ? 1 : 0)
                .description("0 if the last message was not acknowledged")
                .register(registry);
        for (Family family : Family.values()) {
            gauge("noether.queue.depth", "Computations that wait for a worker", family, Backlog::queued);
            gauge("noether.queue.age.seconds", "The age of the oldest of them", family, Backlog::oldestSeconds);
            gauge("noether.jobs.running", "Computations that a worker holds", family, Backlog::running);
            // A series that first appears at 1 shows no increase.
            OUTCOMES.forEach(outcome -> computeTime(family, outcome));
        }
    }

    public void submitted(int count, int cached) {
        submitted.increment(count);
        hits.increment(cached);
    }

    void record(JobEvent event) {
        String outcome = event.outcome();
        if (outcome != null) {
            Family.of(event.kind())
                    .ifPresent(family -> computeTime(family, outcome).record(Duration.ofMillis(event.computeMillis())));
        }
    }

    private Timer computeTime(Family family, String outcome) {
        return Timer.builder("noether.compute")
                .description("Time spent on jobs that were not cached, by how they ended")
                .tags("family", family.prefix(), "outcome", outcome)
                .serviceLevelObjectives(BUCKETS)
                .register(registry);
    }

    private void gauge(String name, String description, Family family, ToDoubleFunction<Backlog> value) {
        Gauge.builder(name, () -> read(family, value))
                .description(description)
                .tag("family", family.prefix())
                .register(registry);
    }

    private synchronized double read(Family family, ToDoubleFunction<Backlog> value) {
        if (System.nanoTime() - readAt >= FRESH.toNanos()) {
            try {
                backlog = jobs.backlog();
            } catch (StoreUnavailableException e) {
                backlog = null;
            }
            readAt = System.nanoTime();
        }
        return backlog == null
                ? Double.NaN
                : backlog.stream()
                        .filter(entry -> entry.family().equals(family.prefix()))
                        .mapToDouble(value)
                        .sum();
    }
}
