package dev.noether.internal.cli.commands;

import dev.noether.internal.cli.Terminal;
import dev.noether.internal.jobs.Catalog;
import dev.noether.internal.jobs.Family;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The commands as picocli sees them. */
final class CommandTree {
    private static final List<String> NAMES = List.of(
            "solve",
            "groebner",
            "invariants",
            "galois",
            "brackets",
            "run",
            "submit",
            "list",
            "show",
            "cancel",
            "search",
            "up",
            "down",
            "status",
            "keys",
            "completion",
            "warm-up",
            "copy-vector-classes");

    private CommandTree() {}

    static int execute(Terminal terminal, String... arguments) {
        List<String> words = normalised(arguments);
        String first = words.isEmpty() ? "" : words.get(0);
        // Describing a command to picocli takes time, so only the one that is asked for is described.
        CommandLine root = tree(terminal, NAMES.contains(first) ? List.of(first) : NAMES);
        if (words.isEmpty()) {
            root.usage(root.getErr());
            return Commands.WRONG_USAGE;
        }
        if (!NAMES.contains(first) && !first.startsWith("-")) {
            return Commands.explain(new WrongUsage(Hints.unknownCommand(first, NAMES)), "noether", terminal);
        }
        return root.execute(words.toArray(String[]::new));
    }

    static CommandLine whole(Terminal terminal) {
        return tree(terminal, NAMES);
    }

    /** `help galois` is `galois --help`, and `galois.resolvent` is `galois resolvent`. */
    private static List<String> normalised(String[] arguments) {
        List<String> words = new ArrayList<>(List.of(arguments));
        // As a declared option, -h would also claim a polynomial such as -h*x.
        words.replaceAll(word -> word.equals("-h") ? "--help" : word);
        if (!words.isEmpty() && words.get(0).equals("help")) {
            words.remove(0);
            words.add("--help");
        }
        if (!words.isEmpty() && Family.of(words.get(0)).isPresent()) {
            words.addAll(0, List.of(words.remove(0).split("\\.", 2)));
        }
        return words;
    }

    private static CommandLine tree(Terminal terminal, List<String> names) {
        CommandLine root = new CommandLine(rootSpec());
        for (String name : names) {
            root.addSubcommand(name, command(name, terminal));
        }
        addHelp(root);
        return root.setExpandAtFiles(false)
                .setPosixClusteredShortOptionsAllowed(false)
                .setOut(new PrintWriter(new OutputStreamWriter(terminal.out(), StandardCharsets.UTF_8), true))
                .setErr(new PrintWriter(new OutputStreamWriter(terminal.err(), StandardCharsets.UTF_8), true))
                .setParameterExceptionHandler((mistake, words) -> explain(
                        new WrongUsage(String.valueOf(mistake.getMessage())), mistake.getCommandLine(), terminal))
                .setExecutionExceptionHandler((failure, command, parsed) -> explain(failure, command, terminal));
    }

    private static Object command(String name, Terminal terminal) {
        return switch (name) {
            case "solve" -> QuestionCommand.shortcut(Catalog.named("groebner.solve"), name, terminal);
            case "run" -> new RunCommand(terminal);
            case "submit" -> new SubmitCommand(terminal);
            case "list" -> new ListCommand(terminal);
            case "show" -> new ShowCommand(terminal);
            case "cancel" -> new CancelCommand(terminal);
            case "search" -> new SearchCommand(terminal);
            case "up" -> new UpCommand(terminal);
            case "down" -> new DownCommand(terminal);
            case "status" -> new StatusCommand(terminal);
            case "keys" -> new KeysCommand(terminal);
            case "completion" -> new CompletionCommand(terminal);
            case "warm-up" -> new WarmUpCommand(terminal);
            case "copy-vector-classes" -> new CopyVectorClassesCommand();
            default -> QuestionCommand.of(Family.of(name + ".").orElseThrow(), terminal);
        };
    }

    private static CommandSpec rootSpec() {
        String version =
                Objects.requireNonNullElse(CommandTree.class.getPackage().getImplementationVersion(), "");
        CommandSpec spec = CommandSpec.create().name("noether").version("Noether " + version);
        spec.addOption(OptionSpec.builder("--version")
                .versionHelp(true)
                .description("Show the version.")
                .build());
        spec.usageMessage()
                .description("Exact invariant theory, Gröbner bases, Galois groups and brackets.")
                .commandListHeading("%nCommands:%n")
                .footer(
                        "%nExamples:",
                        "  noether solve 'x^2+y^2=4' 'x*y=1'",
                        "  noether galois 'x^5-x-1'",
                        "  noether invariants '(1,2,3,4)'",
                        "  noether invariants molien A5 --terms 10",
                        "  noether groebner 'x^2-y' 'x*y-1' --order lex --format singular",
                        "%n`noether invariants --help` lists that family's questions, and so on.");
        return spec;
    }

    private static void addHelp(CommandLine command) {
        CommandSpec spec = command.getCommandSpec();
        spec.addOption(OptionSpec.builder("--help")
                .usageHelp(true)
                .description("Show this help.")
                .build());
        spec.usageMessage().abbreviateSynopsis(true).sortOptions(false).width(100);
        command.getSubcommands().values().forEach(CommandTree::addHelp);
    }

    private static int explain(Exception failure, CommandLine command, Terminal terminal) {
        return Commands.explain(failure, command.getCommandSpec().qualifiedName(), terminal);
    }
}
