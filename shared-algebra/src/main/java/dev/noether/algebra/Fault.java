package dev.noether.algebra;

/** Why a question has no answer. */
public enum Fault {
    INVALID_INPUT,
    TOO_LARGE,
    UNSUPPORTED,
    INFINITE_GROUP,
    MODULAR_CASE,
    NOT_INVARIANT,
    UNSOLVABLE
}
