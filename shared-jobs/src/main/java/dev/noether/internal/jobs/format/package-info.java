/**
 * Results as text, LaTeX and scripts, each with the question that they answer.
 *
 * <p>{@code Formats} is the way in. A {@code Sheet} lays out any kind's result as a list of {@code Entry}, beside the
 * {@code Asked} input and its {@code GroupGenerators}. {@code TextForm} and {@code LatexForm} write it for a reader.
 * {@code Script} writes it for a system, whose spelling is a {@code Dialect}: {@code Identifiers} finds free names,
 * {@code FieldDeclaration} and {@code RingDeclaration} describe what is declared, and {@code ScriptRing} rewrites
 * formulas.
 */
package dev.noether.internal.jobs.format;
