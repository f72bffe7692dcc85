package dev.noether.algebra.internal.modular;

import dev.noether.algebra.Progress;
import dev.noether.algebra.internal.concurrent.Workers;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;

/**
 * The driver's unit of work: a problem's images at some primes. The problem's bytes and the primes are all that another
 * process needs.
 */
public record Task(ModularProblem<?> problem, List<Integer> primes) {
    /** A shorter image is done sooner than another thread wakes. */
    private static final long NANOS_TO_SHARE = 200_000;

    /** The next primes, as many for each thread. */
    public static Task ofAbout(int size, ModularProblem<?> problem, IntSupplier primes, Progress progress) {
        int width = width(problem, progress);
        return new Task(
                problem,
                IntStream.generate(primes)
                        .limit((long) width * Math.max(1, size / width))
                        .boxed()
                        .toList());
    }

    /** The images in the order of the primes, a prime to a thread. */
    public List<Image> run(Progress progress) {
        int threads = width(problem, progress);
        int count = primes.size();
        return Workers.map(threads, count, i -> problem.imageAt(primes.get(i), Math.max(1, threads / count), progress));
    }

    private static int width(ModularProblem<?> problem, Progress progress) {
        return problem.learningNanos(progress) < NANOS_TO_SHARE ? 1 : Math.max(1, progress.threads());
    }
}
