package dev.noether.internal.runtime.child;

import dev.noether.algebra.Progress;
import dev.noether.algebra.internal.modular.Image;
import dev.noether.algebra.internal.modular.ModularProblem;
import dev.noether.algebra.internal.modular.Task;
import dev.noether.algebra.internal.modular.TaskRunner;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntSupplier;
import java.util.stream.Stream;

/**
 * A problem's images, from this child and from its {@link Exchange}. It never waits for another worker: whenever images
 * are lacking it computes those of new primes. So a task that is lost only leaves its primes unused.
 */
final class SharedImages implements TaskRunner.Images {
    /** About the time of one part of a task, unless a single image takes longer. */
    private static final long PART_NANOS = Duration.ofMillis(50).toNanos();

    private static final int MOST_PRIMES_IN_A_PART = 125;

    /** An image whose residues take less time than this each is computed sooner than it is stored and read. */
    private static final long NANOS_TO_STORE_A_RESIDUE = 100;

    private final ModularProblem<?> problem;
    private final Progress progress;
    private final int first;
    private final Exchange exchange;
    private final Set<Integer> delivered = new HashSet<>();
    private boolean firstDrawn;
    private int primesInAPart = 1;

    SharedImages(
            ModularProblem<?> problem, IntSupplier primes, Progress progress, Duration spreadAfter, WorkerLink link) {
        this.problem = problem;
        this.progress = progress;
        first = primes.getAsInt();
        exchange = new Exchange(problem, primes, progress.threads(), spreadAfter, link);
        exchange.scheduleRound();
    }

    @Override
    public List<Image> next(int wanted) {
        List<Image> images = new ArrayList<>();
        collect(images);
        while (images.size() < Math.max(1, wanted) || !delivered.contains(first)) {
            deliver(compute(Math.min(primesInAPart, wanted - images.size())), images);
            collect(images);
        }
        return images;
    }

    private void collect(List<Image> images) {
        for (StoredImages arrived : exchange.collect()) {
            problem.shortcuts(progress).adopt(arrived.shortcuts());
            deliver(arrived.images(), images);
        }
    }

    private void deliver(List<Image> arrived, List<Image> images) {
        arrived.stream().filter(image -> delivered.add(image.prime())).forEach(images::add);
    }

    private List<Image> compute(int size) {
        Task task = Task.ofAbout(size, problem, this::draw, progress);
        long start = System.nanoTime();
        List<Image> images = task.run(progress);
        long nanos = Math.max(1, System.nanoTime() - start);
        primesInAPart = (int) Math.max(1, Math.min(MOST_PRIMES_IN_A_PART, PART_NANOS * images.size() / nanos));
        boolean worthStoring =
                nanos * Math.min(progress.threads(), images.size()) > NANOS_TO_STORE_A_RESIDUE * residues(images);
        exchange.offer(new StoredImages(images, problem.shortcuts(progress).news()), primesInAPart, worthStoring);
        return images;
    }

    private int draw() {
        boolean due = !firstDrawn && !delivered.contains(first);
        firstDrawn = true;
        return due ? first : exchange.draw();
    }

    private static long residues(List<Image> images) {
        return images.stream()
                .flatMap(image -> image.vectors().stream())
                .flatMap(Stream::of)
                .mapToLong(vector -> vector.length)
                .sum();
    }

    @Override
    public void close() {
        exchange.close();
    }
}
