package dev.noether.internal.jobs.input.text;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.notation.internal.Budget;
import dev.noether.algebra.notation.internal.Excerpt;
import dev.noether.algebra.notation.internal.InputLimits;
import dev.noether.algebra.notation.internal.TextLists;
import dev.noether.internal.jobs.json.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Matrices as nested lists, as rows between semicolons or on lines, and in LaTeX. Their entries stay text. */
final class MatrixText {
    private static final Pattern ENVIRONMENT = Pattern.compile("\\\\begin\\{(?:[pbB]|small|psmall)?matrix}");
    private static final Pattern ENVIRONMENT_END = Pattern.compile("\\\\end\\{(?:[pbB]|small|psmall)?matrix}");
    private static final Pattern ARRAY =
            Pattern.compile("(?:\\\\left\\s*+)?[(\\[]\\s*+\\\\begin\\{array}\\{[\\w| ]{1,200}+}");
    private static final Pattern ARRAY_END = Pattern.compile("\\\\end\\{array}\\s*+(?:\\\\right\\s*+)?[)\\]]");
    private static final Pattern BEFORE_FACTOR =
            Pattern.compile("(?s)(?:.*[,;<=]|\\s*+\\{(?![^{]*}))?(.*?)(?:\\\\cdot|\\*)?\\s*+");
    private static final Pattern PRINTED_ROW = Pattern.compile("\\[([^\\[\\];,]++)]|\\|([^|]++)\\|");
    private static final Pattern LABEL = Pattern.compile("(?m)(?<=^|[,;])\\h*+[A-Za-z]\\w{0,30}+\\h*+:?=");
    private static final Pattern SPACED_SIGN = Pattern.compile("(?<=\\S)\\h++([-+*/^])\\h++");
    private static final Pattern SINGULAR_ENTRY = Pattern.compile("(?:^|\\n)\\w{1,30}+\\[(\\d++),(\\d++)]=");
    private static final Pattern SCALED = Pattern.compile("([^\\[\\]{},;\\n]{1,200}?)\\h*+\\*?\\h*+(\\[(?s:.*)])");
    private static final int DEEPEST = 3;

    private MatrixText() {}

    static Json one(String text) {
        List<Json> matrices = all(text);
        if (matrices.size() != 1) {
            throw AlgebraException.invalid("One matrix is needed here, such as [[1,1,1],[0,1,2]].");
        }
        return matrices.get(0);
    }

    static List<Json> all(String pasted) {
        Budget.charge(2.0 * pasted.length(), 50.0 * pasted.length());
        String arrays = ARRAY_END
                .matcher(ARRAY.matcher(pasted).replaceAll("\\\\begin{matrix}"))
                .replaceAll("\\\\end{matrix}");
        String text = Markup.bare(arrays);
        List<List<List<String>>> matrices =
                ENVIRONMENT.matcher(text).find() ? typeset(text) : plain(commaSeparated(text), 0);
        return matrices.stream()
                .<Json>map(rows -> new Json.Arr(
                        rows.stream().<Json>map(Json.Arr::ofStrings).toList()))
                .toList();
    }

    private static String commaSeparated(String text) {
        String rows = SINGULAR_ENTRY
                .matcher(text)
                .replaceAll(
                        entry -> entry.group(2).equals("1") ? (entry.group(1).equals("1") ? "\n\n" : "\n") : ",");
        String unlabelled = LABEL.matcher(PrintedIdeals.withoutLabels(rows)).replaceAll("");
        return unlabelled.replaceAll("]]\\h++\\[\\[", "]],[[").strip();
    }

    private static List<List<List<String>>> typeset(String text) {
        List<List<List<String>>> matrices = new ArrayList<>();
        Matcher start = ENVIRONMENT.matcher(text);
        Matcher end = ENVIRONMENT_END.matcher(text);
        int place = 0;
        for (; start.find(place) && end.find(start.end()); place = end.end()) {
            String factor = factor(text.substring(place, start.start()), place > 0);
            matrices.add(Stream.of(text.substring(start.end(), end.start()).split("\\\\\\\\"))
                    .filter(row -> !row.isBlank())
                    .map(row -> Stream.of(row.split("&", -1))
                            .map(entry -> scaled(factor, entry.strip()))
                            .toList())
                    .toList());
        }
        if (!text.substring(place).matches("[\\s.,;>})]*+")) {
            throw AlgebraException.invalid(
                    "'" + Excerpt.of(text.substring(place).strip())
                            + "' is not understood here. List the matrices between commas.");
        }
        return matrices;
    }

    /** The number before a matrix, after any label or comma. */
    private static String factor(String before, boolean afterMatrix) {
        Matcher factor = BEFORE_FACTOR.matcher(before);
        boolean product = afterMatrix && before.matches("\\s*+(?:[-+^*]|\\\\cdot|\\\\times)(?s:.*)");
        if (before.length() > InputLimits.NAME_LENGTH || product || !factor.matches()) {
            throw AlgebraException.invalid(
                    "'" + Excerpt.of(before.strip()) + "' is not understood here. List the matrices between commas.");
        }
        String number = factor.group(1).replace("\\\\", "").strip();
        return number.equals("-") ? "-1" : number;
    }

    private static String scaled(String factor, String entry) {
        Budget.charge(factor.length() / 8.0, factor.length());
        return factor.isEmpty() ? entry : "(" + factor + ")*(" + entry + ")";
    }

    private static List<List<List<String>>> plain(String text, int depth) {
        if (depth > DEEPEST) {
            throw AlgebraException.invalid("These lists are nested too deep for matrices.");
        }
        if (isPrinted(text)) {
            return printed(text);
        }
        List<String> parts = parts(text, ",;\n");
        if (depth == 0 && parts.stream().anyMatch(part -> SCALED.matcher(part).matches())) {
            return parts.stream().flatMap(part -> scaledMatrices(part).stream()).toList();
        }
        if (parts.stream().noneMatch(MatrixText::isList)) {
            return Stream.of(text.split("\\n\\h*+\\n"))
                    .filter(block -> !block.isBlank())
                    .map(MatrixText::rows)
                    .toList();
        }
        if (parts.stream().allMatch(MatrixText::isRow) && (depth > 0 || parts.size() > 1)) {
            return List.of(parts.stream().map(row -> entries(inside(row))).toList());
        }
        return parts.stream()
                .flatMap(part -> plain(isList(part) ? inside(part) : part, depth + 1).stream())
                .toList();
    }

    private static List<List<List<String>>> scaledMatrices(String part) {
        Matcher scaled = SCALED.matcher(part);
        String factor = scaled.matches() ? factor(scaled.group(1), false) : "";
        return plain(scaled.matches() || isList(part) ? inside(scaled.matches() ? scaled.group(2) : part) : part, 1)
                .stream()
                .map(rows -> rows.stream()
                        .map(row ->
                                row.stream().map(entry -> scaled(factor, entry)).toList())
                        .toList())
                .toList();
    }

    /** Sage, Magma and Macaulay2 put each row in brackets or bars of its own, and no commas within. */
    private static boolean isPrinted(String text) {
        return text.contains("\n") && PRINTED_ROW.matcher(text).replaceAll("").matches("[\\s,()\\[\\]]*+");
    }

    /** Several matrices may stand side by side; each ends where it is square, or at a line without rows. */
    private static List<List<List<String>>> printed(String text) {
        List<List<List<String>>> matrices = new ArrayList<>();
        List<List<List<String>>> open = new ArrayList<>();
        for (String line : (text + "\n\n").lines().toList()) {
            List<List<String>> rows = PRINTED_ROW
                    .matcher(line)
                    .results()
                    .map(row -> entries(inside(row.group())))
                    .toList();
            if (rows.size() != open.size()) {
                matrices.addAll(open);
                open = rows.stream()
                        .<List<List<String>>>map(row -> new ArrayList<>())
                        .toList();
            }
            for (int i = 0; i < rows.size(); i++) {
                open.get(i).add(rows.get(i));
            }
            if (line.stripTrailing().endsWith(",")
                    && !rows.isEmpty()
                    && open.get(0).size() == rows.get(0).size()) {
                matrices.addAll(open);
                open = List.of();
            }
        }
        return matrices;
    }

    private static boolean isList(String text) {
        String brackets = text.charAt(0) + "" + text.charAt(text.length() - 1);
        boolean enclosed =
                List.of("[]", "{}", "<>").contains(brackets) || (brackets.equals("()") && text.matches("(?s).*[,;].*"));
        return enclosed
                && (text.startsWith("<")
                        || parts(text.substring(0, text.length() - 1), ")]}").size() == 1);
    }

    private static boolean isRow(String text) {
        return isList(text)
                && !text.contains(";")
                && parts(inside(text), ",\n").stream().noneMatch(MatrixText::isList)
                && (text.contains(",") || !text.contains("\n"));
    }

    private static String inside(String list) {
        return list.substring(1, list.length() - 1).strip();
    }

    private static List<List<String>> rows(String block) {
        return parts(block, ";\n").stream().map(MatrixText::entries).toList();
    }

    /** Without commas, spaces separate, except around a sign that has one on both sides. */
    private static List<String> entries(String row) {
        List<String> listed = parts(row, ",&");
        return listed.size() > 1 ? listed : parts(SPACED_SIGN.matcher(row).replaceAll("$1"), " \t,");
    }

    /** The pieces between those separators that stand outside all brackets. */
    static List<String> parts(String text, String separators) {
        List<String> parts = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int i = 0; i <= text.length(); i++) {
            depth += i < text.length() ? TextLists.nesting(text.charAt(i)) : 0;
            if (i == text.length() || (depth <= 0 && separators.indexOf(text.charAt(i)) >= 0)) {
                String part = text.substring(start, i).strip();
                parts.addAll(part.isEmpty() ? List.of() : List.of(part));
                start = i + 1;
            }
        }
        return parts;
    }
}
