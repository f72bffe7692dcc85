package dev.noether.algebra.bracket;

import dev.noether.algebra.internal.arithmetic.Residues;
import dev.noether.algebra.internal.coefficients.Numbers;
import dev.noether.algebra.internal.coefficients.Reduction;
import dev.noether.algebra.linear.Matrix;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * Values of a polynomial and of many tableaux modulo a prime, at configurations of points drawn from a fixed seed. A
 * linear relation between them in characteristic zero leaves one between their values.
 */
final class Fingerprints<E> {
    private static final long SEED = 1872;

    private final BracketPolynomial<E> target;
    private final List<Tableau> tableaux;
    private final Reduction<E> reduction;
    private final Random random = new Random(SEED);
    private final List<int[]> samples = new ArrayList<>();

    Fingerprints(BracketPolynomial<E> target, List<Tableau> tableaux) {
        this.target = target;
        this.tableaux = tableaux;
        this.reduction = Numbers.of(target.ring().field())
                .orElseThrow()
                .reductionKeeping(target.terms().stream()
                        .map(BracketPolynomial.Term::coefficient)
                        .toList());
    }

    int prime() {
        return reduction.prime();
    }

    /** A row for each configuration: the value of the polynomial, then those of the tableaux. */
    int[][] at(int configurations) {
        while (samples.size() < configurations) {
            samples.add(sample());
        }
        return samples.subList(0, configurations).toArray(int[][]::new);
    }

    private int[] sample() {
        Configuration configuration = new Configuration();
        int[] values = new int[tableaux.size() + 1];
        for (BracketPolynomial.Term<E> term : target.terms()) {
            int value = Residues.multiply(
                    reduction.apply(term.coefficient()), configuration.value(term.tableau()), prime());
            values[0] = Residues.add(values[0], value, prime());
        }
        for (int i = 0; i < tableaux.size(); i++) {
            values[i + 1] = configuration.value(tableaux.get(i));
        }
        return values;
    }

    private final class Configuration {
        private final Map<Character, int[]> coordinates = new HashMap<>();
        private final Map<Tableau, Integer> brackets = new HashMap<>();

        int value(Tableau tableau) {
            int product = 1;
            for (int row = 0; row < tableau.degree(); row++) {
                int bracket =
                        brackets.computeIfAbsent(new Tableau(tableau.width(), tableau.row(row)), this::determinant);
                product = Residues.multiply(product, bracket, prime());
            }
            return product;
        }

        private int determinant(Tableau bracket) {
            int width = bracket.width();
            int[][] rows = new int[width][];
            for (int i = 0; i < width; i++) {
                rows[i] = coordinates.computeIfAbsent(bracket.point(0, i), point -> random.ints(width, 0, prime())
                        .toArray());
            }
            // The constant term of det(t - A) is (-1)^d det(A), and that sign is common to all terms.
            return Matrix.ofIntegers(reduction.target(), rows)
                    .characteristicPolynomial()
                    .get(0);
        }
    }
}
