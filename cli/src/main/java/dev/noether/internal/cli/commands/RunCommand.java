package dev.noether.internal.cli.commands;

import dev.noether.internal.cli.Terminal;
import dev.noether.internal.cli.jobs.Entry;
import dev.noether.internal.cli.jobs.InProcessRun;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "run",
        description = "Compute requests in this process, with no broker, database or cache.",
        footer = {
            "%nExamples:",
            "  noether run --format singular ideal.ms",
            "  noether run --json --threads 1 - < requests.jsonl"
        })
final class RunCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(arity = "1..*", paramLabel = "FILE", description = RequestFiles.DESCRIPTION)
    List<String> files = new ArrayList<>();

    @Mixin
    final OutputOptions output = new OutputOptions();

    @Mixin
    final ThreadsOption threads = new ThreadsOption();

    RunCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        int threadCount = threads.count();
        List<Entry> entries = RequestFiles.read(files, terminal.in());
        return InProcessRun.all(entries, threadCount, output.printer(terminal, entries.size())) ? 0 : 1;
    }
}
