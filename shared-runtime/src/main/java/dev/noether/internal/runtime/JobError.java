package dev.noether.internal.runtime;

import dev.noether.internal.jobs.Refusal;
import dev.noether.internal.jobs.json.JsonWriter;
import java.util.Optional;

/** A failed job's {@code error}. */
public record JobError(String code, String detail, String pointer, Optional<Integer> column, Optional<Integer> offset) {

    public static JobError of(Refusal refusal) {
        Optional<Integer> column = refusal.column().stream().boxed().findFirst();
        return new JobError(
                refusal.code().code(),
                refusal.detail(),
                refusal.pointer(),
                column,
                refusal.offset().stream().boxed().findFirst());
    }

    public String json() {
        return JsonWriter.toText(this);
    }
}
