/**
 * Stauduhar's descent through the transitive groups.
 *
 * <ul>
 *   <li>{@code Descent} goes from a {@code TabledGroup} down each {@code Branch} to an {@code Identification}.
 *       It works on the roots after a {@code Substitution}. {@code Narrator} words each {@code Finding}.
 *   <li>{@code CycleTypeSieve} and {@code Parity} rule subgroups out; {@code GiantRecognition} finds Sn and An above
 *       the table.
 *   <li>{@code InclusionSearch} tries {@code ShortCosets} at some {@code Precision} for an {@code Outcome}.
 *       {@code ResolventProof}, {@code SetProof} and {@code SubfieldProof} prove an inclusion, the last two by
 *       {@code SetSums}.
 * </ul>
 */
package dev.noether.algebra.galois.internal.descent;
