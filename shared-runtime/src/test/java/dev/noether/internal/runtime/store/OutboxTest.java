package dev.noether.internal.runtime.store;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.noether.internal.runtime.store.LeaseStore.Release;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutboxTest extends StoreFixture {
    private static final String EVENTS = "noether.events";
    private static final String SINGLES = "noether.jobs.groebner";
    private static final String BATCHES = "noether.batches.groebner";

    @Test
    void everyChangeOfStateIsOneEventInOrder() {
        Job job = submit("a");
        leases.release(claim(), Release.LOST);
        Lease lease = claim();
        leases.renew(lease, "a \"quoted\" step");
        leases.abort(lease, "out-of-memory", "Full.", null);

        List<JsonNode> events = values(all(), EVENTS);

        assertThat(events)
                .extracting(event -> event.path("type").asText().replace("dev.noether.job.", ""))
                .containsExactly("queued", "running", "queued", "running", "failed");
        assertThat(events).extracting(event -> event.path("id").asText()).doesNotHaveDuplicates();
        assertThat(events).extracting(event -> event.path("sequence").asText()).isSorted();
        JsonNode last = events.get(4);
        assertThat(last.path("subject").asText()).isEqualTo(job.id().toString());
        assertThat(last.at("/data/progress").asText()).isEqualTo("a \"quoted\" step");
        assertThat(last.at("/data/error/code").asText()).isEqualTo("out-of-memory");
        assertThat(last.at("/data/workers").asInt()).isOne();
    }

    @Test
    void hitsRefusalsAndJoinedJobsGetTheirFinalEventToo() {
        submit("a");
        submit("a");
        completeNext();
        submit("a");
        batches.submit(OWNER, List.of(request("a"), new Submission.Refused(null, "{\"code\":\"invalid-input\"}")));

        assertThat(values(all(), EVENTS))
                .filteredOn(event -> event.at("/data/state").asText().matches("succeeded|failed"))
                .extracting(event -> event.path("subject").asText())
                .hasSize(5)
                .doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @ValueSource(strings = {"1918-07-26T10:00:00Z", "1918-07-26T10:00:00.120Z", "1918-07-26T10:00:00.000100Z"})
    void timesAreWrittenAsTheApiWritesThem(String time) {
        assertThat(DATABASE.first("SELECT iso_time(?::timestamptz)", row -> row.getString(1), time))
                .contains(Instant.parse(time).toString());
    }

    @Test
    void aRequestHoldsItsInputUnlessThatIsLong() {
        Job job = submit("a");
        jobs.submit(OWNER, new Submission.Accepted("groebner.basis", FAMILY, "b", "1".repeat(262_145), null, null));

        List<JsonNode> requests = values(handedOver, SINGLES);

        assertThat(requests.get(0))
                .isEqualTo(parse(
                        "{\"jobId\":\"" + job.id() + "\",\"key\":\"a\",\"kind\":\"groebner.basis\",\"input\":\"a\"}"));
        assertThat(requests.get(1).has("input")).isFalse();
        assertThat(requests.get(1).path("inputStored").asBoolean()).isTrue();
    }

    @Test
    void aBatchIsRequestedInItsOrderAndASingleJobTakesItsComputationAhead() {
        batches.submit(OWNER, List.of(request("z"), request("a"), request("z"), request("m")));
        submit("m");
        submit("m");

        assertThat(values(all(), BATCHES))
                .extracting(request -> request.path("key").asText())
                .containsExactly("z", "a", "m");
        assertThat(values(all(), SINGLES))
                .extracting(request -> request.path("key").asText())
                .containsExactly("m");
    }

    @Test
    void theRequestsOfABatchGoBeforeItsEvents() {
        batches.submit(OWNER, List.of(request("a"), request("b")));

        assertThat(all()).extracting(Message::topic).containsExactly(BATCHES, BATCHES, EVENTS, EVENTS);
    }

    @Test
    void aMessageFallsDueAgainUnchangedUntilItIsRemoved() {
        submit("a");

        assertThat(all()).isEqualTo(handedOver).hasSize(2);
        sql("UPDATE outbox SET due_at = now()");
        assertThat(outbox.takeDue(10, 1)).containsExactly(handedOver.get(0));
        outbox.remove(handedOver);
        assertThat(count("outbox")).isZero();
    }

    @Test
    void onlyWhatWasPublishedAndHasWaitedEverSinceIsRequestedAgain() {
        List.of("lost", "claimed", "passed on").forEach(this::submit);
        outbox.remove(handedOver);
        submit("unpublished");
        Housekeeping.Published published = housekeeping.published().get(0);
        leases.claim("claimed", null, false);
        leases.passOn(List.of("passed on"));
        sql("DELETE FROM outbox");

        assertThat(housekeeping.dispatchAgain(published, 10)).isOne();
        assertThat(all()).extracting(Message::key).containsExactly("lost");
    }

    private List<Message> all() {
        sql("UPDATE outbox SET due_at = now()");
        return outbox.takeDue(100, 1 << 20);
    }

    private static List<JsonNode> values(List<Message> messages, String topic) {
        return messages.stream()
                .filter(message -> message.topic().equals(topic))
                .map(message -> parse(message.value()))
                .toList();
    }

    private static JsonNode parse(String json) {
        try {
            return new ObjectMapper().readTree(json);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
