package dev.noether.internal.gateway.api;

import dev.noether.internal.gateway.Document;
import dev.noether.internal.jobs.Catalog;
import dev.noether.internal.jobs.Kind;
import dev.noether.internal.jobs.Request;
import dev.noether.internal.jobs.Schemas;
import dev.noether.internal.jobs.json.Json;
import dev.noether.internal.jobs.json.JsonReader;
import dev.noether.internal.jobs.json.JsonWriter;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;

/** What can be asked, and how a request is understood. Nothing here needs the database. */
@Path("/")
public final class CatalogResource {
    private final Intake intake;

    /** An entry of {@code /kinds}. */
    public record KindEntry(String kind, String summary, Json inputSchema, Json resultSchema, Json example) {
        static KindEntry of(Kind<?, ?> kind) {
            Json example = JsonReader.stored(kind.exampleRequest());
            return new KindEntry(kind.name(), kind.summary(), Schemas.input(kind), Schemas.result(kind), example);
        }
    }

    /** The answer of {@code /requests/check}. */
    public record Understood(String kind, String key, Json input) {}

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
    public Response check(InputStream body) throws IOException {
        Request request = intake.one(body);
        return json(new Understood(request.kind().name(), request.key(), JsonReader.stored(request.input())));
    }

    @GET
    @Path("q/openapi")
    public Response openApi() throws IOException {
        return Response.ok(OpenApi.document(), MediaType.APPLICATION_JSON_TYPE).build();
    }

    private static Response json(Object value) {
        Document document = json -> JsonWriter.write(value, json, 1);
        return document.response().build();
    }
}
