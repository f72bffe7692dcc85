package dev.noether.internal.cli.jobs;

import dev.noether.internal.cli.Terminal;
import dev.noether.internal.jobs.Warning;
import dev.noether.internal.jobs.format.Format;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;

/** Shows how jobs go and end: as job documents, or as results in one format with failures on standard error. */
public final class Printer {
    private static final int PROGRESS_WIDTH = 78;
    private static final int EXCERPT_RADIUS = 35;
    private static final String CLEAR_LINE = "\r\033[K";

    private final Terminal terminal;
    private final Optional<Format> format;
    private final boolean headings;
    private boolean progressShown;
    private boolean resultShown;

    /** Without a format, job documents are printed. Several results as text get a heading each. */
    public Printer(Terminal terminal, Optional<Format> format, int jobs) {
        this.terminal = terminal;
        this.format = format;
        headings = jobs > 1 && format.equals(Optional.of(Format.TEXT));
    }

    public Optional<Format> format() {
        return format;
    }

    /** Redraws the progress line, on a screen only. */
    public synchronized void progress(String kind, long millis, String news) {
        if (terminal.interactive()) {
            String line =
                    String.format(Locale.ROOT, "%s  %d s  %s", kind, millis / 1000, news.replaceAll("\\p{Cc}", " "));
            terminal.err().print(CLEAR_LINE + line.substring(0, Math.min(line.length(), PROGRESS_WIDTH)));
            progressShown = true;
        }
    }

    public synchronized void note(String message) {
        clearProgress();
        terminal.err().println(message);
    }

    /** Shows the warnings, and then the question unless it is what was typed. A job document holds both. */
    public void question(Entry entry, Supplier<Understood> asked) {
        if (format.isPresent()) {
            Understood question = asked.get();
            warnings(entry.origin(), question.warnings());
            question.echo(entry.draft().json()).ifPresent(echo -> note(from(entry.origin()) + echo));
        }
    }

    public void warnings(String origin, List<Warning> warnings) {
        if (format.isPresent()) {
            warnings.forEach(warning -> note(from(origin) + "warning: " + warning.detail()));
        }
    }

    private static String from(String origin) {
        return origin.isEmpty() ? "" : origin + ": ";
    }

    public void line(String text) throws IOException {
        clearProgress();
        terminal.println(text);
    }

    /** Prints a whole result or job document, and closes it. */
    public void answer(String origin, String kind, Spool answer) throws IOException {
        try (answer) {
            clearProgress();
            if (headings) {
                terminal.print((resultShown ? "\n" : "") + "== " + origin + ": " + kind + "\n");
            }
            resultShown = true;
            answer.copyTo(terminal.out());
            terminal.out().flush();
        }
    }

    public void failure(Entry entry, JobDocument document, JobError error) throws IOException {
        if (format.isEmpty()) {
            clearProgress();
            document.write(error, terminal.out());
            terminal.out().flush();
        } else {
            explain(entry, error);
        }
    }

    /** Says what is wrong, and marks the place where the error names one. */
    public void explain(Entry entry, JobError error) {
        StringBuilder message = new StringBuilder(from(entry.origin()));
        message.append(error.code()).append(": ").append(error.detail());
        String pointer = error.pointer().orElse("");
        if (!pointer.isEmpty() && !pointer.equals("/input")) {
            message.append("\n  at ").append(pointer);
            error.column().ifPresent(column -> message.append(", column ").append(column));
            error.offset()
                    .flatMap(offset -> entry.textAround(pointer).map(text -> marked(text, offset + 1)))
                    .or(() -> error.column()
                            .flatMap(column -> entry.textAt(pointer).map(text -> marked(text, column))))
                    .ifPresent(message::append);
        }
        note(message.toString());
    }

    private static String marked(String text, int column) {
        int place = Math.max(0, Math.min(column - 1, text.length()));
        int from = Math.max(0, place - EXCERPT_RADIUS);
        String excerpt = text.substring(from, Math.min(text.length(), place + EXCERPT_RADIUS));
        return "\n    " + excerpt.replaceAll("\\p{Cc}", " ") + "\n    " + " ".repeat(place - from) + "^";
    }

    private synchronized void clearProgress() {
        if (progressShown) {
            terminal.err().print(CLEAR_LINE);
            progressShown = false;
        }
    }
}
