package dev.noether.internal.worker.groebner;

import dev.noether.internal.jobs.Family;
import dev.noether.internal.jobs.Handler;
import dev.noether.internal.jobs.HandlerSet;
import dev.noether.internal.jobs.groebner.BasisJob;
import dev.noether.internal.jobs.groebner.DivideJob;
import dev.noether.internal.jobs.groebner.EliminateJob;
import dev.noether.internal.jobs.groebner.HilbertJob;
import dev.noether.internal.jobs.groebner.IdealOperations;
import dev.noether.internal.jobs.groebner.RadicalMemberJob;
import dev.noether.internal.jobs.groebner.ReduceJob;
import dev.noether.internal.jobs.groebner.RelationsJob;
import dev.noether.internal.jobs.groebner.ResolutionJob;
import dev.noether.internal.jobs.groebner.SolveJob;
import dev.noether.internal.jobs.groebner.SubalgebraJob;
import dev.noether.internal.jobs.groebner.SyzygiesJob;
import dev.noether.internal.jobs.groebner.ToricJob;
import java.util.List;

/** The handlers of the {@code groebner.*} kinds. */
public final class GroebnerHandlers implements HandlerSet {
    @Override
    public Family family() {
        return Family.GROEBNER;
    }

    @Override
    public List<Handler<?, ?>> handlers() {
        return List.of(
                new Handler<>(BasisJob.KIND, (input, context) -> IdealHandlers.basis(input, input.read(), context)),
                new Handler<>(DivideJob.KIND, (input, context) -> IdealHandlers.divide(input.read(), context)),
                new Handler<>(ReduceJob.KIND, (input, context) -> IdealHandlers.reduce(input, input.read(), context)),
                new Handler<>(
                        EliminateJob.KIND, (input, context) -> IdealHandlers.eliminate(input, input.read(), context)),
                new Handler<>(
                        RadicalMemberJob.KIND, (input, context) -> IdealHandlers.radicalMember(input.read(), context)),
                new Handler<>(
                        HilbertJob.KIND, (input, context) -> ModuleHandlers.hilbert(input, input.read(), context)),
                new Handler<>(
                        RelationsJob.KIND, (input, context) -> SubalgebraHandlers.relations(input.read(), context)),
                new Handler<>(
                        SubalgebraJob.KIND, (input, context) -> SubalgebraHandlers.subalgebra(input.read(), context)),
                new Handler<>(SyzygiesJob.KIND, (input, context) -> ModuleHandlers.syzygies(input.read(), context)),
                new Handler<>(
                        ResolutionJob.KIND,
                        (input, context) -> ModuleHandlers.resolution(input, input.read(), context)),
                new Handler<>(SolveJob.KIND, (input, context) -> VarietyHandlers.solve(input, input.read(), context)),
                new Handler<>(
                        IdealOperations.SATURATE, (input, context) -> VarietyHandlers.saturate(input.read(), context)),
                new Handler<>(
                        IdealOperations.QUOTIENT, (input, context) -> VarietyHandlers.quotient(input.read(), context)),
                new Handler<>(
                        IdealOperations.INTERSECT,
                        (input, context) -> VarietyHandlers.intersect(input.read(), context)),
                new Handler<>(
                        IdealOperations.RADICAL, (input, context) -> VarietyHandlers.radical(input.read(), context)),
                new Handler<>(
                        IdealOperations.COMPONENTS,
                        (input, context) -> VarietyHandlers.components(input.read(), context)),
                new Handler<>(ToricJob.KIND, IdealHandlers::toric));
    }
}
