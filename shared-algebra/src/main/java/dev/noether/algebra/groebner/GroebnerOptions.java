package dev.noether.algebra.groebner;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.polynomial.PowerSeries;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** How a {@link GroebnerBasis} is computed. Immutable: start from {@link #DEFAULT}. */
public final class GroebnerOptions {
    /** The whole basis, proved where that is cheap and otherwise probable. */
    public static final GroebnerOptions DEFAULT = new GroebnerOptions(false, null, OptionalLong.empty(), null);

    private final boolean certify;
    private final int @Nullable [] weights;
    private final OptionalLong maxDegree;
    private final @Nullable PowerSeries hilbertSeries;

    private GroebnerOptions(
            boolean certify, int @Nullable [] weights, OptionalLong maxDegree, @Nullable PowerSeries hilbertSeries) {
        this.certify = certify;
        this.weights = weights;
        this.maxDegree = maxDegree;
        this.hilbertSeries = hilbertSeries;
    }

    /** The default options, graded by these weights. */
    static GroebnerOptions gradedBy(int[] weights) {
        return Arrays.stream(weights).allMatch(weight -> weight == 1) ? DEFAULT : DEFAULT.withWeights(weights);
    }

    /** Whether the result must be proved, whatever that costs. */
    public GroebnerOptions withCertify(boolean prove) {
        return new GroebnerOptions(prove, weights, maxDegree, hilbertSeries);
    }

    /**
     * Positive degrees of the variables, 1 by default. They leave the order alone: they grade {@link #withMaxDegree}
     * and {@link #withHilbertSeries}, and input that is homogeneous for them is computed degree by degree.
     */
    public GroebnerOptions withWeights(int... degrees) {
        if (Arrays.stream(degrees).anyMatch(degree -> degree <= 0)) {
            throw AlgebraException.invalid("The degrees of the variables must be positive.");
        }
        return new GroebnerOptions(certify, degrees.clone(), maxDegree, hilbertSeries);
    }

    /** Keeps only the elements of the basis up to this degree. The input must be homogeneous. */
    public GroebnerOptions withMaxDegree(long degree) {
        return new GroebnerOptions(certify, weights, OptionalLong.of(degree), hilbertSeries);
    }

    /**
     * The Hilbert series of the quotient ring, for which the caller vouches; it spares the reductions to zero. The
     * input must be homogeneous.
     */
    public GroebnerOptions withHilbertSeries(PowerSeries series) {
        return new GroebnerOptions(certify, weights, maxDegree, series);
    }

    public boolean certify() {
        return certify;
    }

    public Optional<int[]> weights() {
        return Optional.ofNullable(weights).map(int[]::clone);
    }

    public OptionalLong maxDegree() {
        return maxDegree;
    }

    public Optional<PowerSeries> hilbertSeries() {
        return Optional.ofNullable(hilbertSeries);
    }
}
