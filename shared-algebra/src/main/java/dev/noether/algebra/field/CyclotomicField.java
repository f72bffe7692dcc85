package dev.noether.algebra.field;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.internal.arithmetic.Primes;
import dev.noether.algebra.internal.univariate.IntegerPolynomials;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** QQ(E(n)), where E(n) is exp(2 pi i/n). */
public final class CyclotomicField implements Field<Cyclotomic> {
    private static final int MAX_CONDUCTOR = 10_000;
    private static final Cyclotomic ZERO = new Cyclotomic(new BigInteger[0], BigInteger.ONE);
    private static final Cyclotomic ONE = new Cyclotomic(new BigInteger[] {BigInteger.ONE}, BigInteger.ONE);

    private final int conductor;
    private final BigInteger[] modulus;

    public CyclotomicField(int n) {
        if (n < 1) {
            throw AlgebraException.invalid("E(n) needs a positive n.");
        }
        if (n > MAX_CONDUCTOR) {
            throw AlgebraException.tooLarge("QQ(E(" + n + ")) is past the limit of n = " + MAX_CONDUCTOR + ".");
        }
        this.conductor = n;
        this.modulus = IntegerPolynomials.cyclotomic(n);
    }

    /** The n of QQ(E(n)). */
    public int conductor() {
        return conductor;
    }

    /** The dimension over QQ, Euler's phi(n). */
    public int degree() {
        return modulus.length - 1;
    }

    /** The sum of coordinates[k] E(n)^k; the list may have any length. */
    public Cyclotomic fromCoordinates(List<Rational> coordinates) {
        Coordinates integral = Coordinates.of(coordinates);
        return reduced(integral.numerators().toArray(BigInteger[]::new), integral.denominator());
    }

    @Override
    public Optional<PowerBasis<Cyclotomic>> powerBasis() {
        return Optional.of(new PowerBasis<>(
                view(modulus),
                OptionalInt.of(conductor),
                a -> new Coordinates(view(a.numerators()), a.denominator()),
                this::fromCoordinates));
    }

    private static List<BigInteger> view(BigInteger[] numbers) {
        return Collections.unmodifiableList(Arrays.asList(numbers));
    }

    /** The image under E(n) -> E(n)^k, for k prime to n; k = -1 is complex conjugation. */
    public Cyclotomic conjugate(Cyclotomic a, int k) {
        return substitute(a, Math.floorMod(k, conductor));
    }

    /** The same number, given in a field whose n divides this one's. */
    public Cyclotomic embed(Cyclotomic a, CyclotomicField subfield) {
        if (conductor % subfield.conductor != 0) {
            throw new IllegalArgumentException(subfield.conductor + " does not divide " + conductor);
        }
        return substitute(a, conductor / subfield.conductor);
    }

    /** The same number in a field whose n is this one's divided by a prime, if it lies there. */
    public Optional<Cyclotomic> restrict(Cyclotomic a, CyclotomicField subfield) {
        int m = subfield.conductor;
        int prime = conductor / m;
        if (m * prime != conductor || !Primes.isPrime(prime)) {
            throw new IllegalArgumentException(conductor + " is not a prime times " + m);
        }
        // The trace to the subfield, divided by the relative degree, fixes exactly the subfield.
        boolean coprime = m % prime != 0;
        BigInteger relativeDegree = BigInteger.valueOf(coprime ? prime - 1 : prime);
        long inverse = coprime
                ? BigInteger.valueOf(prime).modInverse(BigInteger.valueOf(m)).longValue()
                : 0;
        BigInteger[] trace = IntegerPolynomials.zeros(m);
        for (int k = 0; k < a.length(); k++) {
            if (k % prime == 0) {
                trace[k / prime] = trace[k / prime].add(a.numerator(k).multiply(relativeDegree));
            } else if (coprime) {
                int place = (int) (k * inverse % m);
                trace[place] = trace[place].subtract(a.numerator(k));
            }
        }
        return Optional.of(subfield.reduced(trace, a.denominator().multiply(relativeDegree)))
                .filter(image -> embed(image, subfield).equals(a));
    }

    private Cyclotomic substitute(Cyclotomic a, long power) {
        BigInteger[] image = IntegerPolynomials.zeros(conductor);
        for (int i = 0; i < a.length(); i++) {
            int place = (int) (i * power % conductor);
            image[place] = image[place].add(a.numerator(i));
        }
        return reduced(image, a.denominator());
    }

    private Cyclotomic reduced(BigInteger[] numerators, BigInteger denominator) {
        IntegerPolynomials.reduceInPlace(numerators, modulus);
        return new Cyclotomic(numerators, denominator);
    }

    @Override
    public String name() {
        return "QQ(E(" + conductor + "))";
    }

    @Override
    public BigInteger characteristic() {
        return BigInteger.ZERO;
    }

    @Override
    public Cyclotomic zero() {
        return ZERO;
    }

    @Override
    public Cyclotomic one() {
        return ONE;
    }

    @Override
    public Cyclotomic of(BigInteger integer) {
        return new Cyclotomic(new BigInteger[] {integer}, BigInteger.ONE);
    }

    @Override
    public Cyclotomic of(Rational fraction) {
        return new Cyclotomic(new BigInteger[] {fraction.numerator()}, fraction.denominator());
    }

    @Override
    public boolean hasRootOfUnity(int order) {
        return order > 0 && (conductor % 2 == 0 ? conductor : 2 * conductor) % order == 0;
    }

    @Override
    public Cyclotomic rootOfUnity(int order) {
        if (!hasRootOfUnity(order)) {
            throw AlgebraException.invalid(
                    "E(" + order + ") is not in " + name() + ". Leave the field out, or name a larger one.");
        }
        if (conductor % order != 0) {
            int odd = order / 2;
            return negate(power(rootOfUnity(odd), (odd + 1) / 2));
        }
        BigInteger[] monomial = IntegerPolynomials.zeros(conductor / order + 1);
        monomial[conductor / order] = BigInteger.ONE;
        return reduced(monomial, BigInteger.ONE);
    }

    @Override
    public Cyclotomic add(Cyclotomic a, Cyclotomic b) {
        if (isZero(a) || isZero(b)) {
            return isZero(a) ? b : a;
        }
        boolean alike = a.denominator().equals(b.denominator());
        BigInteger[] sum = new BigInteger[Math.max(a.length(), b.length())];
        for (int i = 0; i < sum.length; i++) {
            sum[i] = alike
                    ? a.numerator(i).add(b.numerator(i))
                    : a.numerator(i)
                            .multiply(b.denominator())
                            .add(b.numerator(i).multiply(a.denominator()));
        }
        return new Cyclotomic(sum, alike ? a.denominator() : a.denominator().multiply(b.denominator()));
    }

    @Override
    public Cyclotomic negate(Cyclotomic a) {
        BigInteger[] negated = new BigInteger[a.length()];
        for (int i = 0; i < negated.length; i++) {
            negated[i] = a.numerator(i).negate();
        }
        return new Cyclotomic(negated, a.denominator());
    }

    @Override
    public Cyclotomic multiply(Cyclotomic a, Cyclotomic b) {
        if (isZero(a) || isZero(b)) {
            return ZERO;
        }
        return reduced(
                IntegerPolynomials.schoolbookProduct(a.numerators(), b.numerators()),
                a.denominator().multiply(b.denominator()));
    }

    /** Multiplies by conjugates, one cyclic step of the Galois group at a time, until the product is rational. */
    @Override
    public Cyclotomic inverse(Cyclotomic a) {
        Cyclotomic cofactor = ONE;
        Cyclotomic norm = a;
        for (int k = conductor - 1; !norm.isRational(); k--) {
            if (Primes.gcd(k, conductor) == 1) {
                Cyclotomic start = norm;
                for (Cyclotomic c = conjugate(start, k); !c.equals(start); c = conjugate(c, k)) {
                    cofactor = multiply(cofactor, c);
                    norm = multiply(norm, c);
                }
            }
        }
        return multiply(cofactor, of(norm.coordinate(0).inverse()));
    }

    @Override
    public boolean isZero(Cyclotomic a) {
        return a.length() == 0;
    }

    @Override
    public String format(Cyclotomic a) {
        TermSum sum = new TermSum();
        for (int k = 0; k < a.length(); k++) {
            sum.add(a.coordinate(k).toString(), TermSum.power("E(" + conductor + ")", k));
        }
        return sum.toString();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CyclotomicField that && conductor == that.conductor;
    }

    @Override
    public int hashCode() {
        return conductor;
    }

    @Override
    public String toString() {
        return name();
    }
}
