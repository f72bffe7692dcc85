package dev.noether.internal.runtime.worker;

import dev.noether.internal.jobs.Refusal;
import dev.noether.internal.jobs.json.Binder;
import dev.noether.internal.jobs.json.JsonReader;
import dev.noether.internal.runtime.child.TaskOrder;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.List;

/**
 * A task as Kafka carries it.
 *
 * @param key that of the job's result
 */
public record TaskRecord(String key, String problem, List<Integer> primes) {
    /** Throws {@link IllegalArgumentException} if the record is something else. */
    static TaskRecord parse(String record) {
        try {
            TaskRecord task = Binder.bind(JsonReader.stored(record.isBlank() ? "null" : record), TaskRecord.class, "");
            if (task.primes.isEmpty()
                    || !task.primes.stream()
                            .allMatch(p -> p > 0 && BigInteger.valueOf(p).isProbablePrime(20))) {
                throw new IllegalArgumentException("The record is no task: it has no list of primes");
            }
            return task;
        } catch (UncheckedIOException | Refusal e) {
            throw new IllegalArgumentException("The record is no task: " + e.getMessage(), e);
        }
    }

    TaskOrder order() {
        return new TaskOrder(problem, primes);
    }
}
