package dev.noether.internal.gateway.api;

import dev.noether.algebra.notation.internal.Budget;
import dev.noether.internal.gateway.Problem;
import dev.noether.internal.gateway.access.Gate;
import dev.noether.internal.gateway.access.Place;
import dev.noether.internal.gateway.access.Visit;
import dev.noether.internal.jobs.Catalog;
import dev.noether.internal.jobs.Kind;
import dev.noether.internal.jobs.Refusal;
import dev.noether.internal.jobs.Request;
import dev.noether.internal.jobs.input.Draft;
import dev.noether.internal.jobs.input.Requests;
import dev.noether.internal.runtime.JobError;
import dev.noether.internal.runtime.store.Submission;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Reads requests from bodies, within the gateway's memory however many arrive at once. Call it on the event loop. */
@Singleton
final class Intake {
    private static final int BATCH_REQUESTS = 20_000;

    /** What each request adds to its batch's budget, so that very many easy ones fit and many hard ones do not. */
    private static final int WORK_PER_REQUEST = 2_000;

    /** A longer batch could earn itself a large budget. */
    private static final int SMALL_BATCH_BYTES = 8 << 10;

    private final RecentRequests recent = new RecentRequests();
    private final Workspace workspace;
    private final Duration bodyPatience;
    private final Optional<Double> defaultSeconds;

    Intake(
            Workspace workspace,
            @ConfigProperty(name = "noether.body-seconds", defaultValue = "20") int bodySeconds,
            @ConfigProperty(name = "noether.default-limit-seconds") Optional<Double> defaultSeconds) {
        this.workspace = workspace;
        this.bodyPatience = Duration.ofSeconds(bodySeconds);
        this.defaultSeconds = defaultSeconds.filter(seconds -> seconds > 0);
    }

    <T> Uni<T> one(RoutingContext context, Workspace.Use<Request, T> use) {
        return read(context, recent::read, use);
    }

    /** The reader runs within a budget, and perhaps twice. The use, and what is chained to it, may block. */
    <R, T> Uni<T> read(RoutingContext context, Function<byte[], R> reader, Workspace.Use<R, T> use) {
        return receive(context, body -> workspace.read(Gate.visit(context), body, reader, use));
    }

    <T> Uni<T> many(RoutingContext context, Workspace.Use<List<Submission>, T> store) {
        Visit visit = Gate.visit(context);
        Function<byte[], List<Submission>> reader = bytes -> submissions(visit, Requests.all(bytes));
        return receive(
                context,
                body -> body.size() <= SMALL_BATCH_BYTES
                        ? workspace.read(visit, body, reader, store)
                        : workspace.readLarge(visit, body, reader, store));
    }

    private <T> Uni<T> receive(RoutingContext context, Function<Spool, Uni<T>> reading) {
        Visit visit = Gate.visit(context);
        return Upload.receive(context, bodyPatience).chain(body -> {
            visit.release(Place.SLOW_UPLOAD);
            return reading.apply(body).eventually(() -> {
                body.close();
                visit.release(Place.BODY, Place.BODY_BYTES);
            });
        });
    }

    Submission.Accepted submission(Request request) {
        return new Submission.Accepted(
                request.kind().name(),
                request.kind().family().prefix(),
                request.key(),
                request.input(),
                request.timeLimit()
                        .map(limit -> limit.toMillis() / 1000.0)
                        .or(() -> defaultSeconds)
                        .orElse(null),
                request.warningsJson().orElse(null));
    }

    private List<Submission> submissions(Visit visit, List<Draft> drafts) {
        if (drafts.isEmpty()) {
            throw Problem.invalid("The batch is empty. Send an array of requests, or one request a line.");
        }
        if (drafts.size() == 1 && drafts.get(0) instanceof Draft.Unreadable whole) {
            throw whole.refusal();
        }
        if (drafts.size() > BATCH_REQUESTS) {
            throw Problem.tooLarge("A batch may have " + BATCH_REQUESTS + " requests. Split this one.");
        }
        List<Submission> submissions = new ArrayList<>();
        long expanded = 0;
        for (Draft draft : drafts) {
            if (visit.hasEnded()) {
                throw Problem.broken();
            }
            Budget.spend(-WORK_PER_REQUEST);
            Submission submission = submission(draft);
            int length = submission instanceof Submission.Accepted accepted
                    ? accepted.input().length()
                    : 0;
            Budget.hold(length);
            expanded += length;
            if (expanded > Upload.BYTES) {
                throw Problem.tooLarge("Expanded, the batch has more than " + Upload.MEGABYTES + " MB. Split it.");
            }
            submissions.add(submission);
        }
        return submissions;
    }

    private Submission submission(Draft draft) {
        try {
            return submission(draft.prepare());
        } catch (Refusal refusal) {
            String kind = draft.kind().flatMap(Catalog::find).map(Kind::name).orElse(null);
            return new Submission.Refused(kind, JobError.of(refusal).json());
        }
    }
}
