package dev.noether.internal.cli.commands;

import dev.noether.internal.jobs.Doc;
import dev.noether.internal.jobs.Kind;
import dev.noether.internal.jobs.input.text.GroupText;
import dev.noether.internal.jobs.json.Json;
import dev.noether.internal.jobs.json.JsonReader;
import dev.noether.internal.jobs.json.JsonWriter;
import dev.noether.internal.jobs.json.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One field of a kind's input as words of a command line, in both directions. The first required field is the
 * command's arguments, and every other is an option of its name.
 */
record QuestionWords(Shape.Part part, boolean positional) {
    static List<QuestionWords> of(Kind<?, ?> kind) {
        List<Shape.Part> fields = Shape.of(kind.inputType()).fields();
        Optional<Shape.Part> first =
                fields.stream().filter(Shape.Part::isRequired).findFirst();
        return fields.stream()
                .map(part -> new QuestionWords(part, first.equals(Optional.of(part))))
                .toList();
    }

    /** The kind's example, as the words after the command's name. */
    static List<String> example(Kind<?, ?> kind) {
        Json.Obj input = (Json.Obj) JsonReader.stored(kind.example());
        List<String> words = new ArrayList<>();
        for (QuestionWords field : of(kind)) {
            input.get(field.part.name())
                    .ifPresent(value -> words.addAll(field.positional ? 0 : words.size(), field.words(value)));
        }
        if (input.get("certify").equals(Optional.of(new Json.Bool(true)))) {
            words.add("--certify");
        }
        return words;
    }

    String option() {
        return "--" + part.name().replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT);
    }

    String label() {
        return part.name().toUpperCase(Locale.ROOT);
    }

    String description() {
        Doc doc = part.component().getAnnotation(Doc.class);
        String text = doc == null ? part.name() : doc.value();
        return text
                + (isGroup() ? ". Write permutations, matrices, or a name such as S4" : "")
                + (positional ? ". Or name a file, which may be a script; - is standard input" : "")
                + (part.isRequired() && !positional ? " (required)." : ".");
    }

    boolean isFlag() {
        return type() == boolean.class || type() == Boolean.class;
    }

    boolean takesSeveral() {
        return type() == List.class || isGroup();
    }

    /** The names of an enum's values, or none. */
    List<String> choices() {
        return type().isEnum()
                ? Stream.of(type().getEnumConstants())
                        .map(choice -> Shape.spelling((Enum<?>) choice))
                        .toList()
                : List.of();
    }

    /** The words are passed on as they are. */
    Json value(List<String> words) {
        return words.size() == 1 ? new Json.Str(words.get(0)) : Json.Arr.ofStrings(words);
    }

    private List<String> words(Json value) {
        if (isFlag()) {
            return value.equals(new Json.Bool(true)) ? List.of(option()) : List.of();
        }
        Json shown =
                isGroup() && value instanceof Json.Obj group && group.members().size() == 1
                        ? group.get("name").or(() -> group.get("permutations")).orElse(value)
                        : value;
        if (shown instanceof Json.Arr list
                && list.items().stream().allMatch(item -> item.scalar().isPresent())) {
            List<String> items = list.items().stream()
                    .flatMap(item -> item.scalar().stream())
                    .toList();
            return positional ? items : List.of(option(), String.join(",", items));
        }
        String word = shown.scalar().orElseGet(() -> JsonWriter.toText(shown));
        return positional ? List.of(word) : List.of(option(), word);
    }

    private boolean isGroup() {
        return GroupText.isGroup(type());
    }

    private Class<?> type() {
        return Shape.raw(part.type());
    }
}
