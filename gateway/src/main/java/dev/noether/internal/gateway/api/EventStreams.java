package dev.noether.internal.gateway.api;

import dev.noether.internal.gateway.access.Gate;
import dev.noether.internal.gateway.access.Place;
import dev.noether.internal.gateway.access.Visit;
import dev.noether.internal.gateway.background.JobWatch;
import dev.noether.internal.runtime.store.Job;
import dev.noether.internal.runtime.store.JobState;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import io.smallrye.mutiny.subscription.Cancellable;
import io.vertx.core.Context;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Provider;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.MediaType;
import org.jspecify.annotations.Nullable;

/** A job's server-sent events. The route is Vert.x's own, since a JAX-RS stream logs each client's leaving as a fault. */
@Singleton
final class EventStreams {
    static final String PATH = JobResource.PATH + "/:id/events";

    private final JobResource jobs;
    private final JobWatch watch;
    private final Documents documents;

    EventStreams(JobResource jobs, JobWatch watch, Documents documents) {
        this.jobs = jobs;
        this.watch = watch;
        this.documents = documents;
    }

    /** The router is made before the beans can be. */
    static void install(@Observes Router router, Provider<EventStreams> streams) {
        router.get(PATH).handler(context -> streams.get().open(context));
    }

    private void open(RoutingContext context) {
        Stream stream = new Stream(context);
        try {
            stream.follow(context.pathParam("id"));
        } catch (RuntimeException failure) {
            stream.fail(failure);
        }
    }

    /** One client's stream. Only its event loop touches the response. */
    private final class Stream {
        private final RoutingContext context;
        private final HttpServerResponse response;
        private final Context loop;
        private final Visit visit;
        private @Nullable JobState told;

        Stream(RoutingContext context) {
            this.context = context;
            this.response = context.response();
            this.loop = context.vertx().getOrCreateContext();
            this.visit = Gate.visit(context);
        }

        void follow(String id) {
            visit.take(Place.STREAM);
            context.request().resume();
            Cancellable following = Uni.createFrom()
                    .item(() -> jobs.find(visit.owner(), id))
                    .runSubscriptionOn(Infrastructure.getDefaultWorkerPool())
                    .onItem()
                    .transformToMulti(job -> watch.follow(visit.owner(), job))
                    .subscribe()
                    .with(job -> onLoop(() -> send(job)), this::fail, () -> onLoop(response::end));
            visit.atEnd(following::cancel);
            visit.dismissal().thenAccept(this::fail);
        }

        /** Progress comes every two seconds at least: it brings the time spent, and keeps proxies from closing. */
        private void send(Job job) {
            if (told == null) {
                response.setChunked(true)
                        .putHeader(HttpHeaders.CONTENT_TYPE, MediaType.SERVER_SENT_EVENTS)
                        .putHeader(HttpHeaders.CACHE_CONTROL, "no-cache");
            }
            boolean progress = job.state() == told;
            if (!progress || !response.writeQueueFull()) {
                String data = documents.status(job).text();
                response.write("event:" + (progress ? "progress" : "state") + "\ndata:" + data + "\n\n");
            }
            told = job.state();
        }

        /** A stream that has begun just ends; its client learns why when it reconnects. */
        void fail(Throwable failure) {
            onLoop(() -> {
                if (response.headWritten()) {
                    response.end();
                } else {
                    Problems.describe(failure).send(response);
                }
            });
        }

        private void onLoop(Runnable step) {
            loop.runOnContext(now -> {
                if (!response.ended() && !response.closed()) {
                    step.run();
                }
            });
        }
    }
}
