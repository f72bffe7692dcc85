package dev.noether.internal.jobs.input.script;

import dev.noether.internal.jobs.Catalog;
import dev.noether.internal.jobs.ErrorCode;
import dev.noether.internal.jobs.Kind;
import dev.noether.internal.jobs.Refusal;
import dev.noether.internal.jobs.Warning;
import dev.noether.internal.jobs.input.script.Value.Question;
import dev.noether.internal.jobs.json.Json;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A script or session that has been read. It names a question, and supplies the fields of any kind's input. */
public final class Script {
    /** An export's results are long, and no part of its question. */
    private static final Pattern RESULT = Pattern.compile("(?:\\w{1,20}+[ (]){0,2}result[A-Z]");

    private static final Pattern FENCE = Pattern.compile("(?m)^\\h*+```.*+");

    private final Optional<Language> language;
    private final Optional<ExportNotes> notes;
    private final Scope scope;
    private final Subjects subjects;

    private Script(String text, Optional<Language> language, Optional<ExportNotes> notes, String pointer) {
        this.language = language;
        this.notes = notes;
        this.scope = new Scope(
                language.orElse(Language.SAGE),
                pointer,
                notes.map(ExportNotes::usersNames).orElse(Map.of()));
        this.subjects = new Subjects(scope);
        language.ifPresent(known -> read(text, known));
    }

    /** Empty unless the text has a prompt, declares a ring or asks a question. */
    public static Optional<Script> of(String text, String pointer) {
        return of(text, pointer, Signatures::ofScript);
    }

    /** Also reads mere assignments, and a call that builds an ideal or a group. */
    public static Optional<Script> ofFragment(String text, String pointer) {
        return of(text, pointer, Signatures::ofFragment);
    }

    private static Optional<Script> of(String pasted, String pointer, Function<String, Optional<Language>> detection) {
        String text = pasted.replace("\r\n", "\n").replace('\r', '\n');
        Optional<ExportNotes> notes = ExportNotes.of(text);
        boolean typeset = notes.isPresent() && text.contains("% " + notes.get().kind());
        Optional<Language> language = typeset ? Optional.empty() : detection.apply(text);
        return language.isEmpty() && notes.isEmpty()
                ? Optional.empty()
                : Optional.of(new Script(text, language, notes, pointer));
    }

    private void read(String text, Language known) {
        Declarations declarations = new Declarations(scope, subjects);
        String code = text.contains("```") ? FENCE.matcher(text).replaceAll("") : text;
        for (Statement statement : Statement.split(Transcript.typed(code, known), known)) {
            if (notes.isEmpty() || !RESULT.matcher(statement.text()).lookingAt()) {
                declarations.read(statement);
            }
        }
    }

    public Optional<Language> language() {
        return language;
    }

    /** The kind that answers the last call, or where there is none, the usual one for what was declared last. */
    public Kind<?, ?> kind() {
        Optional<Subjects.Mention> asked = subjects.question();
        if (asked.isEmpty() && notes.isPresent()) {
            return Catalog.named(notes.get().kind());
        }
        Optional<Refusal> skipped =
                subjects.skippedAfter(asked.map(Subjects.Mention::step).orElse(lastDeclaration()), true);
        if (asked.isEmpty() && skipped.isPresent()) {
            throw new Refusal(
                    skipped.get().code(),
                    skipped.get().detail() + " To ask something else about the script's ideal or group, name the kind.",
                    scope.pointer());
        }
        skipped.ifPresent(refusal -> warn("The last call that is understood is answered. " + refusal.detail()));
        String name = asked.map(last -> ((Question) ScriptFields.readable(last.value())).kind())
                .orElseGet(this::usualKind);
        return Catalog.find(name)
                .orElseThrow(() -> new Refusal(
                        ErrorCode.UNSUPPORTED,
                        "The script's last call asks for " + name
                                + ", which Noether does not answer. Name another kind.",
                        scope.pointer()));
    }

    private int lastDeclaration() {
        return Stream.concat(subjects.ideal().stream(), subjects.groups().stream())
                .mapToInt(Subjects.Mention::step)
                .max()
                .orElse(0);
    }

    private String usualKind() {
        boolean idealLast = subjects.ideal()
                .filter(ideal -> ideal.step() == lastDeclaration())
                .isPresent();
        if (!idealLast && (!subjects.groups().isEmpty() || !subjects.matrices().isEmpty())) {
            return "invariants.generators";
        }
        boolean univariate = subjects.polynomials().size() == 1
                && RingFunctions.symbols(subjects.polynomials()).size() == 1;
        return !idealLast && univariate ? "galois.group" : QuestionFunctions.BASIS;
    }

    /** The values that the script has for those fields of the kind that are still open. */
    public Map<String, Json> fields(Kind<?, ?> kind, Set<String> given) {
        return new ScriptFields(kind, scope, subjects, notes).besides(given);
    }

    private void warn(String detail) {
        scope.warnings().add(new Warning(detail, scope.pointer()));
    }

    public List<Warning> warnings() {
        return List.copyOf(scope.warnings());
    }
}
