package dev.noether.internal.gateway.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import jakarta.ws.rs.HttpMethod;
import java.io.IOException;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

class OpenApiTest {
    private static final Path CHECKED_IN = Path.of("../docs/openapi.json");
    private static final List<Class<?>> RESOURCES = List.of(
            JobResource.class, BatchResource.class, ResultResource.class, CatalogResource.class, PasteResource.class);

    @Test
    void theCheckedInDocumentIsCurrent() throws IOException {
        if (Boolean.getBoolean("noether.regenerate")) {
            Files.writeString(CHECKED_IN, OpenApi.document());
        }
        assertThat(Files.readString(CHECKED_IN).equals(OpenApi.document()))
                .as("docs/openapi.json is current; run this test with -Dnoether.regenerate to make it so")
                .isTrue();
    }

    @Test
    void everyReferenceResolves() throws IOException {
        JsonNode document = new ObjectMapper().readTree(OpenApi.document());

        assertThat(document.findValuesAsText("$ref"))
                .isNotEmpty()
                .allMatch(reference -> document.at(reference.substring(1)).isObject());
    }

    @Test
    void theDocumentedRoutesAreThoseThatAreServed() throws IOException {
        Set<String> documented = new TreeSet<>(Set.of("get /q/openapi"));
        for (var path :
                new ObjectMapper().readTree(OpenApi.document()).path("paths").properties()) {
            path.getValue().properties().stream()
                    .filter(member -> member.getValue().has("operationId"))
                    .forEach(operation -> documented.add(operation.getKey() + " " + path.getKey()));
        }

        assertThat(documented).isEqualTo(servedRoutes());
    }

    private static Set<String> servedRoutes() {
        Set<String> routes = new TreeSet<>(Set.of("get " + EventStreams.PATH.replace(":id", "{id}")));
        for (Class<?> resource : RESOURCES) {
            String base = resource.getAnnotation(jakarta.ws.rs.Path.class).value();
            for (Method method : resource.getMethods()) {
                jakarta.ws.rs.Path own = method.getAnnotation(jakarta.ws.rs.Path.class);
                String path = own == null ? base : (base + "/" + own.value()).replace("//", "/");
                for (Annotation annotation : method.getAnnotations()) {
                    HttpMethod verb = annotation.annotationType().getAnnotation(HttpMethod.class);
                    if (verb != null) {
                        routes.add(verb.value().toLowerCase(Locale.ROOT) + " " + path);
                    }
                }
            }
        }
        return routes;
    }
}
