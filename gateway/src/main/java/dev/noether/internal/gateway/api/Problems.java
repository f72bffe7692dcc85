package dev.noether.internal.gateway.api;

import dev.noether.internal.gateway.Problem;
import dev.noether.internal.jobs.Refusal;
import dev.noether.internal.runtime.store.QueueFullException;
import dev.noether.internal.runtime.store.StoreUnavailableException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Provider;
import java.io.IOException;
import java.nio.file.FileSystemException;
import org.jboss.logging.Logger;

/** Turns every failure into a problem document. Stack traces go to the log alone. */
@Provider
public final class Problems implements ExceptionMapper<Throwable> {
    private static final Logger LOG = Logger.getLogger(Problems.class);

    @Override
    public Response toResponse(Throwable failure) {
        Problem problem = describe(failure);
        Response.ResponseBuilder response =
                Response.status(problem.status()).type(Problem.MEDIA_TYPE).entity(problem.document());
        problem.headers().forEach(response::header);
        return response.build();
    }

    static Problem describe(Throwable failure) {
        if (failure instanceof Problem problem) {
            return problem;
        }
        if (failure instanceof Refusal refusal) {
            return Problem.of(refusal);
        }
        if (failure instanceof StoreUnavailableException) {
            return Problem.databaseUnavailable();
        }
        if (failure instanceof QueueFullException) {
            return new Problem(
                    429,
                    "queue-full",
                    "This would take your key past its limit of unfinished jobs. Let some end, or cancel some.");
        }
        if (failure instanceof WebApplicationException refusal) {
            Response.StatusType status = refusal.getResponse().getStatusInfo();
            return new Problem(
                    status.getStatusCode(),
                    status.getStatusCode() == 404 ? "not-found" : "invalid-input",
                    status.getReasonPhrase() + ". The routes are described at /q/openapi.");
        }
        if (failure instanceof IOException && !(failure instanceof FileSystemException)) {
            return Problem.broken();
        }
        LOG.error("A request failed", failure);
        return new Problem(500, "internal-error", "Something went wrong in the gateway. Its log has the details.");
    }
}
