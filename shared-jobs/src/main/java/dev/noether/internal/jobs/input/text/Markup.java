package dev.noether.internal.jobs.input.text;

import dev.noether.algebra.notation.internal.Budget;
import java.util.regex.Pattern;

/** Removes what Markdown and LaTeX put around formulas. What stands within one is for the notation's lexer. */
final class Markup {
    private static final Pattern FENCE = Pattern.compile("(?m)^\\h*+```\\w*+\\h*+$|`++");
    private static final Pattern COMMAND = Pattern.compile("\\\\[A-Za-z\\\\{]");
    private static final Pattern ROW_END = Pattern.compile("\\\\\\\\(?:\\[[\\d.]{1,8}+\\w\\w])?");
    private static final Pattern LAYOUT = Pattern.compile("\\\\begin\\{(?:array|alignat\\*?)}\\{[\\w| ]{1,60}+}"
            + "|\\\\(?:begin|end)\\{(?:align|aligned|alignat|array|cases|equation|eqnarray|gather|gathered|split|multline)\\*?}"
            + "|\\\\(?:label|tag)\\{[^}]{0,100}+}|\\\\(?:nonumber|notag|q?quad|displaystyle)\\b|\\\\(?:left|right)\\."
            + "|\\\\(?:left|right|[bB]igg?[lr]?)(?=\\\\[lr]angle|\\\\[{}]|[<>\\[\\]])|\\\\[\\[\\],;:! ]|\\$(?!\\.\\d)");
    private static final Pattern AND = Pattern.compile(",?\\h{0,9}+\\\\(?:text|mbox)\\{\\h*+(?:and|,)\\h*+}");

    private Markup() {}

    static String withoutFences(String text) {
        return text.indexOf('`') < 0 ? text : FENCE.matcher(text).replaceAll("");
    }

    static boolean hasCommands(String text) {
        return text.indexOf('\\') >= 0 && COMMAND.matcher(text).find();
    }

    /** Without layout. Rows still end in two backslashes, and angle brackets become &lt; and &gt;. */
    static String bare(String pasted) {
        Budget.charge(pasted.length() / 8.0, 2.0 * pasted.length());
        String text = withoutFences(pasted)
                .replace("\r\n", "\n")
                .replace('⟨', '<')
                .replace('⟩', '>')
                .replace('〈', '<')
                .replace('〉', '>');
        if (text.indexOf('\\') < 0 && text.indexOf('$') < 0) {
            return text;
        }
        // A control character stands for the end of a row, whose second backslash would otherwise begin a command.
        // GAP and Magma break a long line with one backslash.
        String rows = ROW_END.matcher(text).replaceAll("\u001e").replace("\\\n", "");
        String plain = LAYOUT.matcher(AND.matcher(rows).replaceAll(","))
                .replaceAll(" ")
                .replace("\\langle", "<")
                .replace("\\rangle", ">")
                .replace("\\{", "{")
                .replace("\\}", "}")
                .replace("\\coloneqq", ":=")
                .strip()
                .replaceFirst("(?s)^\\\\\\((.*)\\\\\\)$", "$1");
        return plain.replace("\u001e", "\\\\");
    }

    /** Aligned equations, one to a line. */
    static String unaligned(String bare) {
        String text = bare.replace("&&", ",").replace("&", " ");
        if (!text.contains("\\\\")) {
            return text;
        }
        String rows = text.replace('\n', ' ').replace("\\\\", "\n").strip();
        // The brace before a system of equations has no partner.
        boolean opened = rows.startsWith("{")
                && rows.chars().map(c -> c == '{' ? 1 : c == '}' ? -1 : 0).sum() == 1;
        return opened ? rows.substring(1) : rows;
    }
}
