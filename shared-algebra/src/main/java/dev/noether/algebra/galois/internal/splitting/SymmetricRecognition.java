package dev.noether.algebra.galois.internal.splitting;

import dev.noether.algebra.Progress;
import dev.noether.algebra.Proof;
import dev.noether.algebra.galois.internal.descent.GiantRecognition;
import dev.noether.algebra.galois.internal.descent.Identification;
import dev.noether.algebra.galois.internal.descent.TabledGroup;
import dev.noether.algebra.group.TransitiveGroups;
import dev.noether.algebra.group.internal.CycleTypes;
import dev.noether.algebra.internal.arithmetic.Residues;
import dev.noether.algebra.internal.coefficients.Numbers;
import dev.noether.algebra.internal.univariate.FrobeniusSample;
import dev.noether.algebra.internal.univariate.ModularFactorisation;
import dev.noether.algebra.internal.univariate.ModularPolynomials;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Proves a polynomial over a number field irreducible with group Sn, by its factors modulo prime ideals of degree one. */
final class SymmetricRecognition {
    private static final int PLACES = 60;

    private SymmetricRecognition() {}

    static <E> Optional<Identification> run(
            Numbers<E> numbers, FrobeniusSample field, List<E> monic, Progress progress) {
        int n = monic.size() - 1;
        E denominator = numbers.field().of(numbers.commonDenominator(monic));
        List<BigInteger[]> coefficients = monic.stream()
                .map(c -> numbers.coordinates(numbers.field().multiply(denominator, c))
                        .numerators()
                        .toArray(BigInteger[]::new))
                .toList();
        List<ModularFactorisation> seen = new ArrayList<>();
        for (int i = 0, places = 0; n > 1 && places < PLACES; i++) {
            ModularPolynomials ring = new ModularPolynomials(field.get(i).prime());
            List<int[]> ideals =
                    field.get(i).cycleType().contains(1) ? field.get(i).factors(progress) : List.of();
            for (int[] ideal :
                    ideals.stream().filter(factor -> factor.length == 2).toList()) {
                places++;
                int root = Residues.subtract(0, ideal[0], ring.p());
                int[] f = coefficients.stream()
                        .mapToInt(c -> ring.evaluate(ring.of(c), root))
                        .toArray();
                if (f[n] != 0 && ring.isSquarefree(f)) {
                    seen.add(new ModularFactorisation(ring, ring.monic(f), progress));
                }
            }
            if (isSymmetric(n, seen)) {
                String reason = "the degrees of the factors modulo " + seen.size()
                        + " prime ideals are cycle types that no such subgroup has";
                return Optional.of(Identification.ofGiant(
                        n,
                        false,
                        List.of(new Identification.Step("S" + n, "any proper subgroup", null, false, reason)),
                        Proof.PROVED));
            }
        }
        return Optional.empty();
    }

    private static boolean isSymmetric(int n, List<ModularFactorisation> seen) {
        if (seen.stream().allMatch(ModularFactorisation::isEven)
                || seen.stream()
                                .map(f -> FrobeniusSample.subsetSums(f.cycleType()))
                                .reduce(BigInteger::and)
                                .orElseThrow()
                                .bitCount()
                        > 2) {
            return false;
        }
        return n > TransitiveGroups.maxDegree()
                ? seen.stream().anyMatch(f -> GiantRecognition.hasJordanCycle(f, n))
                : TransitiveGroups.get(n, TransitiveGroups.count(n)).maximalTransitiveSubgroups().stream()
                        .map(embedding ->
                                TabledGroup.get(n, embedding.subgroup().number()))
                        .allMatch(subgroup ->
                                seen.stream().anyMatch(f -> !subgroup.hasCycleType(CycleTypes.rank(f.cycleType()))));
    }
}
