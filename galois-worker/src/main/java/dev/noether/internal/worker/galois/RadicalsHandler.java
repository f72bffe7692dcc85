package dev.noether.internal.worker.galois;

import dev.noether.algebra.Proof;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.galois.Radicals;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.internal.jobs.JobContext;
import dev.noether.internal.jobs.Refusal;
import dev.noether.internal.jobs.galois.RadicalsJob;
import dev.noether.internal.jobs.galois.RationalPolynomials;
import dev.noether.internal.jobs.input.RingEcho;
import java.util.Locale;
import java.util.stream.Stream;

/** Computes {@code galois.radicals}. */
final class RadicalsHandler {
    private RadicalsHandler() {}

    static RadicalsJob.Output compute(RadicalsJob.Input input, JobContext context) {
        Polynomial<Rational> f = RationalPolynomials.reread(input.ring(), "polynomial", input.polynomial());
        Radicals radicals = Refusal.at("/input/polynomial", () -> Radicals.of(f, context.progress()));
        return new RadicalsJob.Output(
                radicals.tower().stream().map(Radicals.Radical::symbol).toList(),
                radicals.tower().stream().map(RadicalsHandler::described).toList(),
                radicals.root().toString(),
                RingEcho.of(f.ring().withField(radicals.root().ring().field())),
                Proof.PROVED);
    }

    private static RadicalsJob.Radical described(Radicals.Radical radical) {
        return new RadicalsJob.Radical(
                radical.symbol(),
                radical.degree(),
                radical.radicand().toString(),
                Stream.of(radical.re(), radical.im())
                        .map(part -> part.toString().toLowerCase(Locale.ROOT))
                        .toList());
    }
}
