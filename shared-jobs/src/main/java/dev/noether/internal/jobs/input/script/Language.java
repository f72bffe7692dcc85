package dev.noether.internal.jobs.input.script;

import java.util.List;
import java.util.Optional;

/** The systems whose scripts are read, and the syntax in which they differ. */
public enum Language {
    SINGULAR("Singular", "//", "/*", "*/"),
    MACAULAY2("Macaulay2", "--", "-*", "*-"),
    MAGMA("Magma", "//", "/*", "*/"),
    SAGE("Sage", "#", "\"\"\"", "\"\"\""),
    OSCAR("OSCAR", "#", "#=", "=#"),
    GAP("GAP", "#", "", ""),
    MATHEMATICA("Mathematica", "", "(*", "*)"),
    MAPLE("Maple", "#", "(*", "*)");

    private final String title;
    private final String lineComment;
    private final String commentOpening;
    private final String commentClosing;

    Language(String title, String lineComment, String commentOpening, String commentClosing) {
        this.title = title;
        this.lineComment = lineComment;
        this.commentOpening = commentOpening;
        this.commentClosing = commentClosing;
    }

    public String title() {
        return title;
    }

    /** Where a comment starts at this place, the place after it. */
    Optional<Integer> commentEnd(String text, int place) {
        if (!commentOpening.isEmpty() && text.startsWith(commentOpening, place)) {
            int closing = text.indexOf(commentClosing, place + commentOpening.length());
            return Optional.of(closing < 0 ? text.length() : closing + commentClosing.length());
        }
        if (!lineComment.isEmpty() && text.startsWith(lineComment, place)) {
            int lineEnd = text.indexOf('\n', place);
            return Optional.of(lineEnd < 0 ? text.length() : lineEnd);
        }
        return Optional.empty();
    }

    boolean isQuote(char c) {
        return c == '"' || (c == '\'' && this == SAGE);
    }

    /** Whether a line's end can end a statement. */
    boolean isLineBased() {
        return isOneOf(MACAULAY2, SAGE, OSCAR, MATHEMATICA);
    }

    /** Whether {@code =} assigns, and not only {@code :=}. */
    boolean assignsByEquals() {
        return !isOneOf(MAGMA, GAP, MAPLE);
    }

    /** Whether a name needs no declaration to be an unknown. */
    boolean isSymbolic() {
        return isOneOf(MATHEMATICA, MAPLE);
    }

    int firstIndex() {
        return isOneOf(SAGE, MACAULAY2) ? 0 : 1;
    }

    String defaultOrder() {
        return isOneOf(MAGMA, MATHEMATICA) ? "lex" : "grevlex";
    }

    /** The words that begin a loop, a branch or a procedure. */
    List<String> controlWords() {
        return switch (this) {
            case SINGULAR -> List.of("for", "while", "if", "proc", "execute");
            case MACAULAY2 -> List.of("for", "while", "if", "apply", "scan", "table", "->");
            case MAGMA -> List.of("for", "while", "repeat", "if", "function", "procedure", "func", "proc", "eval");
            case SAGE -> List.of("for", "while", "if", "def", "lambda", "class", "exec");
            case OSCAR -> List.of("for", "while", "if", "function", "do", "->");
            case GAP -> List.of("for", "while", "repeat", "if", "function", "->");
            case MATHEMATICA -> List.of("For", "While", "Do", "If", "Table", "Function", "Module", "Block", "&");
            case MAPLE -> List.of("for", "while", "do", "if", "proc", "seq", "->");
        };
    }

    boolean isOneOf(Language... languages) {
        return List.of(languages).contains(this);
    }
}
