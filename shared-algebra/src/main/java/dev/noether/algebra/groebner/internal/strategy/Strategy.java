package dev.noether.algebra.groebner.internal.strategy;

import dev.noether.algebra.Progress;
import dev.noether.algebra.Proof;
import dev.noether.algebra.groebner.internal.f4.Budget;
import dev.noether.algebra.groebner.internal.f4.Layout;
import dev.noether.algebra.groebner.internal.f4.Problem;
import dev.noether.algebra.groebner.internal.monomial.Grading;
import dev.noether.algebra.groebner.internal.monomial.MonomialIdeal;
import dev.noether.algebra.groebner.internal.monomial.Variables;
import dev.noether.algebra.groebner.internal.order.Homogenisation;
import dev.noether.algebra.internal.coefficients.Numbers;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.MonomialOrder;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The one place that chooses how a basis is computed. */
public final class Strategy {
    /** A probable basis of at most so many terms is proved unasked, if that takes at most so many operations. */
    private static final int MOST_TERMS_TO_PROVE = 2_000;

    private static final long PROOF_BUDGET = 1_000_000;
    private static final long PROOF_ELIMINATION = 20_000_000;

    /** From this degree on, sparse input is first tried in its own order, with this much work for each degree. */
    private static final long HIGH_DEGREE = 32;

    private static final long BUDGET_PER_DEGREE = 500;

    /** FGLM keeps dense square matrices of this size. */
    private static final BigInteger MOST_SOLUTIONS_FOR_FGLM = BigInteger.valueOf(10_000);

    private Strategy() {}

    /** Weights for which the generators are homogeneous if some are at hand, and otherwise the order's own. */
    public static <E> int[] grading(PolynomialRing<E> ring, List<Polynomial<E>> generators, int[] suggested) {
        int[] own = Layout.of(ring.order(), ring.variableCount()).grading();
        return !Grading.isHomogeneous(generators, own) && Grading.isHomogeneous(generators, suggested)
                ? suggested
                : own;
    }

    public static <E> Basis<E> basis(Problem<E> problem, boolean certify, Progress progress) {
        Basis<E> basis = basis(problem, new FieldDispatch(certify, Budget.unlimited(), progress));
        if (basis.proof() == Proof.PROVED
                || Numbers.of(problem.ring().field()).isEmpty()
                || basis.polynomials().stream().mapToLong(Polynomial::size).sum() > MOST_TERMS_TO_PROVE
                || degree(problem) >= HIGH_DEGREE) {
            return basis;
        }
        try {
            return basis(
                    problem, new FieldDispatch(true, new Budget(PROOF_BUDGET, PROOF_ELIMINATION), progress.quiet()));
        } catch (Budget.Exhausted tooDear) {
            return basis;
        }
    }

    private static <E> Basis<E> basis(Problem<E> problem, FieldDispatch dispatch) {
        PolynomialRing<E> ring = problem.ring();
        if (problem.generators().stream().anyMatch(Polynomial::isConstant) && problem.maxDegree() >= 0) {
            return new Basis<>(List.of(ring.one()), Proof.PROVED);
        }
        List<Polynomial<E>> wanted = problem.generators().stream()
                .filter(f -> f.leadingMonomial().degree(problem.grading()) <= problem.maxDegree())
                .toList();
        if (wanted.stream().allMatch(f -> f.size() == 1)) {
            List<Monomial> minimal = MonomialIdeal.minimal(
                    wanted.stream().map(Polynomial::leadingMonomial).toList());
            return new Basis<>(
                    minimal.stream().sorted(ring.order()).map(ring::monomial).toList(), Proof.PROVED);
        }
        if (haveCoprimeLeads(wanted)) {
            return Basis.reducingInTurn(ring, wanted, dispatch.budget(), dispatch.progress());
        }
        if (Layout.of(ring.order(), ring.variableCount()).isGraded()
                || Grading.isHomogeneous(problem.generators(), problem.grading())) {
            return dispatch.direct(problem);
        }
        return inOwnOrder(problem, dispatch)
                .or(() -> byFibres(problem, dispatch))
                .orElseGet(() -> race(problem, dispatch));
    }

    /** Another order is served where it has the leads of lex. */
    private static <E> Optional<Basis<E>> byFibres(Problem<E> problem, FieldDispatch dispatch) {
        if (problem.generators().stream().noneMatch(Strategy::isHighFieldEquation)) {
            return Optional.empty();
        }
        FieldDispatch quiet = dispatch.quiet();
        PolynomialRing<E> lex = problem.ring().withOrder(MonomialOrder.LEX);
        return new Fibres<E>(quiet, fibre -> basis(fibre, quiet))
                .basis(lex, Variables.in(lex, problem.generators()))
                .flatMap(basis -> basis.ifAlsoFor(problem.ring()));
    }

    /** The detour is the favourite, unless high field equations make the degrees of grevlex climb past theirs. */
    private static <E> Basis<E> race(Problem<E> problem, FieldDispatch dispatch) {
        Function<FieldDispatch, Basis<E>> detour = within -> byChangeOfOrder(problem, within);
        Function<FieldDispatch, Basis<E>> direct = within -> directly(problem, within);
        return problem.generators().stream().anyMatch(Strategy::isHighFieldEquation)
                ? Race.run(dispatch, direct, detour)
                : Race.run(dispatch, detour, direct);
    }

    /** Such as x^q - x, or x^(q-1) - 1. */
    private static boolean isHighFieldEquation(Polynomial<?> f) {
        return f.ring().field().isFinite()
                && f.size() == 2
                && f.degree() >= HIGH_DEGREE
                && f.monomial(1).degree() <= 1
                && f.monomial(1).divides(f.monomial(0))
                && Arrays.stream(f.leadingMonomial().exponents()).anyMatch(exponent -> exponent == f.degree());
    }

    /** In the problem's own order. A proof by homogenising would cost as much as the detour, so there the arithmetic is exact. */
    private static <E> Basis<E> directly(Problem<E> problem, FieldDispatch dispatch) {
        LinearUnknowns<E> unknowns = LinearUnknowns.of(problem, dispatch.budget(), dispatch.progress());
        if (unknowns.isNonlinear()) {
            return unknowns.basis(rest -> basis(rest, dispatch), dispatch.progress());
        }
        return dispatch.certify() ? dispatch.exact(problem) : dispatch.direct(problem);
    }

    /** Such polynomials are a Gröbner basis already, by Buchberger's first criterion. */
    private static <E> boolean haveCoprimeLeads(List<Polynomial<E>> generators) {
        BitSet used = new BitSet();
        for (Polynomial<E> generator : generators) {
            Monomial lead = generator.leadingMonomial();
            for (int variable = 0; variable < lead.variableCount(); variable++) {
                if (lead.exponent(variable) > 0) {
                    if (used.get(variable)) {
                        return false;
                    }
                    used.set(variable);
                }
            }
        }
        return true;
    }

    private static long degree(Problem<?> problem) {
        return problem.generators().stream().mapToLong(Polynomial::degree).max().orElse(0);
    }

    /** High powers make a detour through grevlex long, while the direct way is often a few substitutions. */
    private static <E> Optional<Basis<E>> inOwnOrder(Problem<E> problem, FieldDispatch dispatch) {
        if (degree(problem) < HIGH_DEGREE) {
            return Optional.empty();
        }
        try {
            Budget budget = new Budget(BUDGET_PER_DEGREE * degree(problem), Long.MAX_VALUE);
            Basis<E> basis = new FieldDispatch(false, budget, dispatch.progress()).direct(problem);
            return Optional.of(
                    dispatch.certify() && basis.proof() != Proof.PROVED ? dispatch.buchberger(problem) : basis);
        } catch (Budget.Exhausted tooLong) {
            return Optional.empty();
        }
    }

    private static <E> Basis<E> byChangeOfOrder(Problem<E> problem, FieldDispatch dispatch) {
        PolynomialRing<E> ring = problem.ring();
        Progress progress = dispatch.progress();
        PolynomialRing<E> grevlex = ring.withOrder(MonomialOrder.GREVLEX);
        int[] standard = Grading.standard(ring.variableCount());
        Basis<E> first = basis(
                Problem.of(
                        grevlex,
                        problem.generators().stream().map(f -> f.in(grevlex)).toList(),
                        standard),
                dispatch);
        Optional<Basis<E>> same = first.ifAlsoFor(ring);
        if (same.isPresent()) {
            return same.get();
        }
        progress.report("changing the order of " + first.polynomials().size() + " polynomials");
        MonomialIdeal leads = MonomialIdeal.of(ring.variableCount(), first.leads());
        if (leads.isZeroDimensional()
                && leads.standardMonomialCount(progress).compareTo(MOST_SOLUTIONS_FOR_FGLM) <= 0) {
            return dispatch.fglm(problem, first.polynomials()).restingOn(first.proof());
        }
        Homogenisation<E> homogenisation = new Homogenisation<>(ring, standard);
        Problem<E> homogeneous =
                homogenisation.problem(first.polynomials()).withSeries(homogenisation.series(first.leads(), progress));
        return dispatch.dehomogenised(ring, homogenisation, homogeneous).restingOn(first.proof());
    }
}
