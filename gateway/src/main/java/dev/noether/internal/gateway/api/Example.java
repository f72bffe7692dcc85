package dev.noether.internal.gateway.api;

import dev.noether.internal.jobs.json.Json;
import dev.noether.internal.jobs.json.JsonReader;
import io.quarkus.runtime.util.ClassPathUtils;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * A file of {@code examples/}, which the build puts in the gateway's jar.
 *
 * @param title the first line of the comment with which the file begins
 * @param statement the rest of that comment
 */
public record Example(String name, String title, Optional<String> statement, Json request) {
    private static final String COMMENT = "//";

    static List<Example> all() throws IOException {
        List<Example> examples = new ArrayList<>();
        ClassPathUtils.consumeAsPaths("examples", directory -> {
            try (DirectoryStream<Path> files = Files.newDirectoryStream(directory, "*.json")) {
                for (Path file : files) {
                    examples.add(of(file.getFileName().toString().replace(".json", ""), Files.readString(file)));
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        examples.sort(Comparator.comparing(Example::name));
        return examples;
    }

    private static Example of(String name, String text) {
        List<String> comment = text.lines()
                .takeWhile(line -> line.startsWith(COMMENT))
                .map(line -> line.substring(COMMENT.length()).strip())
                .toList();
        Optional<String> statement = comment.stream().skip(1).reduce((start, line) -> start + " " + line);
        return new Example(name, comment.isEmpty() ? name : comment.get(0), statement, JsonReader.stored(text));
    }
}
