package dev.noether.internal.jobs.input.text;

import dev.noether.algebra.notation.internal.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Output that sets exponents on the line above, and indices and denominators on the line below, as Macaulay2's does.
 * A line of digits counts as such only where each number fits a gap in the line beside it.
 */
final class Stacked {
    private static final Pattern DIGITS = Pattern.compile("\\h++\\d[\\d, ]*+");
    private static final Pattern NUMBER = Pattern.compile("\\d[\\d,]*+");
    private static final Pattern RULE = Pattern.compile("\\h*+-{20,}+\\h*+");
    private static final Pattern DIGIT_LINE = Pattern.compile("(?m)^\\h++\\d[\\d, ]*+$");

    private Stacked() {}

    static boolean isStacked(String text) {
        return !flattened(text).equals(text);
    }

    static String flattened(String text) {
        Budget.scan(4.0 * text.length());
        if (!DIGIT_LINE.matcher(text).find()) {
            return text;
        }
        Budget.charge(text.length(), 40.0 * text.length());
        List<String> lines = text.lines().toList();
        List<String> flat = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            String above = i + 1 < lines.size() && fits(lines.get(i), lines.get(i + 1)) ? lines.get(i++) : "";
            String base = lines.get(i);
            String below = i + 1 < lines.size() && fits(lines.get(i + 1), base) ? lines.get(++i) : "";
            flat.add(merged(above, base, below));
        }
        return flat.size() == lines.size() ? text : String.join("\n", flat);
    }

    /** Macaulay2 breaks long output with a rule, and the parts belong to one line. */
    static String unbroken(String text) {
        if (!text.contains("-----")) {
            return text;
        }
        Budget.charge(text.length() / 4.0, 4.0 * text.length());
        return text.lines()
                .map(line -> RULE.matcher(line).matches() ? "\u001e" : line)
                .collect(Collectors.joining("\n"))
                .replace("\n\u001e\n", " ");
    }

    private static boolean fits(String digits, String base) {
        return DIGITS.matcher(digits).matches()
                && !DIGITS.matcher(base).matches()
                && !RULE.matcher(base).matches()
                && NUMBER.matcher(digits).results().allMatch(number -> fits(number, base));
    }

    private static boolean fits(MatchResult number, String base) {
        char before = at(base, number.start() - 1);
        boolean afterFactor = Character.isLetterOrDigit(before) || before == ')';
        int filler = at(base, number.start()) == '-' ? '-' : afterFactor ? ' ' : -1;
        return IntStream.range(number.start(), number.end()).allMatch(column -> at(base, column) == filler);
    }

    private static char at(String line, int column) {
        return column < line.length() ? line.charAt(column) : ' ';
    }

    private static String merged(String above, String base, String below) {
        StringBuilder flat = new StringBuilder();
        int width = Math.max(base.length(), Math.max(above.length(), below.length()));
        for (int column = 0; column < width; ) {
            int end = column;
            boolean bar = at(base, column) == '-';
            while (bar ? at(base, end) == '-' : at(above, end) != ' ' || at(below, end) != ' ') {
                end++;
            }
            String upper = slice(above, column, end);
            String lower = slice(below, column, end);
            if (upper.isEmpty() && lower.isEmpty()) {
                end = Math.max(end, column + 1);
                flat.append(base, Math.min(column, base.length()), Math.min(end, base.length()));
            } else if (bar) {
                flat.append('(').append(upper).append('/').append(lower).append(')');
            } else {
                flat.append(lower.isEmpty() ? "" : "_" + lower.replace(',', '_'))
                        .append(upper.isEmpty() ? "" : "^" + upper);
                flat.append(Character.isLetter(at(base, end)) ? "*" : "");
            }
            column = end;
        }
        return flat.toString();
    }

    private static String slice(String line, int from, int to) {
        return line.substring(Math.min(from, line.length()), Math.min(to, line.length()))
                .strip();
    }
}
