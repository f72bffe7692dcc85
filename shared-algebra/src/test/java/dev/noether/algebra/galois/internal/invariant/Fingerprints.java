package dev.noether.algebra.galois.internal.invariant;

import dev.noether.algebra.group.Permutation;
import dev.noether.algebra.internal.arithmetic.Arithmetic;
import java.util.List;
import java.util.Random;

/** Values of polynomials at one random point modulo 2^61 - 1. Different values prove different polynomials. */
public final class Fingerprints implements Arithmetic<Long> {
    static final long PRIME = (1L << 61) - 1;

    private static final List<Long> POINT =
            new Random(1973).longs(15, 1, PRIME).boxed().toList();

    private Fingerprints() {}

    public static long of(Program program, Permutation s) {
        return program.evaluate(new Fingerprints(), POINT, s);
    }

    static long of(Term term, Permutation s) {
        long value =
                switch (term.kind()) {
                    case VARIABLE -> POINT.get(s.image(term.variable()));
                    case SUM -> 0;
                    case PRODUCT -> 1;
                };
        for (Term part : term.parts()) {
            value = term.kind() == Term.Kind.SUM ? (value + of(part, s)) % PRIME : product(value, of(part, s));
        }
        return term.isNegated() ? (PRIME - value) % PRIME : value;
    }

    @Override
    public Long add(Long a, Long b) {
        return (a + b) % PRIME;
    }

    @Override
    public Long subtract(Long a, Long b) {
        return (a + PRIME - b) % PRIME;
    }

    @Override
    public Long multiply(Long a, Long b) {
        return product(a, b);
    }

    private static long product(long a, long b) {
        long low = a * b;
        return ((low & PRIME) + (Math.multiplyHigh(a, b) << 3 | low >>> 61)) % PRIME;
    }
}
