package dev.noether.internal.jobs.input;

import dev.noether.algebra.notation.internal.Characters;
import dev.noether.algebra.notation.internal.Excerpt;
import dev.noether.algebra.notation.internal.InputLimits;
import dev.noether.algebra.polynomial.PolynomialRing;
import dev.noether.internal.jobs.ErrorCode;
import dev.noether.internal.jobs.Refusal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Checks the names that a user declares, and finds names that are free. */
public final class VariableNames {
    private static final Pattern NAME = Pattern.compile("[A-Za-z_][A-Za-z0-9_]*");

    /** LaTeX's dollars around a name and its backslash before a word, and the brackets of an index. */
    private static final Pattern DECORATION =
            Pattern.compile("^\\$?\\\\(?=[A-Za-z]{2})|^\\$(?!\\.)|\\$$|_\\{|[}()\\[\\]]");

    private VariableNames() {}

    /** Distinct plain names. One entry may hold several, with spaces between them. */
    public static List<String> declared(List<String> typed, String pointer) {
        Set<String> names = new LinkedHashSet<>();
        for (int i = 0; i < typed.size(); i++) {
            for (String word : typed.get(i).strip().split("\\s+", InputLimits.VARIABLES + 2)) {
                requireCount(names.size() + 1, pointer);
                if (word.length() > InputLimits.NAME_LENGTH) {
                    throw new Refusal(
                            ErrorCode.TOO_LARGE,
                            "A name has over " + InputLimits.NAME_LENGTH + " characters.",
                            pointer + "/" + i);
                }
                String name = plain(word);
                if (!NAME.matcher(name).matches()) {
                    throw Refusal.invalid(
                            pointer + "/" + i,
                            "'" + Excerpt.of(word)
                                    + "' cannot name a variable. Use a letter, then letters, digits and _.");
                }
                if (!names.add(name)) {
                    throw Refusal.invalid(
                            pointer + "/" + i, "The variable " + name + " is listed twice. List it once.");
                }
            }
        }
        return List.copyOf(names);
    }

    public static void requireCount(int count, String pointer) {
        if (count > InputLimits.VARIABLES) {
            throw new Refusal(ErrorCode.TOO_LARGE, "There are over " + InputLimits.VARIABLES + " variables.", pointer);
        }
    }

    /** x(1), x_{1} and x₁ as x1, α as alpha, and x' as x_prime, as they are read within polynomials. */
    public static String plain(String typed) {
        StringBuilder name = new StringBuilder();
        String bare = DECORATION.matcher(typed.strip()).replaceAll("");
        for (int i = 0; i < bare.length(); i++) {
            char c = bare.charAt(i);
            if (Characters.isGreekLetter(c)) {
                name.append(Characters.greekName(c));
            } else if (c == '\'' || c == '′') {
                name.append("_prime");
            } else {
                name.append(Characters.isSubscript(c) ? Characters.fromSubscript(c) : c);
            }
        }
        return name.toString();
    }

    /** The names that mean something in a ring: its variables, and its field's generator or parameters. */
    public static Set<String> taken(PolynomialRing<?> ring) {
        Set<String> names = new LinkedHashSet<>(ring.variables());
        names.addAll(ring.field().symbols().keySet());
        return names;
    }

    /** y1, y2, ... for a result's symbols, or the same with another stem where one of those is taken. */
    public static List<String> symbols(int count, PolynomialRing<?> ring) {
        Set<String> used = taken(ring);
        List<String> stems = new ArrayList<>(List.of("y", "u", "z", "w"));
        for (int attempt = 0; ; attempt++) {
            String stem = stems.get(attempt);
            List<String> symbols =
                    IntStream.rangeClosed(1, count).mapToObj(i -> stem + i).toList();
            if (symbols.stream().noneMatch(used::contains)) {
                return symbols;
            }
            stems.add(stem + "y");
        }
    }
}
