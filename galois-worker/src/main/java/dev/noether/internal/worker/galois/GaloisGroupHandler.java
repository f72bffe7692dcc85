package dev.noether.internal.worker.galois;

import dev.noether.algebra.Proof;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.galois.GaloisGroup;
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
import dev.noether.internal.jobs.galois.RationalPolynomials;
import dev.noether.internal.jobs.input.RingEcho;
import java.util.List;
import java.util.Optional;

/** Computes {@code galois.group}. */
final class GaloisGroupHandler {
    private GaloisGroupHandler() {}

    static Output compute(Input input, JobContext context) {
        Polynomial<Rational> f = RationalPolynomials.reread(input.ring(), "polynomial", input.polynomial());
        List<GaloisGroup.Factor> factors =
                Refusal.at("/input/polynomial", () -> GaloisGroup.ofFactors(f, context.certify(), context.progress()));
        boolean irreducible = factors.size() == 1 && factors.get(0).multiplicity() == 1;
        Optional<GaloisGroup> whole = irreducible ? Optional.of(factors.get(0).group()) : Optional.empty();
        return new Output(
                irreducible,
                whole.flatMap(GaloisGroup::label),
                whole.map(GaloisGroup::name),
                GroupLinks.of(whole.flatMap(GaloisGroup::label)),
                whole.map(GaloisGroup::order),
                whole.map(group -> group.permutations().generators().stream()
                        .map(Permutation::toString)
                        .toList()),
                whole.map(GaloisGroup::isSolvable),
                whole.map(GaloisGroup::isEven),
                whole.map(group ->
                        group.steps().stream().map(GaloisGroupHandler::step).toList()),
                factors.stream().map(GaloisGroupHandler::factor).toList(),
                RingEcho.of(f.ring()),
                factors.stream().map(factor -> factor.group().proof()).reduce(Proof.PROVED, Proof::and));
    }

    private static Factor factor(GaloisGroup.Factor factor) {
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
