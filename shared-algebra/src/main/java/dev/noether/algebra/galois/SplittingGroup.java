package dev.noether.algebra.galois;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.Progress;
import dev.noether.algebra.Proof;
import dev.noether.algebra.galois.internal.descent.Identification;
import dev.noether.algebra.galois.internal.splitting.Identifier;
import dev.noether.algebra.galois.internal.splitting.ProductGroup;
import dev.noether.algebra.galois.internal.splitting.RelativeGroup;
import dev.noether.algebra.galois.internal.splitting.Stem;
import dev.noether.algebra.internal.coefficients.Numbers;
import dev.noether.algebra.internal.factoring.Factoriser;
import dev.noether.algebra.polynomial.Polynomial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The Galois group of any polynomial in one variable over QQ or a number field, and those of its irreducible factors.
 *
 * @param factors by degree
 * @param group on the distinct roots, factor by factor; absent only if that of a product is out of reach
 * @param obstacle why it is absent
 * @param <E> the type of the coefficients
 */
public record SplittingGroup<E>(List<Factor<E>> factors, Optional<GaloisGroup> group, Optional<String> obstacle) {
    /** Over QQ it has coprime integer coefficients and a positive leading one; over a number field it is monic. */
    public record Factor<E>(Polynomial<E> polynomial, int multiplicity, GaloisGroup group) {}

    /**
     * Computes it.
     *
     * @param certify whether to prove every step even where that takes long
     * @throws AlgebraException for a constant, several variables or another field, and if a factor's group is out of reach
     */
    public static <E> SplittingGroup<E> of(Polynomial<E> f, boolean certify, Progress progress) {
        Numbers<E> numbers = Numbers.of(f.ring().field())
                .orElseThrow(() -> AlgebraException.invalid("The polynomial must be over QQ or a number field."));
        if (numbers.basis().degree() == 1) {
            return overRationals(f, numbers, certify, progress);
        }
        RelativeGroup<E> relative = RelativeGroup.of(numbers, Univariate.dense(f.monic()), certify, progress);
        List<Factor<E>> factors = relative.factors().stream()
                .map(factor -> new Factor<>(
                        Univariate.like(f, factor.coefficients()),
                        factor.multiplicity(),
                        new GaloisGroup(factor.group())))
                .toList();
        return withGroup(factors, relative::whole);
    }

    public boolean isIrreducible() {
        return factors.size() == 1 && factors.get(0).multiplicity() == 1;
    }

    /** What all the groups rest on. */
    public Proof proof() {
        return Stream.concat(factors.stream().map(Factor::group), group.stream())
                .map(GaloisGroup::proof)
                .reduce(Proof.PROVED, Proof::and);
    }

    private static <E> SplittingGroup<E> overRationals(
            Polynomial<E> f, Numbers<E> numbers, boolean certify, Progress progress) {
        List<Factoriser.Factor> irreducibles = Factoriser.factor(Univariate.integers(f, numbers), progress);
        Map<Integer, Stem> stems = new HashMap<>();
        IntFunction<Stem> stem = i ->
                stems.computeIfAbsent(i, key -> new Stem(irreducibles.get(i).sample(), progress));
        List<Identification> groups = new ArrayList<>();
        List<Factor<E>> factors = new ArrayList<>();
        for (Factoriser.Factor factor : irreducibles) {
            int i = groups.size();
            groups.add(Identifier.of(factor.sample(), () -> stem.apply(i), certify, progress));
            List<E> coefficients = Arrays.stream(factor.sample().polynomial())
                    .map(numbers.field()::of)
                    .toList();
            factors.add(new Factor<>(
                    Univariate.like(f, coefficients), factor.multiplicity(), new GaloisGroup(groups.get(i))));
        }
        return withGroup(
                factors,
                () -> ProductGroup.of(
                        IntStream.range(0, groups.size()).mapToObj(stem).toList(), groups, certify, progress));
    }

    private static <E> SplittingGroup<E> withGroup(List<Factor<E>> factors, Supplier<Identification> product) {
        try {
            GaloisGroup group = factors.size() == 1 ? factors.get(0).group() : new GaloisGroup(product.get());
            return new SplittingGroup<>(List.copyOf(factors), Optional.of(group), Optional.empty());
        } catch (AlgebraException outOfReach) {
            return new SplittingGroup<>(
                    List.copyOf(factors), Optional.empty(), Optional.of(String.valueOf(outOfReach.getMessage())));
        }
    }
}
