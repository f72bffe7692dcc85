package dev.noether.internal.cli.commands;

import dev.noether.internal.cli.Terminal;
import dev.noether.internal.cli.jobs.Printer;
import dev.noether.internal.cli.remote.JobStatus;
import dev.noether.internal.cli.remote.RemoteJobs;
import dev.noether.internal.cli.remote.Submission;
import dev.noether.internal.jobs.format.Format;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "show",
        description = "Show a job or a stored result.",
        footer = {"%nExample:", "  noether show --wait --format sage $(noether submit --detach long.json)"})
final class ShowCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "ID", description = "A job's id from `list`, or a result's key from `search`.")
    String id = "";

    @Option(names = "--wait", description = "Wait until the job ends. Ctrl-C leaves it running.")
    boolean wait;

    @Mixin
    final OutputOptions output = new OutputOptions();

    @Mixin
    final GatewayOptions gateway = new GatewayOptions();

    ShowCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        Printer printer = output.printer(terminal, 1);
        RemoteJobs jobs = gateway.running(terminal);
        if (id.matches("[0-9a-f]{64}")) {
            printer.answer("", "", jobs.result(id, printer.format().orElse(Format.JSON)));
            return 0;
        }
        JobStatus job = jobs.status(id);
        printer.warnings("", job.question().warnings());
        if (wait) {
            job = jobs.follow(job, running -> Submission.showProgress(printer, running));
        }
        if (printer.format().isEmpty()) {
            printer.answer("", job.kind(), jobs.document(id));
        } else if (job.hasSucceeded()) {
            printer.answer(
                    "", job.kind(), jobs.result(job.key(), printer.format().get()));
        } else {
            printer.line(job.describe());
        }
        return job.hasEnded() && !job.hasSucceeded() ? 1 : 0;
    }
}
