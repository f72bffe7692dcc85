package dev.noether.algebra.notation.internal;

/**
 * One word of an expression, in its standard spelling.
 *
 * @param spaced whether white space came before it
 */
record Token(Category category, String text, int column, boolean spaced) {
    enum Category {
        NUMBER,
        NAME,
        /** An exponent written in raised digits. */
        SUPERSCRIPT,
        /** The text between square brackets. */
        BRACKET,
        FRACTION,
        ROOT,
        /** cos, sin or exp, before a multiple of pi. */
        FUNCTION,
        /** The sign of a meet or a join. */
        WEDGE,
        PLUS,
        MINUS,
        TIMES,
        DIVIDE,
        POWER,
        EQUALS,
        COMMA,
        OPEN,
        CLOSE,
        END
    }

    String described() {
        return category == Category.END ? "the end" : "'" + Excerpt.of(text) + "'";
    }
}
