/**
 * The group of a splitting field in any degree, with subgroups and invariants computed for the group at hand (Fieker and
 * Klüners 2014). {@code Splitting} runs these steps.
 *
 * <ol>
 *   <li>Each irreducible factor is a {@code Stem}. Its factors over its own field give the orbits on pairs of
 *       {@code Roots}, at a prime of {@code PrimeChoice}, and so a {@code Tower} of block systems.
 *   <li>{@code LocalDescent} finds the primitive group between each two systems. The elements of their wreath product
 *       that keep the orbits on pairs are the starting group, which acts on all blocks: the {@code Nodes}.
 *   <li>{@code LayerDescent} goes down a chief series of it, and asks at each factor whether the Galois group lies in a
 *       complement. {@code SquareClasses} asks for all of index 2 at once.
 * </ol>
 *
 * <p>{@code InclusionTest} answers such questions by an {@code OrbitSum} of each {@code Quantity} at {@code Values}.
 * {@code InvariantFinder} builds it from {@code SetFamilies} or from what {@code CharacterSearch} lists: each
 * {@code BlockCharacter} sums the {@code Transfer} of a {@code LocalCharacter} or of several, and has a
 * {@code GroupRingElement} for its resolvent. {@code Log} words the steps.
 *
 * <p>On these stand {@code Identifier} for an irreducible polynomial, {@code ProductGroup} for a reducible one,
 * {@code RelativeGroup} with its shortcut {@code SymmetricRecognition} for a number field, and {@code BlockFields}.
 */
package dev.noether.algebra.galois.internal.splitting;
