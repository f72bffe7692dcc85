package dev.noether.internal.gateway.api;

import dev.noether.internal.gateway.Problem;
import dev.noether.internal.gateway.access.Gate;
import dev.noether.internal.gateway.access.Visit;
import dev.noether.internal.gateway.background.JobWatch;
import dev.noether.internal.gateway.background.Metrics;
import dev.noether.internal.runtime.store.Job;
import dev.noether.internal.runtime.store.JobState;
import dev.noether.internal.runtime.store.JobStore;
import dev.noether.internal.runtime.store.Submission;
import io.smallrye.common.annotation.Blocking;
import io.smallrye.common.annotation.NonBlocking;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.UUID;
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
    private final Pages pages;
    private final Metrics metrics;

    JobResource(Intake intake, JobStore jobs, JobWatch watch, Documents documents, Pages pages, Metrics metrics) {
        this.intake = intake;
        this.jobs = jobs;
        this.watch = watch;
        this.documents = documents;
        this.pages = pages;
        this.metrics = metrics;
    }

    @POST
    @NonBlocking
    public Uni<Response> submit(RoutingContext context, @RestQuery @Nullable String wait) {
        Visit visit = Gate.visit(context);
        Duration patience = Parameters.patience(wait);
        return intake.one(context, request -> store(visit.owner(), intake.submission(request)))
                .chain(job -> job.state().isFinal() || patience.isZero()
                        ? Uni.createFrom().item(job)
                        : Waits.holdSubmitted(visit, watch.awaitEnd(visit.owner(), job, patience), job))
                .map(this::submitted);
    }

    private Response submitted(Job job) {
        Response.ResponseBuilder response = documents.response(job);
        return job.state().isFinal()
                ? response.build()
                : response.status(Response.Status.ACCEPTED)
                        .header(HttpHeaders.LOCATION, PATH + "/" + job.id())
                        .build();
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
    public Uni<Response> list(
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
        Visit visit = Gate.visit(context);
        UUID before = Parameters.cursor(cursor, UUID::fromString);
        int size = Parameters.pageSize(limit);
        return pages.of(
                visit, () -> jobs.list(visit.owner(), Parameters.text(kind), wanted, before, size), documents::job);
    }

    @GET
    @Path("{id}")
    public Uni<Response> get(RoutingContext context, String id, @RestQuery @Nullable String wait) {
        String owner = Gate.owner(context);
        Job found = find(owner, id);
        Duration patience = Parameters.patience(wait);
        Uni<Job> awaited = found.state().isFinal() || patience.isZero()
                ? Uni.createFrom().item(found)
                : Waits.hold(Gate.visit(context), watch.awaitEnd(owner, found, patience), () -> find(owner, id));
        return awaited.map(job -> documents.response(job).build());
    }

    @DELETE
    @Path("{id}")
    public Response cancel(RoutingContext context, String id) {
        Job job = jobs.cancel(Gate.owner(context), Parameters.id(id, unknown())).orElseThrow(JobResource::unknown);
        LOG.infof(
                "job %s: %s asked to cancel, and is %s",
                job.id(), job.kind(), job.state().word());
        return documents.response(job).build();
    }

    Job find(String owner, String id) {
        return jobs.find(owner, Parameters.id(id, unknown())).orElseThrow(JobResource::unknown);
    }

    private static Problem unknown() {
        return Problem.notFound("You have no job with this id. Old jobs expire; their results stay under their keys.");
    }
}
