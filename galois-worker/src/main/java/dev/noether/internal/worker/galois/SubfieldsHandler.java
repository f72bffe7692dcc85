package dev.noether.internal.worker.galois;

import dev.noether.algebra.Proof;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.galois.Subfield;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.internal.jobs.JobContext;
import dev.noether.internal.jobs.Refusal;
import dev.noether.internal.jobs.galois.RationalPolynomials;
import dev.noether.internal.jobs.galois.SubfieldsJob;
import dev.noether.internal.jobs.input.RingEcho;
import java.util.List;

/** Computes {@code galois.subfields}. */
final class SubfieldsHandler {
    private SubfieldsHandler() {}

    static SubfieldsJob.Output compute(SubfieldsJob.Input input, JobContext context) {
        Polynomial<Rational> f = RationalPolynomials.reread(input.ring(), "polynomial", input.polynomial());
        List<Subfield> subfields = Refusal.at("/input/polynomial", () -> Subfield.allOf(f, context.progress()));
        return new SubfieldsJob.Output(
                subfields.stream().map(SubfieldsHandler::described).toList(), RingEcho.of(f.ring()), Proof.PROVED);
    }

    private static SubfieldsJob.Subfield described(Subfield subfield) {
        return new SubfieldsJob.Subfield(
                (int) subfield.polynomial().degree(),
                subfield.element().toString(),
                subfield.polynomial().toString(),
                subfield.contains().stream().map(place -> place + 1).toList());
    }
}
