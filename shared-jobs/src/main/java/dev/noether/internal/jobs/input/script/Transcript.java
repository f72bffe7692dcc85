package dev.noether.internal.jobs.input.script;

import dev.noether.algebra.notation.internal.Budget;
import dev.noether.algebra.notation.internal.TextLists;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reduces a session to what was typed at its prompts. Every line keeps its number. */
final class Transcript {
    private static final Pattern MATHEMATICA_OUTPUT = Pattern.compile("\\h*+(?:Out\\[|During evaluation)");

    private final Language language;
    private final Pattern prompt;
    private int depth;
    private boolean typing;

    private Transcript(Language language) {
        this.language = language;
        this.prompt = Pattern.compile(
                "^\\h*+(?:"
                        + switch (language) {
                            case SINGULAR -> ">|\\.(?= )";
                            case MACAULAY2 -> "i\\d++ :";
                            case MAGMA, MAPLE -> ">(?![;:])";
                            case SAGE -> "sage:|\\.{4}:|>>>|\\.{3}(?= )";
                            case OSCAR -> "julia>";
                            case GAP -> "(?:gap)?>";
                            case MATHEMATICA -> "In\\[\\d*+]\\h*+:=";
                        }
                        + ")",
                Pattern.MULTILINE);
    }

    static String typed(String text, Language language) {
        Transcript transcript = new Transcript(language);
        Budget.charge(text.length() / 16.0, 2.0 * text.length());
        if (!transcript.prompt.matcher(text).find()) {
            return text;
        }
        StringBuilder typed = new StringBuilder();
        text.lines().forEach(line -> typed.append(transcript.typedPart(line)).append('\n'));
        return typed.toString();
    }

    private String typedPart(String line) {
        Budget.spend(1);
        Matcher prompted = prompt.matcher(line);
        String typed = prompted.lookingAt() ? line.substring(prompted.end()) : goesOn(line) ? line : "";
        typing = !typed.isBlank() && (marksOutput() || isUnfinished(typed));
        return typed;
    }

    private boolean goesOn(String line) {
        return typing && !MATHEMATICA_OUTPUT.matcher(line).lookingAt();
    }

    /** These put a blank line or a label before output, so all lines up to there are input. */
    private boolean marksOutput() {
        return language.isOneOf(Language.MACAULAY2, Language.MATHEMATICA);
    }

    private boolean isUnfinished(String typed) {
        char last = ';';
        for (int i = 0; i < typed.length() && language.commentEnd(typed, i).isEmpty(); i++) {
            char c = typed.charAt(i);
            depth = Math.max(0, depth + TextLists.nesting(c));
            last = Character.isWhitespace(c) ? last : c;
        }
        return depth > 0 || (language.isLineBased() ? Statement.awaitsMore(last) : last != ';' && last != ':');
    }
}
