package dev.noether.internal.jobs.format;

import dev.noether.internal.jobs.json.Binder;
import dev.noether.internal.jobs.json.Json;

/** The forms that a result can be written in. */
public enum Format {
    JSON,
    TEXT,
    LATEX,
    /** The body of the LaTeX document, for a paper that loads amsmath and amssymb. */
    LATEX_FRAGMENT,
    SINGULAR,
    MACAULAY2,
    SAGE,
    MAGMA,
    GAP;

    /** Refuses an unknown name with the nearest known one. */
    public static Format named(String name) {
        return Binder.bind(new Json.Str(name), Format.class, "");
    }
}
