package dev.noether.internal.worker.invariant;

import dev.noether.algebra.Proof;
import dev.noether.algebra.invariant.BettiNumbers;
import dev.noether.algebra.invariant.Completion;
import dev.noether.algebra.invariant.Covariants;
import dev.noether.algebra.invariant.Hironaka;
import dev.noether.algebra.invariant.InvariantRing;
import dev.noether.algebra.invariant.Invariants;
import dev.noether.algebra.invariant.Presentation;
import dev.noether.algebra.invariant.Rewriting;
import dev.noether.algebra.invariant.SecondaryModule;
import dev.noether.algebra.invariant.SymmetricBasis;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import dev.noether.internal.jobs.Family;
import dev.noether.internal.jobs.Handler;
import dev.noether.internal.jobs.HandlerSet;
import dev.noether.internal.jobs.JobContext;
import dev.noether.internal.jobs.Printed;
import dev.noether.internal.jobs.Refusal;
import dev.noether.internal.jobs.SeriesFields;
import dev.noether.internal.jobs.groebner.BettiRows;
import dev.noether.internal.jobs.input.Polynomials;
import dev.noether.internal.jobs.input.RingEcho;
import dev.noether.internal.jobs.input.Source;
import dev.noether.internal.jobs.input.VariableNames;
import dev.noether.internal.jobs.invariants.CompleteJob;
import dev.noether.internal.jobs.invariants.CovariantsJob;
import dev.noether.internal.jobs.invariants.GroupSetting;
import dev.noether.internal.jobs.invariants.HironakaJob;
import dev.noether.internal.jobs.invariants.PresentationJob;
import dev.noether.internal.jobs.invariants.RewriteJob;
import dev.noether.internal.jobs.invariants.StructureKinds;
import dev.noether.internal.jobs.invariants.SymmetricJob;
import dev.noether.internal.jobs.invariants.TargetInput;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** The handlers of the kinds in {@link StructureKinds}. */
public final class StructureHandlers implements HandlerSet {
    @Override
    public Family family() {
        return Family.INVARIANTS;
    }

    @Override
    public List<Handler<?, ?>> handlers() {
        return List.of(
                new Handler<>(StructureKinds.HIRONAKA, StructureHandlers::hironaka),
                new Handler<>(StructureKinds.PRESENTATION, StructureHandlers::presentation),
                new Handler<>(StructureKinds.COMPLETE, StructureHandlers::complete),
                new Handler<>(StructureKinds.REWRITE, StructureHandlers::rewrite),
                new Handler<>(StructureKinds.COVARIANTS, StructureHandlers::covariants),
                new Handler<>(StructureKinds.SYMMETRIC, StructureHandlers::symmetric));
    }

    /** The ring with its generators and Molien series, which every question about its structure starts from. */
    private static <E> Invariants<E> open(GroupSetting<E> setting, JobContext context) {
        Invariants<E> ring = InvariantRings.withMolien(InvariantRings.withGenerators(setting, context), context);
        return context.certify() ? ring.certified() : ring;
    }

    private static HironakaJob.Output hironaka(HironakaJob.Input input, JobContext context) {
        Source primary = Source.of("primary", input.primary().orElse(List.of()));
        return hironaka(GroupSetting.reread(input.group(), input.ring(), primary), input, context);
    }

    private static <E> HironakaJob.Output hironaka(
            GroupSetting<E> setting, HironakaJob.Input input, JobContext context) {
        Optional<Hironaka.Method> method = input.method();
        Invariants<E> ring = open(setting, context);
        Hironaka<E> found = method.isPresent()
                ? ring instanceof InvariantRing<E> finite ? finite.hironaka(method.get()) : ring.hironaka()
                : Refusal.at(
                        "/input/primary",
                        () -> ring.hironaka(setting.polynomials().list("primary")));
        SecondaryModule<E> module = ring.module(found);
        boolean free = module.isCohenMacaulay();
        List<String> symbols = VariableNames.symbols(module.symbols().variableCount(), ring.ring());
        Optional<List<HironakaJob.Product>> products = input.products()
                .map(wanted -> Refusal.at("/input/products", module::products).stream()
                        .map(row -> new HironakaJob.Product(row.i(), row.j(), renamed(row.expression(), symbols)))
                        .toList());
        return new HironakaJob.Output(
                InvariantRings.echo(setting, ring),
                ring.ring().variableCount(),
                Printed.of(found.primary()),
                found.primaryDegrees(),
                Printed.of(found.secondary()),
                found.secondaryDegrees(),
                found.irreducibleSecondary(),
                Optional.of(free),
                input.depth().map(wanted -> module.depth()),
                free && products.isEmpty() ? Optional.empty() : Optional.of(symbols),
                products,
                free
                        ? Optional.empty()
                        : Optional.of(module.linearRelations().stream()
                                .map(f -> renamed(f, symbols))
                                .toList()),
                RingEcho.of(ring.ring()),
                found.proof());
    }

    private static PresentationJob.Output presentation(PresentationJob.Input input, JobContext context) {
        GroupSetting<?> setting = GroupSetting.reread(input.group(), input.ring());
        Invariants<?> ring = open(setting, context);
        // First, so that a resolution out of reach is refused before the relations are worked for.
        Optional<BettiNumbers> betti =
                input.betti() ? Optional.of(Refusal.at("/input/betti", ring::betti)) : Optional.empty();
        Presentation<?> found = ring.presentation();
        List<String> symbols = VariableNames.symbols(found.generators().size(), ring.ring());
        return new PresentationJob.Output(
                InvariantRings.echo(setting, ring),
                ring.ring().variableCount(),
                Printed.of(found.generators()),
                found.degrees(),
                symbols,
                found.formatRelations(symbols),
                found.relationDegrees(),
                betti.map(numbers -> BettiRows.of(numbers.table())),
                RingEcho.of(ring.ring()),
                found.proof().and(betti.map(BettiNumbers::proof).orElse(Proof.PROVED)));
    }

    private static CompleteJob.Output complete(CompleteJob.Input input, JobContext context) {
        return complete(
                GroupSetting.reread(input.group(), input.ring(), Source.of("polynomials", input.polynomials())),
                context);
    }

    private static <E> CompleteJob.Output complete(GroupSetting<E> setting, JobContext context) {
        Invariants<E> ring = open(setting, context);
        Completion<E> found = Refusal.at(
                "/input/polynomials", () -> ring.complete(setting.polynomials().list("polynomials")));
        return new CompleteJob.Output(
                InvariantRings.echo(setting, ring),
                found.isComplete(),
                Printed.of(found.missing()),
                found.missingDegrees(),
                RingEcho.of(ring.ring()),
                found.proof());
    }

    private static RewriteJob.Output rewrite(RewriteJob.Input input, JobContext context) {
        GroupSetting<?> setting = GroupSetting.reread(
                input.group(),
                input.ring(),
                Source.of("polynomial", input.polynomial()),
                Source.of("generators", input.generators().orElse(List.of())));
        return rewrite(setting, input.generators().isPresent(), context);
    }

    private static <E> RewriteJob.Output rewrite(GroupSetting<E> setting, boolean inGiven, JobContext context) {
        Invariants<E> ring = inGiven ? InvariantRings.open(setting, context) : open(setting, context);
        Polynomial<E> f = setting.polynomials().one("polynomial");
        Rewriting<E> found = Refusal.at(
                inGiven && ring.isInvariant(f) ? "/input/generators" : "/input/polynomial",
                () -> inGiven ? ring.rewrite(f, setting.polynomials().list("generators")) : ring.rewrite(f));
        List<String> symbols = VariableNames.symbols(found.generators().size(), ring.ring());
        return new RewriteJob.Output(
                InvariantRings.echo(setting, ring),
                Printed.of(found.generators()),
                symbols,
                renamed(found.expression(), symbols),
                RingEcho.of(ring.ring()),
                found.proof());
    }

    private static CovariantsJob.Output covariants(CovariantsJob.Input input, JobContext context) {
        TargetInput target = TargetInput.of(input.target());
        return covariants(
                GroupSetting.reread(input.group(), input.ring(), target.sources()),
                target,
                input.terms().orElseThrow(),
                context);
    }

    private static <E> CovariantsJob.Output covariants(
            GroupSetting<E> setting, TargetInput target, int terms, JobContext context) {
        InvariantRing<E> ring = InvariantRings.openFinite(setting, context);
        Covariants<E> found =
                Refusal.at(TargetInput.POINTER, () -> ring.covariants(target.matrices(setting.polynomials())));
        return new CovariantsJob.Output(
                ring.group().order(),
                ring.group().dimension(),
                found.generators().stream().map(Printed::of).toList(),
                found.degrees(),
                SeriesFields.ofQuotient(found.series(), terms),
                RingEcho.of(ring.ring()),
                Proof.PROVED);
    }

    private static SymmetricJob.Output symmetric(SymmetricJob.Input input, JobContext context) {
        Polynomial<?> f = Polynomials.reread(input.ring(), Source.of("polynomial", input.polynomial()))
                .one("polynomial");
        SymmetricBasis basis = input.basis().orElseThrow();
        Polynomial<?> expression = Refusal.at("/input/polynomial", () -> basis.rewrite(f, context.progress()));
        List<String> usual = expression.ring().variables();
        List<String> symbols = Collections.disjoint(usual, VariableNames.taken(f.ring()))
                ? usual
                : VariableNames.symbols(usual.size(), f.ring());
        return new SymmetricJob.Output(
                basis, symbols, renamed(expression, symbols), RingEcho.of(f.ring()), Proof.PROVED);
    }

    private static <E> String renamed(Polynomial<E> expression, List<String> symbols) {
        return expression
                .in(PolynomialRing.of(expression.ring().field(), symbols))
                .toString();
    }
}
