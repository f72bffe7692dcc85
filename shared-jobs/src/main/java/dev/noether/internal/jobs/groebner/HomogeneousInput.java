package dev.noether.internal.jobs.groebner;

import dev.noether.algebra.groebner.internal.monomial.Grading;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.internal.jobs.Refusal;
import dev.noether.internal.jobs.input.Polynomials;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** The check of the kinds whose polynomials must be homogeneous. */
final class HomogeneousInput {
    private HomogeneousInput() {}

    /** The weights with their default, once every polynomial is found homogeneous for them. */
    static List<Integer> weights(Polynomials<?> read, Optional<List<Integer>> typed) {
        int n = read.ring().variableCount();
        List<Integer> weights = typed.orElseGet(() -> Collections.nCopies(n, 1));
        int[] degrees = weights.stream().mapToInt(Integer::intValue).toArray();
        check("/input/weights", () -> Grading.requirePositive(degrees, n));
        for (int i = 0; i < read.list("polynomials").size(); i++) {
            Polynomial<?> f = read.list("polynomials").get(i);
            check("/input/polynomials/" + i, () -> Grading.requireHomogeneous(f, degrees));
        }
        return weights;
    }

    private static void check(String pointer, Runnable requirement) {
        Refusal.at(pointer, () -> {
            requirement.run();
            return pointer;
        });
    }
}
