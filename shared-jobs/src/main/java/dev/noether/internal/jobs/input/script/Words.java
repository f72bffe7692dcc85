package dev.noether.internal.jobs.input.script;

import dev.noether.algebra.notation.internal.Budget;
import dev.noether.algebra.notation.internal.Characters;
import dev.noether.internal.jobs.input.script.Word.Category;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts a statement into words. It refuses nothing: what is no name, number or string is a sign. */
final class Words {
    private static final int BYTES_PER_WORD = 80;
    private static final List<String> LONG_SIGNS =
            List.of("+:=", ":=", "+=", "-=", "*=", "==", "=>", "->", "**", "//", "..", ":-", "&&");
    private static final Pattern NUMBER = Pattern.compile("\\d++(?:\\.(?![.A-Za-z])\\d*+)?(?:[eE][-+]?\\d++)?");
    private static final Pattern MATHEMATICA_NUMBER = Pattern.compile("\\d++(?:\\.\\d*+)?");
    private static final Pattern NAMED_LETTER = Pattern.compile("\\\\\\[(Capital)?([A-Z][a-z]{1,10})]");

    /** Singular reads 2/3x2y as one word. */
    private static final Pattern SINGULAR_MONOMIAL = Pattern.compile("\\d++(?:/\\d++)?[A-Za-z][A-Za-z0-9]*+");

    private final String text;
    private final Language language;
    private final List<Word> words = new ArrayList<>();
    private int place;
    private boolean spaced;
    private boolean opensLine;

    private Words(String text, Language language) {
        this.text = text;
        this.language = language;
    }

    /** The last word is the end. */
    static List<Word> of(String statement, Language language) {
        Words scanner = new Words(statement, language);
        while (scanner.place < statement.length()) {
            scanner.scan();
        }
        scanner.add(Category.END, "", statement.length());
        return scanner.words;
    }

    private void scan() {
        char c = text.charAt(place);
        if (Characters.isSpace(c)) {
            spaced = true;
            opensLine |= c == '\n';
            place++;
        } else if (Characters.isDigit(c)) {
            scanNumber();
        } else if (startsName(c)) {
            scanName();
        } else if (language.isQuote(c)) {
            int closing = text.indexOf(c, place + 1);
            int end = closing < 0 ? text.length() : closing;
            add(Category.STRING, text.substring(place + 1, end), Math.min(end + 1, text.length()));
        } else {
            scanSign(c);
        }
    }

    private void scanNumber() {
        Matcher monomial = at(SINGULAR_MONOMIAL);
        if (language == Language.SINGULAR && monomial.lookingAt()) {
            add(Category.NAME, monomial.group(), monomial.end());
        } else {
            Matcher number = at(language == Language.MATHEMATICA ? MATHEMATICA_NUMBER : NUMBER);
            add(Category.NUMBER, number.lookingAt() ? number.group() : "", number.end());
        }
    }

    private boolean startsName(char c) {
        return Character.isLetter(c)
                || c == '$'
                || (c == '_' && language != Language.MACAULAY2)
                || (c == '@' && language.isOneOf(Language.SINGULAR, Language.OSCAR));
    }

    private void scanName() {
        int end = place + 1;
        while (end < text.length() && continuesName(text.charAt(end))) {
            end++;
        }
        add(Category.NAME, text.substring(place, end), end);
    }

    private boolean continuesName(char c) {
        return startsName(c)
                || Characters.isDigit(c)
                || Characters.isSubscript(c)
                || (c == '\'' && language == Language.MACAULAY2)
                || (c == '!' && language == Language.OSCAR);
    }

    private void scanSign(char c) {
        Matcher letter = at(NAMED_LETTER);
        if (c == '\\' && letter.lookingAt()) {
            String name = letter.group(1) == null ? letter.group(2).toLowerCase(Locale.ROOT) : letter.group(2);
            add(Category.NAME, name, letter.end());
        } else if (c == '\'' && language == Language.MAPLE) {
            // Maple's quotes only delay evaluation.
            place++;
        } else if (c == '→') {
            add(Category.SIGN, "->", place + 1);
        } else {
            String sign = longSign(c);
            add(Category.SIGN, sign, place + sign.length());
        }
    }

    private String longSign(char c) {
        for (String sign : LONG_SIGNS) {
            if (text.startsWith(sign, place)) {
                return sign;
            }
        }
        return String.valueOf(Characters.plain(c));
    }

    private Matcher at(Pattern pattern) {
        return pattern.matcher(text).region(place, text.length());
    }

    private void add(Category category, String spelling, int end) {
        Budget.charge(1, BYTES_PER_WORD);
        words.add(new Word(category, spelling, spaced, opensLine));
        place = end;
        spaced = false;
        opensLine = false;
    }
}
