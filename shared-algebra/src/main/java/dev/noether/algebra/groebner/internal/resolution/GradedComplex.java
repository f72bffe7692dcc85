package dev.noether.algebra.groebner.internal.resolution;

import dev.noether.algebra.polynomial.Polynomial;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;

/** A minimal free resolution of a quotient by a proper ideal, whose maps are built when asked for. */
public interface GradedComplex<E> {
    /** For each step from 0, how many generators its free module has in each degree. */
    List<Map<Long, BigInteger>> ranks();

    /** The columns of the map from this step, counted from 1, to the one before; by ascending degree. */
    List<List<Polynomial<E>>> columns(int step);
}
