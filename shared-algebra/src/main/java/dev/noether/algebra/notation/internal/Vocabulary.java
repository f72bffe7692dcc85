package dev.noether.algebra.notation.internal;

import dev.noether.algebra.field.Field;
import dev.noether.algebra.field.RationalField;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The names that the texts of one request may use. It decides what {@code xy}, {@code x(1)} and {@code I} mean. */
public final class Vocabulary {
    private static final Pattern INDEX_UNDERSCORE = Pattern.compile("(?<=[A-Za-z])_(?=\\d)");
    private static final Pattern ONE_SYMBOL = Pattern.compile("[A-Za-z]\\d*(_[A-Za-z0-9]+(?<![0-9][A-Za-z]))*");
    private static final Pattern FUNCTIONS = Pattern.compile("(?i)a?(sin|cos|tan)h?|cot|exp|log|ln|abs|cbrt");

    /** With its share of the tree. */
    static final int BYTES_PER_TOKEN = 70;

    private enum Mode {
        DECLARED,
        OPEN,
        BRACKETS
    }

    private final Mode mode;
    private final List<String> variables;
    private final Field<?> field;
    private final Map<String, String> spellings = new HashMap<>();
    private long tokensLeft = InputLimits.TOKENS;

    private Vocabulary(Mode mode, List<String> declared, Field<?> field) {
        this.mode = mode;
        this.variables = declared;
        this.field = field;
        List<String> names = Stream.concat(field.symbols().keySet().stream(), declared.stream())
                .toList();
        for (String variable : names) {
            spellings.putIfAbsent(withoutIndexUnderscore(variable), variable);
        }
        for (String variable : names) {
            spellings.put(variable, variable);
        }
    }

    /** These variables and no others; with none, the texts are numbers. */
    public static Vocabulary declared(List<String> variables) {
        return new Vocabulary(Mode.DECLARED, variables, RationalField.QQ);
    }

    /** The ring's variables, and the names of its field. */
    public static Vocabulary of(PolynomialRing<?> ring) {
        return declared(ring.variables()).over(ring.field());
    }

    /** With the generator or the parameters of a field too. */
    public Vocabulary over(Field<?> field) {
        return new Vocabulary(mode, variables, field);
    }

    /** Any name that is plainly one variable. */
    public static Vocabulary open() {
        return new Vocabulary(Mode.OPEN, List.of(), RationalField.QQ);
    }

    /** Brackets and calls; names are left as they are. */
    public static Vocabulary brackets() {
        return new Vocabulary(Mode.BRACKETS, List.of(), RationalField.QQ);
    }

    /** Lifts the limit on length, for text that this program printed. */
    public Vocabulary unlimited() {
        tokensLeft = Long.MAX_VALUE;
        return this;
    }

    boolean isLimited() {
        return tokensLeft <= InputLimits.TOKENS;
    }

    /** {@code x_1} as {@code x1}. */
    static String withoutIndexUnderscore(String name) {
        return name.indexOf('_') < 0 ? name : INDEX_UNDERSCORE.matcher(name).replaceAll("");
    }

    /** What stands before a name's first digit or underscore. */
    static String stem(String name) {
        int end = 0;
        while (end < name.length() && name.charAt(end) != '_' && !Characters.isDigit(name.charAt(end))) {
            end++;
        }
        return name.substring(0, end);
    }

    void countToken(int column) {
        Budget.charge(1, BYTES_PER_TOKEN);
        if (--tokensLeft < 0) {
            throw PlacedFault.tooLarge(column, "The input has over " + InputLimits.TOKENS + " symbols.");
        }
    }

    boolean readsBrackets() {
        return mode == Mode.BRACKETS;
    }

    boolean isOpen() {
        return mode == Mode.OPEN;
    }

    boolean declares(String name) {
        return spellings.containsKey(name);
    }

    /** Whether {@code e1} or {@code e-1} after a number begins with a variable, and so is no power of ten. */
    boolean declaresStartOf(String exponent) {
        return declares(Characters.isDigit(exponent.charAt(1)) ? exponent : exponent.substring(0, 1));
    }

    /** Whether {@code x(1)} is the variable x1, as in Singular, and not a product or a root of unity. */
    boolean isIndexed(String stem, String digits) {
        return !stem.equals("E")
                && !FUNCTIONS.matcher(stem).matches()
                && ((isOpen() && !declares(stem)) || declares(stem + digits));
    }

    boolean isImaginaryUnit(String name) {
        return !declares(name)
                && ((name.equals("I") && mode != Mode.BRACKETS) || (name.equals("i") && mode == Mode.DECLARED));
    }

    /** The n of Sage's zeta_n, where that is no variable; otherwise 0. */
    int rootOrder(String name) {
        if (!name.startsWith("zeta") || declares(name) || !name.matches("zeta_?[1-9]\\d{0,8}")) {
            return 0;
        }
        int order = Integer.parseInt(name.replaceAll("\\D", ""));
        return mode == Mode.DECLARED || (isOpen() && isRootOfField(order)) ? order : 0;
    }

    private boolean isRootOfField(int order) {
        return order > 2 && !field.isFinite() && field.hasRootOfUnity(order);
    }

    /** The name for Magma's $.1: x1, unless the declared variables have other names. */
    String generator(String digits) {
        int place = digits.length() < 5 ? Integer.parseInt(digits) : 0;
        boolean byPlace = !declares("x" + digits) && place >= 1 && place <= variables.size();
        return byPlace ? variables.get(place - 1) : "x" + digits;
    }

    /** Singular's x2y for x^2*y, which is clear only where every variable is one letter. A first power is not written. */
    boolean isShortNotation(String word) {
        return word.length() > 1
                && !declares(word)
                && declares(word.substring(0, 1))
                && word.chars().allMatch(c -> Characters.isDigit((char) c) || declares(Character.toString(c)))
                && word.matches("(?=.*\\d)(?:[A-Za-z](?:[2-9]\\d*+|1\\d++)?)++")
                && variables.stream().allMatch(variable -> variable.length() == 1);
    }

    /** The names that a run of letters and digits stands for. */
    List<String> split(String word, int column, boolean beforeParenthesis) {
        Budget.charge(word.length() / 4.0, word.length());
        if (readsBrackets() || (beforeParenthesis && word.equals("E"))) {
            return List.of(word);
        }
        String known = spellings.getOrDefault(word, spellings.get(withoutIndexUnderscore(word)));
        if (known != null || isImaginaryUnit(word) || rootOrder(word) > 0) {
            return List.of(known == null ? word : known);
        }
        if (beforeParenthesis && FUNCTIONS.matcher(word).matches()) {
            throw PlacedFault.invalid(
                    column,
                    word
                            + "(...) is not a polynomial. The only functions are sqrt(k), E(n), and cos, sin and exp of multiples of pi.");
        }
        return isOpen() ? List.of(undeclared(word, column)) : glued(word, column);
    }

    private static String undeclared(String word, int column) {
        if (word.length() == 1 ? !word.equals("_") : isOneSymbol(word)) {
            return word;
        }
        throw PlacedFault.invalid(
                column,
                "'" + Excerpt.of(word) + "' could be one variable or a product. Write * between the factors, or list"
                        + " the variables in \"variables\".");
    }

    private static boolean isOneSymbol(String word) {
        String stem = stem(word);
        String spelt = Characters.isGreekName(stem) ? "g" + word.substring(stem.length()) : word;
        return ONE_SYMBOL.matcher(spelt).matches();
    }

    private List<String> glued(String typed, int column) {
        String word = withoutIndexUnderscore(typed);
        // readings[i] counts, up to two, the ways to read the word from i on; cut[i] ends the first name of one.
        Budget.spend(word.length() * (1 + word.length() / 4.0));
        int[] readings = new int[word.length() + 1];
        int[] cut = new int[word.length()];
        readings[word.length()] = 1;
        for (int from = word.length() - 1; from >= 0; from--) {
            for (int to = from + 1; to <= word.length(); to++) {
                if (readings[to] > 0 && declares(word.substring(from, to))) {
                    readings[from] = Math.min(2, readings[from] + readings[to]);
                    cut[from] = to;
                }
            }
        }
        if (readings[0] != 1) {
            throw PlacedFault.invalid(column, "'" + Excerpt.of(typed) + "' " + complaint(readings[0]));
        }
        List<String> factors = new ArrayList<>();
        for (int from = 0; from < word.length(); from = cut[from]) {
            factors.add(spellings.get(word.substring(from, cut[from])));
        }
        return factors;
    }

    private String complaint(int readings) {
        if (readings > 1) {
            return "is a product of the variables in more than one way. Write * between the factors.";
        }
        return variables.isEmpty()
                ? "is not a number. Write numbers with digits, I, E(n) and sqrt(k)."
                : "is not among the variables " + Excerpt.of(String.join(", ", variables))
                        + ". Add it to \"variables\", or make it a parameter of the field, as in QQ(t). Write products with * and powers with ^.";
    }
}
