package dev.noether.internal.gateway;

import dev.noether.internal.runtime.kafka.Relay;
import dev.noether.internal.runtime.store.ApiKeyStore;
import dev.noether.internal.runtime.store.BatchStore;
import dev.noether.internal.runtime.store.Database;
import dev.noether.internal.runtime.store.Housekeeping;
import dev.noether.internal.runtime.store.JobStore;
import dev.noether.internal.runtime.store.ResultStore;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;

/** Makes beans of the stores, which are plain Java. */
final class Stores {
    private final Database database;

    Stores(Database database) {
        this.database = database;
    }

    @Produces
    @Singleton
    JobStore jobs(Relay relay) {
        return new JobStore(database, relay);
    }

    @Produces
    @Singleton
    BatchStore batches() {
        return new BatchStore(database);
    }

    @Produces
    @Singleton
    ResultStore results() {
        return new ResultStore(database);
    }

    @Produces
    @Singleton
    ApiKeyStore keys() {
        return new ApiKeyStore(database);
    }

    @Produces
    @Singleton
    Housekeeping housekeeping() {
        return new Housekeeping(database);
    }
}
