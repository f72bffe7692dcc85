package dev.noether.algebra.internal.modular;

import dev.noether.algebra.Progress;
import java.util.List;
import java.util.function.IntSupplier;

/** Who computes the images. No result depends on it, nor on which of the primes it uses. */
public interface TaskRunner {
    /** The threads that the progress allows. */
    TaskRunner THREADS = new ThreadRunner();

    /** A progress that brings its own runner. Its {@link Progress#quiet} form should do so too. */
    interface Provider extends Progress {
        TaskRunner runner();
    }

    /** The images of one problem, as they come. */
    @FunctionalInterface
    interface Images extends AutoCloseable {
        /** About so many more, at least one, and none twice. The first answer holds that of the first prime. */
        List<Image> next(int wanted);

        @Override
        default void close() {}
    }

    static TaskRunner of(Progress progress) {
        return progress instanceof Provider provider ? provider.runner() : THREADS;
    }

    /**
     * Called before the problem is learned. Since any primes will do, nobody need wait for a task that is late.
     *
     * @param primes for one thread at a time, until the images are closed
     */
    Images start(ModularProblem<?> problem, IntSupplier primes, Progress progress);
}
