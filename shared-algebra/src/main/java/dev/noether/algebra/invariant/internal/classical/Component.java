package dev.noether.algebra.invariant.internal.classical;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Field;
import dev.noether.algebra.internal.orbit.Orbit;
import dev.noether.algebra.internal.orbit.TupleSet;
import dev.noether.algebra.invariant.internal.weights.FixedMonomials;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialBuilder;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The monomials of one multidegree that the group's diagonal matrices fix, in orbits under its signed permutation
 * matrices. Every invariant of that multidegree is a combination of the orbits' averages, which a vector here stands for.
 */
final class Component {
    private static final int MAX_MONOMIALS = 2_000_000;
    private static final int MAX_EXPONENTS = 40_000_000;
    private static final int UNSEEN = -1;

    private final Space space;
    private final Monomial degree;
    private final TupleSet monomials;
    private final int[] orbitOf;

    /** In the average of each monomial's orbit; 0 where the group takes the monomial to its negative. */
    private final int[] signs;

    /** The first monomial and the size of each orbit whose average is not zero. */
    private final List<Integer> representatives = new ArrayList<>();

    private final List<Integer> sizes = new ArrayList<>();

    Component(Space space, Monomial degree, Progress progress) {
        this.space = space;
        this.degree = degree;
        FixedMonomials fixed = space.fixedMonomials(degree, progress);
        requireFew(fixed.count().doubleValue(), space, "An invariant of degree " + degree.degree());
        monomials = new TupleSet(space.dimension());
        fixed.forEach(monomials::add);
        orbitOf = new int[monomials.size()];
        signs = new int[monomials.size()];
        Arrays.fill(orbitOf, UNSEEN);
        for (int m = 0; m < orbitOf.length; m++) {
            if (orbitOf[m] == UNSEEN) {
                progress.checkpoint();
                addOrbit(m);
            }
        }
    }

    /** Refuses more terms than can be held. */
    static void requireFew(double terms, Space space, String subject) {
        int limit = Math.min(MAX_MONOMIALS, MAX_EXPONENTS / space.dimension());
        if (terms > limit) {
            throw AlgebraException.tooLarge(subject + " would have more than " + limit
                    + " terms, too many to write out. Choose a lower degree or maxDegree.");
        }
    }

    /** The orbit of signed monomials: m + 1 stands for the monomial m, and its negative for the negative. */
    private void addOrbit(int first) {
        List<Integer> orbit = Orbit.of(first + 1, space.quarterTurns(), this::turned);
        boolean vanishes = orbit.contains(-first - 1);
        for (int signed : orbit) {
            orbitOf[Math.abs(signed) - 1] = vanishes ? 0 : sizes.size();
            signs[Math.abs(signed) - 1] = vanishes ? 0 : Integer.signum(signed);
        }
        if (!vanishes) {
            representatives.add(first);
            sizes.add(orbit.size());
        }
    }

    private int turned(int signed, List<Derivation.Move> turn) {
        int[] exponents = monomials.get(Math.abs(signed) - 1);
        int[] image = new int[exponents.length];
        int sign = Integer.signum(signed);
        for (Derivation.Move move : turn) {
            image[move.to()] = exponents[move.from()];
            sign *= exponents[move.from()] % 2 == 0 ? 1 : move.factor();
        }
        return sign * (monomials.find(image) + 1);
    }

    Space space() {
        return space;
    }

    Monomial degree() {
        return degree;
    }

    int monomialCount() {
        return monomials.size();
    }

    int orbitCount() {
        return sizes.size();
    }

    int[] representative(int orbit) {
        return monomials.get(representatives.get(orbit));
    }

    /** Adds a multiple of a monomial's average to a sparse vector. */
    void addAverage(Map<Integer, Long> vector, int[] exponents, long factor) {
        int m = monomials.find(exponents);
        if (signs[m] != 0) {
            vector.merge(orbitOf[m], signs[m] * factor, Long::sum);
        }
    }

    /** Descending in the order of the ring. */
    List<Monomial> monomials(PolynomialRing<?> ring) {
        return IntStream.range(0, monomials.size())
                .mapToObj(m -> Monomial.of(monomials.get(m)))
                .sorted(ring.order().reversed())
                .toList();
    }

    <E> Polynomial<E> polynomial(PolynomialRing<E> ring, List<E> vector) {
        Field<E> field = ring.field();
        List<E> coefficients = IntStream.range(0, vector.size())
                .mapToObj(orbit -> field.divide(vector.get(orbit), field.of(sizes.get(orbit))))
                .toList();
        PolynomialBuilder<E> sum = ring.builder();
        for (int m = 0; m < signs.length; m++) {
            if (signs[m] != 0) {
                E coefficient = coefficients.get(orbitOf[m]);
                sum.add(signs[m] > 0 ? coefficient : field.negate(coefficient), Monomial.of(monomials.get(m)));
            }
        }
        return sum.build();
    }
}
