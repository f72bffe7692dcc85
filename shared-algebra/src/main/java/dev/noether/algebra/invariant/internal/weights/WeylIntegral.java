package dev.noether.algebra.invariant.internal.weights;

import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.internal.arithmetic.Primes;
import dev.noether.algebra.internal.coefficients.Numbers;
import dev.noether.algebra.internal.modular.MultiModular;
import dev.noether.algebra.invariant.internal.Monomials;
import dev.noether.algebra.polynomial.Monomial;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The average of a trace over one component of a compact group, by Weyl's integration formula. The integrand is a
 * Laurent polynomial on the torus, so its average over a fine enough grid is exact.
 *
 * @param orders for each coordinate of the torus, 0 if it is a circle and else its finite order
 * @param roots the density is the product of 1 - root
 * @param summands the eigenvalues on each summand of the space
 */
public record WeylIntegral(
        Grid.Symmetry symmetry, List<Integer> orders, List<Eigenvalue> roots, List<List<Eigenvalue>> summands) {
    private static final int MAX_ROOT_ORDER = 1 << 21;

    /** With the whole space as one summand. */
    public WeylIntegral ungraded() {
        return new WeylIntegral(
                symmetry,
                orders,
                roots,
                List.of(summands.stream().flatMap(List::stream).toList()));
    }

    /**
     * The average trace on the polynomials of each multidegree: for a connected group, the dimension of the invariants.
     * Nothing if that takes more than about so many multiplications.
     */
    public Optional<List<BigInteger>> traces(List<Monomial> degrees, double steps, Progress progress) {
        BigInteger bound = degrees.stream().map(this::monomialCount).reduce(BigInteger.ONE, BigInteger::max);
        int primes = 1 + bound.bitLength() / (Integer.SIZE - 2);
        return grid(degrees)
                .map(grid -> new GridSum(grid, roots, summands, degrees))
                .filter(sum -> sum.steps() * primes <= steps)
                .map(sum -> new MultiModular<>(Numbers.QQ, sum, List.of(), progress.quiet())
                        .byBound(bound).values().get(0).stream()
                                .map(Rational::numerator)
                                .toList());
    }

    private BigInteger monomialCount(Monomial degree) {
        return IntStream.range(0, summands.size())
                .filter(s -> degree.exponent(s) > 0)
                .mapToObj(s -> Monomials.count(summands.get(s).size(), degree.exponent(s)))
                .reduce(BigInteger.ONE, BigInteger::multiply);
    }

    private Optional<Grid> grid(List<Monomial> degrees) {
        List<Integer> sizes = new ArrayList<>();
        long common = 2;
        for (int i = 0; i < orders.size(); i++) {
            long size = orders.get(i) > 0 ? orders.get(i) : (highestPower(degrees, i) + 1) | 1;
            common = size > MAX_ROOT_ORDER ? size : Primes.lcm(common, size);
            if (common > MAX_ROOT_ORDER) {
                return Optional.empty();
            }
            sizes.add((int) size);
        }
        return Optional.of(new Grid(symmetry, sizes));
    }

    /** A bound on the exponents of one coordinate in the integrand. */
    private long highestPower(List<Monomial> degrees, int coordinate) {
        int[] highest = summands.stream()
                .mapToInt(summand -> summand.stream()
                        .mapToInt(value -> (int) Math.min(
                                MAX_ROOT_ORDER, Math.abs((long) value.weight().get(coordinate))))
                        .max()
                        .orElse(0))
                .toArray();
        return degrees.stream()
                        .mapToLong(degree -> degree.degree(highest))
                        .max()
                        .orElse(0)
                + roots.stream()
                        .mapToLong(root -> Math.max(0, root.weight().get(coordinate)))
                        .sum();
    }
}
