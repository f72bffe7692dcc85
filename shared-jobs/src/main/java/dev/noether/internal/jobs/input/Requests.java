package dev.noether.internal.jobs.input;

import dev.noether.internal.jobs.ErrorCode;
import dev.noether.internal.jobs.Refusal;
import dev.noether.internal.jobs.Request;
import dev.noether.internal.jobs.json.Json;
import dev.noether.internal.jobs.json.JsonReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Reads a request file or body: one request, an array, JSON Lines, a script, an msolve file or a list of polynomials. */
public final class Requests {
    private static final Pattern JSON_START =
            Pattern.compile("\\[?\\s*+(\\{\\s*+([\"'“}]|\\w++\\s*+:|$)|[\\[\\]\"]|$)");
    private static final int MAX_LINES = 200_000;

    private Requests() {}

    /** The single request in a body, or a {@link Refusal}. */
    public static Request one(byte[] body) {
        return only(body).prepare();
    }

    static Draft only(byte[] body) {
        List<Draft> drafts = all(body);
        if (drafts.size() != 1) {
            throw Refusal.invalid("", "Expected one request but found " + drafts.size() + ". Send several as a batch.");
        }
        return drafts.get(0);
    }

    /** The entries in order. A line of JSON Lines that cannot be read spoils only itself. */
    public static List<Draft> all(byte[] file) {
        String text = Decoding.text(file);
        String content = PolynomialFiles.withoutComments(text).strip();
        if (!isJson(text, content)) {
            return List.of(new Draft.Read(Json.Obj.of("input", Json.Obj.of(Reading.SOURCE, new Json.Str(text)))));
        }
        try {
            return drafts(text, 1);
        } catch (Refusal refusal) {
            boolean byLine = refusal.code() == ErrorCode.INVALID_INPUT && isJsonLines(content);
            return byLine ? lineByLine(text) : List.of(new Draft.Unreadable(refusal));
        }
    }

    /** Whether a paste is whole requests, and not what one of them could ask about. */
    public static boolean holdsRequests(String text) {
        return text.toLowerCase(Locale.ROOT).contains("input")
                && isJson(text, PolynomialFiles.withoutComments(text).strip());
    }

    /** An export's records have quoted keys too. */
    private static boolean isJson(String text, String content) {
        boolean export = text.lines().limit(1).anyMatch(line -> line.endsWith(", computed by Noether"));
        return !export && (JSON_START.matcher(content).lookingAt() || content.contains("\"kind\":"));
    }

    private static List<Draft> drafts(String text, int firstLine) {
        // A word processor curls every quote, so straight ones mean that curled ones are content.
        String json = text.indexOf('"') < 0 ? text.replace('“', '"').replace('”', '"') : text;
        List<Draft> drafts = new ArrayList<>();
        for (Json value : JsonReader.values(json, firstLine)) {
            for (Json entry : value instanceof Json.Arr array ? array.items() : List.of(value)) {
                drafts.add(new Draft.Read(entry));
            }
        }
        return drafts;
    }

    /** Some line holds a whole request, which no line of one request or an array does without a comma after it. */
    private static boolean isJsonLines(String content) {
        return !content.startsWith("[")
                && content.lines().limit(MAX_LINES + 1L).count() <= MAX_LINES
                && content.lines()
                        .anyMatch(line ->
                                line.startsWith("{") && line.stripTrailing().endsWith("}"));
    }

    private static List<Draft> lineByLine(String text) {
        List<Draft> drafts = new ArrayList<>();
        List<String> lines = text.lines().map(String::stripTrailing).toList();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            try {
                drafts.addAll(drafts(line.endsWith(",") ? line.substring(0, line.length() - 1) : line, i + 1));
            } catch (Refusal refusal) {
                drafts.add(new Draft.Unreadable(refusal));
            }
        }
        return drafts;
    }
}
