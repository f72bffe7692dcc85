package dev.noether.internal.worker.invariant;

import dev.noether.algebra.Proof;
import dev.noether.algebra.group.LinearGroup;
import dev.noether.algebra.invariant.InvariantRing;
import dev.noether.algebra.invariant.MinimalGenerators;
import dev.noether.algebra.notation.internal.Evaluator;
import dev.noether.algebra.notation.internal.ExpressionParser;
import dev.noether.algebra.notation.internal.Vocabulary;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import dev.noether.algebra.polynomial.PowerSeries;
import dev.noether.internal.jobs.JobContext;
import dev.noether.internal.jobs.Printed;
import dev.noether.internal.jobs.invariants.GroupSetting;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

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
    static <E> InvariantRing<E> open(GroupSetting<E> setting, JobContext context) {
        LinearGroup<E> group = setting.linearGroup(context.progress());
        context.progress().report("the group has order " + group.order());
        return InvariantRing.of(group, setting.ring(), context.progress());
    }

    /** The ring with its Molien series, from the cache or computed and stored. */
    static <E> InvariantRing<E> withMolien(InvariantRing<E> ring, JobContext context) {
        Optional<SeriesPart> cached = context.parts().load(MOLIEN, ring.group()::fingerprint, SeriesPart.class);
        if (cached.isPresent()) {
            context.progress().report("the Molien series is known from an earlier job");
            return ring.withMolien(PowerSeries.of(
                    parse(PowerSeries.RING, cached.get().numerator()),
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

    /** The ring with its generators, from the cache or computed and stored; proved if the job asks for that. */
    static <E> InvariantRing<E> withGenerators(GroupSetting<E> setting, JobContext context) {
        InvariantRing<E> ring = cached(open(setting, context), GENERATORS, InvariantRing::generators, context);
        return context.certify() && ring.generators().proof() != Proof.PROVED
                ? cached(ring, PROVED_GENERATORS, InvariantRing::provedGenerators, context)
                : ring;
    }

    private static <E> InvariantRing<E> cached(
            InvariantRing<E> ring,
            String part,
            Function<InvariantRing<E>, MinimalGenerators<E>> computation,
            JobContext context) {
        PolynomialRing<E> standard =
                PolynomialRing.numbered(ring.ring().field(), "x", ring.group().dimension());
        Optional<GeneratorsPart> cached = context.parts().load(part, ring.group()::fingerprint, GeneratorsPart.class);
        if (cached.isPresent()) {
            context.progress()
                    .report("the " + cached.get().generators().size() + " generators are known from an earlier job");
            return ring.withGenerators(new MinimalGenerators<>(
                    cached.get().generators().stream()
                            .map(text -> parse(standard, text))
                            .toList(),
                    cached.get().proof()));
        }
        MinimalGenerators<E> found = computation.apply(ring);
        if (found.polynomials().stream().mapToLong(Polynomial::size).sum() <= MAX_STORED_TERMS) {
            context.parts()
                    .store(
                            part,
                            ring.group()::fingerprint,
                            () -> new GeneratorsPart(
                                    Printed.of(found.polynomials().stream()
                                            .map(f -> f.in(standard))
                                            .toList()),
                                    found.proof()));
        }
        return ring;
    }

    private static <E> Polynomial<E> parse(PolynomialRing<E> ring, String text) {
        return Evaluator.unlimited(ring)
                .evaluate(ExpressionParser.parse(text, Vocabulary.of(ring).unlimited()));
    }
}
