package dev.noether.algebra.galois;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.Fault;
import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Field;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.galois.internal.descent.Identification;
import dev.noether.algebra.galois.internal.permutation.AbelianLayer;
import dev.noether.algebra.galois.internal.radicals.Complex;
import dev.noether.algebra.galois.internal.radicals.LagrangeTower;
import dev.noether.algebra.galois.internal.radicals.RadicalTower;
import dev.noether.algebra.galois.internal.splitting.Identifier;
import dev.noether.algebra.galois.internal.splitting.Stem;
import dev.noether.algebra.internal.univariate.FrobeniusSample;
import dev.noether.algebra.polynomial.Polynomial;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A root of an irreducible polynomial over QQ in radicals. It is checked exactly, and is a root for every choice of them.
 *
 * @param tower the radicals, each in terms of those before it
 * @param root a polynomial in their symbols, over QQ or a cyclotomic field
 */
public record Radicals(List<Radical> tower, Polynomial<?> root) {
    /** The symbol to the power of the degree is the radicand. One value that it can have is {@code re + im * i}. */
    public record Radical(String symbol, int degree, Polynomial<?> radicand, BigDecimal re, BigDecimal im) {}

    private static final int MAX_ORDER = 200;
    private static final int DIGITS = 15;

    /**
     * Solves a polynomial in one variable.
     *
     * @throws AlgebraException if it is reducible, or its group is not solvable or has over 200 elements
     */
    public static Radicals of(Polynomial<Rational> irreducible, Progress progress) {
        FrobeniusSample sample = Univariate.irreducible(irreducible, progress);
        List<Rational> f = Arrays.stream(sample.polynomial()).map(Rational::of).toList();
        if (sample.degree() == 1) {
            return new Radicals(
                    List.of(), irreducible.ring().constant(f.get(0).negate().divide(f.get(1))));
        }
        Stem stem = new Stem(sample, progress);
        Identification group = Identifier.of(sample, () -> stem, false, progress);
        if (!group.solvable()) {
            throw new AlgebraException(
                    Fault.UNSOLVABLE,
                    "The Galois group, " + group.name() + " of order " + group.order()
                            + ", is not solvable, so no root can be written in radicals.");
        }
        if (group.order().compareTo(BigInteger.valueOf(MAX_ORDER)) > 0) {
            throw AlgebraException.tooLarge("The Galois group is solvable, but has order " + group.order()
                    + "; the limit for radicals is " + MAX_ORDER + ".");
        }
        int conductor = AbelianLayer.primesOf(group.order(), sample.degree()).stream()
                .filter(p -> p > 2)
                .reduce(1, (a, b) -> a * b);
        String letter = irreducible.ring().variables().stream().anyMatch(name -> name.matches("r\\d+")) ? "s" : "r";
        return of(LagrangeTower.of(Field.cyclotomic(conductor), conductor, letter, stem, f, progress), progress);
    }

    private static Radicals of(RadicalTower<?> tower, Progress progress) {
        List<Complex> values = tower.values(DIGITS, progress);
        List<Radical> radicals = IntStream.range(0, values.size())
                .mapToObj(i -> new Radical(
                        tower.root().ring().variables().get(i),
                        tower.degrees().get(i),
                        tower.radicands().get(i),
                        values.get(i).re(),
                        values.get(i).im()))
                .toList();
        return new Radicals(radicals, tower.root());
    }
}
