package dev.noether.internal.jobs.input;

import dev.noether.internal.jobs.json.Json;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Files that hold just an ideal. */
final class PolynomialFiles {
    /** msolve's layout: a line of variables, a line with the characteristic, then polynomials between commas. */
    private static final Pattern MSOLVE_HEADER =
            Pattern.compile("([A-Za-z_][\\w,\\[\\]() \\t]*+)\\R\\s*+(\\d++)[ \\t]*+\\R");

    /** Between numbers, // is Julia's division. */
    private static final Pattern COMMENT =
            Pattern.compile("(?:#|(?<![\\d)])//|//(?![\\d(]))[^\\r\\n]*+|/\\*(?s:.*?)(?:\\*/|\\z)");

    private PolynomialFiles() {}

    static String withoutComments(String text) {
        return text.indexOf('#') < 0 && !text.contains("//") && !text.contains("/*")
                ? text
                : COMMENT.matcher(text).replaceAll("");
    }

    static Map<String, Json> fields(String content) {
        Matcher header = MSOLVE_HEADER.matcher(content.stripLeading());
        if (!header.lookingAt()) {
            return Map.of("polynomials", new Json.Str(content));
        }
        String polynomials = content.stripLeading()
                .substring(header.end())
                .replace('\r', ' ')
                .replace('\n', ' ');
        return Json.Obj.of("polynomials", new Json.Str(polynomials))
                .with("variables", header.group(1))
                .with("field", header.group(2))
                .members();
    }
}
