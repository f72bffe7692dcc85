package dev.noether.internal.gateway.api;

import dev.noether.internal.gateway.Problem;
import dev.noether.internal.gateway.access.Gate;
import dev.noether.internal.gateway.access.Visit;
import dev.noether.internal.gateway.background.Metrics;
import dev.noether.internal.runtime.store.Batch;
import dev.noether.internal.runtime.store.BatchStore;
import dev.noether.internal.runtime.store.JobState;
import dev.noether.internal.runtime.store.Submission;
import io.smallrye.common.annotation.Blocking;
import io.smallrye.common.annotation.NonBlocking;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path(BatchResource.PATH)
@Blocking
public final class BatchResource {
    static final String PATH = "/api/v1/batches";
    private static final Logger LOG = Logger.getLogger(BatchResource.class);
    private static final Duration POLL = Duration.ofMillis(250);

    private final Lane polls = new Lane(2);
    private final Intake intake;
    private final BatchStore batches;
    private final Documents documents;
    private final Metrics metrics;

    BatchResource(Intake intake, BatchStore batches, Documents documents, Metrics metrics) {
        this.intake = intake;
        this.batches = batches;
        this.documents = documents;
        this.metrics = metrics;
    }

    @POST
    @NonBlocking
    public Uni<Response> submit(
            RoutingContext context, @RestQuery @Nullable String wait, @RestQuery @Nullable String results) {
        Visit visit = Gate.visit(context);
        Duration patience = Parameters.patience(wait);
        return intake.many(context, requests -> store(visit, requests))
                .chain(batch -> batch.isDone() || patience.isZero()
                        ? Uni.createFrom().item(batch)
                        : Waits.holdSubmitted(visit, awaitEnd(visit, batch, patience), batch))
                .map(batch -> document(batch, results)
                        .status(batch.isDone() ? Response.Status.OK : Response.Status.ACCEPTED)
                        .header(HttpHeaders.LOCATION, PATH + "/" + batch.id())
                        .build());
    }

    private Batch store(Visit visit, List<Submission> requests) {
        requireFitting(visit.queueLimit(), requests);
        Batch batch = find(visit.owner(), batches.submit(visit.owner(), requests));
        LOG.infof("batch %s: %d requests accepted", batch.id(), batch.total());
        metrics.submitted(batch.total(), batch.count(JobState.SUCCEEDED));
        return batch;
    }

    /** Waiting would not help a batch that overfills an empty queue. Refused requests and cache hits take no room. */
    private void requireFitting(int queueLimit, List<Submission> requests) {
        if (requests.size() > queueLimit && batches.countUnanswered(requests) > queueLimit) {
            throw Problem.tooLarge("Your key may have " + queueLimit
                    + " unfinished jobs, and this batch alone has more. Split it into batches of at most that many.");
        }
    }

    @GET
    @Path("{id}")
    public Uni<Response> get(
            RoutingContext context, String id, @RestQuery @Nullable String wait, @RestQuery @Nullable String results) {
        Visit visit = Gate.visit(context);
        Batch found = find(visit.owner(), Parameters.id(id, unknown()));
        Duration patience = Parameters.patience(wait);
        Uni<Batch> awaited = found.isDone() || patience.isZero()
                ? Uni.createFrom().item(found)
                : Waits.hold(visit, awaitEnd(visit, found, patience), () -> find(visit.owner(), found.id()));
        return awaited.map(batch -> document(batch, results).build());
    }

    @DELETE
    @Path("{id}")
    public Response cancel(RoutingContext context, String id, @RestQuery @Nullable String results) {
        String owner = Gate.owner(context);
        Batch batch = find(owner, Parameters.id(id, unknown()));
        batches.cancel(batch);
        return document(find(owner, batch.id()), results).build();
    }

    private Response.ResponseBuilder document(Batch batch, @Nullable String results) {
        return documents.batch(batch, !"false".equals(results)).response();
    }

    /** By looking now and then: a batch may have too many jobs to wake for each. */
    private Uni<Batch> awaitEnd(Visit visit, Batch batch, Duration patience) {
        long deadline = System.nanoTime() + patience.toNanos();
        return Multi.createFrom()
                .ticks()
                .every(POLL)
                .onOverflow()
                .drop()
                .onItem()
                .transformToUniAndConcatenate(tick -> polls.run(visit, () -> find(visit.owner(), batch.id())))
                .filter(latest -> latest.isDone() || System.nanoTime() - deadline >= 0)
                .toUni();
    }

    private Batch find(String owner, UUID id) {
        return batches.find(owner, id).orElseThrow(BatchResource::unknown);
    }

    private static Problem unknown() {
        return Problem.notFound("You have no batch with this id. Old batches expire; their results stay.");
    }
}
