package dev.noether.internal.cli.commands;

import dev.noether.internal.cli.jobs.Entry;
import dev.noether.internal.jobs.Refusal;
import dev.noether.internal.jobs.input.Decoding;
import dev.noether.internal.jobs.input.Draft;
import dev.noether.internal.jobs.input.Requests;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads all FILE arguments before any job starts, so that a mistyped name costs no time. */
final class RequestFiles {
    static final String DESCRIPTION =
            "One request, an array of them, JSON Lines, a script, an msolve file or a list of polynomials; - is standard input.";

    private RequestFiles() {}

    static List<Entry> read(List<String> files, InputStream standardInput) throws IOException {
        List<Entry> entries = new ArrayList<>();
        for (String file : files) {
            boolean piped = file.equals("-");
            List<Draft> drafts = drafts(piped ? standardInput.readAllBytes() : content(file));
            String name = piped ? "standard input" : file;
            for (int i = 0; i < drafts.size(); i++) {
                entries.add(new Entry(drafts.size() == 1 ? name : name + ", request " + (i + 1), drafts.get(i)));
            }
        }
        if (entries.isEmpty()) {
            throw new WrongUsage("There is no request in the input.");
        }
        return entries;
    }

    /** The text of the file, where a question's only argument names one. A name such as x or S4 is never a file. */
    static Optional<String> source(List<String> arguments, InputStream standardInput) throws IOException {
        String word = arguments.size() == 1 ? arguments.get(0) : "";
        boolean named = word.matches("[\\w./~-]*\\w\\.[a-z][a-z0-9]{0,7}")
                || (!word.matches("[A-Za-z]{0,2}\\d*") && new File(word).exists() && !new File(word).isDirectory());
        if (!named && !word.equals("-")) {
            return Optional.empty();
        }
        String text = Decoding.text(named ? content(word) : standardInput.readAllBytes());
        if (Requests.holdsRequests(text)) {
            throw new WrongUsage("This is a whole request. Give it to `noether run` or `noether submit`.");
        }
        return Optional.of(text);
    }

    private static List<Draft> drafts(byte[] content) {
        try {
            return Requests.all(content);
        } catch (Refusal refusal) {
            return List.of(new Draft.Unreadable(refusal));
        }
    }

    private static byte[] content(String name) {
        try (InputStream file = new FileInputStream(name)) {
            // Unlike readAllBytes, this does not seek, which a pipe such as <(command) forbids.
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            file.transferTo(bytes);
            return bytes.toByteArray();
        } catch (IOException unreadable) {
            File file = new File(name);
            throw new WrongUsage(
                    !file.exists()
                            ? "There is no file " + name + "."
                            : name
                                    + (file.isDirectory()
                                            ? " is a directory. Name the files in it."
                                            : " cannot be read."));
        }
    }
}
