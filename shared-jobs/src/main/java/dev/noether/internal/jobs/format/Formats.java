package dev.noether.internal.jobs.format;

import dev.noether.internal.jobs.Kind;
import dev.noether.internal.jobs.Result;
import dev.noether.internal.jobs.Solution;
import dev.noether.internal.jobs.json.Binder;
import dev.noether.internal.jobs.json.JsonReader;
import dev.noether.internal.jobs.json.JsonWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;

/** Writes results for people and for their systems. The writer stays open. */
public final class Formats {
    private Formats() {}

    /**
     * Holds the stored JSON in memory once while it writes, so a caller with a small heap must bound its size.
     *
     * @param input the input as understood, in canonical JSON
     */
    public static void write(Kind<?, ?> kind, String input, InputStream storedJson, Format format, Writer out)
            throws IOException {
        Result result = Binder.bind(JsonReader.stored(storedJson), kind.resultType(), "");
        write(new Solution(kind, input, result.completed()), format, out);
    }

    public static void write(Solution solution, Format format, Writer out) throws IOException {
        switch (format) {
            case JSON -> out.append(JsonWriter.toText(solution.result())).append('\n');
            case TEXT -> writeText(solution.kind(), solution, out);
            case LATEX -> new LatexForm(Sheet.of(solution), out).writeDocument();
            case LATEX_FRAGMENT -> new LatexForm(Sheet.of(solution), out).writeFragment();
            case SINGULAR -> new Script(Sheet.of(solution), new Singular()).write(out);
            case MACAULAY2 -> new Script(Sheet.of(solution), new Macaulay2()).write(out);
            case SAGE -> new Script(Sheet.of(solution), new Sage()).write(out);
            case MAGMA -> new Script(Sheet.of(solution), new Magma()).write(out);
            case GAP -> new Script(Sheet.of(solution), new Gap()).write(out);
        }
        out.flush();
    }

    private static <R extends Record & Result> void writeText(Kind<?, R> kind, Solution solution, Writer out)
            throws IOException {
        if (kind.textForm().isPresent()) {
            out.append(kind.textForm()
                            .get()
                            .apply(kind.resultType().cast(solution.result()))
                            .stripTrailing())
                    .append('\n');
        } else {
            TextForm.write(Sheet.of(solution), out);
        }
        out.append(Sheet.fieldOf(solution.result())
                .genericity()
                .map(line -> line + "\n")
                .orElse(""));
    }
}
