package dev.noether.algebra.group;

import dev.noether.algebra.AlgebraException;
import java.util.List;
import java.util.Optional;

/**
 * A product of circles, alone or with a finite diagonal group: circle i scales variable j with weight
 * {@code weights[i][j]}.
 */
public record Torus(List<List<Integer>> weights, Optional<DiagonalAction> finitePart) {
    public Torus {
        if (weights.isEmpty() || weights.get(0).isEmpty()) {
            throw AlgebraException.invalid("A torus needs a row of weights for each circle, such as [[1, 1, -2]].");
        }
        int n = weights.get(0).size();
        for (int i = 1; i < weights.size(); i++) {
            if (weights.get(i).size() != n) {
                throw AlgebraException.invalid("Every row of weights needs one entry for each variable, but row 1 has "
                        + n + " and row " + (i + 1) + " has " + weights.get(i).size() + ".");
            }
        }
        if (finitePart.isPresent() && finitePart.get().dimension() != n) {
            throw AlgebraException.invalid("The torus acts on " + n + " variables, but the diagonal group on "
                    + finitePart.get().dimension() + ".");
        }
        weights = weights.stream().map(List::copyOf).toList();
    }

    /** Without a finite part. */
    public static Torus of(List<List<Integer>> weights) {
        return new Torus(weights, Optional.empty());
    }

    /** The number of variables. */
    public int dimension() {
        return weights.get(0).size();
    }
}
