package dev.noether.internal.cli.jobs;

import dev.noether.internal.cli.Failure;
import dev.noether.internal.jobs.ErrorCode;
import dev.noether.internal.jobs.PartCache;
import dev.noether.internal.jobs.Refusal;
import dev.noether.internal.jobs.Request;
import dev.noether.internal.jobs.Solution;
import dev.noether.internal.jobs.Solver;
import dev.noether.internal.jobs.format.Formats;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** One job computed in this process, on a thread of its own so that the time limit holds wherever it is. */
final class InProcessJob {
    private static final long STACK_BYTES = 512L << 20;
    private static final long WATCH_MILLIS = 100;
    private static final long QUIET_MILLIS = 500;
    private static final long STOP_PATIENCE_MILLIS = 1000;

    /** Kept between jobs, since starting one costs as much as a small job. */
    private static final ExecutorService THREADS = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(null, work, "job", STACK_BYTES);
        thread.setDaemon(true);
        return thread;
    });

    private final Entry entry;
    private final Solver solver;
    private final Printer printer;
    private final Computation computation;
    private volatile @Nullable Request request;

    private final FutureTask<Spool> task = new FutureTask<>(this::compute);
    private final CountDownLatch ended = new CountDownLatch(1);
    private boolean gaveWay;

    InProcessJob(Entry entry, Solver solver, Printer printer, int threads) {
        this.entry = entry;
        this.solver = solver;
        this.printer = printer;
        computation = new Computation(threads);
    }

    void start() {
        THREADS.execute(() -> {
            task.run();
            ended.countDown();
        });
    }

    /** Stops computing until its turn. */
    void giveWay() {
        gaveWay = true;
        computation.stop();
    }

    /** Waits for the job, prints how it ended, and says whether it succeeded. */
    boolean finish(Runnable whileSlow) throws IOException, InterruptedException {
        while (!ended.await(WATCH_MILLIS, TimeUnit.MILLISECONDS)) {
            whileSlow.run();
            Optional<Duration> exceeded = computation.exceededLimit();
            if (exceeded.isPresent()) {
                computation.stop();
                printer.failure(entry, document(), timeout(exceeded.get()));
                // A library call that heeds no signal is left to itself.
                ended.await(STOP_PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
                return false;
            }
            if (computation.millis() > QUIET_MILLIS) {
                printer.progress(kind(), computation.millis(), Objects.requireNonNullElse(computation.news(), ""));
            }
        }
        try {
            printer.answer(entry.origin(), kind(), task.get());
            return true;
        } catch (ExecutionException failure) {
            if (gaveWay) {
                InProcessJob again = new InProcessJob(entry, solver, printer, computation.threads());
                again.start();
                return again.finish(whileSlow);
            }
            // Helper threads may outlive the one that failed.
            computation.stop();
            printer.failure(entry, document(), errorFor(failure));
            return false;
        }
    }

    private Spool compute() throws IOException {
        Request prepared = entry.draft().prepare();
        request = prepared;
        printer.question(entry, () -> Understood.of(prepared));
        computation.start(prepared.timeLimit());
        Solution solution = solver.solve(prepared.kind().name(), prepared.input(), computation, PartCache.NONE);
        computation.finish();
        computation.checkpoint();
        Spool answer = new Spool();
        if (printer.format().isEmpty()) {
            document().write(solution, answer, computation.threads());
        } else {
            BufferedWriter text = new BufferedWriter(new OutputStreamWriter(answer, StandardCharsets.UTF_8));
            Formats.write(solution, printer.format().get(), text);
            text.flush();
        }
        return answer;
    }

    private String kind() {
        Request known = request;
        return known == null ? "" : known.kind().name();
    }

    private JobDocument document() {
        return request == null
                ? JobDocument.refused(entry)
                : new JobDocument(null, request, computation.news(), computation.millis());
    }

    private JobError timeout(Duration limit) {
        String seconds =
                BigDecimal.valueOf(limit.toMillis(), 3).stripTrailingZeros().toPlainString();
        return JobError.of(
                ErrorCode.TIMEOUT, "The time limit of " + seconds + " s has passed." + howFar() + " Raise the limit.");
    }

    private JobError errorFor(ExecutionException failure) throws IOException {
        for (Throwable cause = failure.getCause(); cause != null; cause = cause.getCause()) {
            if (cause instanceof Refusal refusal) {
                return JobError.of(refusal);
            }
            if (cause instanceof IOException unwritable) {
                throw unwritable;
            }
            if (cause instanceof OutOfMemoryError) {
                return JobError.of(
                        ErrorCode.OUT_OF_MEMORY,
                        "The computation needs more than the "
                                + (Runtime.getRuntime().maxMemory() >> 20) + " MB it may use." + howFar()
                                + " NOETHER_JAVA_OPTS=-Xmx32g, say, allows more.");
            }
        }
        return JobError.of(ErrorCode.INTERNAL_ERROR, Failure.ourFault(failure));
    }

    private String howFar() {
        String news = computation.news();
        return news == null ? "" : " It got as far as: " + news + ".";
    }
}
