package dev.noether.internal.runtime.worker;

import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Field;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.internal.coefficients.Numbers;
import dev.noether.algebra.internal.modular.DirectMethod;
import dev.noether.algebra.internal.modular.MultiModular;
import java.math.BigInteger;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;

/**
 * Lifts a known number from its residues, slowly, and stalls before it has enough: only a second attempt can end. No
 * other worker can help, since the library lacks the method.
 */
final class SlowLift implements DirectMethod<Integer> {
    static final String STALLED = "stalled";

    private static final int PRIMES = 80;
    private static final int STAMINA = 70;
    static final BigInteger NUMBER = BigInteger.valueOf(3).pow(19 * PRIMES);

    private final AtomicInteger computed = new AtomicInteger();

    static Rational run(Progress progress) {
        return new MultiModular<>(Numbers.QQ, new SlowLift(), List.of(), progress)
                .byBound(BigInteger.TWO.pow(31 * PRIMES))
                .values()
                .get(0)
                .get(0);
    }

    @Override
    public <F> Shaped<Integer, F> compute(Field<F> field, List<List<F>> inputs, Progress progress) {
        if (computed.incrementAndGet() > STAMINA) {
            progress.report(STALLED);
            UnrulyChild.hang();
        }
        LockSupport.parkNanos(10_000_000);
        return new Shaped<>(0, List.of(field.of(NUMBER)));
    }
}
