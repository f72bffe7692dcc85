package dev.noether.algebra.field;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Polynomials in one variable over a field, as coefficients from the constant term up, without leading zeros. */
record FieldPolynomials<E>(Field<E> field) {
    record Division<E>(List<E> quotient, List<E> remainder) {}

    List<E> trimmed(List<E> a) {
        int length = a.size();
        while (length > 0 && field.isZero(a.get(length - 1))) {
            length--;
        }
        return length == a.size() ? a : a.subList(0, length);
    }

    List<E> add(List<E> a, List<E> b) {
        List<E> sum = new ArrayList<>(a.size() >= b.size() ? a : b);
        for (int i = 0; i < Math.min(a.size(), b.size()); i++) {
            sum.set(i, field.add(a.get(i), b.get(i)));
        }
        return trimmed(sum);
    }

    List<E> negate(List<E> a) {
        List<E> negated = new ArrayList<>(a);
        negated.replaceAll(field::negate);
        return negated;
    }

    List<E> subtract(List<E> a, List<E> b) {
        return add(a, negate(b));
    }

    List<E> multiply(List<E> a, List<E> b) {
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

    List<E> monic(List<E> a) {
        return a.isEmpty() ? a : multiply(leadingInverse(a), a);
    }

    private List<E> leadingInverse(List<E> a) {
        return List.of(field.inverse(a.get(a.size() - 1)));
    }

    Division<E> divide(List<E> a, List<E> monic) {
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

    List<E> multiplyModulo(List<E> a, List<E> b, List<E> monic) {
        return divide(multiply(a, b), monic).remainder();
    }

    List<E> powerModulo(List<E> base, BigInteger exponent, List<E> monic) {
        List<E> power = List.of(field.one());
        for (int bit = exponent.bitLength() - 1; bit >= 0; bit--) {
            power = multiplyModulo(power, power, monic);
            power = exponent.testBit(bit) ? multiplyModulo(base, power, monic) : power;
        }
        return power;
    }

    /** Monic. */
    List<E> gcd(List<E> a, List<E> b) {
        List<E> divisor = monic(b);
        return b.isEmpty() ? monic(a) : gcd(divisor, divide(a, divisor).remainder());
    }

    /** The inverse modulo an irreducible polynomial. Monic remainders keep fractions short. */
    List<E> inverseModulo(List<E> a, List<E> monic) {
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

    /** Terms descending. */
    String format(List<E> a, String variable) {
        TermSum sum = new TermSum();
        for (int k = a.size() - 1; k >= 0; k--) {
            sum.add(field.format(a.get(k)), TermSum.power(variable, k));
        }
        return sum.toString();
    }
}
