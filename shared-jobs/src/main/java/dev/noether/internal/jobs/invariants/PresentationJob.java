package dev.noether.internal.jobs.invariants;

import dev.noether.algebra.Proof;
import dev.noether.internal.jobs.Doc;
import dev.noether.internal.jobs.Result;
import dev.noether.internal.jobs.Syntax;
import dev.noether.internal.jobs.input.RingEcho;
import dev.noether.internal.jobs.input.RingInput;
import dev.noether.internal.jobs.json.Json;
import java.util.List;
import java.util.Optional;

/** The records of {@code invariants.presentation}. */
public final class PresentationJob {
    public record Input(
            @Doc("The group") GroupInput group,
            @Doc("Whether to give the Betti numbers of the minimal resolution too") boolean betti,
            RingInput ring) {
        Input normalised() {
            GroupSetting<?> read = GroupSetting.read(group, ring);
            return new Input(read.groupInput(), betti, read.ringInput());
        }
    }

    public record Output(
            GroupEcho group,
            @Doc("The number of variables") int dimension,
            @Doc(value = "Minimal generators of the ring of invariants", as = Syntax.POLYNOMIAL)
                    List<String> generators,
            @Doc("Their degrees, ascending") List<Integer> degrees,
            @Doc("The names that stand for the generators") List<String> symbols,
            @Doc(value = "Minimal relations among the generators", as = Syntax.SYMBOLIC) List<String> relations,
            @Doc("Their degrees in the original variables, ascending") List<Integer> relationDegrees,
            @Doc("Rows of step, degree and count in the minimal resolution") Optional<List<List<Json>>> betti,
            RingEcho ring,
            @Doc("What the result rests on") Proof proof)
            implements Result {}

    private PresentationJob() {}
}
