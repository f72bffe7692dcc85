package dev.noether.algebra.internal.factoring;

import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.field.SmallPrimeField;
import dev.noether.algebra.internal.arithmetic.Primes;
import dev.noether.algebra.internal.arithmetic.RationalReconstruction;
import dev.noether.algebra.internal.concurrent.Workers;
import dev.noether.algebra.internal.univariate.Bounds;
import dev.noether.algebra.internal.univariate.IntegerPolynomials;
import dev.noether.algebra.internal.univariate.LargeModulus;
import dev.noether.algebra.internal.univariate.ModularPolynomials;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The rational roots of a squarefree integer polynomial, lifted from a prime by Newton's method (Loos 1983). */
final class RationalRoots {
    private static final int LEAST_PRIME = 1 << 10;
    private static final int LARGEST_JUMP = 1 << 24;

    /** A false root is dear, as it is lifted all the way. So many primes are tried for one with few. */
    private static final int PRIMES_TO_COMPARE = 12;

    private final BigInteger[] f;
    private final BigInteger[] derivative;
    private final Progress progress;

    /** The product of the linear factors modulo a prime. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record LinearPart(ModularPolynomials ring, int[] product) {}

    private RationalRoots(BigInteger[] f, Progress progress) {
        this.f = f;
        this.progress = progress;
        derivative = IntegerPolynomials.derivative(f);
    }

    static List<Rational> of(BigInteger[] f, Progress progress) {
        if (f[0].signum() == 0) {
            return Stream.concat(Stream.of(Rational.ZERO), of(Arrays.copyOfRange(f, 1, f.length), progress).stream())
                    .toList();
        }
        return f.length == 1 ? List.of() : new RationalRoots(f, progress).find();
    }

    private List<Rational> find() {
        LinearPart fewest = linearPartAbove(LEAST_PRIME);
        LinearPart latest = fewest;
        for (int tried = 1; tried < PRIMES_TO_COMPARE && fewest.product().length > 1; tried++) {
            latest = linearPartAbove(latest.ring().p());
            fewest = latest.product().length < fewest.product().length ? latest : fewest;
        }
        int prime = fewest.ring().p();
        List<Integer> residues = FieldRoots.ofLinearFactors(
                new SmallPrimeField(prime),
                Arrays.stream(fewest.product()).boxed().toList(),
                progress);
        return Workers.map(progress.threads(), residues.size(), i -> lift(residues.get(i), prime)).stream()
                .flatMap(Optional::stream)
                .toList();
    }

    private LinearPart linearPartAbove(int bound) {
        for (int p = Primes.above(bound); ; p = Primes.above(p < LARGEST_JUMP ? 2 * p : p)) {
            progress.checkpoint();
            ModularPolynomials ring = new ModularPolynomials(p);
            int[] image = ring.of(f);
            if (image.length == f.length && ring.isSquarefree(image)) {
                return new LinearPart(ring, ring.linearPart(image));
            }
        }
    }

    /** Small roots show early as fractions. In the end, any root times the leading coefficient is a bounded integer. */
    private Optional<Rational> lift(int residue, int prime) {
        BigInteger leading = f[f.length - 1];
        int enough = LargeModulus.exponentFor(prime, leading.bitLength() + Bounds.ofAllRoots(f) + 2.0);
        LargeModulus modulus = LargeModulus.power(prime, 1);
        BigInteger root = BigInteger.valueOf(residue);
        for (int halvings = Integer.SIZE - Integer.numberOfLeadingZeros(enough - 1) - 1; halvings >= 0; halvings--) {
            progress.checkpoint();
            Optional<Rational> found = fraction(root, modulus).filter(this::isRoot);
            if (found.isPresent()) {
                return found;
            }
            BigInteger slope = evaluate(derivative, root, modulus).modInverse(modulus.value());
            modulus = LargeModulus.power(prime, ((enough - 1) >> halvings) + 1);
            root = modulus.reduce(root.subtract(evaluate(f, root, modulus).multiply(slope)));
        }
        return Optional.of(Rational.of(modulus.centre(root.multiply(leading)), leading))
                .filter(this::isRoot);
    }

    private static Optional<Rational> fraction(BigInteger residue, LargeModulus modulus) {
        return RationalReconstruction.balanced(residue, modulus.value())
                .map(denominator -> Rational.of(modulus.centre(residue.multiply(denominator)), denominator));
    }

    private boolean isRoot(Rational x) {
        return x.signum() != 0
                && f[0].remainder(x.numerator()).signum() == 0
                && IntegerPolynomials.divide(f, new BigInteger[] {x.numerator().negate(), x.denominator()}) != null;
    }

    private static BigInteger evaluate(BigInteger[] g, BigInteger x, LargeModulus modulus) {
        BigInteger value = BigInteger.ZERO;
        for (int k = g.length - 1; k >= 0; k--) {
            value = modulus.reduce(value.multiply(x).add(g[k]));
        }
        return value;
    }
}
