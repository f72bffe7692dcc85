package dev.noether.algebra.internal.univariate;

import dev.noether.algebra.internal.arithmetic.FieldArithmetic;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Polynomials in one variable over a field, as coefficients from the constant term up, without leading zeros. */
public record FieldPolynomials<E>(FieldArithmetic<E> field) {
    public record Division<E>(List<E> quotient, List<E> remainder) {}

    public List<E> trimmed(List<E> a) {
        int length = a.size();
        while (length > 0 && field.isZero(a.get(length - 1))) {
            length--;
        }
        return length == a.size() ? a : a.subList(0, length);
    }

    public List<E> add(List<E> a, List<E> b) {
        List<E> sum = new ArrayList<>(a.size() >= b.size() ? a : b);
        for (int i = 0; i < Math.min(a.size(), b.size()); i++) {
            sum.set(i, field.add(a.get(i), b.get(i)));
        }
        return trimmed(sum);
    }

    public List<E> negate(List<E> a) {
        List<E> negated = new ArrayList<>(a);
        negated.replaceAll(field::negate);
        return negated;
    }

    public List<E> subtract(List<E> a, List<E> b) {
        return add(a, negate(b));
    }

    public List<E> multiply(List<E> a, List<E> b) {
        if (a.isEmpty() || b.isEmpty()) {
            return List.of();
        }
        List<E> product = new ArrayList<>(Collections.nCopies(a.size() + b.size() - 1, field.zero()));
        for (int i = 0; i < a.size(); i++) {
            addShifted(product, a.get(i), b, i);
        }
        return product;
    }

    private void addShifted(List<E> sum, E factor, List<E> a, int shift) {
        for (int j = 0; j < a.size() && !field.isZero(factor); j++) {
            if (!field.isZero(a.get(j))) {
                sum.set(shift + j, field.add(sum.get(shift + j), field.multiply(factor, a.get(j))));
            }
        }
    }

    public List<E> monic(List<E> a) {
        return a.isEmpty() ? a : multiply(leadingInverse(a), a);
    }

    private List<E> leadingInverse(List<E> a) {
        return List.of(field.inverse(a.get(a.size() - 1)));
    }

    public Division<E> divide(List<E> a, List<E> monic) {
        int degree = monic.size() - 1;
        if (a.size() <= degree) {
            return new Division<>(List.of(), a);
        }
        List<E> work = new ArrayList<>(a);
        List<E> tail = monic.subList(0, degree);
        for (int top = work.size() - 1; top >= degree; top--) {
            addShifted(work, field.negate(work.get(top)), tail, top - degree);
        }
        return new Division<>(work.subList(degree, work.size()), trimmed(work.subList(0, degree)));
    }

    public List<E> multiplyModulo(List<E> a, List<E> b, List<E> monic) {
        return divide(multiply(a, b), monic).remainder();
    }

    public List<E> powerModulo(List<E> base, BigInteger exponent, List<E> monic) {
        List<E> power = List.of(field.one());
        for (int bit = exponent.bitLength() - 1; bit >= 0; bit--) {
            power = multiplyModulo(power, power, monic);
            power = exponent.testBit(bit) ? multiplyModulo(base, power, monic) : power;
        }
        return power;
    }

    /** Monic. */
    public List<E> gcd(List<E> a, List<E> b) {
        List<E> previous = a;
        List<E> current = monic(b);
        while (!current.isEmpty()) {
            List<E> next = monic(divide(previous, current).remainder());
            previous = current;
            current = next;
        }
        return monic(previous);
    }

    /** The inverse modulo a coprime polynomial. Monic remainders keep fractions short. */
    public List<E> inverseModulo(List<E> a, List<E> monic) {
        List<E> previous = monic;
        List<E> previousFactor = List.of();
        List<E> current = monic(a);
        List<E> factor = leadingInverse(a);
        while (current.size() > 1) {
            Division<E> division = divide(previous, current);
            List<E> nextFactor = subtract(previousFactor, multiply(division.quotient(), factor));
            previous = current;
            previousFactor = factor;
            current = monic(division.remainder());
            factor = multiply(leadingInverse(division.remainder()), nextFactor);
        }
        return factor;
    }

    public List<E> derivative(List<E> a) {
        return trimmed(IntStream.range(1, a.size())
                .mapToObj(k -> field.multiply(field.of(k), a.get(k)))
                .toList());
    }

    public E evaluate(List<E> a, E x) {
        E value = field.zero();
        for (int k = a.size() - 1; k >= 0; k--) {
            value = field.add(field.multiply(value, x), a.get(k));
        }
        return value;
    }

    /** The polynomial a(x + shift). */
    public List<E> translate(List<E> a, E shift) {
        List<E> image = List.of();
        for (int k = a.size() - 1; k >= 0; k--) {
            image = add(multiply(List.of(shift, field.one()), image), List.of(a.get(k)));
        }
        return image;
    }

    /**
     * A proper factor of a product of several irreducible polynomials over a finite field, whose residue fields all have
     * this size (Cantor and Zassenhaus 1981).
     */
    public List<E> splitEqualDegrees(List<E> monic, BigInteger size, Supplier<E> random) {
        while (true) {
            List<E> element =
                    trimmed(Stream.generate(random).limit(monic.size() - 1L).toList());
            List<E> character =
                    size.testBit(0) ? powerModulo(element, size.shiftRight(1), monic) : trace(element, size, monic);
            List<E> factor = gcd(monic, subtract(character, List.of(field.one())));
            if (factor.size() > 1 && factor.size() < monic.size()) {
                return factor;
            }
        }
    }

    /** To GF(2), from a field of this size. */
    private List<E> trace(List<E> element, BigInteger size, List<E> monic) {
        List<E> trace = element;
        for (int squarings = 1; squarings < size.getLowestSetBit(); squarings++) {
            trace = add(multiplyModulo(trace, trace, monic), element);
        }
        return trace;
    }
}
