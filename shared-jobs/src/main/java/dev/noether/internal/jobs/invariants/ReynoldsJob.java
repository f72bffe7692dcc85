package dev.noether.internal.jobs.invariants;

import dev.noether.algebra.Proof;
import dev.noether.internal.jobs.Doc;
import dev.noether.internal.jobs.Result;
import dev.noether.internal.jobs.Syntax;
import dev.noether.internal.jobs.input.RingEcho;
import dev.noether.internal.jobs.input.RingInput;
import dev.noether.internal.jobs.input.Source;
import java.util.Optional;

/** The records of {@code invariants.reynolds}. */
public final class ReynoldsJob {
    public record Input(
            @Doc("The group") GroupInput group,
            @Doc(value = "The polynomial to average", as = Syntax.POLYNOMIAL) String polynomial,
            RingInput ring) {
        Input normalised() {
            GroupSetting<?> read = GroupSetting.read(group, ring, Source.of("polynomial", polynomial))
                    .requireNonModular("The Reynolds operator");
            return new Input(read.groupInput(), read.polynomials().text("polynomial"), read.ringInput());
        }
    }

    public record Output(
            @Doc(
                            value = "The average over the group; where that is not finite, only of an invariant",
                            as = Syntax.POLYNOMIAL)
                    Optional<String> average,
            @Doc("Whether the polynomial was invariant already") boolean invariant,
            GroupEcho group,
            RingEcho ring,
            @Doc("What the result rests on") Proof proof)
            implements Result {}

    private ReynoldsJob() {}
}
