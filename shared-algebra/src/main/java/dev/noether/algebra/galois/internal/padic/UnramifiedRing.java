package dev.noether.algebra.galois.internal.padic;

import dev.noether.algebra.internal.arithmetic.Arithmetic;
import dev.noether.algebra.internal.arithmetic.Residues;
import dev.noether.algebra.internal.univariate.Bounds;
import dev.noether.algebra.internal.univariate.IntegerPolynomials;
import dev.noether.algebra.internal.univariate.LargeModulus;
import dev.noether.algebra.internal.univariate.ToomCook;
import dev.noether.algebra.internal.univariate.TrinomialField;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The integers of the unramified extension of Q_p with a given residue field, modulo a power of p. An element is its d
 * coefficients; products reduce them, sums do not.
 */
public final class UnramifiedRing implements Arithmetic<BigInteger[]> {
    /** From here on it pays to trade a multiplication for three additions. */
    private static final int KARATSUBA_BITS = 1000;

    private final TrinomialField field;
    private final int degree;
    private final BigInteger constant;
    private final LargeModulus modulus;

    UnramifiedRing(TrinomialField field, int exponent) {
        this.field = field;
        this.degree = field.degree();
        this.constant = BigInteger.valueOf(field.constant());
        this.modulus = LargeModulus.power(field.prime(), exponent);
    }

    public BigInteger[] of(BigInteger integer) {
        BigInteger[] element = IntegerPolynomials.zeros(degree);
        element[0] = integer;
        return element;
    }

    @Override
    public BigInteger[] add(BigInteger[] a, BigInteger[] b) {
        return IntegerPolynomials.add(a, b);
    }

    @Override
    public BigInteger[] subtract(BigInteger[] a, BigInteger[] b) {
        return IntegerPolynomials.subtract(a, b);
    }

    @Override
    public BigInteger[] multiply(BigInteger[] a, BigInteger[] b) {
        boolean large = degree > 1 && Math.min(a[1].bitLength(), b[1].bitLength()) > KARATSUBA_BITS;
        BigInteger[] product = large ? longProduct(a, b) : IntegerPolynomials.schoolbookProduct(a, b);
        for (int i = degree; i < product.length; i++) {
            product[i - degree] = product[i - degree].add(product[i].multiply(constant));
            product[i - degree + 1] = product[i - degree + 1].add(product[i]);
        }
        return reduce(Arrays.copyOf(product, degree));
    }

    public BigInteger[] reduce(BigInteger[] a) {
        return modulus.reduce(a);
    }

    /** The sum of the first elements, each times its integer weight. */
    public BigInteger[] combine(BigInteger[] weights, BigInteger[][] elements) {
        BigInteger[] sum = IntegerPolynomials.zeros(degree);
        for (int i = 0; i < weights.length; i++) {
            for (int k = 0; k < degree && weights[i].signum() != 0; k++) {
                sum[k] = sum[k].add(weights[i].multiply(elements[i][k]));
            }
        }
        return reduce(sum);
    }

    /** The powers from 0 to the given exponent. */
    public BigInteger[][] powers(BigInteger[] x, int exponent) {
        BigInteger[][] powers = new BigInteger[exponent + 1][];
        for (int i = 0; i <= exponent; i++) {
            powers[i] = i == 0 ? of(BigInteger.ONE) : i == 1 ? x : multiply(powers[i / 2], powers[i - i / 2]);
        }
        return powers;
    }

    /** The integer nearest to zero that this element could be; null if there is none within the bound. */
    public @Nullable BigInteger integer(BigInteger[] a, double bound) {
        for (int i = 1; i < degree; i++) {
            if (modulus.reduce(a[i]).signum() != 0) {
                return null;
            }
        }
        BigInteger integer = modulus.centre(a[0]);
        return integer.bitLength() <= bound + 1 ? integer : null;
    }

    public LargeModulus modulus() {
        return modulus;
    }

    public boolean isUnit(BigInteger[] a) {
        return !TrinomialField.isZero(residue(a));
    }

    /** Of a unit, by Newton's iteration. */
    public BigInteger[] inverse(BigInteger[] a) {
        BigInteger[] inverse = IntegerPolynomials.of(field.inverse(residue(a)));
        for (long bits = (long) Bounds.of(field.prime()) - 1;
                bits < modulus.value().bitLength();
                bits *= 2) {
            inverse = multiply(inverse, subtract(of(BigInteger.TWO), multiply(a, inverse)));
        }
        return inverse;
    }

    private int[] residue(BigInteger[] a) {
        return Arrays.stream(a).mapToInt(c -> Residues.of(c, field.prime())).toArray();
    }

    /**
     * The integer polynomial w with w(a)/f'(a) = b(a) at each root a of a monic f: the sum of b(a) f(x)/(x - a). Null unless
     * the sums of b(a) a^l are integers within the bound.
     */
    public BigInteger @Nullable [] interpolate(
            BigInteger[] f, List<BigInteger[]> roots, List<BigInteger[]> values, double bound) {
        int n = roots.size();
        List<BigInteger[]> terms = new ArrayList<>(values);
        BigInteger[] w = IntegerPolynomials.zeros(n);
        for (int l = 0; l < n; l++) {
            BigInteger[] sum = of(BigInteger.ZERO);
            for (int i = 0; i < n; i++) {
                terms.set(i, l == 0 ? terms.get(i) : multiply(terms.get(i), roots.get(i)));
                sum = add(sum, terms.get(i));
            }
            BigInteger trace = integer(sum, bound);
            if (trace == null) {
                return null;
            }
            for (int j = 0; j + l < n; j++) {
                w[j] = w[j].add(trace.multiply(f[j + l + 1]));
            }
        }
        return w;
    }

    /** The trace down to the p-adic integers; of the powers of y only the last has one. */
    private BigInteger trace(BigInteger[] a) {
        return modulus.centre(
                a[0].multiply(BigInteger.valueOf(degree)).add(a[degree - 1].multiply(BigInteger.valueOf(degree - 1L))));
    }

    /** A multiple of the trace as a fraction of the modulus, in units of 2^-64. */
    public long traceFraction(BigInteger[] a, int multiple) {
        return trace(a).multiply(BigInteger.valueOf(multiple))
                .shiftLeft(Long.SIZE)
                .divide(modulus.value())
                .longValue();
    }

    /**
     * The monic polynomial whose roots are the values of these things, with its coefficients nearest to zero.
     *
     * @param orbits those of Frobenius, with which taking the value commutes
     */
    public <T> BigInteger[] polynomialWithRoots(
            List<List<T>> orbits, Function<T, BigInteger[]> value, Runnable checkpoint) {
        List<BigInteger[]> factors = new ArrayList<>();
        for (List<T> orbit : orbits) {
            checkpoint.run();
            BigInteger[] root = value.apply(orbit.get(0));
            factors.add(
                    orbit.size() == 1
                            ? new BigInteger[] {root[0].negate(), BigInteger.ONE}
                            : byTraces(root, orbit.size()));
        }
        return modulus.centre(modulus.product(factors));
    }

    /** From the power sums of the m conjugates, by Newton's identities; p is greater than the degree. */
    private BigInteger[] byTraces(BigInteger[] root, int m) {
        int half = (m + 1) / 2;
        BigInteger[][] powers = powers(root, half);
        BigInteger[] form = traceForm(powers[half]);
        BigInteger[] sums = new BigInteger[m + 1];
        BigInteger[] factor = new BigInteger[m + 1];
        factor[m] = BigInteger.ONE;
        for (int k = 1; k <= m; k++) {
            sums[k] = modulus.divide(k <= half ? trace(powers[k]) : dot(form, powers[k - half]), degree / m);
            BigInteger sum = BigInteger.ZERO;
            for (int i = 1; i <= k; i++) {
                sum = sum.subtract(sums[i].multiply(factor[m - k + i]));
            }
            factor[m - k] = modulus.divide(sum, k);
        }
        return factor;
    }

    /** The traces of a, a y, a y^2, ...: the trace of a b is their product with the coefficients of b. */
    private BigInteger[] traceForm(BigInteger[] a) {
        BigInteger[] form = new BigInteger[degree];
        BigInteger[] shifted = a.clone();
        for (int i = 0; i < degree; i++) {
            form[i] = trace(shifted);
            BigInteger top = shifted[degree - 1];
            System.arraycopy(shifted, 0, shifted, 1, degree - 1);
            shifted[0] = top.multiply(constant);
            shifted[1] = shifted[1].add(top);
        }
        return form;
    }

    private static BigInteger dot(BigInteger[] a, BigInteger[] b) {
        return IntStream.range(0, a.length).mapToObj(i -> a[i].multiply(b[i])).reduce(BigInteger.ZERO, BigInteger::add);
    }

    private BigInteger[] longProduct(BigInteger[] a, BigInteger[] b) {
        return ToomCook.pays(a, b) ? ToomCook.multiply(a, b) : productByPairs(a, b);
    }

    /** Takes d (d + 1) / 2 multiplications instead of d^2. */
    private BigInteger[] productByPairs(BigInteger[] a, BigInteger[] b) {
        BigInteger[] product = IntegerPolynomials.zeros(2 * degree - 1);
        BigInteger[] diagonal = new BigInteger[degree];
        for (int i = 0; i < degree; i++) {
            diagonal[i] = a[i].multiply(b[i]);
            product[2 * i] = diagonal[i];
            for (int j = 0; j < i; j++) {
                BigInteger cross = a[i].add(a[j]).multiply(b[i].add(b[j]));
                product[i + j] = product[i + j].add(cross.subtract(diagonal[i]).subtract(diagonal[j]));
            }
        }
        return product;
    }
}
