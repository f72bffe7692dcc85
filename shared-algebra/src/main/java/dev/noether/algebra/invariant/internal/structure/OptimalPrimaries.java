package dev.noether.algebra.invariant.internal.structure;

import dev.noether.algebra.Proof;
import dev.noether.algebra.invariant.internal.diagonal.SupportCriterion;
import java.util.List;
import java.util.Optional;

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
        DegreeVectors vectors = new DegreeVectors(study);
        while (true) {
            List<Integer> degrees =
                    vectors.next(d -> supports.isPresent() ? supports.get().test(d) : !criterion.refusesAtOnce(d));
            study.progress().report("trying primary invariants of degrees " + degrees);
            Optional<ParameterSearch.Parameters<E, F>> found = withDegrees(degrees);
            if (found.isPresent()) {
                return found.get();
            }
        }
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
