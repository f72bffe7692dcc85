package dev.noether.internal.gateway.api;

import dev.noether.internal.gateway.Problem;
import dev.noether.internal.gateway.access.Gate;
import dev.noether.internal.gateway.background.JobWatch;
import dev.noether.internal.gateway.background.Metrics;
import dev.noether.internal.runtime.store.Job;
import dev.noether.internal.runtime.store.JobState;
import dev.noether.internal.runtime.store.JobStore;
import dev.noether.internal.runtime.store.Page;
import dev.noether.internal.runtime.store.Submission;
import io.smallrye.common.annotation.Blocking;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.sse.OutboundSseEvent;
import jakarta.ws.rs.sse.Sse;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReference;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path(JobResource.PATH)
@Blocking
public final class JobResource {
    static final String PATH = "/api/v1/jobs";
    private static final Logger LOG = Logger.getLogger(JobResource.class);

    private final Intake intake;
    private final JobStore jobs;
    private final JobWatch watch;
    private final Documents documents;
    private final Metrics metrics;

    JobResource(Intake intake, JobStore jobs, JobWatch watch, Documents documents, Metrics metrics) {
        this.intake = intake;
        this.jobs = jobs;
        this.watch = watch;
        this.documents = documents;
        this.metrics = metrics;
    }

    @POST
    public Uni<Response> submit(RoutingContext context, @RestQuery @Nullable String wait, InputStream body)
            throws IOException {
        String owner = Gate.owner(context);
        Duration patience = Parameters.patience(wait);
        Job submitted = store(owner, Intake.submission(intake.one(body)));
        return watch.awaitEnd(owner, submitted, patience).map(job -> {
            Response.ResponseBuilder response = documents.job(job).response();
            return job.state().isFinal()
                    ? response.build()
                    : response.status(Response.Status.ACCEPTED)
                            .header(HttpHeaders.LOCATION, PATH + "/" + job.id())
                            .build();
        });
    }

    private Job store(String owner, Submission.Accepted request) {
        Job job = jobs.submit(owner, request);
        if (!job.cached()) {
            LOG.infof("job %s: %s accepted", job.id(), job.kind());
        }
        metrics.submitted(1, job.cached() ? 1 : 0);
        return job;
    }

    @GET
    public Response list(
            RoutingContext context,
            @RestQuery @Nullable String kind,
            @RestQuery @Nullable String state,
            @RestQuery @Nullable String cursor,
            @RestQuery @Nullable String limit) {
        JobState wanted = Parameters.parsed(
                "state",
                state,
                word -> JobState.named(word).orElseThrow(IllegalArgumentException::new),
                "queued, running, succeeded, failed or cancelled");
        Page<Job> page = jobs.list(
                Gate.owner(context),
                Parameters.text(kind),
                wanted,
                Parameters.cursor(cursor, UUID::fromString),
                Parameters.pageSize(limit));
        return Documents.page(page, documents::job).response().build();
    }

    @GET
    @Path("{id}")
    public Uni<Response> get(RoutingContext context, String id, @RestQuery @Nullable String wait) {
        String owner = Gate.owner(context);
        return watch.awaitEnd(owner, find(owner, id), Parameters.patience(wait))
                .map(job -> documents.job(job).response().build());
    }

    @DELETE
    @Path("{id}")
    public Response cancel(RoutingContext context, String id) {
        Job job = jobs.cancel(Gate.owner(context), Parameters.id(id, unknown())).orElseThrow(JobResource::unknown);
        LOG.infof(
                "job %s: %s asked to cancel, and is %s",
                job.id(), job.kind(), job.state().word());
        return documents.job(job).response().build();
    }

    @GET
    @Path("{id}/events")
    @Produces(MediaType.SERVER_SENT_EVENTS)
    public Multi<OutboundSseEvent> events(RoutingContext context, String id, @Context Sse sse) {
        String owner = Gate.owner(context);
        AtomicReference<@Nullable Job> previous = new AtomicReference<>();
        return watch.follow(owner, find(owner, id)).map(job -> event(sse, previous.getAndSet(job), job));
    }

    private OutboundSseEvent event(Sse sse, @Nullable Job before, Job job) {
        // Progress comes every two seconds at least: it brings the time spent, and keeps proxies from closing.
        boolean sameState = before != null && before.state() == job.state();
        return sse.newEvent(
                sameState ? "progress" : "state", documents.status(job).text());
    }

    private Job find(String owner, String id) {
        return jobs.find(owner, Parameters.id(id, unknown())).orElseThrow(JobResource::unknown);
    }

    private static Problem unknown() {
        return Problem.notFound("You have no job with this id. Old jobs expire; their results stay under their keys.");
    }
}
