package dev.noether.internal.jobs;

import dev.noether.algebra.Fault;
import dev.noether.internal.jobs.json.Shape;

/** Why a request was refused or a job failed. */
public enum ErrorCode {
    INVALID_INPUT,
    TOO_LARGE,
    UNSUPPORTED,
    INFINITE_GROUP,
    MODULAR_CASE,
    NOT_INVARIANT,
    UNSOLVABLE,
    TIMEOUT,
    OUT_OF_MEMORY,
    WORKER_LOST,
    /** A fault of ours, not of the request. */
    INTERNAL_ERROR;

    public static ErrorCode of(Fault fault) {
        return valueOf(fault.name());
    }

    /** As the contract spells it: {@code invalid-input}. */
    public String code() {
        return Shape.spelling(this);
    }
}
