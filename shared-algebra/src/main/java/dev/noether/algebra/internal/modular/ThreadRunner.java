package dev.noether.algebra.internal.modular;

import dev.noether.algebra.Progress;
import java.util.function.IntSupplier;

/** Runs one task after another in this process. */
final class ThreadRunner implements TaskRunner {
    @Override
    public Images start(ModularProblem<?> problem, IntSupplier primes, Progress progress) {
        return wanted -> Task.ofAbout(wanted, problem, primes, progress).run(progress);
    }
}
