package dev.noether.internal.gateway.background;

import dev.noether.internal.runtime.store.Database;
import dev.noether.internal.runtime.store.Housekeeping;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.UUID;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/** Takes jobs back from workers that fell silent, and removes what is old. Every gateway does so. */
@Singleton
public final class Sweeper {
    private static final Logger LOG = Logger.getLogger(Sweeper.class);
    /** A longer gap between two rounds means that PostgreSQL was away. */
    private static final Duration GAP = Duration.ofSeconds(3);
    /** The time that workers then get to reconnect and renew, so that an outage costs no work. */
    private static final Duration GRACE = Duration.ofSeconds(6);

    private final Database database;
    private final Housekeeping housekeeping;
    private final Duration jobRetention;
    private final Duration partRetention;
    private long lastContact = System.nanoTime();
    private long inContactSince = lastContact;

    Sweeper(
            Database database,
            Housekeeping housekeeping,
            @ConfigProperty(name = "noether.job-retention-hours") long jobRetentionHours,
            @ConfigProperty(name = "noether.part-retention-hours") long partRetentionHours) {
        this.database = database;
        this.housekeeping = housekeeping;
        this.jobRetention = Duration.ofHours(jobRetentionHours);
        this.partRetention = Duration.ofHours(partRetentionHours);
    }

    public void reclaimLeases() {
        if (!database.isReady()) {
            return;
        }
        long now = System.nanoTime();
        if (now - lastContact > GAP.toNanos()) {
            inContactSince = now;
        }
        lastContact = now;
        if (now - inContactSince > GRACE.toNanos()) {
            for (UUID job : housekeeping.reclaimExpiredLeases()) {
                LOG.warnf("job %s: its worker fell silent", job);
            }
        }
    }

    public void expire() {
        housekeeping.expireJobs(jobRetention);
        housekeeping.expireParts(partRetention);
        housekeeping.expireCheckpoints(partRetention);
        housekeeping.removeAbandonedChunks();
    }
}
