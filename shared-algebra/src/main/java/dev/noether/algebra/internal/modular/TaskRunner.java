package dev.noether.algebra.internal.modular;

import dev.noether.algebra.Progress;
import java.util.List;

/** Who computes the images. No result depends on it. */
public interface TaskRunner {
    /** The threads that the progress allows. */
    TaskRunner THREADS = new ThreadRunner();

    /** A progress that brings its own runner. Its {@link Progress#quiet} form should do so too. */
    interface Provider extends Progress {
        TaskRunner runner();
    }

    static TaskRunner of(Progress progress) {
        return progress instanceof Provider provider ? provider.runner() : THREADS;
    }

    /** How many of the problem's primes can be worked on at once. The driver asks for multiples of this. */
    int width(ModularProblem<?> problem, Progress progress);

    /** The images, in the order of the primes. */
    List<Image> run(Task task, Progress progress);
}
