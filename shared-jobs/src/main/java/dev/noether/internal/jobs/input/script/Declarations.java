package dev.noether.internal.jobs.input.script;

import dev.noether.algebra.notation.internal.TextLists;
import dev.noether.internal.jobs.ErrorCode;
import dev.noether.internal.jobs.Refusal;
import dev.noether.internal.jobs.input.script.Node.Applied;
import dev.noether.internal.jobs.input.script.Node.Member;
import dev.noether.internal.jobs.input.script.Node.Name;
import dev.noether.internal.jobs.input.script.Value.Unreadable;
import java.util.List;
import java.util.Set;

/**
 * Goes through the statements. One that cannot be read spoils only the names that it assigns, unless it could change
 * any value, as a loop can.
 */
final class Declarations {
    private static final Set<String> IDLE = Set.of(
            "LIB",
            "option",
            "import",
            "from",
            "using",
            "with",
            "restart",
            "needsPackage",
            "loadPackage",
            "LoadPackage",
            "quit",
            "exit",
            "QUIT",
            "Clear",
            "ClearAll",
            "Needs",
            "SetVerbose",
            "printf",
            "attrib",
            "kill",
            "export",
            "assert",
            "%",
            "$",
            "?",
            "short",
            "printlevel",
            "timer",
            "rtimer",
            "SetName",
            "interface");
    private static final Set<String> PREFIXES = Set.of("time", "elapsedTime", "@time", "@show", "print", "const");
    private static final Set<String> LOADING = Set.of("<", "load", "read", "Read", "attach", "include", "Get", "input");
    private static final Set<String> APPENDING = Set.of("append", "add", "push!", "appendto", "include");
    private static final Set<String> ALTERING = Set.of(
            "extend",
            "insert",
            "remove",
            "pop",
            "sort",
            "reverse",
            "clear",
            "unbind",
            "prependto",
            "exclude",
            "prune",
            "assignnames");
    private static final Set<String> ASSIGNMENTS = Set.of(":=", "+:=", "=", "+=", "-=", "*=");

    private final Scope scope;
    private final Language language;
    private final Subjects subjects;
    private final Evaluation evaluation;
    private final Assignments assignments;
    private final SingularDeclarations singular;

    Declarations(Scope scope, Subjects subjects) {
        this.scope = scope;
        this.language = scope.language();
        this.subjects = subjects;
        this.evaluation = new Evaluation(scope, subjects);
        this.assignments = new Assignments(scope, subjects, evaluation);
        this.singular = new SingularDeclarations(scope, evaluation, assignments);
    }

    void read(Statement statement) {
        scope.moveTo(statement.line());
        subjects.nextStatement();
        List<Word> words = Words.of(statement.text(), language);
        refuseControl(words);
        while (words.size() > 2
                && PREFIXES.contains(words.get(0).text())
                && words.get(1).spaced()
                && assignmentSign(words) != 1) {
            words = words.subList(1, words.size());
        }
        int sign = assignmentSign(words);
        boolean ordinaryName = sign == 1 && language != Language.SINGULAR;
        if (ordinaryName || !IDLE.contains(words.get(0).text())) {
            attempt(words, sign);
        }
    }

    private void refuseControl(List<Word> words) {
        List<String> control = language.controlWords();
        for (Word word : words) {
            if (word.category() != Word.Category.STRING && control.contains(word.text())) {
                throw scope.controlRefusal(word.text());
            }
        }
        if (LOADING.contains(words.get(0).text())
                && assignmentSign(words) < 0
                && words.stream().anyMatch(word -> word.category() == Word.Category.STRING)) {
            throw scope.refusal(ErrorCode.UNSUPPORTED, "This loads another file. Paste its content instead.");
        }
    }

    /** The place of the first assignment sign outside all brackets, or -1. */
    private int assignmentSign(List<Word> words) {
        int depth = 0;
        for (int i = 0; i < words.size(); i++) {
            Word word = words.get(i);
            if (word.category() == Word.Category.SIGN) {
                depth += word.text().length() == 1
                        ? TextLists.nesting(word.text().charAt(0))
                        : 0;
                if (depth == 0
                        && ASSIGNMENTS.contains(word.text())
                        && (language.assignsByEquals() || word.text().endsWith(":="))) {
                    return i;
                }
            }
        }
        return -1;
    }

    private void attempt(List<Word> words, int sign) {
        List<Word> left = words.subList(0, sign < 0 ? words.size() - 1 : sign);
        List<Word> right = words.subList(sign + 1, words.size());
        boolean typed = language == Language.SINGULAR && SingularDeclarations.declares(words);
        try {
            if (typed) {
                singular.read(left, sign < 0 ? List.of() : right);
            } else if (sign >= 0) {
                assignments.read(Parser.list(left, scope), words.get(sign).text(), Parser.list(right, scope));
            } else {
                Parser.list(right, scope).forEach(this::perform);
            }
        } catch (Refusal refusal) {
            if (refusal.code() == ErrorCode.TOO_LARGE) {
                throw refusal;
            }
            spoil(typed || sign >= 0 ? left : altered(words), new Unreadable(refusal));
            subjects.skip(new Unreadable(refusal), typed || sign >= 0, words);
        }
    }

    private void spoil(List<Word> targets, Unreadable failure) {
        targets.stream()
                .filter(word -> word.category() == Word.Category.NAME)
                .forEach(word -> subjects.spoil(word.text(), failure));
        if (language == Language.SINGULAR
                && !targets.isEmpty()
                && targets.get(0).text().matches("q?ring|minpoly|setring")) {
            throw failure.refusal();
        }
    }

    /** The first name among the arguments or before the method, if the call is of a kind that changes it. */
    private static List<Word> altered(List<Word> words) {
        for (int i = 0; i + 2 < words.size(); i++) {
            String name = Arguments.folded(words.get(i).text());
            if (words.get(i).is("~") || name.equals("del")) {
                return words.subList(i + 1, i + 2);
            } else if (i >= 2
                    && words.get(i - 1).is(".")
                    && (ALTERING.contains(name)
                            || APPENDING.contains(name)
                            || name.matches("set\\w*|swap\\w*|rescale\\w*"))) {
                return words.subList(0, 1);
            } else if (i == 0
                    && !words.get(2).is("~")
                    && (ALTERING.contains(name) || APPENDING.contains(name) || name.endsWith("!"))) {
                return words.subList(2, 3);
            }
        }
        return List.of();
    }

    /** A statement that assigns nothing. Of those that change a value, only appending to a list is read. */
    private void perform(Node statement) {
        if (statement instanceof Applied call && !call.arguments().isEmpty()) {
            List<Node> arguments = call.arguments();
            if (call.head() instanceof Member method && method.name().equals("append")) {
                assignments.append(method.owner(), arguments);
                return;
            } else if (call.head() instanceof Name function && isAppending(function.name()) && arguments.size() == 2) {
                assignments.append(arguments.get(0), arguments.subList(1, 2));
                return;
            } else if (call.head().equals(new Name("AssignNames")) && arguments.get(0) instanceof Name ring) {
                Arguments naming = new Arguments("AssignNames", evaluation.all(arguments), List.of(), scope);
                scope.bind(ring.name(), RingFunctions.renamed(naming));
                return;
            }
        }
        // Naming a value only shows it.
        if (!(statement instanceof Name)) {
            subjects.note("", evaluation.of(statement));
        }
    }

    /** GAP's Append joins lists, and Mathematica's and Macaulay2's change nothing. */
    private boolean isAppending(String function) {
        String name = Arguments.folded(function);
        return APPENDING.contains(name) && (!name.equals("append") || language == Language.MAGMA);
    }
}
