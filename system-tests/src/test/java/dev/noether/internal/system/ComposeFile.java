package dev.noether.internal.system;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The project's docker-compose.yml, as Docker Compose understands it beside some .env file. */
record ComposeFile(JsonNode services) {
    static ComposeFile read(Path scratch, Map<String, String> dotEnv) throws IOException {
        return new ComposeFile(
                Api.parse(config(scratch, dotEnv).successfulOutput()).path("services"));
    }

    /** `config` needs no container engine. */
    static Shell.Outcome config(Path scratch, Map<String, String> dotEnv) throws IOException {
        Peers.require("docker-compose");
        Path project = Files.createTempDirectory(scratch, "project");
        Files.copy(Shell.CHECKOUT.resolve("docker-compose.yml"), project.resolve("docker-compose.yml"));
        Files.write(
                project.resolve(".env"),
                dotEnv.entrySet().stream()
                        .map(setting -> setting.getKey() + "='" + setting.getValue() + "'")
                        .toList());
        return Shell.run(
                Shell.command("docker-compose", "config", "--format", "json").directory(project.toFile()));
    }

    /** The names of the services that have this key, such as `build` or `ports`. */
    List<String> servicesWith(String key) {
        return services.properties().stream()
                .filter(service -> service.getValue().has(key))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** The variables that the service's container gets. */
    Map<String, String> environment(String service) {
        Map<String, String> variables = new TreeMap<>();
        for (Map.Entry<String, JsonNode> variable :
                services.path(service).path("environment").properties()) {
            if (!variable.getValue().isNull()) {
                variables.put(variable.getKey(), variable.getValue().asText());
            }
        }
        return variables;
    }
}
