package dev.noether.internal.worker.invariant;

import dev.noether.algebra.Proof;
import dev.noether.algebra.invariant.InvariantRing;
import dev.noether.algebra.invariant.Invariants;
import dev.noether.algebra.invariant.LowGenerators;
import dev.noether.algebra.invariant.MinimalGenerators;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.internal.jobs.Family;
import dev.noether.internal.jobs.Handler;
import dev.noether.internal.jobs.HandlerSet;
import dev.noether.internal.jobs.JobContext;
import dev.noether.internal.jobs.Printed;
import dev.noether.internal.jobs.SeriesFields;
import dev.noether.internal.jobs.input.RingEcho;
import dev.noether.internal.jobs.input.Source;
import dev.noether.internal.jobs.invariants.GeneratorsJob;
import dev.noether.internal.jobs.invariants.GroupSetting;
import dev.noether.internal.jobs.invariants.InvariantBasisJob;
import dev.noether.internal.jobs.invariants.InvariantKinds;
import dev.noether.internal.jobs.invariants.MolienJob;
import dev.noether.internal.jobs.invariants.ReynoldsJob;
import java.util.List;
import java.util.Optional;

/** The handlers of the kinds in {@link InvariantKinds}. */
public final class InvariantHandlers implements HandlerSet {
    @Override
    public Family family() {
        return Family.INVARIANTS;
    }

    @Override
    public List<Handler<?, ?>> handlers() {
        return List.of(
                new Handler<>(InvariantKinds.GROUP, GroupHandler::compute),
                new Handler<>(InvariantKinds.MOLIEN, InvariantHandlers::molien),
                new Handler<>(InvariantKinds.REYNOLDS, InvariantHandlers::reynolds),
                new Handler<>(InvariantKinds.BASIS, InvariantHandlers::basis),
                new Handler<>(InvariantKinds.GENERATORS, InvariantHandlers::generators));
    }

    private static MolienJob.Output molien(MolienJob.Input input, JobContext context) {
        GroupSetting<?> setting = GroupSetting.reread(input.group(), input.ring());
        Invariants<?> ring = InvariantRings.withMolien(InvariantRings.open(setting, context), context);
        int terms = input.terms().orElseThrow();
        int n = ring.ring().variableCount();
        return new MolienJob.Output(
                InvariantRings.echo(setting, ring),
                n,
                ring instanceof InvariantRing<?> finite && !finite.group().isModular()
                        ? SeriesFields.ofGroup(
                                ring.molien(), terms, finite.group().order(), n, context.progress())
                        : SeriesFields.ofQuotient(ring.molien(), terms),
                RingEcho.of(ring.ring()),
                Proof.PROVED);
    }

    private static ReynoldsJob.Output reynolds(ReynoldsJob.Input input, JobContext context) {
        return average(
                GroupSetting.reread(input.group(), input.ring(), Source.of("polynomial", input.polynomial())), context);
    }

    private static <E> ReynoldsJob.Output average(GroupSetting<E> setting, JobContext context) {
        Invariants<E> ring = InvariantRings.open(setting, context);
        Polynomial<E> f = setting.polynomials().one("polynomial");
        Optional<Polynomial<E>> average = ring instanceof InvariantRing<E> finite
                ? Optional.of(finite.reynolds(f))
                : Optional.of(f).filter(ring::isInvariant);
        return new ReynoldsJob.Output(
                average.map(Polynomial::toString),
                average.equals(Optional.of(f)),
                InvariantRings.echo(setting, ring),
                RingEcho.of(ring.ring()),
                Proof.PROVED);
    }

    private static InvariantBasisJob.Output basis(InvariantBasisJob.Input input, JobContext context) {
        GroupSetting<?> setting = GroupSetting.reread(input.group(), input.ring());
        Invariants<?> ring = InvariantRings.open(setting, context);
        return new InvariantBasisJob.Output(
                ring instanceof InvariantRing<?> finite
                        ? Printed.of(finite.basis(input.degree(), input.method().orElseThrow()))
                        : Printed.of(ring.basis(input.degree())),
                input.degree(),
                InvariantRings.echo(setting, ring),
                RingEcho.of(ring.ring()),
                Proof.PROVED);
    }

    private static GeneratorsJob.Output generators(GeneratorsJob.Input input, JobContext context) {
        GroupSetting<?> setting = GroupSetting.reread(input.group(), input.ring());
        if (input.maxDegree().isEmpty()) {
            Invariants<?> ring = InvariantRings.withGenerators(setting, context);
            return generators(setting, ring, ring.generators(), Optional.empty());
        }
        Invariants<?> ring = InvariantRings.open(setting, context);
        LowGenerators<?> low = (context.certify() ? ring.certified() : ring)
                .generatorsUpTo(input.maxDegree().get());
        return generators(setting, ring, low.generators(), Optional.of(low.complete()));
    }

    private static GeneratorsJob.Output generators(
            GroupSetting<?> setting, Invariants<?> ring, MinimalGenerators<?> found, Optional<Boolean> complete) {
        return new GeneratorsJob.Output(
                InvariantRings.echo(setting, ring),
                ring.ring().variableCount(),
                Printed.of(found.polynomials()),
                found.degrees(),
                complete,
                RingEcho.of(ring.ring()),
                found.proof());
    }
}
