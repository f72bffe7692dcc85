package dev.noether.internal.jobs.input.script;

/**
 * One token of a statement.
 *
 * @param spaced whether white space came before it
 * @param opensLine whether a line's end came before it
 */
record Word(Category category, String text, boolean spaced, boolean opensLine) {
    enum Category {
        NUMBER,
        NAME,
        STRING,
        SIGN,
        END
    }

    boolean is(String sign) {
        return category == Category.SIGN && text.equals(sign);
    }
}
