package dev.noether.internal.gateway.background;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.noether.internal.runtime.store.JobState;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a gateway needs of a CloudEvent.
 *
 * @param outcome {@code succeeded}, {@code cancelled} or an error code, if a job that was neither cached nor refused
 *     has ended
 */
record JobEvent(String jobId, JobState state, String kind, @Nullable String outcome, long computeMillis) {
    private static final ObjectMapper JSON = new ObjectMapper();

    /** Empty if the record is no event of a job. */
    static Optional<JobEvent> parse(String record) {
        try {
            JsonNode job = JSON.readTree(record).path("data");
            return JobState.named(job.path("state").asText()).map(state -> of(job, state));
        } catch (JsonProcessingException e) {
            return Optional.empty();
        }
    }

    private static JobEvent of(JsonNode job, JobState state) {
        boolean computed = state.isFinal() && !job.path("cached").asBoolean() && job.hasNonNull("key");
        return new JobEvent(
                job.path("id").asText(),
                state,
                job.path("kind").asText(),
                computed ? job.path("error").path("code").asText(state.word()) : null,
                job.path("computeMillis").asLong());
    }
}
