package dev.noether.algebra.group;

import java.util.Arrays;
import java.util.List;

/**
 * What the eigenvalues of a group without reflections say of its quotient. The age of an element is the sum of the r
 * in [0, 1) for its eigenvalues exp(2 pi i r). All ages are integers just for a Gorenstein quotient (Watanabe 1974), at
 * least 1 for a canonical one, and above 1 for a terminal one (Reid 1980, Tai 1982).
 */
final class Ages {
    private final int modulus;
    private long least = Long.MAX_VALUE;
    private boolean integral = true;
    private boolean free = true;

    Ages(int modulus) {
        this.modulus = modulus;
    }

    /** An element by its eigenvalues, as exponents of E(modulus). */
    void add(int[] exponents) {
        long age = Arrays.stream(exponents).asLongStream().sum();
        if (age > 0) {
            least = Math.min(least, age);
            integral &= age % modulus == 0;
            free &= Arrays.stream(exponents).allMatch(e -> e > 0);
        }
    }

    Singularity singularity(List<Integer> classGroup) {
        return new Singularity(integral, free, least >= modulus, least > modulus, classGroup);
    }
}
