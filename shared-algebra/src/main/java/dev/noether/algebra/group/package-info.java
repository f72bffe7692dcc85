/**
 * Finite groups, and the data of those that are not: {@code Torus}, {@code ClassicalGroup} and {@code AlgebraicGroup}.
 *
 * <ul>
 *   <li>Permutations: {@code Permutation} and its {@code CycleNotation}; {@code PermutationGroup} on a
 *       {@code StabiliserChain}, with {@code Orbits}, {@code ElementIterator}, {@code CycleTypeCounter}, and
 *       {@code Giant} for Sn and An. {@code TransitiveGroups} lists each {@code TransitiveGroup}, a
 *       {@code ListedGroup}.
 *   <li>Matrices: {@code LinearGroup} holds a {@code Representation} of one of three kinds:
 *       {@code PermutationRepresentation}; {@code DiagonalRepresentation}, a {@code DiagonalAction} with its
 *       {@code DiagonalLattice}; or {@code MatrixRepresentation}, which goes through {@code FormOrbits}, an
 *       {@code ElementTable} and a {@code SubgroupChain}, after {@code InfiniteOrderSearch}.
 *   <li>Series: {@code MolienSeries} from {@code Spectra}, {@code DiagonalSeries}, and {@code ReflectionDegrees}. A
 *       {@code Homomorphism} twists them.
 *   <li>The quotient's {@code Singularity}: {@code PermutationQuotient}, {@code MatrixQuotient}, {@code Ages} and
 *       {@code InvariantFactors}.
 * </ul>
 */
package dev.noether.algebra.group;
