package dev.noether.internal.jobs;

import dev.noether.algebra.Proof;

/** A kind's result record. */
public interface Result {
    Proof proof();

    /** With the fields that an earlier version did not store, as far as they follow from the others. */
    default Result completed() {
        return this;
    }
}
