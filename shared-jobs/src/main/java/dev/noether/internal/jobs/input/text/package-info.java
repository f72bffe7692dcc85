/** Reads pasted text that is no script: lists of polynomials, printed output, LaTeX, matrices and groups. */
package dev.noether.internal.jobs.input.text;
