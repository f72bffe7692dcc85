package dev.noether.internal.runtime.worker;

import dev.noether.internal.runtime.kafka.Inlet;
import dev.noether.internal.runtime.kafka.Relay;
import dev.noether.internal.runtime.kafka.Topics;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.Function;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.jboss.logging.Logger;

/** Sets aside the records of one topic that cannot be read. */
record DeadLetters(Relay relay, String topic) {
    private static final Logger LOG = Logger.getLogger(DeadLetters.class);

    /** What the reader makes of the record; empty if it throws {@link IllegalArgumentException}. */
    <T> Optional<T> read(Inlet.Delivery delivery, Function<String, T> reader) {
        try {
            return Optional.of(reader.apply(delivery.value()));
        } catch (IllegalArgumentException e) {
            LOG.warnf("A record of %s goes to %s. %s", topic, Topics.DEAD_LETTERS, e.getMessage());
            ProducerRecord<String, String> letter =
                    new ProducerRecord<>(Topics.DEAD_LETTERS, delivery.key(), delivery.value());
            letter.headers()
                    .add("dead-letter-reason", String.valueOf(e.getMessage()).getBytes(StandardCharsets.UTF_8))
                    .add("dead-letter-topic", topic.getBytes(StandardCharsets.UTF_8));
            relay.mention(letter);
            return Optional.empty();
        }
    }
}
