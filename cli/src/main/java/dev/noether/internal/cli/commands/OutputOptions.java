package dev.noether.internal.cli.commands;

import dev.noether.internal.cli.Terminal;
import dev.noether.internal.cli.jobs.Printer;
import dev.noether.internal.jobs.Refusal;
import dev.noether.internal.jobs.format.Format;
import dev.noether.internal.jobs.json.Shape;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How results are printed. */
final class OutputOptions {
    @Option(names = "--json", description = "Print one job document a line.")
    boolean json;

    @Option(
            names = "--format",
            paramLabel = "NAME",
            completionCandidates = FormatNames.class,
            description = "Print the result as one of: ${COMPLETION-CANDIDATES} (default: text).")
    @Nullable
    String format;

    Printer printer(Terminal terminal, int jobs) {
        if (json && format != null) {
            throw new WrongUsage("Give --json for job documents or --format for results, not both.");
        }
        try {
            Format chosen = format == null ? Format.TEXT : Format.named(format);
            return new Printer(terminal, json ? Optional.empty() : Optional.of(chosen), jobs);
        } catch (Refusal unknown) {
            throw new WrongUsage("--format: " + Hints.unknown("format", String.valueOf(format), FormatNames.all()));
        }
    }

    static final class FormatNames implements Iterable<String> {
        static List<String> all() {
            return Stream.of(Format.values()).map(Shape::spelling).toList();
        }

        @Override
        public Iterator<String> iterator() {
            return all().iterator();
        }
    }
}
