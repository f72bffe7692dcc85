package dev.noether.internal.jobs.input.text;

import dev.noether.algebra.notation.internal.Excerpt;
import dev.noether.algebra.notation.internal.TextLists;
import dev.noether.internal.jobs.json.Json;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Cuts pasted text into polynomials, and takes off the wrappers and labels that they come with. */
public final class PolynomialText {
    private final Pasted pasted;
    private final boolean univariate;

    /** Loaded only for text that is not plain, which spares most runs the compiling. */
    private static final class Patterns {
        static final String NAME = "[A-Za-z]{1,30}+(?:_?\\d{1,9}+|_\\{\\w{1,9}+}|\\[\\d{1,9}+]|[₀-₉]{1,9}+)?";
        static final Pattern LIST_LABEL =
                Pattern.compile("\\s*+(?:ideal\\h++)?" + NAME + "\\s*+:?=\\s*+(?=[\\[{<(]|(?:\\w++\\.)?[iI]deal)");
        static final Pattern CONSTRUCTOR = Pattern.compile(
                "(?:\\w++\\.)?[iI]deal\\s*+(?:<\\s*+\\w++\\s*+\\|(.*)>|\\(\\s*+(?:\\w++\\s*+,\\s*+)?(\\[.*]|\\{.*})\\s*+\\)|\\((.*)\\)|(\\{.*}))",
                Pattern.DOTALL);
        static final Pattern LABEL = Pattern.compile(
                "\\s*+(" + NAME + ")\\s*+(?:\\(([A-Za-z\\\\][\\w\\\\{}, ]{0,200}+)\\))?\\s*+(:?=)(?!=)");
        static final Pattern NAME_OF_A_POLYNOMIAL =
                Pattern.compile("[fghFGH](?![A-Za-z]).*|[pqPQIJ][_\\d\\[].*|[A-Za-z]*(?:eq|poly?)[^A-Za-z]*");
        static final Pattern DOUBTFUL_BREAK = Pattern.compile("(?m)^(\\h*+)[^\\s].*+\\n\\1(?:\\h++[-−]|[-−]\\h).*");
    }

    /** Where each polynomial is univariate, the f of {@code f = x^5 - 2} can be no second unknown. */
    public PolynomialText(Pasted pasted, boolean univariate) {
        this.pasted = pasted;
        this.univariate = univariate;
    }

    public Json list(Json value) {
        if (value instanceof Json.Str string) {
            return Pastes.json(string.text())
                    .map(this::unlabelled)
                    .orElseGet(() -> unlabelled(Json.Arr.ofStrings(items(string.text()))));
        }
        return unlabelled(value);
    }

    public Json single(Json value) {
        if (!(value instanceof Json.Str string)
                || (Pastes.isPlain(string.text()) && !string.text().contains("\n"))) {
            return value;
        }
        String text = Markup.unaligned(new PrintedIdeals(pasted).plain(Markup.bare(string.text())));
        return unlabelled(new Json.Str(withoutFullStop(text)));
    }

    private List<String> items(String typed) {
        boolean plain = Pastes.isPlain(typed) && !typed.contains("\n");
        String text = plain
                ? typed
                : unwrapped(withoutFullStop(
                        Markup.unaligned(new PrintedIdeals(pasted).plain(withoutFullStop(Markup.bare(typed))))));
        List<String> items = TextLists.split(text);
        if (items.size() > 1 && !plain && !text.contains(",")) {
            warnOfBrokenLines(text);
        }
        if (items.size() > 1) {
            items.stream()
                    .filter(PolynomialText::isUnit)
                    .findFirst()
                    .ifPresent(number -> pasted.warn("The number " + Excerpt.of(number)
                            + " is read as a polynomial of its own. If it belongs to another,"
                            + " write exponents with ^ and decimals with a point."));
        }
        if (items.size() > 1 && items.get(0).matches("[RPS]") && typed.contains("deal")) {
            pasted.warn(items.get(0) + " is read as a generator. If it is the ring, leave it out.");
        }
        if (items.size() > 1 && items.get(1).startsWith("2. ")) {
            pasted.warn("The 2. that begins a line is read as a factor. If it only counts the line, leave it out.");
        }
        return items;
    }

    private static boolean isUnit(String item) {
        return item.chars().allMatch(c -> c == ' ' || Character.isDigit(c))
                && item.chars().anyMatch(c -> c > '0');
    }

    /** A sentence or a statement may end with the formula. */
    private static String withoutFullStop(String text) {
        String body = text.stripTrailing();
        return body.endsWith(".") || body.endsWith(";") || body.endsWith(",")
                ? body.substring(0, body.length() - 1)
                : text;
    }

    private String unwrapped(String text) {
        Matcher label = Patterns.LIST_LABEL.matcher(text);
        String list = (label.lookingAt() && namesList(text, label.end()) ? text.substring(label.end()) : text).strip();
        Matcher constructor = Patterns.CONSTRUCTOR.matcher(list);
        if (!constructor.matches() || !(list.endsWith(">") || isOneBracket(list.substring(firstBracket(list))))) {
            return list.length() == text.strip().length() ? text : list;
        }
        String inner = IntStream.rangeClosed(1, 4)
                .mapToObj(constructor::group)
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow()
                .strip();
        // Within a constructor only commas separate.
        return (inner.startsWith("[") || inner.startsWith("{") ? inner : "[" + inner + "]").replace('\n', ' ');
    }

    private static int firstBracket(String text) {
        return IntStream.range(0, text.length())
                .filter(i -> "({".indexOf(text.charAt(i)) >= 0)
                .findFirst()
                .orElse(0);
    }

    /** {@code y = (x + 1)} is an equation, and {@code I = (f, g)} is not. */
    private static boolean namesList(String text, int start) {
        String rest = text.substring(start).strip();
        boolean round = rest.startsWith("(") || rest.startsWith("{");
        return !round || (isOneBracket(rest) && TextLists.split(rest).size() > 1);
    }

    private static boolean isOneBracket(String text) {
        int depth = 0;
        for (int i = 0; i < text.length() - 1; i++) {
            depth += TextLists.nesting(text.charAt(i));
            if (depth == 0) {
                return false;
            }
        }
        return true;
    }

    private void warnOfBrokenLines(String text) {
        Matcher broken = Patterns.DOUBTFUL_BREAK.matcher(text);
        while (broken.find()) {
            List<String> lines = TextLists.split(broken.group());
            if (lines.size() > 1) {
                pasted.warn("The line '" + Excerpt.of(lines.get(lines.size() - 1))
                        + "' is read as a polynomial of its own. If it continues"
                        + " the line before, put commas between the polynomials.");
                return;
            }
        }
    }

    private Json unlabelled(Json value) {
        List<String> texts = Pastes.leaves(value);
        if (texts.stream().noneMatch(text -> text.indexOf('=') >= 0)) {
            return value;
        }
        Map<String, Integer> uses = Doubts.names(texts);
        return Pastes.mapped(value, text -> unlabelled(text, uses));
    }

    /** Blanks keep the columns. A name that is used elsewhere is an unknown. */
    private String unlabelled(String text, Map<String, Integer> uses) {
        Matcher label = Patterns.LABEL.matcher(text);
        if (!label.lookingAt() || pasted.declares(label.group(1))) {
            return text;
        }
        String name = label.group(1);
        String rest = text.substring(label.end());
        boolean unused = name.contains("[") || name.contains("{") || uses.getOrDefault(name, 1) == 1;
        boolean namesPolynomial = Patterns.NAME_OF_A_POLYNOMIAL.matcher(name).matches();
        boolean hasUnknowns = rest.chars().anyMatch(Character::isLetter);
        boolean certain = label.group(2) != null
                || label.group(3).equals(":=")
                || univariate
                || (namesPolynomial && (pasted.hasVariables() || name.matches("[A-Za-z]{2}.*")));
        if (unused && hasUnknowns && certain) {
            return " ".repeat(label.end()) + rest;
        }
        if (unused && hasUnknowns && namesPolynomial) {
            pasted.warn("In '" + Excerpt.of(text) + "', " + name + " is read as one more unknown. If it only names the"
                    + " polynomial, leave it out, or write := for =.");
        }
        return text;
    }
}
