package dev.noether.internal.cli.jobs;

import dev.noether.internal.jobs.Solver;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;

/**
 * The requests of one command, computed in this process and printed in order. While they are quick, the next ones start
 * early. Those give way to a slow one and start again in their turn, so that it has the cores and the memory to itself.
 */
public final class InProcessRun {
    private final Iterator<Entry> entries;
    private final int threads;
    private final Printer printer;
    private final Solver solver = new Solver();
    private final Deque<InProcessJob> started = new ArrayDeque<>();
    private final HeapWatch heap = new HeapWatch();
    private boolean quick;

    private InProcessRun(List<Entry> entries, int threads, Printer printer) {
        this.entries = entries.iterator();
        this.threads = threads;
        this.printer = printer;
    }

    /** Says whether all succeeded. */
    public static boolean all(List<Entry> entries, int threads, Printer printer)
            throws IOException, InterruptedException {
        InProcessRun run = new InProcessRun(entries, threads, printer);
        boolean allSucceeded = true;
        while (run.startMore()) {
            allSucceeded &= run.finishFirst();
        }
        return allSucceeded;
    }

    /** False when all is done. Only job documents may be early: the other formats print notes as a job starts. */
    private boolean startMore() {
        int room = quick && printer.format().isEmpty() ? threads : 1;
        while (started.size() < room && entries.hasNext()) {
            started.add(new InProcessJob(entries.next(), solver, printer, threads));
            started.getLast().start();
        }
        return !started.isEmpty();
    }

    private boolean finishFirst() throws IOException, InterruptedException {
        quick = true;
        return started.remove().finish(() -> {
            quick = false;
            started.forEach(InProcessJob::giveWay);
            heap.collectIfGrown();
        });
    }
}
