package dev.noether.internal.gateway;

import dev.noether.internal.gateway.access.KeyRing;
import dev.noether.internal.gateway.background.JobWatch;
import dev.noether.internal.gateway.background.LostRequests;
import dev.noether.internal.gateway.background.Sweeper;
import dev.noether.internal.jobs.Family;
import dev.noether.internal.runtime.Chore;
import dev.noether.internal.runtime.kafka.Cluster;
import dev.noether.internal.runtime.kafka.Relay;
import dev.noether.internal.runtime.store.DatabaseSettings;
import dev.noether.internal.runtime.store.Schema;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.Startup;
import io.quarkus.runtime.configuration.ConfigurationException;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

/** Starts and stops what the gateway does besides answering requests. */
@Startup
@Singleton
final class Lifecycle {
    private static final List<String> FAMILIES =
            Stream.of(Family.values()).map(Family::prefix).toList();

    private final DatabaseSettings settings;
    private final KeyRing keys;
    private final List<Chore> chores;
    private volatile boolean migrated;

    Lifecycle(
            DatabaseSettings settings,
            KeyRing keys,
            Cluster cluster,
            Relay relay,
            Sweeper sweeper,
            LostRequests lostRequests,
            JobWatch watch) {
        this.settings = settings;
        this.keys = keys;
        chores = List.of(
                new Chore("keys", Duration.ofMillis(250), this::migrateAndReadKeys),
                new Chore("watch", Duration.ofSeconds(2), watch::wakeAll),
                new Chore("kafka", Duration.ofSeconds(2), () -> cluster.prepare(FAMILIES)),
                onceMigrated("relay", Duration.ofMillis(200), relay::relayDue),
                onceMigrated("requests", Duration.ofSeconds(2), lostRequests::publishAgain),
                onceMigrated("sweeper", Duration.ofSeconds(1), sweeper::reclaimLeases),
                onceMigrated("expiry", Duration.ofMinutes(1), sweeper::expire));
    }

    /** Runs before the port is opened. On loopback the gateway starts without PostgreSQL, and answers 503. */
    @PostConstruct
    void start() {
        chores.forEach(Chore::start);
        if (keys.areMandatory() && keys.awaitFirstReading().isEmpty()) {
            throw new ConfigurationException("The gateway will not listen beyond loopback without API keys. "
                    + "Make one with `java -jar quarkus-run.jar keys create NAME`, or set NOETHER_HOST=127.0.0.1.");
        }
    }

    void stop(@Observes ShutdownEvent event) {
        chores.forEach(Chore::close);
    }

    private void migrateAndReadKeys() {
        if (!migrated) {
            Schema.migrate(settings);
            migrated = true;
        }
        keys.read();
    }

    private Chore onceMigrated(String name, Duration pause, Chore.Task task) {
        return new Chore(name, pause, () -> {
            if (migrated) {
                task.run();
            }
        });
    }
}
