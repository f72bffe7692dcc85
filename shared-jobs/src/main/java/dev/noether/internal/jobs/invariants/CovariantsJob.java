package dev.noether.internal.jobs.invariants;

import dev.noether.algebra.Proof;
import dev.noether.internal.jobs.Doc;
import dev.noether.internal.jobs.Result;
import dev.noether.internal.jobs.SeriesFields;
import dev.noether.internal.jobs.Syntax;
import dev.noether.internal.jobs.input.RingEcho;
import dev.noether.internal.jobs.input.RingInput;
import dev.noether.internal.jobs.json.Json;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/** The records of {@code invariants.covariants}. */
public final class CovariantsJob {
    public record Input(
            @Doc("The finite group") GroupInput group,
            @Doc("For each generator A, in order, its image B: a matrix as a list of rows, or a number")
                    List<Json> target,
            @Doc("How many coefficients of the series to list; 20 by default") Optional<Integer> terms,
            RingInput ring) {
        Input normalised() {
            TargetInput images = TargetInput.of(target);
            GroupSetting<?> read = GroupSetting.read(group, ring, images.sources())
                    .requireFinite()
                    .requireNonModular("The search for covariants");
            return new Input(
                    read.groupInput(),
                    images.normalised(read.polynomials()),
                    Optional.of(SeriesFields.terms(terms)),
                    read.ringInput());
        }
    }

    public record Output(
            @Doc("The order of the group") BigInteger groupOrder,
            @Doc("The number of variables") int dimension,
            @Doc(
                            value = "Minimal generators of the vectors F with F(Ax) = B F(x), each as its components",
                            as = Syntax.POLYNOMIAL)
                    List<List<String>> generators,
            @Doc("Their degrees, ascending") List<Integer> degrees,
            SeriesFields series,
            RingEcho ring,
            @Doc("What the result rests on") Proof proof)
            implements Result {}

    private CovariantsJob() {}
}
