package dev.noether.internal.cli.commands;

import dev.noether.internal.cli.Terminal;
import dev.noether.internal.jobs.Catalog;
import dev.noether.internal.jobs.Kind;
import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine.Command;

@Command(name = "warm-up", hidden = true, description = "Load what most runs load, for the launcher's class cache.")
final class WarmUpCommand implements Runnable {
    private final Terminal terminal;

    WarmUpCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        String examples = Catalog.all().stream().map(Kind::exampleRequest).collect(Collectors.joining("\n"));
        // The examples are too small to reach the helper threads, or to leave the compiler a useful profile.
        String larger = katsura(8, "GF(1073741827)", "grevlex")
                + katsura(7, "QQ", "grevlex")
                + katsura(7, "GF(1073741827)", "lex")
                + rings("generators", "D7", "2O", "W(B4)", "graphs(4)")
                + rings("hironaka", "F20", "2T")
                + binomials();
        execute(examples + larger, "run", "--threads", "2", "--json", "-");
        execute(examples, "run", "--format", "text", "-");
        execute("", "groebner", "--here", "x^2 - y", "x*y - 1");
        execute("", "status", "--json");
        execute("", "--help");
    }

    private static String rings(String kind, String... groups) {
        return Stream.of(groups)
                .map(group -> "{\"kind\": \"invariants." + kind + "\", \"input\": {\"group\": \"" + group + "\"}}\n")
                .collect(Collectors.joining());
    }

    /** Galois groups that take a descent. */
    private static String binomials() {
        return IntStream.range(0, 60)
                .mapToObj(i -> "{\"kind\": \"galois.group\", \"input\": {\"polynomial\": \"(x+1)^" + (6 + i % 6) + " - "
                        + (2 + i / 6) + "\"}}\n")
                .collect(Collectors.joining());
    }

    /** Katsura's system in u0, ..., un. */
    private static String katsura(int n, String field, String order) {
        List<String> equations = new ArrayList<>();
        equations.add(IntStream.rangeClosed(-n, n)
                .mapToObj(i -> "u" + Math.abs(i))
                .collect(Collectors.joining("+", "", "-1")));
        for (int m = 0; m < n; m++) {
            StringJoiner sum = new StringJoiner("+", "", "-u" + m);
            for (int i = m - n; i <= n; i++) {
                sum.add("u" + Math.abs(i) + "*u" + Math.abs(m - i));
            }
            equations.add(sum.toString());
        }
        return """
                {"kind": "groebner.basis", "input": {"field": "%s", "order": "%s", "polynomials": ["%s"]}}
                """
                .formatted(field, order, String.join("\", \"", equations));
    }

    private void execute(String input, String... arguments) {
        ByteArrayInputStream in = new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8));
        Commands.execute(new Terminal(in, OutputStream.nullOutputStream(), terminal.err(), false), arguments);
    }
}
