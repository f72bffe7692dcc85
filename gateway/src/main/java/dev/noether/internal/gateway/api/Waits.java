package dev.noether.internal.gateway.api;

import dev.noether.internal.gateway.Problem;
import dev.noether.internal.gateway.access.Place;
import dev.noether.internal.gateway.access.Visit;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import java.util.function.Supplier;

/** Long polls, within their key's limit. One ends early with its key's revocation, or when the gateway stops. */
final class Waits {
    private Waits() {}

    /** Refuses where the key has too many waits. A gateway that stops answers with the present state. */
    static <T> Uni<T> hold(Visit visit, Uni<T> awaited, Supplier<T> present) {
        visit.take(Place.WAIT);
        Uni<T> early = Uni.createFrom()
                .completionStage(visit.dismissal())
                .emitOn(Infrastructure.getDefaultWorkerPool())
                .map(reason -> {
                    if (!reason.isPassing()) {
                        throw reason;
                    }
                    return present.get();
                });
        return Uni.combine().any().of(awaited, early);
    }

    /** For what was just stored: its client must learn the id, so it is answered at once and never refused. */
    static <T> Uni<T> holdSubmitted(Visit visit, Uni<T> awaited, T submitted) {
        try {
            return hold(visit, awaited, () -> submitted);
        } catch (Problem tooMany) {
            return Uni.createFrom().item(submitted);
        }
    }
}
