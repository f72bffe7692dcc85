package dev.noether.internal.jobs.input.script;

import dev.noether.algebra.notation.internal.Budget;
import dev.noether.algebra.notation.internal.TextLists;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One statement without its comments, and the line on which it begins. */
record Statement(int line, String text) {
    private static final int WORK = 30;
    private static final int BYTES = 100;

    static List<Statement> split(String script, Language language) {
        Budget.charge(script.length() / 16.0, 2.0 * script.length());
        return new Splitter(script, language).all();
    }

    /** Whether a line that ends in this character must go on. */
    static boolean awaitsMore(char last) {
        return "+-*/^=,\\".indexOf(last) >= 0;
    }

    private static final class Splitter {
        private final String script;
        private final Language language;
        private final List<Statement> statements = new ArrayList<>();
        private final StringBuilder text = new StringBuilder();
        private int place;
        private int line = 1;
        private int firstLine;
        private int depth;
        private char last = ';';

        Splitter(String script, Language language) {
            this.script = script;
            this.language = language;
        }

        List<Statement> all() {
            while (place < script.length()) {
                step();
            }
            end();
            return statements;
        }

        private void step() {
            char c = script.charAt(place);
            Optional<Integer> commentEnd = language.commentEnd(script, place);
            if (commentEnd.isPresent()) {
                skipTo(commentEnd.get());
                append(' ');
            } else if (script.startsWith("\\\n", place)) {
                skipTo(place + 2);
            } else if (language.isQuote(c)) {
                copyString(c);
            } else if (depth <= 0 && isTerminator(c)) {
                end();
                skipTo(place + 1);
            } else {
                depth += TextLists.nesting(c);
                append(c);
                skipTo(place + 1);
            }
        }

        private boolean isTerminator(char c) {
            if (c == ':' && language == Language.MAPLE) {
                return !script.startsWith(":=", place) && !script.startsWith(":-", place);
            }
            return c == ';'
                    || (c == '\n' && language.isLineBased() && (language == Language.SAGE || !awaitsMore(last)));
        }

        private void copyString(char quote) {
            int closing = script.indexOf(quote, place + 1);
            int end = closing < 0 ? script.length() : closing + 1;
            append(quote);
            text.append(script, place + 1, end);
            skipTo(end);
        }

        private void append(char c) {
            if (!Character.isWhitespace(c)) {
                firstLine = text.isEmpty() ? line : firstLine;
                last = c;
                text.append(c);
            } else if (!text.isEmpty()) {
                text.append(c);
            }
        }

        private void skipTo(int end) {
            for (; place < end; place++) {
                line += script.charAt(place) == '\n' ? 1 : 0;
            }
        }

        private void end() {
            if (!text.isEmpty()) {
                Budget.charge(WORK, BYTES);
                statements.add(new Statement(firstLine, text.toString().strip()));
            }
            text.setLength(0);
            depth = 0;
            last = ';';
        }
    }
}
