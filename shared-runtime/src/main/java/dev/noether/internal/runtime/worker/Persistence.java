package dev.noether.internal.runtime.worker;

import dev.noether.internal.runtime.store.StoreUnavailableException;
import java.util.function.Supplier;

/** Calls that wait for PostgreSQL as long as it takes. */
final class Persistence {
    private static final int RETRY_MILLIS = 250;

    private Persistence() {}

    static <T> T persist(Supplier<T> call) throws InterruptedException {
        while (true) {
            try {
                return call.get();
            } catch (StoreUnavailableException e) {
                Thread.sleep(RETRY_MILLIS);
            }
        }
    }
}
