package dev.noether.internal.jobs.invariants;

import dev.noether.algebra.Proof;
import dev.noether.internal.jobs.Doc;
import dev.noether.internal.jobs.Result;
import dev.noether.internal.jobs.Syntax;
import dev.noether.internal.jobs.input.RingEcho;
import dev.noether.internal.jobs.input.RingInput;
import dev.noether.internal.jobs.input.Source;
import java.util.List;
import java.util.Optional;

/** The records of {@code invariants.rewrite}. */
public final class RewriteJob {
    public record Input(
            @Doc("The group") GroupInput group,
            @Doc(value = "The invariant to rewrite", as = Syntax.POLYNOMIAL) String polynomial,
            @Doc(value = "The invariants to write it in; by default, minimal generators", as = Syntax.POLYNOMIAL)
                    Optional<List<String>> generators,
            RingInput ring) {
        Input normalised() {
            GroupSetting<?> read = GroupSetting.read(
                    group,
                    ring,
                    Source.of("polynomial", polynomial),
                    Source.of("generators", generators.orElse(List.of())));

            return new Input(
                    read.groupInput(),
                    read.polynomials().text("polynomial"),
                    generators.map(given -> read.polynomials().texts("generators")),
                    read.ringInput());
        }
    }

    public record Output(
            GroupEcho group,
            @Doc(value = "The invariants that the symbols stand for", as = Syntax.POLYNOMIAL) List<String> generators,
            @Doc("The names that stand for the generators") List<String> symbols,
            @Doc(value = "The polynomial in the symbols", as = Syntax.SYMBOLIC) String expression,
            RingEcho ring,
            @Doc("What the result rests on") Proof proof)
            implements Result {}

    private RewriteJob() {}
}
