package dev.noether.algebra.galois.internal.splitting;

import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Field;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.internal.univariate.FieldFactors;
import dev.noether.algebra.internal.univariate.FieldPolynomials;
import dev.noether.algebra.internal.univariate.FrobeniusSample;
import dev.noether.algebra.internal.univariate.SmallRoots;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** An irreducible polynomial with small integral roots. */
public final class Stem {
    private final SmallRoots roots;
    private final FrobeniusSample sample;
    private final Progress progress;
    private final Map<Stem, List<BigInteger[][]>> factors = new HashMap<>();

    public Stem(FrobeniusSample irreducible, Progress progress) {
        this(SmallRoots.of(irreducible.polynomial()), irreducible, progress);
    }

    private Stem(SmallRoots roots, FrobeniusSample known, Progress progress) {
        this.roots = roots;
        this.sample = Arrays.equals(roots.polynomial(), known.polynomial())
                ? known
                : new FrobeniusSample(roots.polynomial(), progress);
        this.progress = progress;
    }

    /** The same fields, with roots shifted where two polynomials are equal. */
    public static List<Stem> distinct(List<Stem> stems) {
        Set<List<BigInteger>> seen = new HashSet<>();
        List<Stem> distinct = new ArrayList<>();
        for (Stem given : stems) {
            Stem stem = given;
            while (!seen.add(List.of(stem.polynomial()))) {
                stem = new Stem(stem.roots.plus(BigInteger.ONE), stem.sample, stem.progress);
            }
            distinct.add(stem);
        }
        return distinct;
    }

    public SmallRoots roots() {
        return roots;
    }

    public FrobeniusSample sample() {
        return sample;
    }

    public BigInteger[] polynomial() {
        return roots.polynomial();
    }

    public int degree() {
        return sample.degree();
    }

    /** A polynomial in the small roots as one in the roots that were given. */
    public <E> List<E> inGivenRoots(Field<E> field, List<E> polynomial) {
        FieldPolynomials<E> ring = new FieldPolynomials<>(field);
        List<E> shifted =
                ring.translate(ring.trimmed(polynomial), field.of(Rational.of(roots.shift(), roots.divisor())));
        E slope = field.of(Rational.of(roots.scale(), roots.divisor()));
        return IntStream.range(0, shifted.size())
                .mapToObj(i -> field.multiply(shifted.get(i), field.power(slope, i)))
                .toList();
    }

    /** The factors of a polynomial over the field of a root of this one, as {@link FieldFactors} gives them. */
    public List<BigInteger[][]> factorsOf(Stem other) {
        return factors.computeIfAbsent(other, stem -> FieldFactors.of(sample, stem.polynomial(), progress));
    }
}
