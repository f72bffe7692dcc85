package dev.noether.algebra.notation.internal;

import dev.noether.algebra.notation.internal.Token.Category;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts a text into tokens, folding the spellings of Python, LaTeX, Singular and typeset pages into one. */
final class Lexer {
    private static final Pattern DECIMAL_EXPONENT = Pattern.compile("[eE][-+−]?\\d+");
    private static final Pattern INDEX = Pattern.compile("\\(\\s*(\\d+)\\s*\\)|\\[\\s*(\\d+)\\s*]");
    private static final Pattern LATEX_INDEX = Pattern.compile("_\\{\\s*(\\w+(?:, ?\\w+){0,9})\\s*}");
    private static final Pattern LONE_NAME = Pattern.compile("\\s*[A-Za-z]\\w*\\s*[,)]");

    /** Loaded only where such text occurs, which spares most runs the compiling. */
    private static final class Rare {
        static final Pattern ANGLE = Pattern.compile("\\s*+[({\\\\][^,;=]{0,60}?(?:[pP]i|π)");
        static final Pattern LATEX_PRIME = Pattern.compile("\\^(?:\\\\prime|\\{(?:\\\\prime){1,9}+})");
        static final Pattern LONG_LABEL = Pattern.compile("[A-Za-z']'*+[A-Za-z]|(?<!\\w)\\d\\d");
        static final Pattern INDEXED_LETTER = Pattern.compile("[A-Za-z](?:_?\\d++)?");
        static final Pattern SIDE_BY_SIDE =
                Pattern.compile("[A-Za-z]_\\d++(?:[A-Za-z](?:_\\d++)?)++|([A-Za-z])\\d++(?:\\1\\d++)++");
    }

    private final String text;
    private final Vocabulary vocabulary;
    private final Deque<Token> pending = new ArrayDeque<>();
    private int position;
    private int start;
    private boolean spaced;

    /** Within the argument of cos, sin or exp, pi and i are constants whatever the variables are. */
    private boolean inAngle;

    Lexer(String text, Vocabulary vocabulary) {
        this.text = text;
        this.vocabulary = vocabulary;
    }

    Token next() {
        spaced = false;
        while (pending.isEmpty()) {
            start = position;
            scan();
        }
        vocabulary.countToken(start + 1);
        return pending.removeFirst();
    }

    /** Whether just a name and a closing parenthesis or comma follow, as in {@code f(x)}. */
    boolean atLoneName() {
        return LONE_NAME.matcher(text).region(position, text.length()).lookingAt();
    }

    boolean isInAngle() {
        return inAngle;
    }

    void endAngle() {
        inAngle = false;
    }

    private char peek() {
        return position < text.length() ? text.charAt(position) : 0;
    }

    private void emit(Category category, String spelling) {
        pending.add(new Token(category, spelling, start + 1, spaced));
    }

    private void scan() {
        char c = peek();
        if (position == text.length()) {
            emit(Category.END, "");
        } else if (Characters.isDigit(c) || (c == '.' && startsWithDigit(position + 1))) {
            scanNumber();
        } else if (Characters.isLetter(c) || c == '_') {
            scanName("");
        } else if (Characters.isGreekLetter(c)) {
            position++;
            scanName(Characters.greekName(c));
        } else if (c == '$' && atGenerator(position + 1)) {
            position++;
            scanGenerator();
        } else if (Characters.isSpace(c) || c == '$') {
            position++;
            spaced = true;
        } else if (Characters.fromSuperscript(c) != 0) {
            StringBuilder exponent = new StringBuilder();
            for (; Characters.fromSuperscript(peek()) != 0; position++) {
                exponent.append(Characters.fromSuperscript(peek()));
            }
            emit(Category.SUPERSCRIPT, exponent.toString());
        } else if (c == '\\') {
            scanCommand();
        } else if (c == '[' && vocabulary.readsBrackets()) {
            scanBracket();
        } else {
            scanOperator();
        }
    }

    private boolean startsWithDigit(int index) {
        return index < text.length() && Characters.isDigit(text.charAt(index));
    }

    private boolean atGenerator(int index) {
        return text.startsWith(".", index) && startsWithDigit(index + 1) && !vocabulary.readsBrackets();
    }

    /** Magma's $.1 and P.1. */
    private void scanGenerator() {
        int first = ++position;
        skipDigits();
        emitNames(vocabulary.generator(text.substring(first, Math.min(position, first + InputLimits.NAME_LENGTH))));
    }

    private void scanOperator() {
        char c = Characters.plain(text.charAt(position++));
        boolean doubled = (c == '*' || c == '=' || c == '/') && peek() == c;
        position += doubled ? 1 : 0;
        Category category =
                switch (c) {
                    case '+' -> Category.PLUS;
                    case '-' -> Category.MINUS;
                    case '*' -> doubled ? Category.POWER : Category.TIMES;
                    case '/' -> Category.DIVIDE;
                    case '^' -> Category.POWER;
                    case '=' -> Category.EQUALS;
                    case ',' -> Category.COMMA;
                    case '√' -> Category.ROOT;
                    case '∧', '∨' -> wedge();
                    case '(', '{' -> Category.OPEN;
                    case ')', '}' -> Category.CLOSE;
                    default -> throw strayCharacter();
                };
        emit(category, String.valueOf(c));
    }

    private Category wedge() {
        if (!vocabulary.readsBrackets()) {
            throw PlacedFault.invalid(
                    start + 1, "A meet or a join is no polynomial. Ask brackets.cayley for its value.");
        }
        return Category.WEDGE;
    }

    private PlacedFault strayCharacter() {
        String stray = Character.toString(text.codePointAt(start));
        String hint = "\b\f".contains(stray) ? " In JSON a LaTeX backslash is written twice, as in \\\\frac." : "";
        return PlacedFault.invalid(
                start + 1, "'" + Excerpt.of(stray) + "' has no meaning here. Use + - * / ^ and parentheses." + hint);
    }

    private void scanNumber() {
        skipDigits();
        if (vocabulary.readsBrackets() && Characters.isPrime(peek())) {
            emit(Category.NAME, text.substring(start, position) + primes());
            return;
        }
        if (peek() == '.') {
            position++;
            skipDigits();
        }
        if (peek() == 'e' || peek() == 'E') {
            Matcher exponent = DECIMAL_EXPONENT.matcher(text).region(position, text.length());
            if (exponent.lookingAt() && !vocabulary.declaresStartOf(exponent.group())) {
                position = exponent.end();
            }
        }
        emit(Category.NUMBER, text.substring(start, position).replace('−', '-'));
    }

    private void skipDigits() {
        while (Characters.isDigit(peek())) {
            position++;
        }
    }

    private void scanName(String prefix) {
        StringBuilder name = new StringBuilder(prefix);
        while (name.length() <= InputLimits.NAME_LENGTH && extend(name, prefix.isEmpty())) {}
        name.append(primes());
        if (name.length() > InputLimits.NAME_LENGTH) {
            throw PlacedFault.tooLarge(start + 1, "A name has over " + InputLimits.NAME_LENGTH + " characters.");
        }
        String word = name.toString();
        if (word.equalsIgnoreCase("sqrt") && !vocabulary.declares(word)) {
            emit(Category.ROOT, word);
            return;
        }
        if (Character.isUpperCase(word.charAt(0)) && !vocabulary.declares(word) && atGenerator(position)) {
            scanGenerator();
            return;
        }
        if (scansAngle(word)) {
            return;
        }
        if ((peek() == '(' || peek() == '[') && !vocabulary.readsBrackets()) {
            Matcher index = INDEX.matcher(text).region(position, text.length());
            if (index.lookingAt()) {
                String digits = index.group(peek() == '(' ? 1 : 2);
                if (vocabulary.isIndexed(word, digits)) {
                    word += digits;
                    position = index.end();
                }
            }
        }
        if (vocabulary.isShortNotation(word) && peek() != '^') {
            Rare.INDEXED_LETTER.matcher(word).results().forEach(power -> emitPower(power.group()));
        } else if (vocabulary.isOpen()
                && word.length() > 3
                && Rare.SIDE_BY_SIDE.matcher(word).matches()) {
            Rare.INDEXED_LETTER.matcher(word).results().forEach(factor -> emitNames(factor.group()));
        } else {
            emitNames(word);
        }
    }

    private void emitNames(String word) {
        for (String factor : vocabulary.split(word, start + 1, peek() == '(')) {
            emit(Category.NAME, factor);
        }
    }

    private void emitPower(String letterAndDigits) {
        emit(Category.NAME, letterAndDigits.substring(0, 1));
        if (letterAndDigits.length() > 1) {
            emit(Category.SUPERSCRIPT, letterAndDigits.substring(1));
        }
    }

    /** A point keeps its primes. A variable spells them out, so that every system can take its name. */
    private String primes() {
        int count = 0;
        for (; Characters.isPrime(peek()); position++) {
            count++;
        }
        if (text.startsWith("^\\p", position) || text.startsWith("^{\\p", position)) {
            Matcher latex = Rare.LATEX_PRIME.matcher(text).region(position, text.length());
            if (latex.lookingAt()) {
                count += latex.group().length() / "\\prime".length();
                position = latex.end();
            }
        }
        return count == 0
                ? ""
                : (vocabulary.readsBrackets() ? "'" : "_prime").repeat(Math.min(count, InputLimits.NAME_LENGTH));
    }

    /** Takes the word if it begins cos(pi/3) or e^(pi*i/3), or is a constant within one. */
    private boolean scansAngle(String word) {
        if (inAngle && (word.equalsIgnoreCase(Angles.PI) || word.equalsIgnoreCase("i"))) {
            emit(Category.NAME, word.toLowerCase(Locale.ROOT));
            return true;
        }
        boolean euler = word.equals("e") && peek() == '^';
        boolean function = word.length() == 3 && List.of("cos", "sin", "exp").contains(word.toLowerCase(Locale.ROOT));
        int argument = position + (euler ? 1 : 0);
        if (inAngle
                || !(euler || function)
                || !Rare.ANGLE.matcher(text).region(argument, text.length()).lookingAt()) {
            return false;
        }
        position = argument;
        inAngle = true;
        emit(Category.FUNCTION, euler ? "exp" : word.toLowerCase(Locale.ROOT));
        return true;
    }

    /** Takes the next character or subscript of a name. After a Greek letter, a Latin one starts a new name. */
    private boolean extend(StringBuilder name, boolean takesLetters) {
        char c = peek();
        if (c == '_') {
            Matcher index = LATEX_INDEX.matcher(text).region(position, text.length());
            if (index.lookingAt()) {
                String subscript = index.group(1).replaceAll(", ?", "_");
                boolean plainNumber = Characters.isDigit(subscript.charAt(0))
                        && !name.isEmpty()
                        && Characters.isLetter(name.charAt(name.length() - 1));
                name.append(plainNumber ? "" : "_").append(subscript);
                position = index.end();
                return false;
            }
        }
        if (Characters.isSubscript(c)) {
            name.append(Characters.fromSubscript(c));
            position++;
            return Characters.isSubscript(peek());
        }
        if (Characters.isDigit(c) || c == '_' || (takesLetters && Characters.isLetter(c))) {
            name.append(c);
            position++;
            return true;
        }
        return false;
    }

    private void scanCommand() {
        position++;
        while (Characters.isLetter(peek())) {
            position++;
        }
        if (position == start + 1 && position < text.length()) {
            position++;
        }
        String command = text.substring(start + 1, position);
        switch (command) {
            case "cdot", "times", "ast" -> emit(Category.TIMES, "*");
            case "div" -> emit(Category.DIVIDE, "/");
            case "frac", "dfrac", "tfrac" -> emit(Category.FRACTION, "\\frac");
            case "sqrt" -> emit(Category.ROOT, "\\sqrt");
            case "wedge", "land" -> emit(wedge(), "∧");
            case "vee", "lor" -> emit(wedge(), "∨");
            case "cos", "sin", "exp" -> scanName(command);
            case "{" -> emit(Category.OPEN, "{");
            case "}" -> emit(Category.CLOSE, "}");
            case "left", "right", "big", "bigl", "bigr", "Big", "Bigl", "Bigr", "mathrm", "mathit", "displaystyle" -> {}
            case ",", ";", ":", "!", " ", "quad", "qquad", "(", ")", "[", "]" -> spaced = true;
            default -> {
                if (!Characters.isGreekName(command)) {
                    throw PlacedFault.invalid(
                            start + 1, "The LaTeX command \\" + Excerpt.of(command) + " is not part of a polynomial.");
                }
                scanName(command);
            }
        }
    }

    /** Within a bracket, wedges between single points separate them as commas do. */
    private static String labels(String contents) {
        if (contents.chars().allMatch(c -> c < 128 && c != '\\')) {
            return contents;
        }
        String primed = contents.replaceAll("[′’]|\\^\\\\prime|\\^\\{\\\\prime}", "'");
        String listed = primed.replaceAll("[∧∨]|\\\\wedge|\\\\vee", ",");
        return Rare.LONG_LABEL.matcher(listed).find() ? primed : listed;
    }

    private void scanBracket() {
        int close = text.indexOf(']', position);
        if (close < 0) {
            throw PlacedFault.invalid(start + 1, "This '[' is never closed. Add ']'.");
        }
        emit(Category.BRACKET, labels(text.substring(position + 1, close)));
        position = close + 1;
    }
}
