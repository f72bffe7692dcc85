package dev.noether.internal.runtime.child;

import dev.noether.algebra.internal.modular.Image;
import dev.noether.algebra.internal.modular.ModularProblem;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One problem's dealings with the outside, on a thread beside the computation. It fetches the images of earlier
 * attempts. Once the problem has run for a while it stores this child's images, keeps a few tasks published for each
 * worker that takes part, and fetches what they store. A problem that ends before the first round costs nothing.
 */
final class Exchange {
    private static final long FIRST_ROUND_MILLIS = 20;
    private static final long ROUND_MILLIS = 100;

    /** One that it computes, and one that waits for it. The job's own worker has its two for any newcomers. */
    private static final int TASKS_FOR_A_WORKER = 2;

    /** A task that has been out for a quarter of the problem's age, and at least this long, is presumed lost. */
    private static final long PATIENCE_NANOS = Duration.ofSeconds(2).toNanos();

    private static final ScheduledThreadPoolExecutor ROUNDS = new ScheduledThreadPoolExecutor(1, task -> {
        Thread thread = new Thread(task, "exchange");
        thread.setDaemon(true);
        return thread;
    });

    static {
        ROUNDS.setRemoveOnCancelPolicy(true);
    }

    private final ModularProblem<?> problem;
    private final IntSupplier primes;
    private final int threads;
    private final Duration spreadAfter;
    private final WorkerLink link;
    private final long startedAt = System.nanoTime();

    /** The primes that were drawn or have images. It guards the supply too. */
    private final Set<Integer> used = new HashSet<>();

    private final Queue<List<Image>> fetched = new ConcurrentLinkedQueue<>();
    private final Queue<List<Image>> unstored = new ConcurrentLinkedQueue<>();

    /** When each task was published whose images have not come, by their name. */
    private final Map<String, Long> out = new HashMap<>();

    private volatile int primesInATask = 1;
    private volatile boolean worthwhile = true;
    private @Nullable Future<?> rounds;
    private @Nullable String id;
    private boolean resumed;
    private boolean spreading;
    private boolean closed;

    Exchange(ModularProblem<?> problem, IntSupplier primes, int threads, Duration spreadAfter, WorkerLink link) {
        this.problem = problem;
        this.primes = primes;
        this.threads = threads;
        this.spreadAfter = spreadAfter;
        this.link = link;
    }

    synchronized void start() {
        rounds = ROUNDS.scheduleWithFixedDelay(this::round, FIRST_ROUND_MILLIS, ROUND_MILLIS, TimeUnit.MILLISECONDS);
    }

    /** A prime that nobody has. */
    int draw() {
        synchronized (used) {
            int prime = primes.getAsInt();
            while (!used.add(prime)) {
                prime = primes.getAsInt();
            }
            return prime;
        }
    }

    /** Takes images that this child has computed, with the size of a task and the verdict that their time suggests. */
    void offer(List<Image> images, int taskSize, boolean worthStoring) {
        primesInATask = taskSize;
        worthwhile = worthStoring;
        if (worthStoring) {
            unstored.add(images);
        }
    }

    /** The images that have come since the last call. */
    List<Image> collect() {
        return drain(fetched);
    }

    private synchronized void round() {
        if (closed) {
            return;
        }
        if (id == null) {
            id = problem.id();
            resumed = fetch(List.of(TaskOrder.imagesPrefix(id)));
        }
        if (!spreading && worthwhile && (resumed || System.nanoTime() - startedAt >= spreadAfter.toNanos())) {
            link.keep(TaskOrder.problemName(id), problem.toBytes());
            spreading = true;
        }
        if (spreading) {
            fetch(List.copyOf(out.keySet()));
            publish(id);
            store(id);
        }
    }

    /** True if there was anything. */
    private boolean fetch(List<String> prefixes) {
        List<String> names = prefixes.isEmpty() ? List.of() : link.names(prefixes);
        for (String name : names) {
            List<Image> images = StoredImages.find(link, name);
            synchronized (used) {
                images.forEach(image -> used.add(image.prime()));
            }
            fetched.add(images);
            out.remove(name);
        }
        return !names.isEmpty();
    }

    private void publish(String problemId) {
        int wanted = TASKS_FOR_A_WORKER * link.workers();
        // Images pile up while the computation checks a result, and more may never be needed.
        if (!worthwhile || fetched.size() > 2 * wanted) {
            return;
        }
        long now = System.nanoTime();
        long patience = Math.max(PATIENCE_NANOS, (now - startedAt) / 4);
        for (long expected = out.values().stream()
                        .filter(since -> now - since < patience)
                        .count();
                expected < wanted;
                expected++) {
            int size = threads * Math.max(1, primesInATask / threads);
            TaskOrder task = new TaskOrder(
                    problemId,
                    IntStream.generate(this::draw).limit(size).boxed().toList());
            link.publish(task);
            out.put(task.imagesName(), now);
        }
    }

    private void store(String problemId) {
        List<Image> images = drain(unstored);
        if (!images.isEmpty()) {
            StoredImages.keep(link, problemId, images);
        }
    }

    /** Withdraws the tasks. The images stay, since the job may yet be interrupted. */
    synchronized void close() {
        closed = true;
        if (rounds != null) {
            rounds.cancel(false);
        }
        if (spreading && id != null) {
            link.remove(TaskOrder.problemName(id));
            store(id);
        }
    }

    private static List<Image> drain(Queue<List<Image>> queue) {
        List<Image> images = new ArrayList<>();
        for (List<Image> some = queue.poll(); some != null; some = queue.poll()) {
            images.addAll(some);
        }
        return images;
    }
}
