package dev.noether.internal.cli.remote;

import dev.noether.internal.cli.Failure;
import dev.noether.internal.cli.jobs.Entry;
import dev.noether.internal.cli.jobs.JobDocument;
import dev.noether.internal.cli.jobs.JobError;
import dev.noether.internal.cli.jobs.Printer;
import dev.noether.internal.jobs.Refusal;
import dev.noether.internal.jobs.json.JsonWriter;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;

/** Requests on their way through a gateway. One thread sends them all, while the caller prints the answers in order. */
public final class Submission {
    private static final int CANCEL_PATIENCE_SECONDS = 5;

    private final RemoteJobs jobs;
    private final Printer printer;
    private final Set<String> unfinished = ConcurrentHashMap.newKeySet();
    private final ExecutorService sender = Executors.newSingleThreadExecutor();

    private sealed interface Reception {}

    private record Accepted(JobStatus job) implements Reception {}

    private record Rejected(JobError error) implements Reception {}

    public Submission(RemoteJobs jobs, Printer printer) {
        this.jobs = jobs;
        this.printer = printer;
    }

    /** Waits for every job and says whether all succeeded. Ctrl-C cancels those that have not ended. */
    public boolean await(List<Entry> entries) throws IOException, InterruptedException {
        Thread onInterrupt = new Thread(this::cancelUnfinished);
        Runtime.getRuntime().addShutdownHook(onInterrupt);
        try {
            return send(entries, this::printEnd);
        } catch (Failure failure) {
            // The gateway is out of reach, and its jobs are better left running.
            unfinished.clear();
            throw failure;
        }
    }

    /** Prints the jobs' ids and leaves them running; says whether all were accepted. */
    public boolean detach(List<Entry> entries) throws IOException, InterruptedException {
        return send(entries, (entry, job) -> {
            if (printer.format().isEmpty()) {
                printer.answer(entry.origin(), job.kind(), jobs.document(job.id()));
            } else {
                printer.line(job.id());
            }
            return true;
        });
    }

    private interface Continuation {
        boolean succeeds(Entry entry, JobStatus job) throws IOException, InterruptedException;
    }

    private boolean send(List<Entry> entries, Continuation continuation) throws IOException, InterruptedException {
        List<Future<Reception>> receptions = new ArrayList<>();
        for (Entry entry : entries) {
            receptions.add(sender.submit(() -> submit(entry)));
        }
        boolean allSucceeded = true;
        try {
            for (int i = 0; i < entries.size(); i++) {
                Entry entry = entries.get(i);
                Reception reception = receptions.get(i).get();
                if (reception instanceof Accepted accepted) {
                    printer.question(entry, accepted.job()::question);
                    allSucceeded &= continuation.succeeds(entry, accepted.job());
                } else if (reception instanceof Rejected rejected) {
                    printer.failure(entry, JobDocument.refused(entry), rejected.error());
                    allSucceeded = false;
                }
            }
        } catch (ExecutionException failure) {
            throw failure.getCause() instanceof Failure known ? known : new IllegalStateException(failure);
        } finally {
            sender.shutdownNow();
        }
        return allSucceeded;
    }

    private Reception submit(Entry entry) throws InterruptedException {
        try {
            JobStatus job = jobs.submit(JsonWriter.toText(entry.draft().json()).getBytes(StandardCharsets.UTF_8));
            if (!job.hasEnded()) {
                unfinished.add(job.id());
            }
            return new Accepted(job);
        } catch (Refusal unreadable) {
            return new Rejected(JobError.of(unreadable));
        } catch (Gateway.Refused refused) {
            return new Rejected(refused.problem());
        }
    }

    private boolean printEnd(Entry entry, JobStatus submitted) throws IOException, InterruptedException {
        JobStatus job = jobs.follow(submitted, running -> showProgress(printer, running));
        unfinished.remove(job.id());
        if (printer.format().isEmpty()) {
            printer.answer(entry.origin(), job.kind(), jobs.document(job.id()));
        } else if (job.hasSucceeded()) {
            printer.answer(
                    entry.origin(),
                    job.kind(),
                    jobs.result(job.key(), printer.format().get()));
        } else {
            printer.explain(
                    entry,
                    job.error()
                            .orElseGet(() -> JobError.of(job.state(), "Job " + job.id() + " ended without a result.")));
        }
        return job.hasSucceeded();
    }

    public static void showProgress(Printer printer, JobStatus job) {
        String spread = job.workers() > 1 ? "on " + job.workers() + " workers  " : "";
        printer.progress(
                job.kind(), job.computeMillis(), spread + (job.progress().isEmpty() ? job.state() : job.progress()));
    }

    private void cancelUnfinished() {
        try {
            // A request that is on its way becomes a job, which has to be known to be cancelled.
            sender.shutdownNow();
            sender.awaitTermination(CANCEL_PATIENCE_SECONDS, TimeUnit.SECONDS);
            jobs.gateway().stopRetrying();
            List<String> ids = List.copyOf(unfinished);
            for (String id : ids) {
                jobs.cancel(id);
            }
            if (!ids.isEmpty()) {
                printer.note("Cancelled " + (ids.size() == 1 ? "the job." : ids.size() + " jobs."));
            }
        } catch (Failure | InterruptedException failure) {
            printer.note("Not all jobs were cancelled; `noether list` shows them. " + failure.getMessage());
        }
    }
}
