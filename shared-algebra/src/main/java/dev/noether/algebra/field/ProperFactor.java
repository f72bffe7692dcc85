package dev.noether.algebra.field;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.Progress;
import dev.noether.algebra.internal.arithmetic.Encoder;
import dev.noether.algebra.internal.arithmetic.PrimeSource;
import dev.noether.algebra.internal.univariate.FieldPolynomials;
import dev.noether.algebra.internal.univariate.FrobeniusSample;
import dev.noether.algebra.internal.univariate.IntegerPolynomials;
import dev.noether.algebra.internal.univariate.ModularPolynomials;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;

/** Finds a factor of a monic polynomial over a finite field or QQ, if it has one. */
final class ProperFactor<E> {
    /** Each stands for a prime, or for a step of lifting or of lattice reduction: less than a second in all. */
    private static final int MOST_CHECKPOINTS = 1_000;

    private static final int PRIMES_TO_SEE_SQUAREFREE = 20;

    private final Field<E> field;
    private final FieldPolynomials<E> ring;
    private final List<E> f;

    private ProperFactor(Field<E> field, List<E> monic) {
        this.field = field;
        ring = new FieldPolynomials<>(field);
        f = monic;
    }

    static <E> Optional<List<E>> of(Field<E> field, List<E> monic) {
        ProperFactor<E> search = new ProperFactor<>(field, monic);
        return field.isFinite() ? search.overFiniteField(field.size().orElseThrow()) : search.overRationals();
    }

    /** The factors of degree d divide x^(q^d) - x. */
    private Optional<List<E>> overFiniteField(BigInteger q) {
        List<E> x = List.of(field.zero(), field.one());
        List<E> power = x;
        for (int degree = 1; 2 * degree < f.size(); degree++) {
            power = ring.powerModulo(power, q, f);
            List<E> product = ring.gcd(f, ring.subtract(power, x));
            if (product.size() > 1) {
                return Optional.of(product.size() < f.size() ? product : split(q.pow(degree)));
            }
        }
        return Optional.empty();
    }

    private List<E> split(BigInteger size) {
        Random random = new Random(0);
        return ring.splitEqualDegrees(f, size, () -> field.random(random));
    }

    private Optional<List<E>> overRationals() {
        PowerBasis<E> basis = field.powerBasis().orElseThrow();
        BigInteger[] integral = Coordinates.of(
                        f.stream().map(c -> basis.coordinates(c).first()).toList())
                .numerators()
                .toArray(BigInteger[]::new);
        if (!isPlainlySquarefree(integral)) {
            List<E> repeated = ring.gcd(f, elements(IntegerPolynomials.derivative(integral)));
            if (repeated.size() > 1) {
                return Optional.of(repeated);
            }
        }
        List<BigInteger[]> factors = new FrobeniusSample(integral, new Patience()).irreducibleFactors();
        return factors.size() == 1 ? Optional.empty() : Optional.of(elements(factors.get(0)));
    }

    /** Spares Euclid's algorithm over QQ, whose fractions grow. */
    private static boolean isPlainlySquarefree(BigInteger[] f) {
        PrimeSource primes = new PrimeSource(new Encoder().text(Arrays.toString(f)), 1);
        return IntStream.generate(primes)
                .limit(PRIMES_TO_SEE_SQUAREFREE)
                .mapToObj(ModularPolynomials::new)
                .anyMatch(modular -> modular.of(f).length == f.length && modular.isSquarefree(modular.of(f)));
    }

    private List<E> elements(BigInteger[] coefficients) {
        return Arrays.stream(coefficients).map(field::of).toList();
    }

    private static final class Patience implements Progress {
        private int checkpoints;

        @Override
        public void report(String news) {}

        @Override
        public void checkpoint() {
            if (++checkpoints > MOST_CHECKPOINTS) {
                throw AlgebraException.tooLarge(
                        "This modulus has too many factors modulo primes to be shown irreducible in time. Use a field of lower degree.");
            }
        }
    }
}
