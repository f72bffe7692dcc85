package dev.noether.internal.worker.groebner;

import dev.noether.algebra.field.Field;
import dev.noether.algebra.groebner.BasisSource;
import dev.noether.algebra.groebner.GroebnerBasis;
import dev.noether.algebra.groebner.Ideal;
import dev.noether.algebra.groebner.Solutions;
import dev.noether.algebra.internal.coefficients.Numbers;
import dev.noether.algebra.polynomial.PolynomialRing;
import dev.noether.internal.jobs.Counts;
import dev.noether.internal.jobs.JobContext;
import dev.noether.internal.jobs.Printed;
import dev.noether.internal.jobs.groebner.IdealOperations;
import dev.noether.internal.jobs.groebner.SolveJob;
import dev.noether.internal.jobs.input.Polynomials;
import dev.noether.internal.jobs.input.RingEcho;
import dev.noether.internal.jobs.input.VariableNames;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The questions about the solutions and the pieces of a variety. */
final class VarietyHandlers {
    private VarietyHandlers() {}

    static <E> SolveJob.Output solve(SolveJob.Input input, Polynomials<E> read, JobContext context) {
        Ideal<E> ideal = IdealHandlers.ideal(read, context);
        Field<E> field = read.ring().field();
        Solutions<E> solutions = ideal.solve(read.list("nonzero"));
        int digits = input.digits().orElseThrow();
        boolean parameters = field.powerBasis().isEmpty();
        Optional<Solutions<E>> finite = Optional.of(solutions).filter(all -> all.dimension() <= 0);
        Optional<Solutions<E>> rational =
                finite.filter(all -> Numbers.asFractions(field).isPresent());
        // This comes first, as it may be too large.
        Optional<List<List<List<String>>>> complex = rational.filter(all -> input.complex())
                .map(all -> printed(all.complex(digits), z -> List.of(decimal(z.re()), decimal(z.im()))));
        Optional<List<List<String>>> real = rational.map(all -> printed(all.real(digits), VarietyHandlers::decimal));
        Optional<SolveJob.Parametrisation> form = finite.filter(all -> input.parametrisation() || parameters)
                .map(all -> parametrisation(all, read.ring()));
        return new SolveJob.Output(
                RingEcho.of(read.ring()),
                solutions.dimension(),
                finite.map(Solutions::countWithMultiplicity),
                finite.map(Solutions::count),
                finite.filter(all -> !parameters)
                        .map(all -> printed(
                                all.points(), x -> read.ring().constant(x).toString())),
                real.map(List::size),
                real,
                complex,
                form.map(found -> List.of(found.symbol())),
                form,
                ideal.proof());
    }

    private static <E> SolveJob.Parametrisation parametrisation(Solutions<E> solutions, PolynomialRing<E> ring) {
        String symbol = Stream.of("t", "u", "w")
                .filter(name -> !VariableNames.taken(ring).contains(name))
                .findFirst()
                .orElseGet(() -> VariableNames.symbols(1, ring).get(0));
        Solutions.Parametrisation<E> form = solutions.parametrisation(symbol);
        return new SolveJob.Parametrisation(
                symbol, form.eliminant().toString(), form.denominator().toString(), Printed.of(form.numerators()));
    }

    private static <T, S> List<List<S>> printed(List<List<T>> points, Function<T, S> print) {
        return points.stream().map(point -> point.stream().map(print).toList()).toList();
    }

    private static String decimal(BigDecimal x) {
        return x.toString().replace('E', 'e');
    }

    static <E> IdealOperations.Output saturate(Polynomials<E> read, JobContext context) {
        return output(IdealHandlers.ideal(read, context).saturate(read.list("by")));
    }

    static <E> IdealOperations.Output quotient(Polynomials<E> read, JobContext context) {
        return output(IdealHandlers.ideal(read, context).quotient(read.list("by")));
    }

    static <E> IdealOperations.Output intersect(Polynomials<E> read, JobContext context) {
        return output(IdealHandlers.ideal(read, context).intersect(read.list("with")));
    }

    static <E> IdealOperations.Output radical(Polynomials<E> read, JobContext context) {
        return output(withoutStoring(read, context).radical());
    }

    static <E> IdealOperations.Components components(Polynomials<E> read, JobContext context) {
        Ideal<E> ideal = withoutStoring(read, context);
        List<IdealOperations.Component> components = ideal.components().stream()
                .map(prime -> new IdealOperations.Component(
                        Printed.of(prime.basis().polynomials()), prime.dimension(), Counts.json(prime.degree())))
                .toList();
        return new IdealOperations.Components(RingEcho.of(read.ring()), components, ideal.proof());
    }

    /** A decomposition takes thousands of small bases, each sooner computed than looked up. */
    private static <E> Ideal<E> withoutStoring(Polynomials<E> read, JobContext context) {
        return Ideal.of(read.ring(), read.list("polynomials"), BasisSource.of(context.certify(), context.progress()));
    }

    private static IdealOperations.Output output(GroebnerBasis<?> basis) {
        return new IdealOperations.Output(RingEcho.of(basis.ring()), Printed.of(basis.polynomials()), basis.proof());
    }
}
