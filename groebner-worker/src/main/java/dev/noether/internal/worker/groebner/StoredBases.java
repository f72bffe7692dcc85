package dev.noether.internal.worker.groebner;

import dev.noether.algebra.Progress;
import dev.noether.algebra.Proof;
import dev.noether.algebra.field.Extent;
import dev.noether.algebra.groebner.BasisSource;
import dev.noether.algebra.groebner.GroebnerBasis;
import dev.noether.algebra.groebner.GroebnerOptions;
import dev.noether.algebra.notation.internal.Evaluator;
import dev.noether.algebra.notation.internal.ExpressionParser;
import dev.noether.algebra.notation.internal.Vocabulary;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import dev.noether.internal.jobs.JobContext;
import dev.noether.internal.jobs.PartCache;
import dev.noether.internal.jobs.Printed;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Looks each Gröbner basis up among the stored parts before it computes one, and stores what it computes. */
final class StoredBases implements BasisSource {
    private static final String PART = "groebner-basis-1";
    private static final int LEAST_BYTES_PER_TERM = 4;

    /** What is stored. */
    public record Part(List<String> basis, Proof proof) {}

    private final JobContext context;

    StoredBases(JobContext context) {
        this.context = context;
    }

    @Override
    public boolean certifies() {
        return context.certify();
    }

    @Override
    public Progress progress() {
        return context.progress();
    }

    @Override
    public <E> GroebnerBasis<E> basis(PolynomialRing<E> ring, List<Polynomial<E>> generators, GroebnerOptions options) {
        GroebnerOptions plain = options.withCertify(false);
        GroebnerOptions asked = options.withCertify(options.certify() || context.certify());
        // A certified basis never serves a plain request, whose proof would then depend on what was asked before.
        Optional<Part> stored = load(ring, generators, asked)
                .or(() -> asked.certify()
                        ? load(ring, generators, plain).filter(part -> part.proof() == Proof.PROVED)
                        : Optional.empty());
        if (stored.isPresent()) {
            progress().report("Reusing a stored Gröbner basis");
            return GroebnerBasis.ofReduced(
                    ring, read(ring, stored.get().basis()), stored.get().proof());
        }
        GroebnerBasis<E> basis = GroebnerBasis.of(ring, generators, asked, progress());
        if (basis.polynomials().stream().mapToDouble(StoredBases::printedBytes).sum() <= PartCache.LARGEST_BYTES) {
            context.parts()
                    .store(
                            PART,
                            () -> identity(ring, generators, asked),
                            () -> new Part(Printed.of(basis.polynomials()), basis.proof()));
        }
        return basis;
    }

    /** A low estimate from the middle term, which spares printing a basis that the cache would refuse. */
    private static <E> double printedBytes(Polynomial<E> f) {
        Extent middle = f.ring().field().extent(f.coefficient(f.size() / 2));
        return f.size() * (LEAST_BYTES_PER_TERM + Math.log10(2) * (middle.numeratorBits() + middle.denominatorBits()));
    }

    private <E> Optional<Part> load(PolynomialRing<E> ring, List<Polynomial<E>> generators, GroebnerOptions options) {
        return context.parts().load(PART, () -> identity(ring, generators, options), Part.class);
    }

    /** The same whatever the generators' order, scale and repeats. */
    private static <E> String identity(
            PolynomialRing<E> ring, List<Polynomial<E>> generators, GroebnerOptions options) {
        Stream<String> setting = Stream.of(
                        ring.field().name(),
                        ring.variables(),
                        ring.order(),
                        options.certify(),
                        options.maxDegree(),
                        options.weights().map(Arrays::toString),
                        options.hilbertSeries().isPresent())
                .map(Object::toString);
        Stream<String> ideal = generators.stream()
                .filter(f -> !f.isZero())
                .map(f -> f.monic().toString())
                .distinct()
                .sorted();
        return Stream.concat(setting, ideal).collect(Collectors.joining("\n"));
    }

    private static <E> List<Polynomial<E>> read(PolynomialRing<E> ring, List<String> texts) {
        Vocabulary vocabulary = Vocabulary.of(ring).unlimited();
        Evaluator<E> evaluator = Evaluator.unlimited(ring);
        return texts.stream()
                .map(text -> evaluator.evaluate(ExpressionParser.parse(text, vocabulary)))
                .toList();
    }
}
