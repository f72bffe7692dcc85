package dev.noether.internal.jobs.invariants;

import dev.noether.algebra.Proof;
import dev.noether.internal.jobs.Doc;
import dev.noether.internal.jobs.Result;
import dev.noether.internal.jobs.SeriesFields;
import dev.noether.internal.jobs.input.RingEcho;
import dev.noether.internal.jobs.input.RingInput;
import java.util.Optional;

/** The records of {@code invariants.molien}. */
public final class MolienJob {
    public record Input(
            @Doc("The group") GroupInput group,
            @Doc("How many coefficients to list; 20 by default") Optional<Integer> terms,
            RingInput ring) {
        Input normalised() {
            GroupSetting<?> read = GroupSetting.read(group, ring);
            return new Input(read.groupInput(), Optional.of(SeriesFields.terms(terms)), read.ringInput());
        }
    }

    public record Output(
            GroupEcho group,
            @Doc("The number of variables") int dimension,
            SeriesFields series,
            RingEcho ring,
            @Doc("What the result rests on") Proof proof)
            implements Result {
        @Override
        public Output completed() {
            return group.groupOrder()
                    .map(order -> new Output(group, dimension, series.completedForGroup(order, dimension), ring, proof))
                    .orElse(this);
        }
    }

    private MolienJob() {}
}
