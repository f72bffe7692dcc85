package dev.noether.internal.jobs.format;

import dev.noether.algebra.notation.internal.Characters;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The output notation, names and plain text in LaTeX. Different names of one result never look alike. */
final class Latex {
    private static final Pattern PIECE = Pattern.compile(
            "E\\((\\d++)\\)|\\[([^\\]]*+)]|(?<![\\\\A-Za-z])([A-Za-z_]\\w*+)|\\^(\\d++)|(\\d++)(?:/(\\d++))?|\\*");

    /** A coefficient that is a quotient of polynomials in parameters. */
    private static final Pattern QUOTIENT =
            Pattern.compile("\\((?:\\(([^()]++)\\)|([^()/ ]++))/(?:\\(([^()]++)\\)|([\\w^]++))\\)");

    private static final Pattern NAME =
            Pattern.compile("([A-Za-z]++)_?((?:[A-Za-z0-9]++(?:_[A-Za-z0-9]++)*+)?)(?<!_)('*+)");

    /** Greek letters that look Latin have no command. */
    private static final Set<String> CAPITALS =
            Set.of("Gamma", "Delta", "Theta", "Lambda", "Xi", "Pi", "Sigma", "Upsilon", "Phi", "Psi", "Omega");

    private static final String PRIME = "_prime";
    private static final int LINE_LENGTH = 100;
    private static final int LONGEST_LINE = 10_000;

    private final Map<String, String> spellings = new HashMap<>();

    /** Where x1 and x_1 would both be x with the index 1, the one with the underscore is set as it was typed. */
    Latex(List<String> names, FieldDeclaration field) {
        Stream<String> root = field.conductor() == 0 ? Stream.empty() : Stream.of(rootOfUnity("" + field.conductor()));
        Map<String, Long> uses = Stream.concat(names.stream().distinct().map(Latex::indexed), root)
                .collect(Collectors.groupingBy(spelling -> spelling, Collectors.counting()));
        for (String name : names) {
            boolean yields = name.contains("_") || indexed(name).equals(rootOfUnity("" + field.conductor()));
            spellings.put(name, yields && uses.getOrDefault(indexed(name), 0L) > 1 ? asTyped(name) : indexed(name));
        }
    }

    /** Without dollar signs. */
    String formula(String printed) {
        String fractions = QUOTIENT.matcher(printed).replaceAll("\\\\frac{$1$2}{$3$4}");
        return wrapped(PIECE.matcher(fractions).replaceAll(piece -> Matcher.quoteReplacement(piece(piece))));
    }

    private String piece(MatchResult piece) {
        if (piece.group(1) != null) {
            return rootOfUnity(piece.group(1));
        } else if (piece.group(2) != null) {
            return Arrays.stream(piece.group(2).split(",", -1))
                    .map(this::name)
                    .collect(Collectors.joining("\\,", "[", "]"));
        } else if (piece.group(3) != null) {
            return name(piece.group(3));
        } else if (piece.group(4) != null) {
            return "^{" + piece.group(4) + "}";
        } else if (piece.group(6) != null) {
            return "\\frac{" + piece.group(5) + "}{" + piece.group(6) + "}";
        }
        return piece.group(5) != null ? piece.group(5) : " ";
    }

    /** TeX reads a line at a time into a buffer of fixed size, and ignores the breaks inside a formula. */
    private static String wrapped(String formula) {
        StringBuilder lines = new StringBuilder(formula.length());
        int column = 0;
        for (int i = 0; i < formula.length(); i++) {
            char c = formula.charAt(i);
            boolean sign = formula.startsWith(" + ", i) || formula.startsWith(" - ", i);
            if (column++ >= (sign ? LINE_LENGTH : LONGEST_LINE) && (c == ' ' || Character.isDigit(c))) {
                lines.append("\n ");
                column = 0;
            }
            lines.append(c);
        }
        return lines.toString();
    }

    private static String rootOfUnity(String order) {
        return "\\zeta_{" + order + "}";
    }

    String name(String name) {
        return spellings.computeIfAbsent(name, Latex::indexed);
    }

    String names(List<String> names) {
        return names.stream().map(this::name).collect(Collectors.joining(", "));
    }

    /** x3_1 as x_{3,1}, x_prime as x', alpha as a Greek letter, and a word as one italic word. */
    private static String indexed(String name) {
        String unprimed = name.replace(PRIME, "");
        Matcher parts = NAME.matcher(unprimed + "'".repeat((name.length() - unprimed.length()) / PRIME.length()));
        if (!parts.matches()) {
            return name.matches("\\d+'*") ? name : asTyped(name);
        }
        String stem = parts.group(1);
        boolean greek = CAPITALS.contains(stem)
                || (Character.isLowerCase(stem.charAt(0)) && Characters.isGreekName(stem) && !stem.equals("omicron"));
        String letter = greek ? "\\" + stem : stem.length() == 1 ? stem : "\\mathit{" + stem + "}";
        String index = parts.group(2).isEmpty() ? "" : "_{" + parts.group(2).replace('_', ',') + "}";
        return letter + index + parts.group(3);
    }

    private static String asTyped(String name) {
        return "\\mathit{" + name.replace("_", "\\_") + "}";
    }

    String field(FieldDeclaration field) {
        String base = field.primeField("\\mathbb{Q}", "\\mathbb{F}_{%s}");
        return switch (field.type()) {
            case PRIME -> base;
            case EXTENSION -> base + "[" + names(field.generators()) + "]/(" + formula(field.modulus()) + ")";
            default -> base + "(" + formula(field.generatorList()) + ")";
        };
    }

    /** A name such as C2 wr S3 or PSL(3,2) as a formula, with its dollar signs. A label stays text. */
    static String groupName(String name) {
        if (Character.isDigit(name.charAt(0))) {
            return text(name);
        }
        String letters = name.replaceAll("([A-Z][A-Za-z]+)", "\\\\mathrm{$1}").replace("Gamma", "\\Gamma ");
        String signs =
                letters.replace(" x ", " \\times ").replace(" wr ", " \\wr ").replace(" : ", " \\rtimes ");
        return "$" + signs.replaceAll("(?<=[A-Z}])\\d+", "_{$0}") + "$";
    }

    static String text(String text) {
        StringBuilder escaped = new StringBuilder();
        text.codePoints()
                .forEach(c -> escaped.append(
                        switch (c) {
                            case '#', '$', '%', '&', '_', '{', '}' -> "\\" + (char) c;
                            case '\\' -> "\\textbackslash{}";
                            case '^' -> "\\textasciicircum{}";
                            case '~' -> "\\textasciitilde{}";
                            case '<' -> "\\textless{}";
                            case '>' -> "\\textgreater{}";
                            case '|' -> "\\textbar{}";
                            default -> Character.isISOControl(c) ? " " : Character.toString(c);
                        }));
        return escaped.toString();
    }
}
