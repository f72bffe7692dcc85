package dev.noether.internal.gateway.api;

import dev.noether.internal.jobs.input.Suggestions;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;

/** Takes any paste, and offers the questions that fit it. */
@Path("/api/v1/requests/suggest")
public final class PasteResource {
    private final Intake intake;

    PasteResource(Intake intake) {
        this.intake = intake;
    }

    @POST
    public Uni<Response> suggest(RoutingContext context) {
        return intake.read(context, Suggestions::of, suggestions -> CatalogResource.spooled(context, suggestions));
    }
}
