package dev.noether.internal.jobs.format;

import dev.noether.internal.jobs.Doc;
import dev.noether.internal.jobs.Kind;
import dev.noether.internal.jobs.Syntax;
import dev.noether.internal.jobs.json.Json;
import dev.noether.internal.jobs.json.JsonReader;
import dev.noether.internal.jobs.json.JsonWriter;
import dev.noether.internal.jobs.json.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The question that a result answers. An export states all of it, so that it reads back as the same question. */
record Asked(Kind<?, ?> kind, Json.Obj input) {
    /** TeX reads a line at a time into a buffer of fixed size. */
    private static final int LONGEST_NOTE = 50_000;

    static Asked of(Kind<?, ?> kind, String canonicalInput) {
        return new Asked(kind, (Json.Obj) JsonReader.stored(canonicalInput));
    }

    String title() {
        return kind.name() + ", computed by Noether";
    }

    /** The items of a field that is a list of strings or numbers; none where it is absent. */
    List<String> texts(String field) {
        return input.get(field).map(Asked::texts).orElse(List.of());
    }

    private static List<String> texts(Json value) {
        return value instanceof Json.Arr list
                ? list.items().stream().flatMap(item -> item.scalar().stream()).toList()
                : List.of();
    }

    /** The fields that hold polynomials or brackets. */
    List<Entry> formulas() {
        List<Entry> formulas = new ArrayList<>();
        for (Shape.Part field : Shape.of(kind.inputType()).fields()) {
            Doc doc = field.component().getAnnotation(Doc.class);
            Optional<Json> value = input.get(field.name());
            if (doc != null
                    && value.isPresent()
                    && Set.of(Syntax.POLYNOMIAL, Syntax.BRACKETS).contains(doc.as())) {
                Optional<String> single = value.get().scalar();
                formulas.add(new Entry(field.name(), doc.as(), single.isPresent() ? single.get() : texts(value.get())));
            }
        }
        return formulas;
    }

    /** The text of a comment for each field but those that the export states otherwise. A flag that is off has none. */
    List<String> notes(Set<String> stated) {
        List<String> notes = new ArrayList<>();
        input.members().forEach((field, value) -> {
            String json = stated.contains(field) || value.equals(new Json.Bool(false)) ? "" : JsonWriter.toText(value);
            for (int start = 0; start < json.length(); start += LONGEST_NOTE) {
                notes.add(
                        "input " + field + ": " + json.substring(start, Math.min(json.length(), start + LONGEST_NOTE)));
            }
        });
        return notes;
    }
}
