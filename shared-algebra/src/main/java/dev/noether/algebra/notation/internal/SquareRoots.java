package dev.noether.algebra.notation.internal;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.field.Field;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.internal.arithmetic.Primes;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Square roots of rationals inside cyclotomic fields, by quadratic Gauss sums. */
final class SquareRoots {
    private static final int LARGEST_PRIME = 2_000;
    private static final int MAX_BITS = 2_000;

    private SquareRoots() {}

    /** The radicand as sign * outside^2 * the product of distinct primes. */
    private record Split(Rational outside, List<Integer> primes, boolean negative) {
        static Split of(Rational radicand) {
            BigInteger rest = radicand.numerator().abs().multiply(radicand.denominator());
            if (rest.bitLength() > MAX_BITS) {
                throw AlgebraException.tooLarge("The number under this square root is too long.");
            }
            BigInteger outside = BigInteger.ONE;
            List<Integer> primes = new ArrayList<>();
            for (int p = 2; p <= LARGEST_PRIME && rest.compareTo(BigInteger.ONE) > 0; p++) {
                Budget.spend(1 + rest.bitLength() / 512.0);
                BigInteger prime = BigInteger.valueOf(p);
                int multiplicity = 0;
                for (; rest.mod(prime).signum() == 0; rest = rest.divide(prime)) {
                    Budget.spend(1 + rest.bitLength() / 256.0);
                    multiplicity++;
                }
                outside = outside.multiply(prime.pow(multiplicity / 2));
                if (multiplicity % 2 == 1) {
                    primes.add(p);
                }
            }
            Budget.spend(10 + Math.pow(rest.bitLength(), 2) / 1_000);
            BigInteger[] root = rest.sqrtAndRemainder();
            if (root[1].signum() != 0) {
                throw tooLarge();
            }
            return new Split(
                    Rational.of(outside.multiply(root[0]), radicand.denominator()), primes, radicand.signum() < 0);
        }

        /** The power of I left over, since the Gauss sum of p = 3 mod 4 is I sqrt(p). */
        int quarterTurns() {
            long imaginarySums = primes.stream().filter(p -> p % 4 == 3).count();
            return Math.floorMod((negative ? 1 : 0) - imaginarySums, 4);
        }

        int conductor() {
            long conductor = quarterTurns() % 2 == 1 ? 4 : 1;
            for (int p : primes) {
                conductor = Primes.lcm(conductor, p == 2 ? 8 : p);
                if (conductor > Integer.MAX_VALUE) {
                    throw tooLarge();
                }
            }
            return (int) conductor;
        }
    }

    private static AlgebraException tooLarge() {
        return AlgebraException.tooLarge("This square root needs too large a cyclotomic field. Use a new variable s"
                + " with the equation s^2 = k instead.");
    }

    /** The least n such that QQ(E(n)) holds the root. */
    static int conductor(Rational radicand) {
        return radicand.signum() == 0 ? 1 : Split.of(radicand).conductor();
    }

    /** The positive root, or I times a positive number. */
    static <E> E principal(Field<E> field, Rational radicand, Costs costs) {
        if (radicand.signum() == 0) {
            return field.zero();
        }
        Split split = Split.of(radicand);
        if (!field.hasRootOfUnity(split.conductor())) {
            throw AlgebraException.invalid("sqrt(" + Excerpt.of(radicand.toString()) + ") has no principal value in "
                    + field.name() + ". It needs a field with E(" + split.conductor() + ").");
        }
        int turns = split.quarterTurns();
        E root = field.of(turns >= 2 ? split.outside().negate() : split.outside());
        root = turns % 2 == 1 ? field.multiply(root, field.rootOfUnity(4)) : root;
        for (int p : split.primes()) {
            E factor = p == 2 ? rootOfTwo(field) : gaussSum(field, p, costs);
            costs.chargeProduct(field, root, factor);
            root = field.multiply(root, factor);
        }
        return root;
    }

    private static <E> E rootOfTwo(Field<E> field) {
        E eighth = field.rootOfUnity(8);
        return field.add(eighth, field.power(eighth, 7));
    }

    /** The sum of E(p)^(a^2) over all residues a. */
    private static <E> E gaussSum(Field<E> field, int p, Costs costs) {
        int[] multiplicities = new int[p];
        for (int a = 0; a < p; a++) {
            multiplicities[a * a % p]++;
        }
        E root = field.rootOfUnity(p);
        E sum = field.zero();
        for (int k = p - 1; k >= 0; k--) {
            costs.chargeProduct(field, sum, root);
            sum = field.add(field.multiply(sum, root), field.of(multiplicities[k]));
        }
        return sum;
    }
}
