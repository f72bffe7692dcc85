package dev.noether.internal.gateway.api;

import dev.noether.internal.gateway.Document;
import dev.noether.internal.gateway.access.Gate;
import dev.noether.internal.jobs.Catalog;
import dev.noether.internal.jobs.Kind;
import dev.noether.internal.jobs.Schemas;
import dev.noether.internal.jobs.Warning;
import dev.noether.internal.jobs.json.Json;
import dev.noether.internal.jobs.json.JsonReader;
import dev.noether.internal.jobs.json.JsonWriter;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What can be asked, and how a request is understood. Nothing here needs the database. */
@Path("/")
public final class CatalogResource {
    private final Intake intake;
    private byte @Nullable [] openApi;

    /** An entry of {@code /kinds}. */
    public record KindEntry(String kind, String summary, Json inputSchema, Json resultSchema, Json example) {
        static KindEntry of(Kind<?, ?> kind) {
            Json example = JsonReader.stored(kind.exampleRequest());
            return new KindEntry(kind.name(), kind.summary(), Schemas.input(kind), Schemas.result(kind), example);
        }
    }

    /** The answer of {@code /requests/check}. */
    public record Understood(String kind, String key, Json input, List<Warning> warnings) {}

    CatalogResource(Intake intake) {
        this.intake = intake;
    }

    @GET
    @Path("api/v1/kinds")
    public Response kinds() {
        return json(Catalog.all().stream().map(KindEntry::of).toList());
    }

    @GET
    @Path("api/v1/examples")
    public Response examples() throws IOException {
        return json(Example.all());
    }

    @POST
    @Path("api/v1/requests/check")
    public Uni<Response> check(RoutingContext context) {
        return intake.one(
                context,
                request -> spooled(
                        context,
                        new Understood(
                                request.kind().name(),
                                request.key(),
                                JsonReader.stored(request.input()),
                                request.warnings())));
    }

    @GET
    @Path("q/openapi")
    public Response openApi() throws IOException {
        return Response.ok(openApiBytes(), MediaType.APPLICATION_JSON_TYPE).build();
    }

    /** Made once, since anybody may ask for it without a key. */
    private synchronized byte[] openApiBytes() throws IOException {
        if (openApi == null) {
            openApi = OpenApi.document().getBytes(StandardCharsets.UTF_8);
        }
        return openApi;
    }

    /** For what may be large, and so must not stay in memory until the client has read it. */
    static Response spooled(RoutingContext context, Object value) throws IOException {
        Spool spool = Spool.of(Gate.visit(context));
        Document document = json -> JsonWriter.write(value, json, 1);
        document.writeTo(spool);
        return spool.response(MediaType.APPLICATION_JSON).build();
    }

    private static Response json(Object value) {
        Document document = json -> JsonWriter.write(value, json, 1);
        return document.response().build();
    }
}
