package dev.noether.internal.jobs.invariants;

import dev.noether.algebra.Proof;
import dev.noether.algebra.invariant.BasisMethod;
import dev.noether.internal.jobs.Doc;
import dev.noether.internal.jobs.ErrorCode;
import dev.noether.internal.jobs.Refusal;
import dev.noether.internal.jobs.Result;
import dev.noether.internal.jobs.Syntax;
import dev.noether.internal.jobs.input.RingEcho;
import dev.noether.internal.jobs.input.RingInput;
import java.util.List;
import java.util.Optional;

/** The records of {@code invariants.basis}. */
public final class InvariantBasisJob {
    private static final int MAX_DEGREE = 1_000_000;

    public record Input(
            @Doc("The group") GroupInput group,
            @Doc("The degree of the invariants") int degree,
            @Doc("auto (the default), reynolds, or linear-algebra, which works in every characteristic")
                    Optional<BasisMethod> method,
            RingInput ring) {
        Input normalised() {
            if (degree < 0 || degree > MAX_DEGREE) {
                throw new Refusal(
                        degree < 0 ? ErrorCode.INVALID_INPUT : ErrorCode.TOO_LARGE,
                        "Ask for a degree from 0 to " + MAX_DEGREE + ".",
                        "/input/degree");
            }
            BasisMethod chosen = method.orElse(BasisMethod.AUTO);
            GroupSetting<?> read = GroupSetting.read(group, ring);
            if (chosen == BasisMethod.REYNOLDS) {
                read.requireNonModular("The Reynolds operator");
            }
            return new Input(read.groupInput(), degree, Optional.of(chosen), read.ringInput());
        }
    }

    public record Output(
            @Doc(value = "A basis of the invariants of the degree, in reduced echelon form", as = Syntax.POLYNOMIAL)
                    List<String> basis,
            @Doc("The degree of the invariants") int degree,
            GroupEcho group,
            RingEcho ring,
            @Doc("What the result rests on") Proof proof)
            implements Result {}

    private InvariantBasisJob() {}
}
