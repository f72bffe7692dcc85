package dev.noether.internal.jobs.format;

import dev.noether.algebra.notation.internal.NaturalOrder;
import dev.noether.algebra.polynomial.MonomialOrder;
import dev.noether.internal.jobs.Syntax;
import dev.noether.internal.jobs.input.Orders;
import dev.noether.internal.jobs.input.RingEcho;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The ring that a script needs for one syntax of a result, and formulas as its elements. */
final class ScriptRing {
    private static final Pattern WORD = Pattern.compile("E\\(\\d+\\)|\\[[^\\]]*]|[A-Za-z_]\\w*");
    private static final Pattern BRACKET_OR_EXPONENT = Pattern.compile("(\\[[^\\]]*])|\\^(\\d{5,})");
    private static final int TERMS_IN_A_PIECE = 100;

    private final Dialect dialect;
    private final Identifiers identifiers;
    private final Map<String, String> names = new LinkedHashMap<>();
    private final RingDeclaration declaration;

    ScriptRing(Syntax syntax, Sheet sheet, Dialect dialect, Identifiers identifiers) {
        this.dialect = dialect;
        this.identifiers = identifiers;
        Set<String> brackets = new TreeSet<>(NaturalOrder.INSTANCE);
        long largestExponent = survey(syntax, sheet, brackets);
        MonomialOrder order = MonomialOrder.GREVLEX;
        switch (syntax) {
            case SERIES -> names.put("t", identifiers.fresh("t"));
            case SYMBOLIC -> sheet.symbols().forEach(symbol -> names.put(symbol, identifiers.of(symbol)));
            case BRACKETS ->
                brackets.forEach(bracket -> names.put(bracket, identifiers.fresh("p" + (names.size() + 1))));
            default -> {
                RingEcho ring = sheet.ring().orElseThrow();
                order = ring.variables().isEmpty() ? order : Orders.parse(ring.order(), ring.variables());
                blockByBlock(ring.variables(), order)
                        .forEach(variable -> names.put(variable, identifiers.of(variable)));
            }
        }
        // Most systems have no ring without variables.
        List<String> variables = names.isEmpty() ? List.of(identifiers.fresh("x")) : List.copyOf(names.values());
        FieldDeclaration field = syntax == Syntax.SERIES
                ? FieldDeclaration.of("QQ")
                : sheet.field().renamed(identifiers::of);
        this.declaration = new RingDeclaration(
                identifiers.fresh(letter(syntax)),
                field,
                field.generators().isEmpty() ? dialect.primeField(field) : identifiers.field(),
                variables,
                order,
                String.join(", ", sheet.grading(syntax)),
                largestExponent);
    }

    private static String letter(Syntax syntax) {
        return switch (syntax) {
            case SERIES -> "T";
            case SYMBOLIC -> "S";
            case BRACKETS -> "B";
            default -> "R";
        };
    }

    /** Collects the result's brackets, and returns the largest exponent of five digits or more. */
    private static long survey(Syntax syntax, Sheet sheet, Set<String> brackets) {
        List<Entry> entries = new ArrayList<>(sheet.entries());
        entries.addAll(syntax == Syntax.POLYNOMIAL ? sheet.asked().formulas() : List.of());
        TreeSet<Long> exponents = new TreeSet<>(List.of(0L));
        entries.forEach(entry -> entry.forEachLeaf(leaf -> {
            Matcher found = BRACKET_OR_EXPONENT.matcher(
                    leaf.syntax() == syntax ? leaf.value().toString() : "");
            while (found.find()) {
                if (found.group(1) != null) {
                    brackets.add(found.group(1));
                } else {
                    exponents.add(Long.parseLong(found.group(2)));
                }
            }
        }));
        return exponents.last();
    }

    private static List<String> blockByBlock(List<String> variables, MonomialOrder order) {
        return order instanceof MonomialOrder.Blocks blocks
                ? blocks.blocks().stream()
                        .flatMap(List::stream)
                        .map(variables::get)
                        .toList()
                : variables;
    }

    RingDeclaration declaration() {
        return declaration;
    }

    /** The variables by the user's names, in the order of their declaration. */
    List<String> usersVariables() {
        return List.copyOf(names.keySet());
    }

    /** The declaration, after a comment for each variable that stands for a bracket. */
    String declared() {
        StringBuilder lines = new StringBuilder();
        names.forEach((word, name) ->
                lines.append(word.startsWith("[") ? dialect.comment(name + " is the bracket " + word) + "\n" : ""));
        return lines + dialect.declare(declaration);
    }

    /** Whether the formula has only this ring's variables and numbers. */
    boolean holds(String printed) {
        return WORD.matcher(printed)
                .results()
                .allMatch(word -> names.containsKey(word.group())
                        || declaration.field().generators().contains(identifiers.of(word.group())));
    }

    /** The formula as an element of the ring, also where it is a constant. */
    String element(String printed) {
        boolean constant = WORD.matcher(printed).results().noneMatch(word -> names.containsKey(word.group()));
        return constant ? dialect.constant(sum(printed), declaration) : sum(printed);
    }

    /** The formula in the script's names. */
    String sum(String printed) {
        String renamed = WORD.matcher(printed)
                .replaceAll(word -> names.getOrDefault(word.group(), identifiers.of(word.group())));
        List<String> pieces = pieces(dialect.sum(renamed, declaration));
        return pieces.size() == 1 ? pieces.get(0) : dialect.longSum(pieces);
    }

    List<List<String>> rows(List<List<String>> printed) {
        return printed.stream().map(row -> row.stream().map(this::sum).toList()).toList();
    }

    /** Cuts before every so many terms, but never so that the last piece is a lone constant. */
    private static List<String> pieces(String sum) {
        List<String> pieces = new ArrayList<>();
        int depth = 0;
        int terms = 0;
        int start = 0;
        int lastSign = Math.max(sum.lastIndexOf(" + "), sum.lastIndexOf(" - "));
        for (int i = 0; i < lastSign; i++) {
            char c = sum.charAt(i);
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            boolean sign = depth == 0 && (sum.startsWith(" + ", i) || sum.startsWith(" - ", i));
            if (sign && ++terms % TERMS_IN_A_PIECE == 0) {
                pieces.add(sum.substring(start, i));
                start = sum.charAt(i + 1) == '+' ? i + " + ".length() : i + 1;
            }
        }
        pieces.add(sum.substring(start));
        return pieces;
    }
}
