package dev.noether.internal.runtime.child;

import dev.noether.algebra.Progress;
import dev.noether.internal.jobs.ErrorCode;
import dev.noether.internal.jobs.Refusal;
import dev.noether.internal.runtime.JobError;
import dev.noether.internal.runtime.store.Facts;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A child's side of the pipe. It never cancels anything: the worker kills it. */
public final class ChildServer {
    private static final int NEWS_MILLIS = 100;
    private static final int LONGEST_NEWS = 500;
    private static final int PAUSE_MILLIS = 100;
    private static final Duration MUCH_WORK = Duration.ofSeconds(1);

    private final Pipe pipe =
            new Pipe(new FileInputStream(FileDescriptor.in), new FileOutputStream(FileDescriptor.out));
    private final BlockingQueue<Frame> received = new LinkedBlockingQueue<>();
    private final WorkerLink link = new WorkerLink(pipe, received);
    private final Assistant assistant = new Assistant(link);
    private final Object newsLock = new Object();
    private final int threads;
    private final Duration spreadAfter;
    private volatile @Nullable String news;
    private Duration workSinceCollection = Duration.ZERO;

    /** Takes the arguments of a {@link ChildCommand}. */
    public ChildServer(String[] arguments) {
        threads = Integer.parseInt(arguments[1]);
        spreadAfter = Duration.ofMillis(Long.parseLong(arguments[2]));
        System.setOut(System.err);
        startDaemon("receiver", this::receive);
        startDaemon("reporter", this::passNewsOn);
    }

    /** Computes one job or task after another, until the worker is gone. */
    public void serve(Computation computation) throws IOException, InterruptedException {
        while (true) {
            Frame job = awaitJob();
            long start = System.nanoTime();
            Frame end = job.tag() == Frame.Tag.TASK
                    ? assist(TaskOrder.of(job))
                    : compute(computation, job.text(0), job.text(1));
            workSinceCollection = workSinceCollection.plusNanos(System.nanoTime() - start);
            synchronized (newsLock) {
                news = null;
                pipe.send(end);
            }
        }
    }

    /** Collects in a pause. Otherwise the heap would grow to its limit with what old jobs left, a page fault at a time. */
    private Frame awaitJob() throws InterruptedException {
        Frame job = received.poll(PAUSE_MILLIS, TimeUnit.MILLISECONDS);
        if (job == null && workSinceCollection.compareTo(MUCH_WORK) > 0) {
            System.gc();
            workSinceCollection = Duration.ZERO;
        }
        return job == null ? received.take() : job;
    }

    private Frame compute(Computation computation, String kind, String input) throws IOException {
        long start = System.nanoTime();
        try {
            ResultSink sink = new ResultSink(pipe);
            Facts facts = computation.run(kind, input, progress(), link, sink);
            return sink.finish(heapBytes(), facts, TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start));
        } catch (Refusal refusal) {
            return failure(refusal);
        } catch (OutOfMemoryError e) {
            // A full heap ends the JVM at once; this is an array longer than any heap allows.
            return failure(new Refusal(ErrorCode.OUT_OF_MEMORY, "The computation outgrew what can be held.", ""));
        } catch (StackOverflowError e) {
            return failure(new Refusal(ErrorCode.TOO_LARGE, "The computation recursed too deeply.", ""));
        } catch (RuntimeException | AssertionError e) {
            e.printStackTrace(System.err);
            String detail = "Noether failed on this request, by a fault of its own. The worker's log has the details.";
            return failure(new Refusal(ErrorCode.INTERNAL_ERROR, detail, ""));
        }
    }

    /** A task that fails is a task that is lost. */
    private Frame assist(TaskOrder task) {
        try {
            assistant.compute(task, progress().quiet());
        } catch (RuntimeException | AssertionError e) {
            e.printStackTrace(System.err);
        }
        return Frame.of(Frame.Tag.TASK_DONE, heapBytes());
    }

    private Progress progress() {
        return JobProgress.start(latest -> news = latest, threads, spreadAfter, link);
    }

    private Frame failure(Refusal refusal) {
        JobError error = JobError.of(refusal);
        return Frame.of(Frame.Tag.FAILED, heapBytes(), error.code(), error.json(), shortened(news));
    }

    /** Reads all the time, so that the end of the pipe is noticed in the midst of a computation too. */
    private void receive() {
        try {
            while (true) {
                received.add(pipe.receive());
            }
        } catch (IOException workerGone) {
            throw quit();
        }
    }

    /** Sends only the latest news, a few times a second, so that reporting costs a computation next to nothing. */
    private void passNewsOn() {
        try {
            while (true) {
                Thread.sleep(NEWS_MILLIS);
                synchronized (newsLock) {
                    String latest = shortened(news);
                    if (latest != null) {
                        pipe.send(Frame.of(Frame.Tag.PROGRESS, latest));
                    }
                }
            }
        } catch (IOException | InterruptedException workerGone) {
            throw quit();
        }
    }

    private static @Nullable String shortened(@Nullable String text) {
        return text == null || text.length() <= LONGEST_NEWS ? text : text.substring(0, LONGEST_NEWS) + "...";
    }

    private static long heapBytes() {
        return Runtime.getRuntime().totalMemory();
    }

    static IllegalStateException quit() {
        Runtime.getRuntime().halt(0);
        return new IllegalStateException("The JVM has halted");
    }

    private static void startDaemon(String name, Runnable task) {
        Thread thread = new Thread(task, name);
        thread.setDaemon(true);
        thread.start();
    }
}
