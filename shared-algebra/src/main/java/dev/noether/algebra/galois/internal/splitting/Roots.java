package dev.noether.algebra.galois.internal.splitting;

import dev.noether.algebra.Progress;
import dev.noether.algebra.galois.internal.padic.PadicRoots;
import dev.noether.algebra.galois.internal.permutation.Orbitals;
import dev.noether.algebra.galois.internal.permutation.Permutations;
import dev.noether.algebra.group.Permutation;
import dev.noether.algebra.internal.univariate.FrobeniusSample;
import dev.noether.algebra.internal.univariate.ModularFactorisation;
import dev.noether.algebra.internal.univariate.ModularPolynomials;
import dev.noether.algebra.internal.univariate.TrinomialField;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The p-adic roots of several polynomials, numbered polynomial by polynomial as points. */
public final class Roots {
    private final List<Stem> stems;
    private final PadicRoots padic;
    private final ModularPolynomials ring;
    private final List<int[]> residues;
    /** For each point, the number of its p-adic root. */
    private final int[] order;

    private final Progress progress;

    Roots(List<Stem> stems, FrobeniusSample product, ModularFactorisation prime, Progress progress) {
        this.stems = stems;
        this.progress = progress;
        padic = new PadicRoots(product.polynomial(), prime, progress);
        ring = new ModularPolynomials(prime.prime());
        residues = padic.residues(padic.transformation(0));
        order = stems.stream()
                .flatMapToInt(stem -> IntStream.range(0, residues.size())
                        .filter(root -> TrinomialField.isZero(valueAt(stem.polynomial(), root))))
                .toArray();
    }

    /** At a prime where they are cheap. */
    public static Roots of(Stem stem, Progress progress) {
        return new Roots(List.of(stem), stem.sample(), PrimeChoice.cheapest(stem.sample(), 1), progress);
    }

    public PadicRoots padic() {
        return padic;
    }

    public int count() {
        return order.length;
    }

    public int[] pointsOf(Stem stem) {
        int first = stems.subList(0, stems.indexOf(stem)).stream()
                .mapToInt(Stem::degree)
                .sum();
        return IntStream.range(first, first + stem.degree()).toArray();
    }

    public Permutation frobenius() {
        return Permutations.restrict(padic.frobenius(), order);
    }

    /** By points. */
    public List<BigInteger[]> inOrder(PadicRoots.Approximation approximation) {
        return Arrays.stream(order).mapToObj(approximation.roots()::get).toList();
    }

    /** The orbits of the Galois group on the pairs of one polynomial's roots, with the same colours at every prime. */
    public Orbitals orbitals(Stem stem) {
        return new Orbitals(colours(stem, stem));
    }

    /** For a root of the field and a root of the other polynomial, which factor over the field has the latter. */
    public int[][] colours(Stem field, Stem other) {
        return Arrays.stream(pointsOf(field))
                .mapToObj(point -> colours(field.factorsOf(other), point, pointsOf(other)))
                .toArray(int[][]::new);
    }

    private int[] colours(List<BigInteger[][]> factors, int point, int[] others) {
        progress.checkpoint();
        int[] colours = new int[others.length];
        TrinomialField field = padic.field();
        // The longest factor has the roots that are left.
        BigInteger[][] longest = Collections.max(factors, Comparator.comparingInt(factor -> factor.length));
        Arrays.fill(colours, factors.indexOf(longest));
        for (int colour = 0; colour < factors.size(); colour++) {
            if (colour != factors.indexOf(longest)) {
                List<int[]> coefficients = Arrays.stream(factors.get(colour))
                        .map(c -> valueAt(c, order[point]))
                        .toList();
                for (int j = 0; j < others.length; j++) {
                    int[] value = field.of(0);
                    for (int i = coefficients.size() - 1; i >= 0; i--) {
                        value = field.add(field.multiply(value, residues.get(order[others[j]])), coefficients.get(i));
                    }
                    colours[j] = TrinomialField.isZero(value) ? colour : colours[j];
                }
            }
        }
        return colours;
    }

    private int[] valueAt(BigInteger[] polynomial, int root) {
        return padic.field().evaluate(ring.of(polynomial), residues.get(root));
    }
}
