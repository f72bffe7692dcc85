package dev.noether.internal.jobs.invariants;

import dev.noether.algebra.Proof;
import dev.noether.internal.jobs.Doc;
import dev.noether.internal.jobs.Result;
import dev.noether.internal.jobs.Syntax;
import dev.noether.internal.jobs.input.RingEcho;
import dev.noether.internal.jobs.input.RingInput;
import dev.noether.internal.jobs.input.Source;
import java.util.List;

/** The records of {@code invariants.complete}. */
public final class CompleteJob {
    public record Input(
            @Doc("The group") GroupInput group,
            @Doc(value = "The invariants that might generate the ring", as = Syntax.POLYNOMIAL)
                    List<String> polynomials,
            RingInput ring) {
        Input normalised() {
            GroupSetting<?> read = GroupSetting.read(group, ring, Source.of("polynomials", polynomials));
            return new Input(read.groupInput(), read.polynomials().texts("polynomials"), read.ringInput());
        }
    }

    public record Output(
            GroupEcho group,
            @Doc("Whether the invariants generate the ring") boolean complete,
            @Doc(value = "The fewest invariants that complete them", as = Syntax.POLYNOMIAL) List<String> missing,
            @Doc("Their degrees, ascending") List<Integer> missingDegrees,
            RingEcho ring,
            @Doc("What the result rests on") Proof proof)
            implements Result {}

    private CompleteJob() {}
}
