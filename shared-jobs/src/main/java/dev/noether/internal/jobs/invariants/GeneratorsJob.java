package dev.noether.internal.jobs.invariants;

import dev.noether.algebra.Proof;
import dev.noether.internal.jobs.Doc;
import dev.noether.internal.jobs.Refusal;
import dev.noether.internal.jobs.Result;
import dev.noether.internal.jobs.Syntax;
import dev.noether.internal.jobs.input.RingEcho;
import dev.noether.internal.jobs.input.RingInput;
import java.util.List;
import java.util.Optional;

/** The records of {@code invariants.generators}. */
public final class GeneratorsJob {
    public record Input(
            @Doc("The group") GroupInput group,
            @Doc("Give only the generators up to this degree") Optional<Integer> maxDegree,
            RingInput ring) {
        Input normalised() {
            if (maxDegree.isPresent() && maxDegree.get() < 0) {
                throw Refusal.invalid(
                        "/input/maxDegree", "The degree must not be negative. Leave it out to get all generators.");
            }
            GroupSetting<?> read = GroupSetting.read(group, ring);
            return new Input(read.groupInput(), maxDegree, read.ringInput());
        }
    }

    public record Output(
            GroupEcho group,
            @Doc("The number of variables") int dimension,
            @Doc(value = "Minimal generators of the ring of invariants", as = Syntax.POLYNOMIAL)
                    List<String> generators,
            @Doc("Their degrees, ascending") List<Integer> degrees,
            @Doc("With maxDegree: whether these are known to be all generators") Optional<Boolean> complete,
            RingEcho ring,
            @Doc("What the result rests on") Proof proof)
            implements Result {}

    private GeneratorsJob() {}
}
