package dev.noether.internal.jobs.input.text;

import dev.noether.algebra.notation.internal.Budget;
import dev.noether.algebra.notation.internal.TextLists;
import java.util.List;
import java.util.regex.Pattern;

/** The notation of Singular and Macaulay2 in which x2y is x^2*y, and every letter is a variable. */
public final class ShortNotation {
    private static final Pattern POWER =
            Pattern.compile("(?<![A-Za-z]_)([A-Za-z](?:_\\d++|_\\(\\d++(?:,\\d++){0,9}\\))?)(\\d*+)(?=(\\w?))");
    private static final Pattern RAISED_GROUP = Pattern.compile("\\)(?=\\d)");
    private static final Pattern LONG_FORM = Pattern.compile("\\^|[A-Za-z]\\*|[A-Za-z][01](?!\\d)|[A-Za-z]\\(");

    private ShortNotation() {}

    /** Singular never prints a first power, nor a sign after a variable, in the short form. */
    static boolean couldBe(String text) {
        return !LONG_FORM.matcher(text).find();
    }

    static String expanded(String text) {
        Budget.charge(text.length(), 8.0 * text.length());
        String powers = POWER.matcher(text)
                .replaceAll(found -> found.group(1).replaceAll("[()]", "").replace(',', '_')
                        + (found.group(2).isEmpty() ? "" : "^" + found.group(2))
                        + (found.group(3).isEmpty() ? "" : "*"));
        return RAISED_GROUP.matcher(powers).replaceAll(")^");
    }

    public static List<String> polynomials(String list) {
        return TextLists.split(list).stream().map(ShortNotation::expanded).toList();
    }
}
