package dev.noether.algebra.galois;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.Progress;
import dev.noether.algebra.Proof;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.galois.internal.descent.Descent;
import dev.noether.algebra.galois.internal.descent.GiantRecognition;
import dev.noether.algebra.galois.internal.descent.Identification;
import dev.noether.algebra.group.PermutationGroup;
import dev.noether.algebra.group.TransitiveGroup;
import dev.noether.algebra.group.TransitiveGroups;
import dev.noether.algebra.internal.factoring.Factoriser;
import dev.noether.algebra.internal.univariate.FrobeniusSample;
import dev.noether.algebra.polynomial.Polynomial;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The Galois group of an irreducible polynomial over QQ: any group up to degree 15, and Sn and An above.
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

    private GaloisGroup(FrobeniusSample irreducible, boolean certify, Progress progress) {
        this.identification = irreducible.degree() <= TransitiveGroups.maxDegree()
                ? Descent.identify(irreducible, certify, progress)
                : GiantRecognition.run(irreducible, progress);
    }

    /**
     * The group of an irreducible polynomial in one variable, proved.
     *
     * @throws AlgebraException if the polynomial is reducible, or as {@link #ofFactors} does
     */
    public static GaloisGroup of(Polynomial<Rational> irreducible) {
        List<Factoriser.Factor> factors = Factoriser.factor(Univariate.coefficients(irreducible), Progress.NONE);
        if (factors.size() > 1 || factors.get(0).multiplicity() > 1) {
            throw AlgebraException.invalid("The polynomial is reducible. Ask for the groups of its factors.");
        }
        return new GaloisGroup(factors.get(0).sample(), true, Progress.NONE);
    }

    /**
     * The irreducible factors of a polynomial in one variable, by degree, each with its group.
     *
     * @param certify whether to prove every step even where that takes long; up to degree 11 they always are
     * @throws AlgebraException for a constant or several variables, and for a factor above degree 15 whose group is not
     *     shown to be Sn or An
     */
    public static List<Factor> ofFactors(Polynomial<Rational> f, boolean certify, Progress progress) {
        List<Factor> factors = new ArrayList<>();
        for (Factoriser.Factor factor : Factoriser.factor(Univariate.coefficients(f), progress)) {
            factors.add(new Factor(
                    Univariate.polynomial(
                            f.ring(), Univariate.variable(f), factor.sample().polynomial()),
                    factor.multiplicity(),
                    new GaloisGroup(factor.sample(), certify, progress)));
        }
        return List.copyOf(factors);
    }

    /** The largest degree of a polynomial that is taken at all. */
    public static int maxDegree() {
        return Univariate.MAX_DEGREE;
    }

    /** The standard label, such as {@code 4T2}; there is none above degree 15. */
    public Optional<String> label() {
        return Optional.ofNullable(identification.tabled()).map(TransitiveGroup::label);
    }

    /** A familiar name such as {@code S40} or {@code D5}; the label where there is none. */
    public String name() {
        return identification.name();
    }

    /** The group as it permutes the roots, suitably numbered. */
    public PermutationGroup permutations() {
        return identification.group();
    }

    /** The degree of the splitting field. */
    public BigInteger order() {
        TransitiveGroup tabled = identification.tabled();
        return tabled == null ? permutations().order() : tabled.order();
    }

    /** Whether the roots can be written in radicals. */
    public boolean isSolvable() {
        TransitiveGroup tabled = identification.tabled();
        return tabled != null && tabled.isSolvable();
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
