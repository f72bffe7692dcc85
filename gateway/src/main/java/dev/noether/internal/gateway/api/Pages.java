package dev.noether.internal.gateway.api;

import dev.noether.internal.gateway.Document;
import dev.noether.internal.gateway.access.Visit;
import dev.noether.internal.runtime.store.Page;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.function.Function;
import java.util.function.Supplier;

/** Lists and searches, two at a time: a page may take megabytes of heap, and seconds of a database connection. */
@Singleton
final class Pages {
    private final Lane lane = new Lane(2);

    <T> Uni<Response> of(Visit visit, Supplier<Page<T>> query, Function<T, Document> item) {
        return lane.run(visit, () -> {
            Spool spool = Spool.of(visit);
            Documents.page(query.get(), item).writeTo(spool);
            return spool.response(MediaType.APPLICATION_JSON).build();
        });
    }
}
