package dev.noether.algebra.groebner.internal.strategy;

import dev.noether.algebra.Progress;
import dev.noether.algebra.Proof;
import dev.noether.algebra.field.Field;
import dev.noether.algebra.groebner.internal.buchberger.Buchberger;
import dev.noether.algebra.groebner.internal.f4.BasisShape;
import dev.noether.algebra.groebner.internal.f4.Budget;
import dev.noether.algebra.groebner.internal.f4.F4Method;
import dev.noether.algebra.groebner.internal.f4.Problem;
import dev.noether.algebra.groebner.internal.f4.Reducer;
import dev.noether.algebra.groebner.internal.monomial.Grading;
import dev.noether.algebra.groebner.internal.order.Fglm;
import dev.noether.algebra.groebner.internal.order.Homogenisation;
import dev.noether.algebra.internal.coefficients.Numbers;
import dev.noether.algebra.internal.modular.ModularMethod;
import dev.noether.algebra.internal.modular.MultiModular;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/** Carries out F4 and FGLM in the field itself, or modulo primes for QQ and number fields, with or without proof, within a budget. */
record FieldDispatch(boolean certify, Budget budget, Progress progress) {
    /** Homogenising by larger weights could overflow the new exponent, and any grading serves the proof. */
    private static final int HEAVIEST_WEIGHT = 1000;

    /** For each coefficient of this length, so many exact operations are tried before any prime. */
    private static final int HUGE_BITS = 2048;

    private static final int EXACT_OPERATIONS = 2000;

    /**
     * The basis in the problem's own order.
     *
     * <p>The proof in characteristic 0 is Arnold's (2003). Let G be a Gröbner basis of an ideal that holds the
     * homogeneous ideal I, with leads that all occur in I modulo some prime. Reduction modulo a prime can only lower
     * the rank of I in each degree, so G generates no more than I. Other ideals are homogenised first.
     */
    <E> Basis<E> direct(Problem<E> problem) {
        PolynomialRing<E> ring = problem.ring();

        boolean lifted = Numbers.of(ring.field()).isPresent();
        Optional<Basis<E>> exact = lifted ? ifTinyWithHugeCoefficients(problem) : Optional.empty();
        if (exact.isPresent()) {
            return exact.get();
        }
        if (certify && lifted && !Grading.isHomogeneous(problem.generators(), problem.grading())) {
            boolean modest = Arrays.stream(problem.grading()).allMatch(weight -> weight <= HEAVIEST_WEIGHT);
            Homogenisation<E> homogenisation =
                    new Homogenisation<>(ring, modest ? problem.grading() : Grading.standard(ring.variableCount()));
            return dehomogenised(ring, homogenisation, homogenisation.problem(problem.generators()));
        }
        return run(
                ring,
                problem.generators(),
                new F4Method(problem, lifted || !certify, budget),
                candidate -> Reducer.isBasisAbove(problem, candidate, budget, progress));
    }

    /** By F4 in the field's own arithmetic, which needs no proof. */
    <E> Basis<E> exact(Problem<E> problem) {
        return inField(problem.ring(), problem.generators(), new F4Method(problem, false, budget));
    }

    /** A few operations on long numbers cost less than reducing them modulo thousands of primes. */
    private <E> Optional<Basis<E>> ifTinyWithHugeCoefficients(Problem<E> problem) {
        Field<E> field = problem.ring().field();
        LongSummaryStatistics costs = problem.generators().stream()
                .flatMap(f -> f.coefficients().stream())
                .filter(c -> field.extent(c).numeratorBits() + field.extent(c).denominatorBits() >= HUGE_BITS)
                .mapToLong(c -> Budget.costOf(field, c))
                .summaryStatistics();
        return costs.getCount() == 0
                ? Optional.empty()
                : attempt(EXACT_OPERATIONS * costs.getSum(), dispatch -> dispatch.exact(problem));
    }

    /** The result, if it comes within a budget of its own. */
    <T> Optional<T> attempt(long work, Function<FieldDispatch, T> method) {
        try {
            return Optional.of(method.apply(within(new Budget(work, work))));
        } catch (Budget.Exhausted tooLong) {
            return Optional.empty();
        }
    }

    FieldDispatch quiet() {
        return new FieldDispatch(certify, budget, progress.quiet());
    }

    FieldDispatch within(Budget other) {
        return new FieldDispatch(certify, other, progress);
    }

    <E> Basis<E> dehomogenised(PolynomialRing<E> ring, Homogenisation<E> homogenisation, Problem<E> homogeneous) {
        Basis<E> basis = direct(homogeneous);
        return Basis.reducing(ring, homogenisation.dehomogenise(basis.polynomials()), basis.proof(), budget, progress);
    }

    /**
     * The basis from one in another order. A Gröbner basis of an ideal that holds the generators, and has as many
     * solutions as they have, is theirs; FGLM keeps that number by construction.
     */
    <E> Basis<E> fglm(Problem<E> problem, List<Polynomial<E>> other) {
        return run(
                problem.ring(),
                other,
                new Fglm(other, problem.ring().order(), budget),
                candidate -> Reducer.isBasisAbove(problem, candidate, budget, progress));
    }

    <E> Basis<E> buchberger(Problem<E> problem) {
        Buchberger<E> buchberger = new Buchberger<>(problem.ring(), problem.grading(), progress);
        problem.generators().forEach(buchberger::add);
        buchberger.completeUpTo(problem.maxDegree());
        List<Polynomial<E>> basis = buchberger.reducedBasis().stream()
                .filter(f -> f.leadingMonomial().degree(problem.grading()) <= problem.maxDegree())
                .toList();
        return new Basis<>(basis, Proof.PROVED);
    }

    private <E> Basis<E> inField(PolynomialRing<E> ring, List<Polynomial<E>> inputs, ModularMethod<BasisShape> method) {
        ModularMethod.Learned<BasisShape, E> basis = method.learn(
                ring.field(), inputs.stream().map(Polynomial::coefficients).toList(), progress);
        return new Basis<>(
                basis.shape().polynomials(ring, basis.values()), basis.shape().exact() ? Proof.PROVED : Proof.PROBABLE);
    }

    private <E> Basis<E> run(
            PolynomialRing<E> ring,
            List<Polynomial<E>> inputs,
            ModularMethod<BasisShape> method,
            Predicate<List<Polynomial<E>>> proves) {
        List<List<E>> coefficients =
                inputs.stream().map(Polynomial::coefficients).toList();
        Optional<Numbers<E>> numbers = Numbers.of(ring.field());
        if (numbers.isEmpty()) {
            return inField(ring, inputs, method);
        }
        MultiModular.Lifted<BasisShape, E> basis = new MultiModular<>(numbers.get(), method, coefficients, progress)
                .byStabilising(lifted -> !certify || proves.test(lifted.shape().polynomials(ring, lifted.values())));
        return new Basis<>(basis.shape().polynomials(ring, basis.values()), certify ? Proof.PROVED : Proof.PROBABLE);
    }
}
