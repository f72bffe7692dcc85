package dev.noether.internal.gateway.api;

import dev.noether.internal.gateway.Problem;
import dev.noether.internal.gateway.access.Gate;
import dev.noether.internal.gateway.access.Visit;
import dev.noether.internal.jobs.Catalog;
import dev.noether.internal.jobs.Request;
import dev.noether.internal.jobs.format.Format;
import dev.noether.internal.jobs.format.Formats;
import dev.noether.internal.runtime.store.ResultStore;
import dev.noether.internal.runtime.store.ResultSummary;
import dev.noether.internal.runtime.store.StoredResult;
import io.smallrye.common.annotation.Blocking;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path(ResultResource.PATH)
public final class ResultResource {
    static final String PATH = "/api/v1/results";
    /** Other formats than JSON need the whole result in memory. */
    private static final int EXPORT_MEGABYTES = 16;

    private static final int LONGEST_SEARCH = 1000;
    private static final Pattern ACCEPTS_GZIP = Pattern.compile("\\bgzip\\b(?!\\s*;\\s*q=0(\\.0*)?\\s*(,|$))");

    private final Intake intake;
    private final Workspace workspace;
    private final ResultStore results;
    private final Documents documents;
    private final Pages pages;

    ResultResource(Intake intake, Workspace workspace, ResultStore results, Documents documents, Pages pages) {
        this.intake = intake;
        this.workspace = workspace;
        this.results = results;
        this.documents = documents;
        this.pages = pages;
    }

    @GET
    public Uni<Response> search(
            RoutingContext context,
            @RestQuery @Nullable String kind,
            @RestQuery @Nullable String label,
            @RestQuery @Nullable String groupOrder,
            @RestQuery @Nullable String dimension,
            @RestQuery @Nullable String q,
            @RestQuery @Nullable String cursor,
            @RestQuery @Nullable String limit) {
        String order = Parameters.text(groupOrder);
        if (order != null && !order.matches("[0-9]+")) {
            throw Parameters.expected("groupOrder", "a whole number");
        }
        if (q != null && q.length() > LONGEST_SEARCH) {
            throw Parameters.expected("q", "at most " + LONGEST_SEARCH + " characters long");
        }
        ResultStore.Search search = new ResultStore.Search(
                Parameters.text(kind),
                Parameters.parsed("label", label, text -> text.replace('t', 'T'), "a label such as 4T2"),
                order,
                Parameters.parsed("dimension", dimension, Integer::valueOf, "a whole number"),
                Parameters.text(q));
        Long before = Parameters.cursor(cursor, Long::valueOf);
        int size = Parameters.pageSize(limit);
        return pages.of(Gate.visit(context), () -> results.search(search, before, size), documents::summary);
    }

    @POST
    @Path("lookup")
    public Uni<Response> lookup(
            RoutingContext context,
            @RestQuery @Nullable String format,
            @HeaderParam(HttpHeaders.ACCEPT_ENCODING) @Nullable String encodings) {
        return intake.one(context, Request::key).chain(key -> get(context, key, format, encodings));
    }

    @GET
    @Path("{key}")
    @Blocking
    public Uni<Response> get(
            RoutingContext context,
            String key,
            @RestQuery @Nullable String format,
            @HeaderParam(HttpHeaders.ACCEPT_ENCODING) @Nullable String encodings) {
        String name = Parameters.text(format);
        Format wanted = name == null ? Format.JSON : Format.named(name);
        StoredResult result = results.find(key).orElseThrow(ResultResource::unknown);
        boolean acceptsGzip =
                encodings != null && ACCEPTS_GZIP.matcher(encodings).find();
        Uni<Response.ResponseBuilder> answer = wanted == Format.JSON
                ? Uni.createFrom().item(stream(result, acceptsGzip))
                : export(Gate.visit(context), key, result, wanted);
        return answer.map(response ->
                response.header(HttpHeaders.CONTENT_LOCATION, PATH + "/" + key).build());
    }

    @GET
    @Path("{key}/summary")
    public Response summary(String key) {
        return documents
                .summary(results.summary(key).orElseThrow(ResultResource::unknown))
                .response()
                .build();
    }

    private Response.ResponseBuilder stream(StoredResult result, boolean acceptsGzip) {
        boolean compressed = acceptsGzip && result.chunks() > 0;
        StreamingOutput body = out -> {
            try (InputStream stored = compressed ? results.openCompressed(result) : results.open(result)) {
                stored.transferTo(out);
            }
        };
        return Response.ok(body, MediaType.APPLICATION_JSON_TYPE)
                .header(HttpHeaders.VARY, HttpHeaders.ACCEPT_ENCODING)
                .encoding(compressed ? "gzip" : null);
    }

    private Uni<Response.ResponseBuilder> export(Visit visit, String key, StoredResult result, Format format) {
        if (result.bytes() > (long) EXPORT_MEGABYTES << 20) {
            throw Problem.tooLarge("The gateway gives results of over " + EXPORT_MEGABYTES + " MB only as JSON.");
        }
        ResultSummary summary = results.summary(key).orElseThrow();
        long inputBytes = summary.shortInput() == null ? Upload.BYTES : 0;
        return workspace.run(visit, result.bytes() + inputBytes, () -> {
            Spool text = Spool.of(visit);
            Writer out = new OutputStreamWriter(text, StandardCharsets.UTF_8);
            try (InputStream stored = results.open(result)) {
                Formats.write(Catalog.named(summary.kind()), results.input(summary), stored, format, out);
            }
            out.flush();
            return text.response("text/plain;charset=UTF-8");
        });
    }

    private static Problem unknown() {
        return Problem.notFound("No such result is stored. Submit the request as a job to compute it.");
    }
}
