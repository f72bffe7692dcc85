package dev.noether.internal.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ComposeFileTest {
    private static final Map<String, String> PASSWORD = Map.of("NOETHER_DB_PASSWORD", "secret");
    private static final Pattern SETTING = Pattern.compile("\\b(?:NOETHER|KAFKA|QUARKUS)_[A-Z_]+[A-Z]\\b");

    /** The file fixes where a container listens; the other settings are compose's own. */
    private static final Pattern NOT_FORWARDED =
            Pattern.compile("NOETHER_(HOST|PORT|SERVICE|PUBLISH|TLS_DIRECTORY|\\w+_MEMORY)");

    @TempDir
    Path scratch;

    @Test
    void onlyTheGatewayIsPublishedAndOnlyOnLoopback() throws IOException {
        ComposeFile compose = ComposeFile.read(scratch, PASSWORD);
        assertThat(compose.servicesWith("ports")).containsExactly("gateway");
        assertThat(compose.services().at("/gateway/ports").findValuesAsText("host_ip"))
                .containsExactly("127.0.0.1");
        assertThat(compose.servicesWith("container_name"))
                .as("what would forbid --scale")
                .isEmpty();
    }

    @Test
    void thereIsNoDefaultPassword() throws IOException {
        Shell.Outcome refused = ComposeFile.config(scratch, Map.of());
        assertThat(refused.status()).isNotZero();
        assertThat(refused.err()).contains("NOETHER_DB_PASSWORD");
    }

    @Test
    void everyServiceIsCheckedAndBoundedAndTheStoresKeepTheirData() throws IOException {
        ComposeFile compose =
                ComposeFile.read(scratch, Map.of("NOETHER_DB_PASSWORD", "secret", "NOETHER_DB_USER", "emmy"));
        assertThat(compose.servicesWith("healthcheck")).hasSize(7).isEqualTo(compose.servicesWith("mem_limit"));
        assertThat(compose.services().at("/postgres/healthcheck/test").toString())
                .contains("\"--username\",\"emmy\"");
        assertThat(List.of("kafka", "postgres")).allMatch(store -> compose.services()
                .at("/" + store + "/volumes/0/type")
                .asText()
                .equals("volume"));
        assertThat(compose.environment("gateway")).containsEntry("NOETHER_DEFAULT_LIMIT_SECONDS", "3600");
    }

    @Test
    void everySettingOfTheManualReachesTheServices() throws IOException {
        Map<String, String> dotEnv = new HashMap<>();
        for (String page : List.of("docs/operations.md", "docs/kafka.md")) {
            SETTING.matcher(Files.readString(Shell.CHECKOUT.resolve(page)))
                    .results()
                    .filter(name -> !NOT_FORWARDED.matcher(name.group()).matches())
                    .forEach(name -> dotEnv.put(name.group(), "4711"));
        }
        ComposeFile compose = ComposeFile.read(scratch, dotEnv);
        assertThat(dotEnv)
                .containsKeys("NOETHER_SLOTS", "KAFKA_SASL_JAAS_CONFIG", "QUARKUS_HTTP_SSL_PORT", "KAFKA_A_B");
        assertThat(compose.environment("gateway")).containsAllEntriesOf(dotEnv);
        dotEnv.keySet().removeIf(name -> name.startsWith("QUARKUS_HTTP"));
        assertThat(compose.environment("galois-worker")).containsAllEntriesOf(dotEnv);
    }

    @Test
    void withACertificateThePublishedPortSpeaksOnlyTls() throws IOException {
        for (String port : List.of("", "8443")) {
            Map<String, String> dotEnv = new HashMap<>(PASSWORD);
            dotEnv.put("QUARKUS_HTTP_SSL_CERTIFICATE_FILES", "/etc/noether/gateway.pem");
            dotEnv.put("QUARKUS_HTTP_SSL_PORT", port);
            ComposeFile compose = ComposeFile.read(scratch, dotEnv);
            JsonNode published = compose.services().at("/gateway/ports/0/target");
            assertThat(compose.environment("gateway"))
                    .containsEntry("QUARKUS_HTTP_INSECURE_REQUESTS", "disabled")
                    .containsEntry("QUARKUS_HTTP_SSL_PORT", published.asText());
        }
    }
}
