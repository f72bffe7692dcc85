package dev.noether.algebra.internal.univariate;

import dev.noether.algebra.Progress;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/**
 * The factors of a monic squarefree polynomial over GF(p). Their degrees are found at once, the factors themselves on
 * demand (Cantor and Zassenhaus 1981).
 */
public final class ModularFactorisation {
    private static final int[] X = {0, 1};

    /** The product of all factors of one degree. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Part(int degree, int[] product) {}

    private final ModularPolynomials ring;
    private final int[] f;
    private final int[] xToThePrime;
    private final List<Part> parts = new ArrayList<>();
    private final List<Integer> degrees = new ArrayList<>();

    public ModularFactorisation(ModularPolynomials ring, int[] f, Progress progress) {
        this.ring = ring;
        this.f = f;
        this.xToThePrime = ring.powerModulo(X, ring.p(), f);
        int[][] frobenius = frobeniusMatrix();
        int[] rest = f;
        int[] power = ring.remainder(X, f);
        for (int degree = 1; 2 * degree < rest.length; degree++) {
            progress.checkpoint();
            power = ring.combine(power, frobenius);
            int[] product = ring.gcd(rest, ring.subtract(power, X));
            if (product.length > 1) {
                addPart(degree, product);
                rest = ring.quotient(rest, product);
            }
        }
        if (rest.length > 1) {
            addPart(rest.length - 1, rest);
        }
        Collections.reverse(degrees);
    }

    public int prime() {
        return ring.p();
    }

    /** The degrees of the factors, largest first: by Dedekind's theorem the cycle type of a Frobenius element. */
    public List<Integer> cycleType() {
        return degrees;
    }

    /** The order of the Frobenius element, which is the degree of the splitting field; it stops growing near 2^31. */
    public int order() {
        long order = 1;
        for (Part part : parts) {
            long multiple = order;
            while (multiple % part.degree != 0) {
                multiple += order;
            }
            order = Math.min(multiple, Integer.MAX_VALUE);
        }
        return (int) order;
    }

    public boolean isEven() {
        return (f.length - 1 - degrees.size()) % 2 == 0;
    }

    /** The monic irreducible factors. */
    public List<int[]> factors(Progress progress) {
        return factorsOf(parts, progress);
    }

    /** An irreducible factor of least degree of a monic polynomial, which for this need not be squarefree. */
    public static int[] leastFactor(ModularPolynomials ring, int[] f, Progress progress) {
        ModularFactorisation factorisation = new ModularFactorisation(ring, f, progress);
        return factorisation
                .factorsOf(factorisation.parts.subList(0, 1), progress)
                .get(0);
    }

    private List<int[]> factorsOf(List<Part> chosen, Progress progress) {
        int[][] frobenius = frobeniusMatrix();
        Random random = new Random(0);
        List<int[]> factors = new ArrayList<>();
        for (Part part : chosen) {
            List<int[]> pieces = List.of(part.product);
            while (pieces.size() * part.degree < part.product.length - 1) {
                progress.checkpoint();
                pieces = split(pieces, part.degree, randomTrace(part.degree, frobenius, random));
            }
            factors.addAll(pieces);
        }
        return factors;
    }

    /** A polynomial whose value modulo each factor of this degree is a random element of GF(p). */
    private int[] randomTrace(int degree, int[][] frobenius, Random random) {
        int[] element = new int[f.length - 1];
        for (int i = 0; i < element.length; i++) {
            element[i] = random.nextInt(ring.p());
        }
        int[] negated = ring.scale(element, ring.p() - 1);
        int[] trace = {};
        for (int i = 0; i < degree; i++) {
            trace = ring.subtract(ring.combine(trace, frobenius), negated);
        }
        return trace;
    }

    private List<int[]> split(List<int[]> pieces, int degree, int[] trace) {
        List<int[]> finer = new ArrayList<>();
        for (int[] piece : pieces) {
            int[] squares = piece;
            if (piece.length - 1 > degree) {
                int[] character = ring.powerModulo(ring.remainder(trace, piece), ring.p() / 2, piece);
                squares = ring.gcd(piece, ring.subtract(character, new int[] {1}));
            }
            if (squares.length > 1) {
                finer.add(squares);
            }
            if (squares.length < piece.length) {
                finer.add(ring.quotient(piece, squares));
            }
        }
        return finer;
    }

    private int[][] frobeniusMatrix() {
        int[][] rows = new int[f.length - 1][];
        rows[0] = new int[] {1};
        for (int i = 1; i < rows.length; i++) {
            rows[i] = ring.multiplyModulo(rows[i - 1], xToThePrime, f);
        }
        return rows;
    }

    private void addPart(int degree, int[] product) {
        parts.add(new Part(degree, product));
        for (int count = (product.length - 1) / degree; count > 0; count--) {
            degrees.add(degree);
        }
    }
}
