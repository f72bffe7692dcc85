package dev.noether.internal.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs each command in the manual's console blocks and compares what it prints. In the output shown, a line of three
 * dots stands for any lines, and the character … for any text within a line.
 */
@Tag("extended")
class ManualIT {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```console\\n(.*?)^```");
    private static final Pattern EXAMPLE = Pattern.compile("(?m)^\\$ ((?:.*\\\\\\n)*.*)\\n((?:(?!\\$ ).*\\n)*+)");
    private static final Pattern LINK =
            Pattern.compile("]\\((?!https?:|#)([^)#\\s]+\\.(?:md|png|svg|json|py|yml|yaml))[^)]*\\)");

    record Example(String command, String output) {}

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Shell.CHECKOUT.resolve("docs"))) {
            return Stream.concat(Stream.of(Shell.CHECKOUT.resolve("README.md")), docs.sorted())
                    .filter(page -> page.toString().endsWith(".md"))
                    .toList();
        }
    }

    static Stream<Named<Example>> examples() throws IOException {
        return pages().stream().flatMap(page -> BLOCK.matcher(read(page))
                .results()
                .flatMap(block -> EXAMPLE.matcher(block.group(1)).results())
                .map(found -> Named.of(
                        page.getFileName() + ": " + found.group(1), new Example(found.group(1), found.group(2)))));
    }

    private static String read(Path page) {
        try {
            return Files.readString(page);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void anExamplePrintsWhatTheManualShows(Example example) {
        String url = RunningSystem.shared().url();
        ProcessBuilder shell = Shell.command(
                "sh",
                "-c",
                example.command()
                        .replace("./noether", "'" + Shell.DISTRIBUTION.resolve("noether") + "'")
                        .replaceAll("(http://)?(127\\.0\\.0\\.1|localhost):8080", url));
        if (example.command().matches("(?s).*(submit|notebook\\.py).*")) {
            shell.environment().put("NOETHER_URL", url);
        }
        Shell.Outcome outcome = Shell.run(shell);
        String printed = outcome.status() == 0 ? outcome.out() : outcome.out() + outcome.err();

        assertThat(printed.lines().map(line -> line.stripTrailing() + "\n").collect(Collectors.joining()))
                .as(example.command())
                .matches(example.output().lines().map(ManualIT::pattern).collect(Collectors.joining()));
    }

    private static String pattern(String line) {
        return line.strip().equals("...")
                ? "(?s:.*?)"
                : Pattern.quote(line.stripTrailing()).replace("…", "\\E.*\\Q") + "\n";
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkLeadsToAFile(Path page) {
        assertThat(LINK.matcher(read(page)).results().map(link -> page.resolveSibling(link.group(1))))
                .allSatisfy(target -> assertThat(target).exists());
    }
}
