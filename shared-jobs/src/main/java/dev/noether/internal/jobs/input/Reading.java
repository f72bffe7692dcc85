package dev.noether.internal.jobs.input;

import dev.noether.algebra.notation.internal.Excerpt;
import dev.noether.internal.jobs.Catalog;
import dev.noether.internal.jobs.Doc;
import dev.noether.internal.jobs.Family;
import dev.noether.internal.jobs.Kind;
import dev.noether.internal.jobs.Refusal;
import dev.noether.internal.jobs.Syntax;
import dev.noether.internal.jobs.Warning;
import dev.noether.internal.jobs.input.script.Script;
import dev.noether.internal.jobs.input.text.Doubts;
import dev.noether.internal.jobs.input.text.GroupText;
import dev.noether.internal.jobs.input.text.Pasted;
import dev.noether.internal.jobs.input.text.Pastes;
import dev.noether.internal.jobs.input.text.PolynomialText;
import dev.noether.internal.jobs.input.text.PrimitiveElements;
import dev.noether.internal.jobs.invariants.GroupInput;
import dev.noether.internal.jobs.json.Binder;
import dev.noether.internal.jobs.json.Json;
import dev.noether.internal.jobs.json.Shape;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/**
 * The first stage of reading an input: whatever was pasted as text becomes the lists and objects that the kind's
 * record is bound from. Every front end passes its text here unparsed.
 */
public final class Reading {
    public static final String SOURCE = "source";
    public static final String SOURCE_DOC =
            "A script or session of Singular, Macaulay2, Magma, Sage, OSCAR, GAP, Mathematica"
                    + " or Maple, whose declarations supply the fields that are left out";

    private static final List<String> COMMON_FIELDS = List.of("certify", SOURCE);
    private static final String INPUT = "/input";

    private final Kind<?, ?> kind;
    private final List<Shape.Part> parts;
    private final Map<String, Json> typed;
    private final Map<String, Json> members;
    private final List<Warning> warnings = new ArrayList<>();

    /** For each field that a paste in another field supplied, the pointer to that paste. */
    private final Map<String, String> origins = new HashMap<>();

    private Reading(Kind<?, ?> kind, Json input) {
        this.kind = kind;
        this.parts = Shape.of(kind.inputType()).fields();
        List<String> known = new ArrayList<>(COMMON_FIELDS);
        known.addAll(0, parts.stream().map(Shape.Part::name).toList());
        this.typed = Binder.members(input, known, INPUT);
        this.members = new HashMap<>(typed);
    }

    public static Reading of(Kind<?, ?> kind, Json input) {
        Reading reading = new Reading(kind, input);
        reading.readSource();
        return reading.withTexts();
    }

    /** For an input that has a source, whose last call then names the kind. */
    public static Optional<Reading> askedBySource(Json input) {
        Optional<String> source =
                input instanceof Json.Obj object ? object.get(SOURCE).flatMap(Json::scalar) : Optional.empty();
        return source.map(text -> {
            Optional<Script> script = Pastes.script(text, pointer(SOURCE));
            Reading reading = new Reading(
                    script.<Kind<?, ?>>map(Script::kind).orElseGet(() -> Catalog.named("groebner.basis")), input);
            reading.take(text, script);
            return reading.withTexts();
        });
    }

    private static String pointer(String field) {
        return INPUT + "/" + field;
    }

    public Kind<?, ?> kind() {
        return kind;
    }

    /** The input's fields under their known names. */
    public Map<String, Json> members() {
        return members;
    }

    public List<Warning> warnings() {
        return warnings.stream()
                .map(warning ->
                        new Warning(warning.detail(), origin(warning.pointer()).orElse(warning.pointer())))
                .distinct()
                .toList();
    }

    /** The field that a command takes as its arguments. */
    private Shape.Part subject() {
        return parts.stream().filter(Shape.Part::isRequired).findFirst().orElseThrow();
    }

    private void readSource() {
        Json source = members.get(SOURCE);
        String field = subject().name();
        if (source != null) {
            String text = Binder.bind(source, String.class, pointer(SOURCE));
            take(text, Pastes.script(text, pointer(SOURCE)));
        } else if (members.get(field) instanceof Json.Str pasted) {
            Pastes.scriptInField(pasted.text(), pointer(field)).ifPresent(script -> {
                members.remove(field);
                supply(script, pointer(field));
            });
        }
    }

    /** A source that is no script is the kind's polynomials, group or expression. */
    private void take(String source, Optional<Script> script) {
        if (script.isPresent()) {
            supply(script.get(), pointer(SOURCE));
        } else if (members.containsKey(subject().name())) {
            throw Refusal.invalid(
                    pointer(SOURCE), "This is no script of a known system. Begin it with the declaration of the ring.");
        } else if (subject().name().equals("polynomials")) {
            supply(
                    PolynomialFiles.fields(
                            PolynomialFiles.withoutComments(source).stripTrailing()),
                    pointer(SOURCE));
        } else {
            supply(Map.of(subject().name(), new Json.Str(source)), pointer(SOURCE));
        }
    }

    private void supply(Script script, String origin) {
        supply(script.fields(kind, Set.copyOf(members.keySet())), origin);
        warnings.addAll(script.warnings());
    }

    private void supply(Map<String, Json> fields, String origin) {
        fields.forEach((field, value) -> {
            if (members.putIfAbsent(field, value) == null) {
                origins.put(field, origin);
            }
        });
    }

    private Reading withTexts() {
        try {
            for (Shape.Part part : parts) {
                Json value = members.get(part.name());
                if (value != null) {
                    members.put(part.name(), Refusal.at(pointer(part.name()), () -> read(part, value)));
                }
            }
            List<String> formulas = parts.stream()
                    .filter(Reading::holdsFormulas)
                    .map(Shape.Part::name)
                    .toList();
            Refusal.at(INPUT, () -> PrimitiveElements.resolve(members, formulas));
            warnings.addAll(Doubts.about(members, formulas));
            return this;
        } catch (Refusal refusal) {
            throw placed(refusal);
        }
    }

    private static boolean holdsFormulas(Shape.Part part) {
        Doc doc = part.component().getAnnotation(Doc.class);
        return doc != null && doc.as() == Syntax.POLYNOMIAL;
    }

    private Json read(Shape.Part part, Json value) {
        String pointer = pointer(part.name());
        Pasted pasted = new Pasted(pointer, Optional.ofNullable(members.get("variables")));
        Class<?> type = Shape.raw(part.type());
        Json read;
        if (GroupText.isGroup(type)) {
            read = new GroupText(pasted, type != GroupInput.class).group(value);
        } else if (holdsFormulas(part)) {
            PolynomialText text = new PolynomialText(pasted, kind.family() == Family.GALOIS);
            read = type == List.class ? text.list(value) : text.single(value);
        } else {
            read = Pastes.other(value, part.type());
        }
        warnings.addAll(pasted.warnings());
        supply(pasted.ring(), origins.getOrDefault(part.name(), pointer));
        return read;
    }

    private Optional<String> origin(String pointer) {
        String[] steps = pointer.split("/", 4);
        return Optional.ofNullable(steps.length > 2 ? origins.get(steps[2]) : null);
    }

    /** Points a refusal of a value that was cut from a text back to that text. */
    public Refusal placed(Refusal refusal) {
        String path = refusal.pointer().replaceFirst("^" + INPUT, "");
        Optional<String> item = Pastes.at(new Json.Obj(members), path);
        Optional<String> origin = origin(refusal.pointer());
        String where = item.filter(text -> refusal.column().isPresent())
                .map(text -> "In " + Excerpt.of(text.strip()) + ": ")
                .orElse("");
        Refusal moved = origin.map(pointer -> new Refusal(refusal.code(), where + refusal.detail(), pointer))
                .orElse(refusal);
        Optional<String> whole =
                Pastes.around(new Json.Obj(typed), moved.pointer().replaceFirst("^" + INPUT, ""));
        OptionalInt offset = whole.isPresent() && item.isPresent()
                ? Pastes.place(item.get(), refusal.column().orElse(1), whole.get())
                : OptionalInt.empty();
        return offset.isPresent() ? moved.withOffset(offset.getAsInt()) : moved;
    }
}
