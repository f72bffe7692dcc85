/**
 * Reads the declarations in a script or session of another computer algebra system. One grammar and one table of
 * functions serve all systems, and {@link dev.noether.internal.jobs.input.script.Language} holds what differs. Nothing
 * is computed: polynomials stay text, with names replaced by what they stand for.
 */
package dev.noether.internal.jobs.input.script;
