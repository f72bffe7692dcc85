package dev.noether.internal.jobs.groebner;

import dev.noether.algebra.Proof;
import dev.noether.internal.jobs.Doc;
import dev.noether.internal.jobs.Kind;
import dev.noether.internal.jobs.Result;
import dev.noether.internal.jobs.SeriesFields;
import dev.noether.internal.jobs.Syntax;
import dev.noether.internal.jobs.input.Polynomials;
import dev.noether.internal.jobs.input.RingEcho;
import dev.noether.internal.jobs.input.RingInput;
import dev.noether.internal.jobs.input.Source;
import java.util.List;
import java.util.Optional;

/** The kind {@code groebner.hilbert}. */
public final class HilbertJob {
    public static final Kind<Input, Output> KIND = Kind.of(
                    "groebner.hilbert",
                    "The Hilbert series and dimension of a graded quotient ring",
                    Input.class,
                    Output.class,
                    """
            {"polynomials": ["x*z - y^2", "x*w - y*z", "y*w - z^2"], "terms": 8}""",
                    HilbertJob::normalise)
            .withText(GroebnerText::hilbert);

    public record Input(
            @Doc(value = "Homogeneous generators of the ideal", as = Syntax.POLYNOMIAL) List<String> polynomials,
            @Doc("The degree of each variable; 1 by default") Optional<List<Integer>> weights,
            @Doc("How many coefficients to list; 20 by default") Optional<Integer> terms,
            RingInput ring) {
        private Source[] sources() {
            return new Source[] {Source.of("polynomials", polynomials)};
        }

        /** The polynomials of a normalised input. */
        public Polynomials<?> read() {
            return Polynomials.reread(ring, sources());
        }
    }

    public record Output(
            RingEcho ring,
            SeriesFields series,
            @Doc("The Krull dimension of the quotient ring; -1 for the unit ideal") int dimension,
            @Doc("Whether there is no common zero other than the origin") boolean onlyOrigin,
            @Doc("What the result rests on") Proof proof)
            implements Result {
        @Override
        public Output completed() {
            return new Output(ring, series.completedForQuotient(), dimension, onlyOrigin, proof);
        }
    }

    private HilbertJob() {}

    private static Input normalise(Input input) {
        Polynomials<?> read = Polynomials.read(input.ring(), input.sources());
        return new Input(
                read.texts("polynomials"),
                Optional.of(HomogeneousInput.weights(read, input.weights())),
                Optional.of(SeriesFields.terms(input.terms())),
                read.ringInput());
    }
}
