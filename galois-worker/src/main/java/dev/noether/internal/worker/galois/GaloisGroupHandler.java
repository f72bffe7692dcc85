package dev.noether.internal.worker.galois;

import dev.noether.algebra.galois.GaloisGroup;
import dev.noether.algebra.galois.SplittingGroup;
import dev.noether.algebra.group.Permutation;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.internal.jobs.JobContext;
import dev.noether.internal.jobs.Refusal;
import dev.noether.internal.jobs.galois.GaloisGroupJob.Factor;
import dev.noether.internal.jobs.galois.GaloisGroupJob.Input;
import dev.noether.internal.jobs.galois.GaloisGroupJob.Output;
import dev.noether.internal.jobs.galois.GaloisGroupJob.Step;
import dev.noether.internal.jobs.galois.GaloisGroupJob.Verdict;
import dev.noether.internal.jobs.galois.GroupLinks;
import dev.noether.internal.jobs.input.Polynomials;
import dev.noether.internal.jobs.input.RingEcho;
import dev.noether.internal.jobs.input.Source;
import java.util.Optional;

/** Computes {@code galois.group}. */
final class GaloisGroupHandler {
    private GaloisGroupHandler() {}

    static Output compute(Input input, JobContext context) {
        Polynomial<?> f = Polynomials.reread(input.ring(), Source.of("polynomial", input.polynomial()))
                .one("polynomial");
        SplittingGroup<?> found =
                Refusal.at("/input/polynomial", () -> SplittingGroup.of(f, context.certify(), context.progress()));
        Optional<GaloisGroup> whole = found.group();
        Optional<GaloisGroup> transitive = whole.filter(group -> found.isIrreducible());
        return new Output(
                found.isIrreducible(),
                transitive.flatMap(GaloisGroup::label),
                transitive.map(GaloisGroup::name),
                GroupLinks.of(transitive.flatMap(GaloisGroup::label)),
                whole.map(GaloisGroup::order),
                whole.map(group -> group.permutations().generators().stream()
                        .map(Permutation::toString)
                        .toList()),
                whole.map(GaloisGroup::isSolvable),
                transitive.map(GaloisGroup::isEven),
                transitive.filter(group -> group.label().isEmpty()).map(GaloisGroup::compositionFactors),
                found.obstacle(),
                transitive.map(group ->
                        group.steps().stream().map(GaloisGroupHandler::step).toList()),
                found.factors().stream().map(GaloisGroupHandler::factor).toList(),
                RingEcho.of(f.ring()),
                found.proof());
    }

    private static Factor factor(SplittingGroup.Factor<?> factor) {
        GaloisGroup group = factor.group();
        return new Factor(
                factor.polynomial().toString(),
                factor.multiplicity(),
                group.label(),
                group.name(),
                GroupLinks.of(group.label()),
                group.order());
    }

    private static Step step(GaloisGroup.Step step) {
        Verdict verdict = step.contained() ? Verdict.CONTAINED : Verdict.NOT_CONTAINED;
        return new Step(step.group(), step.subgroup(), Optional.ofNullable(step.invariant()), verdict, step.reason());
    }
}
