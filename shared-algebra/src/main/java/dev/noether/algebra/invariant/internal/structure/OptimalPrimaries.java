package dev.noether.algebra.invariant.internal.structure;

import dev.noether.algebra.Proof;
import dev.noether.algebra.invariant.internal.diagonal.SupportCriterion;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Primary invariants with the least product of degrees, and then the least sum (Kemper 1999). */
final class OptimalPrimaries<E, F> {
    private static final int QUICK_ROUNDS = 4;
    private static final int ROUNDS = 24;
    private static final int EXHAUSTIVE_TRIALS = 3_000;

    private final Study<E> study;
    private final Shadow<E, F> shadow;
    private final KemperCriterion<E, F> criterion;
    private final Optional<SupportCriterion> supports;
    private Proof proof = Proof.PROVED;

    OptimalPrimaries(Study<E> study, Shadow<E, F> shadow) {
        this.study = study;
        this.shadow = shadow;
        this.criterion = new KemperCriterion<>(study, shadow);
        this.supports = study.diagonalForm().flatMap(action -> SupportCriterion.of(action, study.progress()));
    }

    /** Whether the degrees that were passed over are proved to be impossible. */
    Proof proof() {
        return proof.and(criterion.proof());
    }

    ParameterSearch.Parameters<E, F> find() {
        Supplier<List<Integer>> candidates = conceivableDegrees();
        return findFrom(candidates.get(), candidates);
    }

    /** Gives one list after another, the best first. */
    Supplier<List<Integer>> conceivableDegrees() {
        DegreeVectors vectors = new DegreeVectors(study);
        return () -> vectors.next(this::isConceivable);
    }

    ParameterSearch.Parameters<E, F> findFrom(List<Integer> first, Supplier<List<Integer>> later) {
        for (List<Integer> degrees = first; ; degrees = later.get()) {
            study.progress().report("trying primary invariants of degrees " + degrees);
            Optional<ParameterSearch.Parameters<E, F>> found = withDegrees(degrees);
            if (found.isPresent()) {
                return found.get();
            }
        }
    }

    private boolean isConceivable(List<Integer> degrees) {
        return supports.isPresent() ? supports.get().test(degrees) : !criterion.refusesAtOnce(degrees);
    }

    /** Those with the least sum of degrees, within two limits. This needs no series. */
    Optional<ParameterSearch.Parameters<E, F>> ofLeastSum(int maxDegree, long maxSum) {
        int n = study.ring().variableCount();
        Optional<ParameterSearch.Parameters<E, F>> found = Optional.empty();
        for (int sum = n; found.isEmpty() && sum <= Math.min(maxSum, (long) n * maxDegree); sum++) {
            found = continuing(List.of(), sum, maxDegree, study.group().order());
        }
        return found;
    }

    /** The degrees to come add up to the rest, and their product is a multiple of what the order still lacks. */
    private Optional<ParameterSearch.Parameters<E, F>> continuing(
            List<Integer> degrees, int rest, int maxDegree, BigInteger lacking) {
        study.progress().checkpoint();
        int left = study.ring().variableCount() - degrees.size();
        if (left == 0) {
            return lacking.equals(BigInteger.ONE) && !criterion.refusesAtOnce(degrees)
                    ? withDegrees(degrees)
                    : Optional.empty();
        }
        Optional<ParameterSearch.Parameters<E, F>> found = Optional.empty();
        if (BigInteger.valueOf(rest / left + 1L).pow(left).compareTo(lacking) < 0 || criterion.refusesAtOnce(degrees)) {
            return found;
        }
        int least = left == 1 ? rest : degrees.stream().reduce(1, Math::max);
        for (int d = least; found.isEmpty() && d <= Math.min(maxDegree, rest / left); d++) {
            found = continuing(
                    Stream.concat(degrees.stream(), Stream.of(d)).toList(),
                    rest - d,
                    maxDegree,
                    lacking.divide(lacking.gcd(BigInteger.valueOf(d))));
        }
        return found;
    }

    /** Finding parameters is cheaper than the criterion, which is therefore asked only after failures. */
    private Optional<ParameterSearch.Parameters<E, F>> withDegrees(List<Integer> degrees) {
        ParameterSearch<E, F> search = new ParameterSearch<>(study, shadow, degrees);
        for (int round = 0; round < ROUNDS; round++) {
            Optional<ParameterSearch.Parameters<E, F>> found = search.attempt(round);
            if (found.isPresent() || (supports.isEmpty() && isRefused(degrees, round))) {
                return found;
            }
        }
        if (!study.field().isFinite()) {
            throw new Shadow.UnluckyPrime();
        }
        // A small field may lack parameters that its algebraic closure has.
        Optional<ParameterSearch.Parameters<E, F>> found =
                search.exhaust(study.certify() ? Long.MAX_VALUE : EXHAUSTIVE_TRIALS);
        if (found.isEmpty() && !search.wasExhaustive()) {
            proof = Proof.PROBABLE;
        }
        return found;
    }

    private boolean isRefused(List<Integer> degrees, int round) {
        return round == 0 ? criterion.refusesByLowest(degrees) : round == QUICK_ROUNDS && criterion.refuses(degrees);
    }
}
