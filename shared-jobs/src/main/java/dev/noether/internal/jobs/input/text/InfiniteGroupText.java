package dev.noether.internal.jobs.input.text;

import dev.noether.internal.jobs.invariants.ClassicalName;
import dev.noether.internal.jobs.json.Json;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A group that is not finite in one string: {@code SL2 forms 4,1 vectors 2}, or {@code torus [[1,-1]]}. */
final class InfiniteGroupText {
    private static final Pattern TORUS = Pattern.compile("(?is)\\s*+torus\\b\\s*+:?(.++)");
    private static final Pattern PART = Pattern.compile(
            "(?i)[\\s,;]*+(?:(?:on|and)\\s++)?(form|vector|operator)s?\\s*+[:=]?\\s*+[\\[(]?\\s*+(\\d{1,9}+(?:[\\s,+]++\\d{1,9}+){0,1000}+)\\s*+[\\])]?\\s*+");
    private static final Pattern SPACE = Pattern.compile("(?i)[\\s,;](?:on\\s|form|vector|operator)");

    private InfiniteGroupText() {}

    /** Nothing if the text is not of this shape. */
    static Optional<Json.Obj> find(String text) {
        Matcher torus = TORUS.matcher(text);
        if (torus.matches()) {
            return Optional.of(
                    Json.Obj.of("torus", MatrixText.one(torus.group(1).strip())));
        }
        Matcher space = SPACE.matcher(text);
        int end = space.find() ? space.start() : text.length();
        String name = text.substring(0, end).strip().replaceFirst("[,;:]$", "");
        return ClassicalName.find(name)
                .flatMap(found -> withParts(Json.Obj.of("classical", new Json.Str(name)), text.substring(end)));
    }

    private static Optional<Json.Obj> withParts(Json.Obj group, String text) {
        if (text.isBlank()) {
            return Optional.of(group);
        }
        Matcher part = PART.matcher(text);
        if (!part.lookingAt()) {
            return Optional.empty();
        }
        String field = part.group(1).toLowerCase(Locale.ROOT) + "s";
        List<String> numbers = List.of(part.group(2).split("[\\s,+]+", -1));
        if (group.get(field).isPresent() || (numbers.size() > 1 && !field.equals("forms"))) {
            return Optional.empty();
        }
        Json value = field.equals("forms") ? Json.Arr.ofStrings(numbers) : new Json.Str(numbers.get(0));
        return withParts(group.with(field, value), text.substring(part.end()));
    }
}
