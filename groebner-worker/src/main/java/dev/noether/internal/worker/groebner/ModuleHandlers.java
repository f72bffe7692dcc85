package dev.noether.internal.worker.groebner;

import dev.noether.algebra.groebner.FreeResolution;
import dev.noether.algebra.groebner.Ideal;
import dev.noether.internal.jobs.JobContext;
import dev.noether.internal.jobs.Printed;
import dev.noether.internal.jobs.SeriesFields;
import dev.noether.internal.jobs.groebner.BettiRows;
import dev.noether.internal.jobs.groebner.HilbertJob;
import dev.noether.internal.jobs.groebner.ResolutionJob;
import dev.noether.internal.jobs.groebner.SyzygiesJob;
import dev.noether.internal.jobs.input.Polynomials;
import dev.noether.internal.jobs.input.RingEcho;
import java.util.List;

/** The questions about a quotient ring as a module: its series, syzygies and resolution. */
final class ModuleHandlers {
    private ModuleHandlers() {}

    static <E> HilbertJob.Output hilbert(HilbertJob.Input input, Polynomials<E> read, JobContext context) {
        Ideal<E> ideal = graded(read, input.weights().orElseThrow(), context);
        SeriesFields series =
                SeriesFields.ofQuotient(ideal.hilbertSeries(), input.terms().orElseThrow());
        int dimension = ideal.dimension();
        return new HilbertJob.Output(RingEcho.of(read.ring()), series, dimension, dimension <= 0, ideal.proof());
    }

    static <E> SyzygiesJob.Output syzygies(Polynomials<E> read, JobContext context) {
        Ideal<E> ideal = IdealHandlers.ideal(read, context);
        List<List<String>> rows = Printed.rows(ideal.syzygies());
        return new SyzygiesJob.Output(RingEcho.of(read.ring()), rows, ideal.proof());
    }

    static <E> ResolutionJob.Output resolution(ResolutionJob.Input input, Polynomials<E> read, JobContext context) {
        Ideal<E> ideal = graded(read, input.weights().orElseThrow(), context);
        FreeResolution<E> resolution = ideal.resolution();
        return new ResolutionJob.Output(
                RingEcho.of(read.ring()),
                BettiRows.of(resolution.betti()),
                resolution.maps().stream().map(Printed::rows).toList(),
                ideal.proof());
    }

    private static <E> Ideal<E> graded(Polynomials<E> read, List<Integer> weights, JobContext context) {
        return IdealHandlers.ideal(read, context)
                .withWeights(weights.stream().mapToInt(Integer::intValue).toArray());
    }
}
