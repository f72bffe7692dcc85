package dev.noether.internal.cli.commands;

import dev.noether.internal.cli.Terminal;
import dev.noether.internal.cli.jobs.Entry;
import dev.noether.internal.cli.jobs.InProcessRun;
import dev.noether.internal.cli.jobs.Printer;
import dev.noether.internal.cli.remote.RemoteJobs;
import dev.noether.internal.cli.remote.Submission;
import dev.noether.internal.jobs.Catalog;
import dev.noether.internal.jobs.Family;
import dev.noether.internal.jobs.Kind;
import dev.noether.internal.jobs.input.Draft;
import dev.noether.internal.jobs.input.Reading;
import dev.noether.internal.jobs.json.Json;
import dev.noether.internal.jobs.json.JsonWriter;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.Option;

/** A question asked without a file. Its arguments, options and help follow from the kind's input record. */
final class QuestionCommand implements Callable<Integer> {
    private final Terminal terminal;
    private final Kind<?, ?> kind;
    private final CommandSpec spec;
    private final Map<QuestionWords, ArgSpec> fields = new LinkedHashMap<>();

    @Option(names = "--certify", description = "Prove the result, where a random check would otherwise do.")
    boolean certify;

    @Option(names = "--seconds", paramLabel = "S", description = "Stop the computation after this time.")
    @Nullable
    BigDecimal seconds;

    @Option(names = "--here", description = "Compute in this process even if a system is up.")
    boolean here;

    @Option(names = "--request", description = "Print the request as JSON, and compute nothing.")
    boolean requestOnly;

    @Mixin
    final OutputOptions output = new OutputOptions();

    @Mixin
    final ThreadsOption threads = new ThreadsOption();

    @Mixin
    final GatewayOptions gateway = new GatewayOptions();

    private QuestionCommand(Terminal terminal, Kind<?, ?> kind, String invocation) {
        this.terminal = terminal;
        this.kind = kind;
        spec = CommandSpec.forAnnotatedObject(this);
        // A polynomial may begin with a minus sign.
        spec.parser().unmatchedOptionsArePositionalParams(true);
        String example = QuestionWords.example(kind).stream()
                .map(QuestionCommand::quoted)
                .collect(Collectors.joining(" "));
        spec.usageMessage()
                .description(literal(kind.summary()))
                .footer("%nExample:", literal("  noether " + invocation + " " + example));
        for (QuestionWords field : QuestionWords.of(kind)) {
            ArgSpec argument = field.positional() ? positional(field) : option(field);
            fields.put(field, argument);
            spec.add(argument);
        }
    }

    /** A question that is a command of its own. */
    static CommandLine shortcut(Kind<?, ?> kind, String name, Terminal terminal) {
        return new CommandLine(new QuestionCommand(terminal, kind, name).spec);
    }

    /** `noether galois` asks the family's usual question, and has every question as a subcommand. */
    static CommandLine of(Family family, Terminal terminal) {
        Kind<?, ?> usual = Catalog.named(
                switch (family) {
                    case GROEBNER -> "groebner.basis";
                    case INVARIANTS -> "invariants.generators";
                    case GALOIS -> "galois.group";
                    case BRACKETS -> "brackets.straighten";
                });
        CommandLine command = new CommandLine(new QuestionCommand(terminal, usual, family.prefix()).spec);
        command.getCommandSpec().usageMessage().commandListHeading("%nAll questions of this family:%n");
        for (Kind<?, ?> kind : Catalog.of(family)) {
            String question = kind.name().substring(family.prefix().length() + 1);
            command.addSubcommand(
                    question,
                    new CommandLine(
                            new QuestionCommand(terminal, kind, kind.name().replace('.', ' ')).spec));
        }
        return command;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        rejectMisplacedQuestion();
        Json request = request();
        if (requestOnly) {
            terminal.println(JsonWriter.toText(request));
            return 0;
        }
        List<Entry> entries = List.of(new Entry("", new Draft.Read(request)));
        Printer printer = output.printer(terminal, 1);
        Optional<RemoteJobs> system = system();
        boolean succeeded = system.isPresent()
                ? new Submission(system.get(), printer).await(entries)
                : InProcessRun.all(entries, threads.count(), printer);
        return succeeded ? 0 : 1;
    }

    /** A system that is up lends its stored results, but a quick question is not worth starting one. */
    private Optional<RemoteJobs> system() throws IOException, InterruptedException {
        if (here || threads.given != null) {
            if (gateway.isGiven()) {
                throw new WrongUsage("--here and --threads compute in this process, so --url and --data do not apply.");
            }
            return Optional.empty();
        }
        return gateway.isGiven() ? Optional.of(gateway.started(terminal)) : gateway.ifRunning(terminal);
    }

    /** Either slip would otherwise ask another question than the one that was meant, and get its answer. */
    private void rejectMisplacedQuestion() {
        if (!spec.parent().commandLine().getParseResult().matchedArgs().isEmpty()) {
            throw new WrongUsage("Put the question's name first, as in `" + spec.qualifiedName() + " ...`.");
        }
        List<String> questions = List.copyOf(spec.subcommands().keySet());
        List<String> words = spec.positionalParameters().stream()
                .flatMap(list -> list.stringValues().stream())
                .toList();
        boolean resemblesOne = words.size() > 1
                && words.get(0).matches("[a-z-]{4,}")
                && questions.stream().anyMatch(question -> question.regionMatches(0, words.get(0), 0, 3));
        if (resemblesOne) {
            throw new WrongUsage(Hints.unknown("question", words.get(0), questions));
        }
    }

    private Json request() throws IOException {
        List<String> arguments = spec.positionalParameters().get(0).stringValues();
        Optional<String> source = RequestFiles.source(arguments, terminal.in());
        Map<String, Json> input = new LinkedHashMap<>();
        source.ifPresent(text -> input.put(Reading.SOURCE, new Json.Str(text)));
        fields.forEach((field, argument) -> {
            // A script may supply any field.
            if (source.isEmpty()
                    || !(field.positional() || argument.stringValues().isEmpty())) {
                value(field, argument.stringValues())
                        .ifPresent(value -> input.put(field.part().name(), value));
            }
        });
        if (certify) {
            input.put("certify", new Json.Bool(true));
        }
        Json.Obj request = Json.Obj.of("kind", new Json.Str(kind.name())).with("input", new Json.Obj(input));
        return seconds == null
                ? request
                : request.with("limits", Json.Obj.of("seconds", new Json.Num(seconds.toString())));
    }

    private Optional<Json> value(QuestionWords field, List<String> words) {
        String name = field.positional() ? field.label() : field.option();
        if (words.isEmpty()) {
            if (field.part().isRequired()) {
                throw new WrongUsage(name + " is missing. " + field.description());
            }
            return Optional.empty();
        }
        for (String word : words) {
            if (word.matches("--[a-zA-Z]{2}.*")) {
                List<String> known =
                        spec.options().stream().map(OptionSpec::longestName).toList();
                throw new WrongUsage(Hints.unknown("option", word, known));
            }
        }
        if (words.size() > 1 && !field.takesSeveral()) {
            throw new WrongUsage(name + " takes one value. Put quotes around one that has spaces.");
        }
        return Optional.of(field.isFlag() ? new Json.Bool(true) : field.value(words));
    }

    private static ArgSpec positional(QuestionWords field) {
        return PositionalParamSpec.builder()
                .paramLabel(field.label() + (field.takesSeveral() ? "..." : ""))
                .hideParamSyntax(true)
                .index("0..*")
                .arity("0..*")
                .type(List.class)
                .auxiliaryTypes(String.class)
                .description(literal(field.description()))
                .build();
    }

    private static ArgSpec option(QuestionWords field) {
        OptionSpec.Builder option = OptionSpec.builder(field.option()).description(literal(field.description()));
        if (field.isFlag()) {
            return option.type(boolean.class).build();
        }
        if (!field.choices().isEmpty()) {
            option.completionCandidates(field.choices());
        }
        return option.paramLabel(field.label())
                .type(field.takesSeveral() ? List.class : String.class)
                .auxiliaryTypes(String.class)
                .build();
    }

    /** Picocli treats help texts as format strings. */
    private static String literal(String text) {
        return text.replace("%", "%%");
    }

    private static String quoted(String word) {
        return word.matches("[\\w,.-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
