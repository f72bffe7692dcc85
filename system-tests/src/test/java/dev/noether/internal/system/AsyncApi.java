package dev.noether.internal.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The topics as docs/asyncapi.yaml describes them. */
final class AsyncApi {
    private final JsonNode document;
    private final Map<String, JsonNode> channels = new TreeMap<>();

    AsyncApi() {
        try {
            document = new YAMLMapper()
                    .readTree(Shell.CHECKOUT.resolve("docs/asyncapi.yaml").toFile());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        for (JsonNode channel : document.path("channels")) {
            for (JsonNode family : document.at("/components/parameters/family/enum")) {
                channels.put(channel.path("address").asText().replace("{family}", family.asText()), channel);
            }
        }
    }

    Set<String> topics() {
        return channels.keySet();
    }

    void assertDescribes(String topic, String value) {
        ObjectNode schema = ((ObjectNode) document.deepCopy()).retain("components");
        ArrayNode payloads = schema.putArray("oneOf");
        boolean plain = false;
        for (JsonNode reference : channels.get(topic).path("messages")) {
            JsonNode message = document.at(reference.path("$ref").asText().substring(1));
            payloads.add(message.path("payload"));
            plain |= message.path("contentType").asText().equals("text/plain");
        }
        JsonSchema validator =
                JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7).getSchema(schema);
        assertThat(validator.validate(plain ? TextNode.valueOf(value) : Api.parse(value)))
                .as("%s on %s", value, topic)
                .isEmpty();
    }
}
