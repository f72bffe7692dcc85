package dev.noether.algebra.group;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.Fault;
import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Field;
import dev.noether.algebra.internal.arithmetic.ModularMatrices;
import dev.noether.algebra.internal.arithmetic.Primes;
import dev.noether.algebra.internal.coefficients.Generator;
import dev.noether.algebra.internal.coefficients.Numbers;
import dev.noether.algebra.internal.coefficients.Reduction;
import dev.noether.algebra.linear.Matrix;
import dev.noether.algebra.linear.internal.Matrices;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/**
 * Looks for an element of infinite order, which every infinite, finitely generated linear group has (Schur 1911). In
 * characteristic 0 all finite orders in GL(n) divide one number, so a power that is not 1 modulo a prime is a proof.
 */
final class InfiniteOrderSearch {
    private final List<int[][]> generators;
    private final List<int[][]> pool;
    private final int prime;
    private final BigInteger exponent;
    private final Progress progress;
    private final Random random = new Random(1);

    /** Over a finite field there is nothing to find. A fixed prime would pass any matrix that is congruent to the identity. */
    <E> InfiniteOrderSearch(Field<E> field, List<Matrix<E>> matrices, Progress progress) {
        this.progress = progress;
        if (field.isFinite()) {
            exponent = BigInteger.ONE;
            prime = 0;
            generators = List.of();
        } else {
            Numbers<E> numbers = Numbers.of(field).orElseThrow();
            Reduction<E> reduction = numbers.reduction(Matrices.entriesOf(matrices), 1);
            exponent = commonExponent(matrices.get(0).rowCount(), numbers.generator());
            prime = reduction.prime();
            generators = matrices.stream()
                    .map(matrix -> reduction.applyToRows(matrix.rows()))
                    .toList();
        }
        pool = new ArrayList<>(generators);
    }

    /** An eigenvalue of prime-power order q generates, with the field's known roots of unity, a field of bounded degree. */
    private static BigInteger commonExponent(int n, Generator generator) {
        int conductor = generator.conductor().orElse(1);
        int limit = Math.multiplyExact(n, generator.degree());
        int largestPrime = Math.max(conductor, limit / Primes.totient(conductor) + 1);
        BigInteger exponent = BigInteger.ONE;
        for (int p = 2; p <= largestPrime; p = Primes.above(p)) {
            for (long q = p; Primes.totient(Math.toIntExact(Primes.lcm(q, conductor))) <= limit; q *= p) {
                exponent = exponent.multiply(BigInteger.valueOf(p));
            }
        }
        return exponent;
    }

    void testGenerators() {
        for (int i = 0; i < generators.size(); i++) {
            test(generators.get(i), "matrix " + (i + 1));
        }
    }

    /** Tests products of neighbouring generators, then random elements (Celler et al. 1995, product replacement). */
    void testProducts(int count) {
        for (int i = 1; i < generators.size() && i <= count; i++) {
            test(
                    ModularMatrices.times(generators.get(i - 1), generators.get(i), prime),
                    "the product of matrices " + i + " and " + (i + 1));
        }
        for (int step = 0; step < count && pool.size() > 1; step++) {
            int changed = random.nextInt(pool.size());
            int other = (changed + 1 + random.nextInt(pool.size() - 1)) % pool.size();
            pool.set(changed, ModularMatrices.times(pool.get(changed), pool.get(other), prime));
            test(pool.get(changed), "a product of the matrices");
        }
    }

    private void test(int[][] element, String name) {
        progress.checkpoint();
        if (!Arrays.deepEquals(
                ModularMatrices.power(element, exponent, prime), ModularMatrices.identity(element.length))) {
            throw new AlgebraException(
                    Fault.INFINITE_GROUP,
                    "The group is infinite: " + name
                            + " has infinite order. Only finite groups are supported; check the entries and their signs.");
        }
    }
}
