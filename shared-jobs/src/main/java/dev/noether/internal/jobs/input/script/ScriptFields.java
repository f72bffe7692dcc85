package dev.noether.internal.jobs.input.script;

import dev.noether.internal.jobs.Family;
import dev.noether.internal.jobs.Kind;
import dev.noether.internal.jobs.Refusal;
import dev.noether.internal.jobs.Warning;
import dev.noether.internal.jobs.input.script.Subjects.Mention;
import dev.noether.internal.jobs.input.script.Value.Formula;
import dev.noether.internal.jobs.input.script.Value.Group;
import dev.noether.internal.jobs.input.script.Value.Items;
import dev.noether.internal.jobs.input.script.Value.Matrix;
import dev.noether.internal.jobs.input.script.Value.Question;
import dev.noether.internal.jobs.input.script.Value.Ring;
import dev.noether.internal.jobs.input.script.Value.Text;
import dev.noether.internal.jobs.input.script.Value.Unreadable;
import dev.noether.internal.jobs.json.Json;
import dev.noether.internal.jobs.json.Shape;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Picks from a script the fields of one kind's input. */
final class ScriptFields {
    private static final Set<String> OVER_INTEGERS_TOO = Set.of("galois", "invariants");
    private static final Pattern GIVING_ANOTHER_IDEAL =
            Pattern.compile("groebner\\.(?:eliminate|saturate|quotient|intersect|radical|relations)");

    private final Kind<?, ?> kind;
    private final Scope scope;
    private final Subjects subjects;
    private final Optional<ExportNotes> notes;
    private final List<Shape.Part> parts;

    /** The rings of the values that were taken. */
    private final List<Value> homes = new ArrayList<>();

    ScriptFields(Kind<?, ?> kind, Scope scope, Subjects subjects, Optional<ExportNotes> notes) {
        this.kind = kind;
        this.scope = scope;
        this.subjects = subjects;
        this.notes = notes;
        this.parts = Shape.of(kind.inputType()).fields();
    }

    /** An export assigns the field {@code target} to inputTarget, and so on. */
    static boolean namesField(String name) {
        return name.startsWith("input") && name.matches("input[A-Z].*");
    }

    static Value readable(Value value) {
        if (value instanceof Unreadable unreadable) {
            throw unreadable.refusal();
        }
        return value;
    }

    Map<String, Json> besides(Set<String> given) {
        Map<String, Json> fields = new HashMap<>();
        // The ring's fields come last in every input, so the values that tell the ring are known by then.
        for (Shape.Part part : parts) {
            if (!given.contains(part.name())) {
                notes.flatMap(known -> known.input(part.name()))
                        .or(() -> declared(part))
                        .ifPresent(value -> fields.put(part.name(), value));
            }
        }
        if (!given.contains("certify")) {
            notes.flatMap(known -> known.input("certify")).ifPresent(value -> fields.put("certify", value));
        }
        return fields;
    }

    private Optional<Json> declared(Shape.Part part) {
        String name = part.name();
        Optional<Json> json =
                switch (name) {
                    case "variables" -> variables();
                    case "field" -> field();
                    case "order" -> order();
                    default -> value(part).map(value -> json(value, Shape.raw(part.type()) == List.class));
                };
        if (json.isEmpty() && part.isRequired() && name.matches("polynomials?|group|matrix")) {
            throw subjects.skippedAfter(0, true)
                    .orElseGet(() -> Refusal.invalid(
                            scope.pointer(),
                            "The script declares no " + (name.equals("polynomials") ? "ideal" : name) + ", which "
                                    + kind.name() + " needs."));
        }
        return json.or(() -> name.equals("weights") ? grading() : Optional.empty());
    }

    private Optional<Value> value(Shape.Part part) {
        String name = part.name();
        Optional<Value> value = scope.lookUp(
                        "input" + name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1))
                .or(() -> part.isRequired() ? subject(name) : Optional.empty())
                .or(() -> operand(name));
        value.ifPresent(homes::add);
        return value;
    }

    private Optional<Value> operand(String field) {
        return subjects.question()
                .flatMap(last -> last.value() instanceof Question question
                                && question.kind().equals(kind.name())
                        ? Optional.ofNullable(question.fields().get(field))
                        : Optional.empty());
    }

    private Optional<Value> subject(String field) {
        List<Mention> groups = subjects.groups();
        boolean pair = parts.stream().anyMatch(part -> part.name().equals("subgroup"));
        return switch (field) {
            case "polynomials" -> latest(field, subjects.ideal()).or(this::allPolynomials);
            case "group" ->
                latest(field, fromEnd(groups, pair && groups.size() > 1 ? 2 : 1))
                        .or(this::allMatrices);
            case "subgroup" ->
                fromEnd(groups, 1).filter(last -> groups.size() > 1).map(last -> readable(last.value()));
            case "polynomial" -> latest(field, Optional.empty()).or(() -> fromEnd(subjects.polynomials(), 1));
            case "matrix" -> latest(field, Optional.empty()).or(() -> fromEnd(subjects.matrices(), 1));
            default -> Optional.empty();
        };
    }

    private static <T> Optional<T> fromEnd(List<T> items, int count) {
        return items.size() < count ? Optional.empty() : Optional.of(items.get(items.size() - count));
    }

    /** What the last call is about, unless it asks something else and a declaration follows it. */
    private Optional<Value> latest(String field, Optional<Mention> declared) {
        Optional<Mention> asked = subjects.question();
        boolean overtaken = asked.isEmpty()
                || declared.filter(last -> last.step() > asked.get().step()).isPresent();
        if (!overtaken
                && readable(asked.get().value()) instanceof Question question
                && question.fields().containsKey(field)) {
            homes.add(question.ring());
            if (GIVING_ANOTHER_IDEAL.matcher(question.kind()).matches()
                    && !question.kind().equals(kind.name())) {
                warn("The script's last call (" + question.kind()
                        + ") is left out, and the ideal that it starts from is"
                        + " taken. To ask about its result, paste that.");
            }
            warnOfLaterAssignment(asked.get().step() + 1);
            return Optional.ofNullable(question.fields().get(field));
        }
        declared.ifPresent(last -> warnOfLaterAssignment(last.step()));
        return declared.map(last -> readable(last.value()));
    }

    private void warnOfLaterAssignment(int step) {
        subjects.skippedAfter(step, false)
                .ifPresent(skipped -> warn("An assignment after the ideal or group is left out. " + skipped.detail()));
    }

    private Optional<Value> allPolynomials() {
        List<Formula> polynomials = subjects.polynomials();
        subjects.skippedAfter(0, false).ifPresent(skipped -> readable(new Unreadable(skipped)));
        if (polynomials.size() > 1) {
            warn("The script declares no ideal, so all its " + polynomials.size() + " polynomials generate one."
                    + " Declare the ideal to choose among them.");
        }
        return polynomials.isEmpty() ? Optional.empty() : Optional.of(Items.of('[', polynomials));
    }

    private Optional<Value> allMatrices() {
        List<Matrix> matrices = subjects.matrices();
        subjects.skippedAfter(0, false).ifPresent(skipped -> readable(new Unreadable(skipped)));
        return matrices.isEmpty() ? Optional.empty() : Optional.of(GroupFunctions.ofMatrices(matrices, Ring.NONE));
    }

    private void warn(String detail) {
        scope.warnings().add(new Warning(detail, scope.pointer()));
    }

    private Json json(Value value, boolean listed) {
        if (readable(value) instanceof Group group) {
            return group.json();
        } else if (value instanceof Matrix matrix) {
            return MatrixFunctions.json(matrix);
        } else if (value instanceof Text text) {
            return new Json.Str(text.content());
        } else if (value instanceof Items list && list.holdsOnly(Text.class)) {
            return new Json.Arr(
                    list.items().stream().map(item -> json(item, false)).toList());
        }
        List<String> texts = QuestionRings.names(value, scope);
        return listed || texts.size() != 1 ? Json.Arr.ofStrings(texts) : new Json.Str(texts.get(0));
    }

    /** That of the subject, and otherwise the one in use. A ring in one variable beside a group serves other ends. */
    private Ring ring() {
        Ring home = Ring.widest(homes);
        Ring inUse = scope.ring();
        boolean beside = kind.family() == Family.INVARIANTS && inUse.variables().size() == 1 && notes.isEmpty();
        if (!home.variables().isEmpty() || inUse.variables().isEmpty() || beside) {
            return home;
        }
        return home.isPlain() ? inUse : inUse.over(home);
    }

    /** Mathematica and Maple may use any name undeclared. */
    private Optional<Json> variables() {
        List<String> variables = ring().variables();
        if (variables.isEmpty() && scope.language().isSymbolic() && kind.family() == Family.GROEBNER) {
            List<Value> polynomials = homes.stream()
                    .filter(value -> value instanceof Formula || value instanceof Items)
                    .toList();
            variables = RingFunctions.symbols(Arguments.formulas(Items.of('[', polynomials), scope));
        }
        return variables.isEmpty() ? Optional.empty() : Optional.of(Json.Arr.ofStrings(variables));
    }

    private Optional<Json> field() {
        String field = ring().field();
        boolean open = field.isEmpty()
                || (field.equals("ZZ")
                        && OVER_INTEGERS_TOO.contains(kind.family().prefix()));
        return open ? Optional.empty() : Optional.of(new Json.Str(field));
    }

    private Optional<Json> order() {
        Ring ring = ring();
        if (ring.order().blocks().isEmpty()) {
            boolean undeclared =
                    scope.language() == Language.MATHEMATICA && kind.name().equals(QuestionFunctions.BASIS);
            return undeclared ? Optional.of(new Json.Str(scope.language().defaultOrder())) : Optional.empty();
        }
        return Optional.of(OrderSpelling.of(ring, scope));
    }

    private Optional<Json> grading() {
        List<String> degrees = ring().grading().stream().map(String::valueOf).toList();
        return degrees.isEmpty() ? Optional.empty() : Optional.of(Json.Arr.ofStrings(degrees));
    }
}
