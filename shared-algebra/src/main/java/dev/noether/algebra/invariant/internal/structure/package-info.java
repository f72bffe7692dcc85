/**
 * What is built on the generators. A {@code Study} holds the action and decides ranks in a {@code Shadow} modulo a
 * prime.
 *
 * <ul>
 *   <li>{@code Decomposition}: {@code OptimalPrimaries} ({@code DegreeVectors}, {@code KemperCriterion},
 *       {@code ParameterSearch}, {@code InvariantList}) or {@code DadePrimaries}, then {@code SecondaryInvariants}.
 *   <li>{@code SplitDecomposition} serves large permutation groups that have a {@code ReflectionSplitting}, and decides
 *       ranks on {@code FibreImages}.
 *   <li>{@code PresentedDecomposition} serves the groups that are not finite.
 *   <li>{@code Relations} by {@code RelationSearch}, and {@code Subalgebras} by {@code Rewriter}. Both do linear
 *       algebra on {@code Products}: {@code ProductRelations} among {@code ProductValues} at points of {@code Scalars}.
 *       {@code PowerSumGenerators} is the short way for Sn and An.
 *   <li>Where the characteristic divides the order, {@code ModularSecondaries}. Their {@code ModuleResolution}, and any
 *       {@code MultiplicationTable}, are written in {@code ModuleTerms}.
 *   <li>{@code Resolution}: the {@code KoszulHomology} of an {@code ArtinianAlgebra}, as a {@code BettiPolynomial}.
 * </ul>
 */
package dev.noether.algebra.invariant.internal.structure;
