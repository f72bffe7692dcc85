package dev.noether.algebra.galois;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.Progress;
import dev.noether.algebra.Proof;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.galois.internal.descent.Identification;
import dev.noether.algebra.galois.internal.permutation.Group;
import dev.noether.algebra.galois.internal.permutation.SimpleQuotient;
import dev.noether.algebra.galois.internal.splitting.Identifier;
import dev.noether.algebra.galois.internal.splitting.Stem;
import dev.noether.algebra.group.PermutationGroup;
import dev.noether.algebra.internal.factoring.Factoriser;
import dev.noether.algebra.internal.univariate.FrobeniusSample;
import dev.noether.algebra.polynomial.Polynomial;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The Galois group of a polynomial. Here it is found for an irreducible one over QQ; {@link SplittingGroup} takes any.
 *
 * <pre>{@code GaloisGroup.of(f).label()  // Optional[4T2] for x^4 - 10*x^2 + 1}</pre>
 */
public final class GaloisGroup {
    /** An irreducible factor, with coprime integer coefficients and a positive leading one, and its group. */
    public record Factor(Polynomial<Rational> polynomial, int multiplicity, GaloisGroup group) {}

    /**
     * One question of the descent: given that the Galois group lies in {@code group}, does it lie in a conjugate of
     * {@code subgroup}? The invariant is in the roots x1..xn as {@link #permutations()} numbers them, and is null where
     * none was needed.
     */
    public record Step(String group, String subgroup, @Nullable String invariant, boolean contained, String reason) {}

    private final Identification identification;

    GaloisGroup(Identification identification) {
        this.identification = identification;
    }

    /**
     * The group of an irreducible polynomial in one variable, proved.
     *
     * @throws AlgebraException if the polynomial is reducible, or as {@link #ofFactors} does
     */
    public static GaloisGroup of(Polynomial<Rational> irreducible) {
        return of(Univariate.irreducible(irreducible, Progress.NONE), true, Progress.NONE);
    }

    private static GaloisGroup of(FrobeniusSample irreducible, boolean certify, Progress progress) {
        return new GaloisGroup(Identifier.of(irreducible, () -> new Stem(irreducible, progress), certify, progress));
    }

    /**
     * The irreducible factors of a polynomial in one variable, by degree, each with its group.
     *
     * @param certify whether to prove every step even where that takes long; up to degree 11 they always are
     * @throws AlgebraException for a constant or several variables, and for a factor whose group is out of reach
     */
    public static List<Factor> ofFactors(Polynomial<Rational> f, boolean certify, Progress progress) {
        List<Factor> factors = new ArrayList<>();
        for (Factoriser.Factor factor : Factoriser.factor(Univariate.coefficients(f), progress)) {
            factors.add(new Factor(
                    Univariate.like(
                            f,
                            Arrays.stream(factor.sample().polynomial())
                                    .map(Rational::of)
                                    .toList()),
                    factor.multiplicity(),
                    of(factor.sample(), certify, progress)));
        }
        return List.copyOf(factors);
    }

    /** The largest degree of a polynomial that is taken at all. */
    public static int maxDegree() {
        return Univariate.MAX_DEGREE;
    }

    /** The standard label, such as {@code 4T2}; there is none above degree 23, or for an intransitive group. */
    public Optional<String> label() {
        return Optional.ofNullable(identification.label());
    }

    /** A familiar name such as {@code S40} or {@code D5}; else the label, or {@code G}. */
    public String name() {
        return identification.name();
    }

    /** The group as it permutes the roots, suitably numbered. */
    public PermutationGroup permutations() {
        return identification.group();
    }

    /** The degree of the splitting field. */
    public BigInteger order() {
        return identification.order();
    }

    /** Whether the roots can be written in radicals. */
    public boolean isSolvable() {
        return identification.solvable();
    }

    /** From the top down, such as {@code C2} and {@code A5}. */
    public List<String> compositionFactors() {
        int n = permutations().degree();
        if (identification.isGiant()) {
            return isEven() ? List.of("A" + n) : List.of("C2", "A" + n);
        }
        return SimpleQuotient.compositionFactors(Group.ofOrder(n, permutations().generators(), order()), Progress.NONE);
    }

    /** Whether the discriminant is a square. */
    public boolean isEven() {
        return permutations().isEven();
    }

    /** The descent from Sn, in order. */
    public List<Step> steps() {
        List<Step> steps = new ArrayList<>();
        for (Identification.Step step : identification.steps()) {
            steps.add(new Step(step.group(), step.subgroup(), step.invariant(), step.contained(), step.reason()));
        }
        return List.copyOf(steps);
    }

    /** What the result rests on. */
    public Proof proof() {
        return identification.proof();
    }

    @Override
    public String toString() {
        return name();
    }
}
