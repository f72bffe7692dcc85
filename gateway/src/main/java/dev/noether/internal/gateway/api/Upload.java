package dev.noether.internal.gateway.api;

import dev.noether.internal.gateway.Problem;
import dev.noether.internal.gateway.access.Gate;
import dev.noether.internal.gateway.access.Place;
import dev.noether.internal.gateway.access.Visit;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;

/** Receives one body on the event loop, so that a slow client holds no thread. */
final class Upload {
    static final int MEGABYTES = 16;
    static final int BYTES = MEGABYTES << 20;

    /** So many bytes put the deadline off by a second. */
    private static final int BYTES_PER_SECOND = 64 << 10;

    private final Vertx vertx;
    private final HttpServerRequest request;
    private final Visit visit;
    private final Duration patience;
    private final Spool spool;
    private final CompletableFuture<Spool> whole = new CompletableFuture<>();
    private int received;
    private int seconds;

    private Upload(RoutingContext context, Duration patience) {
        this.vertx = context.vertx();
        this.request = context.request();
        this.visit = Gate.visit(context);
        this.patience = patience;
        this.spool = Spool.of(visit);
    }

    /** The body, which keeps its key's {@link Place#BODY} and {@link Place#BODY_BYTES} taken. */
    static Uni<Spool> receive(RoutingContext context, Duration patience) {
        Upload upload = new Upload(context, patience);
        upload.guarded(upload::start);
        return Uni.createFrom().completionStage(upload.whole);
    }

    private void start() {
        String announced = request.getHeader(HttpHeaders.CONTENT_LENGTH);
        requireFitting(announced == null ? 0 : Long.parseLong(announced.strip()));
        visit.take(Place.BODY);
        if (request.isEnded()) {
            whole.complete(spool);
            return;
        }
        long timer = vertx.setPeriodic(1000, id -> guarded(this::tick));
        var unused = whole.whenComplete((body, failure) -> vertx.cancelTimer(timer));
        visit.dismissal().thenAccept(whole::completeExceptionally);
        visit.atEnd(() -> whole.completeExceptionally(Problem.broken()));
        request.handler(chunk -> guarded(() -> append(chunk.getBytes())))
                .exceptionHandler(failure -> whole.completeExceptionally(Problem.broken()))
                .endHandler(end -> whole.complete(spool))
                .resume();
    }

    /** After a refusal the rest of the body is dropped. */
    private void guarded(Step step) {
        try {
            if (!whole.isDone()) {
                step.run();
            }
        } catch (IOException | RuntimeException failure) {
            whole.completeExceptionally(failure);
        }
    }

    @FunctionalInterface
    private interface Step {
        void run() throws IOException;
    }

    private static void requireFitting(long bytes) {
        if (bytes > BYTES) {
            throw Problem.tooLarge("A body may have " + MEGABYTES + " MB. Send less at once, or use `noether run`.");
        }
    }

    private void tick() {
        if (++seconds == 1) {
            visit.take(Place.SLOW_UPLOAD);
        }
        if (seconds >= patience.toSeconds() + received / BYTES_PER_SECOND) {
            throw new Problem(
                    408,
                    "request-timeout",
                    "The body came too slowly. It has " + patience.toSeconds() + " s, and a second more for each "
                            + (BYTES_PER_SECOND >> 10) + " KB.");
        }
    }

    private void append(byte[] chunk) throws IOException {
        received += chunk.length;
        requireFitting(received);
        visit.take(Place.BODY_BYTES, chunk.length);
        if (spool.hasRoom(chunk.length)) {
            spool.write(chunk);
            return;
        }
        request.pause();
        vertx.executeBlocking(
                        () -> {
                            guarded(() -> spool.write(chunk));
                            return spool;
                        },
                        false)
                .onComplete(written -> request.resume());
    }
}
