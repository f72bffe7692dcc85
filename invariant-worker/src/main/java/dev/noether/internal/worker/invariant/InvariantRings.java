package dev.noether.internal.worker.invariant;

import dev.noether.algebra.Proof;
import dev.noether.algebra.group.LinearGroup;
import dev.noether.algebra.invariant.InvariantRing;
import dev.noether.algebra.invariant.Invariants;
import dev.noether.algebra.invariant.MinimalGenerators;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import dev.noether.algebra.polynomial.PowerSeries;
import dev.noether.internal.jobs.JobContext;
import dev.noether.internal.jobs.Printed;
import dev.noether.internal.jobs.input.Polynomials;
import dev.noether.internal.jobs.input.RingEcho;
import dev.noether.internal.jobs.invariants.GroupEcho;
import dev.noether.internal.jobs.invariants.GroupSetting;
import dev.noether.internal.jobs.json.JsonWriter;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** Opens a job's invariant ring. Its parts are cached by the group itself, whatever generators named it. */
final class InvariantRings {
    private static final String MOLIEN = "molien-1";
    private static final String GENERATORS = "generators-1";

    /** Kept apart, so that a request without certify gets the same answer before and after one with it. */
    private static final String PROVED_GENERATORS = "proved-generators-1";

    private static final int MAX_STORED_TERMS = 500_000;

    /** A series in the form of {@link PowerSeries}. */
    public record SeriesPart(String numerator, List<Integer> denominatorDegrees) {}

    /** Generators in the variables x1, x2, ... */
    public record GeneratorsPart(List<String> generators, Proof proof) {}

    private InvariantRings() {}

    /** The ring with nothing computed yet. */
    static <E> Invariants<E> open(GroupSetting<E> setting, JobContext context) {
        return setting.isFinite() ? openFinite(setting, context) : setting.reductiveRing(context.progress());
    }

    static <E> InvariantRing<E> openFinite(GroupSetting<E> setting, JobContext context) {
        LinearGroup<E> group = setting.linearGroup(context.progress());
        context.progress().report("the group has order " + group.order());
        return InvariantRing.of(group, setting.ring(), context.progress());
    }

    /** For a finite group, the ring with its Molien series, from the cache or computed and stored. */
    static <E> Invariants<E> withMolien(Invariants<E> ring, JobContext context) {
        return ring instanceof InvariantRing<E> finite ? withCachedMolien(finite, context) : ring;
    }

    private static <E> InvariantRing<E> withCachedMolien(InvariantRing<E> ring, JobContext context) {
        Optional<SeriesPart> cached = context.parts().load(MOLIEN, ring.group()::fingerprint, SeriesPart.class);
        if (cached.isPresent()) {
            context.progress().report("the Molien series is known from an earlier job");
            return ring.withMolien(PowerSeries.of(
                    Polynomials.reread(PowerSeries.RING, cached.get().numerator()),
                    cached.get().denominatorDegrees()));
        }
        PowerSeries series = ring.molien();
        context.parts()
                .store(
                        MOLIEN,
                        ring.group()::fingerprint,
                        () -> new SeriesPart(series.numerator().toString(), series.denominatorDegrees()));
        return ring;
    }

    /** What a result says of the ring's group. */
    static GroupEcho echo(GroupSetting<?> setting, Invariants<?> ring) {
        return ring instanceof InvariantRing<?> finite
                ? GroupEcho.ofOrder(finite.group().order())
                : GroupEcho.of(setting.groupInput(), setting.ring());
    }

    /** The ring with its generators, from the cache or computed and stored; proved if the job asks for that. */
    static <E> Invariants<E> withGenerators(GroupSetting<E> setting, JobContext context) {
        Invariants<E> opened = open(setting, context);
        Supplier<String> identity =
                opened instanceof InvariantRing<E> finite ? finite.group()::fingerprint : () -> identity(setting);
        Invariants<E> ring = cached(opened, GENERATORS, identity, Invariants::generators, context);
        return context.certify() && ring.generators().proof() != Proof.PROVED
                ? cached(ring, PROVED_GENERATORS, identity, Invariants::provedGenerators, context)
                : ring;
    }

    /** The generators of a group that is not finite depend on the order of the terms. */
    private static String identity(GroupSetting<?> setting) {
        RingEcho ring = RingEcho.of(PolynomialRing.numbered(
                        setting.ring().field(), "x", setting.ring().variableCount())
                .withOrder(setting.ring().order()));
        return JsonWriter.toText(setting.groupInput()) + JsonWriter.toText(ring);
    }

    private static <E> Invariants<E> cached(
            Invariants<E> ring,
            String part,
            Supplier<String> identity,
            Function<Invariants<E>, MinimalGenerators<E>> computation,
            JobContext context) {
        PolynomialRing<E> standard =
                PolynomialRing.numbered(ring.ring().field(), "x", ring.ring().variableCount());
        Optional<GeneratorsPart> cached = context.parts().load(part, identity, GeneratorsPart.class);
        if (cached.isPresent()) {
            context.progress()
                    .report("the " + cached.get().generators().size() + " generators are known from an earlier job");
            return ring.withGenerators(new MinimalGenerators<>(
                    cached.get().generators().stream()
                            .map(text -> Polynomials.reread(standard, text))
                            .toList(),
                    cached.get().proof()));
        }
        MinimalGenerators<E> found = computation.apply(ring);
        if (found.polynomials().stream().mapToLong(Polynomial::size).sum() <= MAX_STORED_TERMS) {
            context.parts()
                    .store(
                            part,
                            identity,
                            () -> new GeneratorsPart(
                                    Printed.of(found.polynomials().stream()
                                            .map(f -> f.in(standard))
                                            .toList()),
                                    found.proof()));
        }
        return ring;
    }
}
