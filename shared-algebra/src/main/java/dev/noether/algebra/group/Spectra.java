package dev.noether.algebra.group;

import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Field;
import dev.noether.algebra.internal.arithmetic.Primes;
import dev.noether.algebra.internal.coefficients.SplittingField;
import dev.noether.algebra.linear.Matrix;
import dev.noether.algebra.linear.internal.Matrices;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * The eigenvalues of all elements of a group.
 *
 * @param counts for each ascending list of exponents of E(exponent), how many elements have those eigenvalues
 * @param twists how many eigenvalues on a second space follow each of those lists
 */
record Spectra(int exponent, Map<List<Integer>, Long> counts, int twists) {
    /**
     * Lifts the eigenvalues of a group over a finite field, whose characteristic is prime to its order, to complex roots of unity (Brauer).
     *
     * @param classes the size of each conjugacy class, by one of its elements
     */
    static <F> Spectra lift(Field<F> field, Map<Matrix<F>, Long> classes, int exponent, int twists, Progress progress) {
        SplittingField<F> splitting = new SplittingField<>(field, exponent, progress);
        Map<List<F>, List<Integer>> roots = new HashMap<>();
        Map<List<Integer>, Long> counts = new HashMap<>();
        classes.forEach((element, size) -> {
            progress.checkpoint();
            int n = element.rowCount();
            List<Integer> exponents = new ArrayList<>();
            for (Matrix<F> block : twists == 0
                    ? List.of(element)
                    : List.of(Matrices.block(element, 0, n - twists), Matrices.block(element, n - twists, n))) {
                exponents.addAll(roots.computeIfAbsent(
                        block.characteristicPolynomial(), f -> splitting.roots(f, order(block, exponent))));
            }
            counts.merge(exponents, size, Long::sum);
        });
        return new Spectra(exponent, counts, twists);
    }

    /** The order of a matrix, given a multiple of it. */
    static <F> int order(Matrix<F> element, int multiple) {
        Matrix<F> identity = element.power(0);
        int order = multiple;
        for (int prime : Primes.divisors(multiple)) {
            while (order % prime == 0 && element.power(order / prime).equals(identity)) {
                order /= prime;
            }
        }
        return order;
    }

    int dimension() {
        return counts.keySet().iterator().next().size() - twists;
    }

    /** Degrees d such that every det(1 - tg) divides the product of the 1 - t^d. */
    List<Integer> denominatorDegrees() {
        NavigableMap<Integer, Integer> poles = new TreeMap<>();
        for (List<Integer> all : counts.keySet()) {
            List<Integer> exponents = all.subList(0, all.size() - twists);
            for (int e : exponents) {
                int multiplicity = exponents.lastIndexOf(e) - exponents.indexOf(e) + 1;
                poles.merge(exponent / (int) Primes.gcd(exponent, e), multiplicity, Math::max);
            }
        }
        List<Integer> degrees = new ArrayList<>();
        poles.descendingMap().forEach((order, multiplicity) -> {
            while (degrees.stream().filter(d -> d % order == 0).count() < multiplicity) {
                degrees.add(order);
            }
        });
        return degrees;
    }
}
