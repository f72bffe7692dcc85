package dev.noether.internal.jobs;

/** How doubtful input was read, and how to write the other meaning. It belongs to a request, not to its result. */
public record Warning(
        @Doc("How the input was read, and how to write the other meaning") String detail,
        @Doc("A JSON pointer to the value in the request") String pointer) {}
