package dev.noether.internal.cli.jobs;

import dev.noether.internal.jobs.Request;
import dev.noether.internal.jobs.Warning;
import dev.noether.internal.jobs.input.Reading;
import dev.noether.internal.jobs.input.text.Pastes;
import dev.noether.internal.jobs.json.Json;
import dev.noether.internal.jobs.json.JsonReader;
import dev.noether.internal.jobs.json.JsonWriter;
import dev.noether.internal.jobs.json.Spelling;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** A question as it was understood, for the person who typed it. */
public record Understood(String kind, Json input, List<Warning> warnings) {
    private static final int MOST_ITEMS = 20;
    private static final int LONGEST_LINE = 400;

    static Understood of(Request request) {
        return new Understood(request.kind().name(), JsonReader.stored(request.input()), request.warnings());
    }

    /** Empty where the question differs from what was typed only in spacing. */
    Optional<String> echo(Json typedRequest) {
        boolean asTyped = member(typedRequest, "input")
                .filter(typed -> agrees(typed, input))
                .isPresent();
        if (asTyped || !(input instanceof Json.Obj fields)) {
            return Optional.empty();
        }
        return Optional.of(fields.members().entrySet().stream()
                .filter(field -> !field.getValue().equals(new Json.Bool(false)))
                .map(field -> cut("\n  " + field.getKey() + ": " + listed(field.getValue())))
                .collect(Collectors.joining("", "Read as " + kind + " with", "")));
    }

    private static Optional<Json> member(Json value, String name) {
        return value instanceof Json.Obj object
                ? Spelling.match(name, List.copyOf(object.members().keySet())).flatMap(object::get)
                : Optional.empty();
    }

    /** Defaults that were filled in are no difference, and neither is the way in which a list was written. */
    private static boolean agrees(Json typed, Json understood) {
        if (typed instanceof Json.Obj object) {
            return object.members().entrySet().stream()
                    .filter(field -> !Pastes.leaves(field.getValue()).isEmpty())
                    .allMatch(field -> (field.getKey().equals(Reading.SOURCE)
                                    ? Optional.of(understood)
                                    : member(understood, field.getKey()))
                            .filter(value -> agrees(field.getValue(), value))
                            .isPresent());
        }
        String text = bare(typed);
        return text.equals(bare(understood))
                || text.equals(bare(new Json.Str(JsonWriter.toText(understood))))
                || (understood instanceof Json.Obj whole
                        && whole.members().values().stream().anyMatch(part -> text.equals(bare(part))));
    }

    private static String bare(Json value) {
        StringBuilder bare = new StringBuilder();
        for (char c : String.join(",", Pastes.leaves(value)).strip().toCharArray()) {
            boolean separates = c == ',' || c == ';' || c == '\n';
            if (separates && !bare.isEmpty() && bare.charAt(bare.length() - 1) != ',') {
                bare.append(',');
            } else if (!separates && !Character.isWhitespace(c) && "[]\"".indexOf(c) < 0) {
                bare.append(c);
            }
        }
        return bare.toString();
    }

    private static String listed(Json value) {
        if (value instanceof Json.Arr list) {
            String more =
                    list.items().size() > MOST_ITEMS ? ", ... (" + list.items().size() + " in all)" : "";
            return list.items().stream()
                            .limit(MOST_ITEMS)
                            .map(item -> item instanceof Json.Arr ? "[" + listed(item) + "]" : listed(item))
                            .collect(Collectors.joining(", "))
                    + more;
        } else if (value instanceof Json.Obj object) {
            return object.members().entrySet().stream().map(Understood::listed).collect(Collectors.joining("; "));
        }
        return value.scalar().orElseGet(() -> JsonWriter.toText(value));
    }

    private static String listed(Map.Entry<String, Json> member) {
        return member.getKey() + " " + listed(member.getValue());
    }

    private static String cut(String line) {
        return line.length() <= LONGEST_LINE ? line : line.substring(0, LONGEST_LINE) + " ...";
    }
}
