package dev.noether.algebra.group;

import dev.noether.algebra.Progress;
import dev.noether.algebra.linear.Matrix;
import dev.noether.algebra.polynomial.PowerSeries;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/** One way to hold a finite linear group. {@link LinearGroup} documents the questions. */
sealed interface Representation<E> permits PermutationRepresentation, DiagonalRepresentation, MatrixRepresentation {
    int dimension();

    BigInteger order();

    List<Matrix<E>> generators();

    List<List<Matrix<E>>> transversals(Progress progress);

    boolean isMonomial();

    boolean isAbelian();

    /** A permutation or diagonal group fixes a line. */
    default boolean isIrreducible(Progress progress) {
        return dimension() == 1;
    }

    int fixedDimension();

    BigInteger reflectionCount(Progress progress);

    boolean isReflectionGroup(Progress progress);

    PowerSeries molienSeries(Progress progress);

    /** In characteristic 0, for a group that its reflections do not generate. */
    Optional<Singularity> singularity(Progress progress);

    /** A text that depends on the set of matrices alone and determines it. */
    String canonicalForm();
}
