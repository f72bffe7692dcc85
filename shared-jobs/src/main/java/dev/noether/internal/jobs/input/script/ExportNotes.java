package dev.noether.internal.jobs.input.script;

import dev.noether.algebra.notation.internal.Budget;
import dev.noether.internal.jobs.json.Json;
import dev.noether.internal.jobs.json.JsonReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the comments of one of Noether's own exports say about its question. */
record ExportNotes(String kind, Map<String, String> usersNames, Map<String, String> inputs) {
    private static final String COMMENT = "^(?://|--|#|%) ";
    private static final String CREDIT = ", computed by Noether";
    private static final Pattern TITLE =
            Pattern.compile(COMMENT + "([\\w.-]{1,60}+)" + CREDIT + "$", Pattern.MULTILINE);
    private static final Pattern NOTE = Pattern.compile(
            COMMENT + "(?:input (\\w{1,60}+): (.*+)|(\\S++) is the variable (\\w++))$", Pattern.MULTILINE);

    static Optional<ExportNotes> of(String text) {
        Budget.scan(text.length());
        Matcher title = TITLE.matcher(text.contains(CREDIT) ? text : "");
        if (!title.find()) {
            return Optional.empty();
        }
        Budget.charge(text.length() / 16.0, text.length());
        Map<String, String> usersNames = new HashMap<>();
        Map<String, List<String>> pieces = new HashMap<>();
        for (Matcher note = NOTE.matcher(text); note.find(); ) {
            Budget.charge(2, 200);
            if (note.group(1) == null) {
                usersNames.put(note.group(3), note.group(4));
            } else {
                pieces.computeIfAbsent(note.group(1), field -> new ArrayList<>())
                        .add(note.group(2));
            }
        }
        Map<String, String> inputs = new HashMap<>();
        pieces.forEach((field, parts) -> inputs.put(field, String.join("", parts)));
        return Optional.of(new ExportNotes(title.group(1), usersNames, inputs));
    }

    Optional<Json> input(String field) {
        return Optional.ofNullable(inputs.get(field))
                .flatMap(json -> JsonReader.values(json, 1).stream().findFirst());
    }
}
