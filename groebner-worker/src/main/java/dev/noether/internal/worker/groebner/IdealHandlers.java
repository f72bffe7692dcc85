package dev.noether.internal.worker.groebner;

import dev.noether.algebra.Proof;
import dev.noether.algebra.groebner.Division;
import dev.noether.algebra.groebner.GroebnerBasis;
import dev.noether.algebra.groebner.Ideal;
import dev.noether.algebra.groebner.ToricIdeal;
import dev.noether.algebra.groebner.internal.monomial.MonomialIdeal;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.internal.jobs.Counts;
import dev.noether.internal.jobs.JobContext;
import dev.noether.internal.jobs.Printed;
import dev.noether.internal.jobs.groebner.BasisJob;
import dev.noether.internal.jobs.groebner.DivideJob;
import dev.noether.internal.jobs.groebner.EliminateJob;
import dev.noether.internal.jobs.groebner.RadicalMemberJob;
import dev.noether.internal.jobs.groebner.ReduceJob;
import dev.noether.internal.jobs.groebner.ToricJob;
import dev.noether.internal.jobs.input.Polynomials;
import dev.noether.internal.jobs.input.RingEcho;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The questions about an ideal and its members. */
final class IdealHandlers {
    private IdealHandlers() {}

    static <E> Ideal<E> ideal(Polynomials<E> read, JobContext context) {
        return Ideal.of(read.ring(), read.list("polynomials"), new StoredBases(context));
    }

    static <E> BasisJob.Output basis(BasisJob.Input input, Polynomials<E> read, JobContext context) {
        Ideal<E> ideal = ideal(read, context);
        GroebnerBasis<E> basis = ideal.basis();
        return new BasisJob.Output(
                RingEcho.of(read.ring()),
                Printed.of(basis.polynomials()),
                MonomialIdeal.of(read.ring().variableCount(), basis.leadingMonomials())
                        .dimension(context.progress()),
                basis.solutions().map(Counts::json),
                input.cofactors() ? Optional.of(Printed.rows(ideal.cofactors(basis.polynomials()))) : Optional.empty(),
                ideal.proof());
    }

    static <E> DivideJob.Output divide(Polynomials<E> read, JobContext context) {
        Division<E> division = Division.of(read.one("target"), read.list("polynomials"), context.progress());
        return new DivideJob.Output(
                RingEcho.of(read.ring()),
                Printed.of(division.quotients()),
                division.remainder().toString(),
                Proof.PROVED);
    }

    static <E> ReduceJob.Output reduce(ReduceJob.Input input, Polynomials<E> read, JobContext context) {
        Ideal<E> ideal = ideal(read, context);
        List<Polynomial<E>> targets = read.list("targets");
        List<Polynomial<E>> remainders = ideal.normalForms(targets);
        Optional<List<List<String>>> cofactors = Optional.empty();
        if (input.cofactors()) {
            cofactors = Optional.of(Printed.rows(ideal.cofactors(IntStream.range(0, targets.size())
                    .mapToObj(i -> targets.get(i).subtract(remainders.get(i)))
                    .toList())));
        }
        return new ReduceJob.Output(
                RingEcho.of(read.ring()),
                Printed.of(remainders),
                remainders.stream().map(Polynomial::isZero).toList(),
                cofactors,
                ideal.proof());
    }

    static <E> EliminateJob.Output eliminate(EliminateJob.Input input, Polynomials<E> read, JobContext context) {
        GroebnerBasis<E> basis = ideal(read, context).eliminate(input.eliminate());
        return new EliminateJob.Output(RingEcho.of(basis.ring()), Printed.of(basis.polynomials()), basis.proof());
    }

    static <E> RadicalMemberJob.Output radicalMember(Polynomials<E> read, JobContext context) {
        Ideal<E> ideal = ideal(read, context);
        boolean member = ideal.radicalContains(read.one("target"));
        return new RadicalMemberJob.Output(RingEcho.of(read.ring()), member, ideal.proof());
    }

    static ToricJob.Output toric(ToricJob.Input input, JobContext context) {
        List<List<BigInteger>> rows = input.matrix().stream()
                .map(row -> row.stream().map(BigInteger::valueOf).toList())
                .toList();
        GroebnerBasis<?> basis =
                ToricIdeal.basis(Polynomials.reread(input.ring()).ring(), rows, context.progress());
        return new ToricJob.Output(RingEcho.of(basis.ring()), Printed.of(basis.polynomials()), basis.proof());
    }
}
