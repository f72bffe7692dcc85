package dev.noether.algebra.notation.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits a pasted list at the commas, semicolons and line ends that are outside all parentheses. */
public final class TextLists {
    private static final Pattern OPENING = Pattern.compile("(?:[iI]deal\\s*)?[(\\[{<]");
    private static final double CHARACTERS_PER_UNIT = 16;
    private static final int BYTES_PER_ITEM = 70;

    private TextLists() {}

    public static List<String> split(String text) {
        Budget.charge(text.length() / CHARACTERS_PER_UNIT, 2.0 * text.length());
        String body = unwrapped(text.strip());
        boolean punctuated = body.indexOf(',') >= 0;
        List<String> items = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int i = 0; i <= body.length(); i++) {
            char c = i < body.length() ? body.charAt(i) : ';';
            depth += nesting(c);
            boolean lineEnd = c == '\n' || c == '\r';
            if (i == body.length()
                    || (depth <= 0 && (c == ',' || c == ';' || (lineEnd && !continues(body, start, i, punctuated))))) {
                String item = body.substring(start, i).strip();
                if (!item.isEmpty()) {
                    Budget.charge(1, BYTES_PER_ITEM);
                    items.add(item);
                }
                start = i + 1;
            }
            while (lineEnd && i + 1 < body.length() && Characters.isSpace(body.charAt(i + 1))) {
                i++;
            }
        }
        return items;
    }

    /** How the character changes the depth of brackets. */
    public static int nesting(char c) {
        return "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
    }

    /** A line goes on where an operator ends it or starts the next; a leading minus only in a list with commas. */
    private static boolean continues(String body, int start, int lineEnd, boolean punctuated) {
        int before = lineEnd;
        while (before > start && Characters.isSpace(body.charAt(before))) {
            before--;
        }
        int after = lineEnd;
        while (after < body.length() - 1 && Characters.isSpace(body.charAt(after))) {
            after++;
        }
        char next = Characters.plain(body.charAt(after));
        return "+-*/^=".indexOf(Characters.plain(body.charAt(before))) >= 0
                || "+*/^=".indexOf(next) >= 0
                || (punctuated && next == '-');
    }

    /** Drops one pair of brackets around the whole list. Plain parentheses around digits are a cycle, and stay. */
    private static String unwrapped(String text) {
        String list = text.endsWith(";") ? text.substring(0, text.length() - 1).strip() : text;
        Matcher opening = OPENING.matcher(list);
        if (!opening.lookingAt() || list.matches("\\([\\d\\s,]*\\)")) {
            return list;
        }
        if (opening.group().endsWith("<")) {
            return list.endsWith(">") ? list.substring(opening.end(), list.length() - 1) : list;
        }
        int depth = 1;
        int end = opening.end();
        for (; end < list.length() && depth > 0; end++) {
            depth += nesting(list.charAt(end));
        }
        return depth == 0 && end == list.length() ? list.substring(opening.end(), end - 1) : list;
    }
}
