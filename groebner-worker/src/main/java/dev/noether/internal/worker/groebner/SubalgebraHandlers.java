package dev.noether.internal.worker.groebner;

import dev.noether.algebra.groebner.GroebnerBasis;
import dev.noether.algebra.groebner.Subalgebra;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.internal.jobs.JobContext;
import dev.noether.internal.jobs.Printed;
import dev.noether.internal.jobs.groebner.RelationsJob;
import dev.noether.internal.jobs.groebner.SubalgebraJob;
import dev.noether.internal.jobs.input.Polynomials;
import dev.noether.internal.jobs.input.RingEcho;
import dev.noether.internal.jobs.input.VariableNames;
import java.util.List;
import java.util.Optional;

/** The questions about the algebra that polynomials generate. */
final class SubalgebraHandlers {
    private SubalgebraHandlers() {}

    static <E> RelationsJob.Output relations(Polynomials<E> read, JobContext context) {
        GroebnerBasis<E> relations =
                algebra(read, context).modulo(read.list("modulo")).relations();
        return new RelationsJob.Output(
                RingEcho.of(read.ring()),
                relations.polynomials().isEmpty(),
                symbols(read),
                read.texts("polynomials"),
                Printed.of(relations.polynomials()),
                relations.proof());
    }

    static <E> SubalgebraJob.Output subalgebra(Polynomials<E> read, JobContext context) {
        Subalgebra<E> algebra = algebra(read, context);
        Optional<String> expression = algebra.express(read.one("target")).map(Polynomial::toString);
        return new SubalgebraJob.Output(
                RingEcho.of(read.ring()),
                expression.isPresent(),
                symbols(read),
                read.texts("polynomials"),
                expression,
                algebra.proof());
    }

    private static <E> Subalgebra<E> algebra(Polynomials<E> read, JobContext context) {
        return Subalgebra.of(read.ring(), read.list("polynomials"), symbols(read), new StoredBases(context));
    }

    private static List<String> symbols(Polynomials<?> read) {
        return VariableNames.symbols(read.list("polynomials").size(), read.ring());
    }
}
