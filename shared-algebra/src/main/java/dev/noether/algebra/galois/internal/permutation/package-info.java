/**
 * The structure of permutation groups, as far as a descent needs it.
 *
 * <ul>
 *   <li>A {@code Group} has closures and kernels; a {@code Transversal} gives stabilisers and cosets, and a
 *       {@code GeneratorMap} relators and homomorphisms. {@code Permutations} restricts, powers and reads elements.
 *   <li>{@code Orbitals} colours pairs and finds blocks; {@code ColourSymmetries} is the backtrack search.
 *   <li>A chief factor is an {@code AbelianLayer}, cut by the {@code MeatAxe}, with its {@code Complements}; or a
 *       {@code SimpleLayer} of copies of a {@code SimpleQuotient}, with its {@code Diagonals}.
 *   <li>{@code PrimitiveGroups} and {@code Labels} read the tables; a label is looked up by a {@code Fingerprint}.
 * </ul>
 */
package dev.noether.algebra.galois.internal.permutation;
