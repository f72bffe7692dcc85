package dev.noether.internal.runtime.kafka;

import dev.noether.internal.runtime.store.Message;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.kafka.clients.producer.ProducerRecord;

/** The messages that travel in one record: one, or a few small requests of a large batch, as a JSON array. */
record Parcel(List<Message> messages) {
    private static final int MOST_REQUESTS = 100;
    private static final int LONGEST_PACKED_REQUEST = 8192;

    /** Fewer requests than twice this travel alone, so that every idle worker gets one at once. */
    private static final int FEWEST_PARCELS = 25;

    private static final byte[] CLOUD_EVENT = "application/cloudevents+json".getBytes(StandardCharsets.UTF_8);

    /** Keeps the order within each topic. */
    static List<Parcel> pack(List<Message> messages) {
        Map<String, List<Message>> byTopic = messages.stream()
                .collect(Collectors.groupingBy(Message::topic, LinkedHashMap::new, Collectors.toList()));
        List<Parcel> parcels = new ArrayList<>();
        byTopic.forEach((topic, all) -> {
            int size = Lane.BATCH.has(topic) ? Math.min(MOST_REQUESTS, all.size() / FEWEST_PARCELS) : 1;
            for (int from = 0; from < all.size(); ) {
                int to = from + 1;
                while (to < all.size() && to - from < size && isSmall(all.get(from)) && isSmall(all.get(to))) {
                    to++;
                }
                parcels.add(new Parcel(all.subList(from, to)));
                from = to;
            }
        });
        return parcels;
    }

    private static boolean isSmall(Message request) {
        return request.value().length() <= LONGEST_PACKED_REQUEST;
    }

    ProducerRecord<String, String> toRecord() {
        Message first = messages.get(0);
        String value = messages.size() == 1
                ? first.value()
                : messages.stream().map(Message::value).collect(Collectors.joining(",", "[", "]"));
        ProducerRecord<String, String> record = new ProducerRecord<>(first.topic(), first.key(), value);
        if (first.topic().equals(Topics.EVENTS)) {
            record.headers().add("content-type", CLOUD_EVENT);
        }
        return record;
    }
}
