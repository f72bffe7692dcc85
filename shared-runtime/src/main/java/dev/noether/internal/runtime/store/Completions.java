package dev.noether.internal.runtime.store;

import java.time.Duration;
import java.util.List;
import java.util.UUID;

/** Stores results under their leases: at once for a single job, and many in a statement where only batches wait. */
final class Completions {
    private static final Duration LINGER = Duration.ofMillis(15);
    private static final String CALL = "complete_computations(?, ?, ?, ?, ?, ?, ?, ?, ?, ?)";

    private final Database database;
    private final Outbox outbox;
    private final Courier courier;
    private final SharedStatement<Finished, Boolean> shared = new SharedStatement<>(LINGER, this::storeTogether);

    private record Finished(Lease lease, CompressedResult result) {
        Facts facts() {
            return result.facts();
        }
    }

    Completions(Database database, Courier courier) {
        this.database = database;
        this.outbox = new Outbox(database);
        this.courier = courier;
    }

    /** False if the lease is gone. */
    boolean complete(Lease lease, CompressedResult result) {
        Finished finished = new Finished(lease, result);
        if (!lease.bulk()) {
            return storeAlone(finished);
        }
        try {
            return shared.ask(finished);
        } catch (IllegalStateException oneOfThemWasRefused) {
            return storeAlone(finished);
        }
    }

    private boolean storeAlone(Finished finished) {
        return outbox.change(
                        "SELECT count(*) > 0 AS held, true AS urgent FROM " + CALL,
                        row -> row.getBoolean("held"),
                        courier::deliverNow,
                        columns(List.of(finished)))
                .orElseThrow();
    }

    /** Leaves the events to a relay, which publishes many at a time. */
    private List<Boolean> storeTogether(List<Finished> group) {
        List<UUID> held = database.list("SELECT " + CALL, row -> row.getObject(1, UUID.class), columns(group));
        return group.stream().map(one -> held.contains(one.lease().token())).toList();
    }

    private static Object[] columns(List<Finished> group) {
        return new Object[] {
            group.stream().map(one -> one.lease().key()).toArray(String[]::new),
            group.stream().map(one -> one.lease().token()).toArray(UUID[]::new),
            group.stream().mapToLong(one -> one.result().bytes()).toArray(),
            group.stream().map(one -> one.result().head().array()).toArray(byte[][]::new),
            group.stream().mapToInt(one -> one.result().chunks()).toArray(),
            group.stream().map(one -> one.facts().label()).toArray(String[]::new),
            group.stream().map(one -> one.facts().name()).toArray(String[]::new),
            group.stream().map(one -> one.facts().groupOrder()).toArray(String[]::new),
            group.stream().map(one -> one.facts().dimension()).toArray(Integer[]::new),
            group.stream().mapToLong(one -> one.result().computeMillis()).toArray()
        };
    }
}
