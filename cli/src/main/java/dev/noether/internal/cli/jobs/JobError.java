package dev.noether.internal.cli.jobs;

import dev.noether.internal.jobs.ErrorCode;
import dev.noether.internal.jobs.Refusal;
import java.util.Optional;

/** The `error` of a job document. */
public record JobError(
        String code, String detail, Optional<String> pointer, Optional<Integer> column, Optional<Integer> offset) {
    public static JobError of(Refusal refusal) {
        return new JobError(
                refusal.code().code(),
                refusal.detail(),
                Optional.of(refusal.pointer()),
                refusal.column().stream().boxed().findFirst(),
                refusal.offset().stream().boxed().findFirst());
    }

    public static JobError of(ErrorCode code, String detail) {
        return of(code.code(), detail);
    }

    public static JobError of(String code, String detail) {
        return new JobError(code, detail, Optional.empty(), Optional.empty(), Optional.empty());
    }
}
