import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.serialization.StringDeserializer;

/** Prints a line for every change of a job's state. It takes the brokers' address, and goes on where it last stopped. */
public final class FollowJobs {
    public static void main(String[] arguments) throws IOException {
        Map<String, Object> settings =
                Map.of("bootstrap.servers", arguments[0], "group.id", "follow-jobs", "auto.offset.reset", "earliest");
        ObjectMapper json = new ObjectMapper();
        try (var consumer = new KafkaConsumer<>(settings, new StringDeserializer(), new StringDeserializer())) {
            consumer.subscribe(List.of("noether.events"));
            while (true) {
                for (ConsumerRecord<String, String> record : consumer.poll(Duration.ofSeconds(1))) {
                    JsonNode job = json.readTree(record.value()).path("data");
                    System.out.println(String.join(
                            " ", record.key(), job.path("kind").asText(), job.path("state").asText()));
                }
            }
        }
    }
}
