package dev.noether.algebra.internal.univariate;

import dev.noether.algebra.Progress;
import dev.noether.algebra.internal.lattice.Knapsack;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/** Finds the factors of a squarefree integer polynomial among the products of its p-adic factors (van Hoeij 2002). */
final class Recombination {
    private static final int FIRST_SPARE_BITS = 48;

    private Recombination() {}

    static List<BigInteger[]> factors(BigInteger[] f, ModularFactorisation factorisation, Progress progress) {
        List<int[]> residues = factorisation.factors(progress);
        Knapsack knapsack = new Knapsack(residues.size(), progress);
        Random random = new Random(0);
        double bound = Bounds.ofAbsoluteSum(f) + 2 * Bounds.of(f.length);
        for (double spare = FIRST_SPARE_BITS; ; spare *= 2) {
            int exponent = LargeModulus.exponentFor(factorisation.prime(), bound + spare + 1);
            LocalFactors local = new LocalFactors(f, factorisation.prime(), residues, Math.max(2, exponent), progress);
            double spareBits = spare;
            List<List<Integer>> classes = knapsack.classes(() -> new Knapsack.Congruence(
                    local.additiveValues(0, random), local.modulus().value(), spareBits));
            Optional<List<BigInteger[]>> factors = divideOut(f, local, classes, progress);
            if (factors.isPresent()) {
                return factors.get();
            }
        }
    }

    /** A true factor is a union of classes, so classes that give factors give the irreducible ones. */
    private static Optional<List<BigInteger[]>> divideOut(
            BigInteger[] f, LocalFactors local, List<List<Integer>> classes, Progress progress) {
        List<BigInteger[]> found = new ArrayList<>();
        BigInteger[] rest = f;
        for (List<Integer> subset : classes.subList(1, classes.size())) {
            progress.checkpoint();
            BigInteger[] factor = IntegerPolynomials.primitive(local.product(subset));
            boolean endsDivide =
                    factor[0].signum() == 0 || rest[0].mod(factor[0].abs()).signum() == 0;
            BigInteger[] quotient = endsDivide ? IntegerPolynomials.divide(rest, factor) : null;
            if (quotient == null) {
                return Optional.empty();
            }
            found.add(factor);
            rest = quotient;
        }
        found.add(rest);
        return Optional.of(found);
    }
}
