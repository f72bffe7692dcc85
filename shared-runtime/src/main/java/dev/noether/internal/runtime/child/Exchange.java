package dev.noether.internal.runtime.child;

import dev.noether.algebra.internal.modular.ModularProblem;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One problem's dealings with the outside, on a thread beside the computation. It fetches the images of earlier
 * attempts. Once the problem has run for a while it stores this child's images, keeps a few tasks published for each
 * worker that takes part, and fetches what they store. A problem that ends before the first round costs nothing.
 */
final class Exchange {
    private static final long SHORTEST_PAUSE_MILLIS = 25;
    private static final long LONGEST_PAUSE_MILLIS = 500;

    /** Rounds pause for one part in so many of the problem's age, which is the most by which that delays its end. */
    private static final int PAUSE_SHARE = 50;

    /** A problem usually needs about so many primes or more, so the time of its pilot foretells a long one. */
    private static final int USUAL_PRIMES = 20;

    /** One that it computes, and one that waits for it. The job's own worker has its two for any newcomers. */
    private static final int TASKS_FOR_A_WORKER = 2;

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

    private final Queue<StoredImages> fetched = new ConcurrentLinkedQueue<>();
    private final Queue<StoredImages> unstored = new ConcurrentLinkedQueue<>();
    private final Set<String> fetchedNames = new HashSet<>();
    private final OpenTasks tasks = new OpenTasks();

    private volatile int primesInAPart = 1;
    private volatile boolean worthwhile = true;
    private int workers = 1;
    private @Nullable Future<?> nextRound;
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

    synchronized void scheduleRound() {
        long pause = Math.max(SHORTEST_PAUSE_MILLIS, Math.min(LONGEST_PAUSE_MILLIS, age().toMillis() / PAUSE_SHARE));
        nextRound = ROUNDS.schedule(this::round, pause, TimeUnit.MILLISECONDS);
    }

    private Duration age() {
        return Duration.ofNanos(System.nanoTime() - startedAt);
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

    /** Takes images that this child has computed, with the size of a part and the verdict that their time suggests. */
    void offer(StoredImages images, int partSize, boolean worthStoring) {
        primesInAPart = partSize;
        worthwhile = worthStoring;
        if (worthStoring) {
            unstored.add(images);
        }
    }

    /** The images that have come since the last call. */
    List<StoredImages> collect() {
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
        if (!spreading && worthwhile && (resumed || isLong())) {
            link.keep(TaskOrder.problemName(id), problem.toBytes());
            spreading = true;
        }
        if (spreading) {
            fetch(tasks.imagesPrefixes());
            publish(id);
            store(id);
        }
        scheduleRound();
    }

    private boolean isLong() {
        return age().multipliedBy(problem.isLearned() ? 1 : USUAL_PRIMES).compareTo(spreadAfter) >= 0;
    }

    /** True if there was anything new. */
    private boolean fetch(List<String> prefixes) {
        List<String> names = prefixes.isEmpty() ? List.of() : link.names(prefixes);
        List<String> fresh = names.stream().filter(fetchedNames::add).toList();
        if (!fresh.isEmpty()) {
            workers = Math.max(1, link.workers());
        }
        fresh.forEach(name -> receive(StoredImages.find(link, name)));
        return !fresh.isEmpty();
    }

    private void receive(StoredImages found) {
        synchronized (used) {
            found.images().forEach(image -> used.add(image.prime()));
        }
        fetched.add(found);
        found.images().forEach(tasks::receive);
    }

    private void publish(String problemId) {
        int wanted = TASKS_FOR_A_WORKER * workers;
        // Images pile up while the computation checks a result, and more may never be needed.
        if (!worthwhile || fetched.size() > wanted * TaskOrder.PARTS) {
            return;
        }
        for (long expected = tasks.expected(); expected < wanted; expected++) {
            int size = TaskOrder.PARTS * threads * Math.max(1, primesInAPart / threads);
            TaskOrder task = new TaskOrder(
                    problemId,
                    IntStream.generate(this::draw).limit(size).boxed().toList());
            link.publish(task);
            tasks.add(task);
        }
    }

    private void store(String problemId) {
        List<StoredImages> own = drain(unstored);
        if (!own.isEmpty()) {
            StoredImages.joining(own).keep(link, TaskOrder.imagesPrefix(problemId));
        }
    }

    /** Withdraws the tasks. The images stay, since the job may yet be interrupted. */
    synchronized void close() {
        closed = true;
        if (nextRound != null) {
            nextRound.cancel(false);
        }
        if (spreading && id != null) {
            link.remove(TaskOrder.problemName(id));
            store(id);
        }
    }

    private static List<StoredImages> drain(Queue<StoredImages> queue) {
        return Stream.generate(queue::poll).takeWhile(Objects::nonNull).toList();
    }
}
