package dev.noether.algebra.groebner;

import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Field;
import dev.noether.algebra.internal.elimination.Echelon;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import dev.noether.algebra.polynomial.internal.ModularImage;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Polynomials whose Jacobian matrix has full rank at one point are algebraically independent, over any field here. */
final class Jacobian {
    private static final int POINTS = 4;
    private static final long SEED = 1841;

    private Jacobian() {}

    /** True is a proof; false says nothing. */
    static <E> boolean showsIndependence(PolynomialRing<E> ring, List<Polynomial<E>> polynomials, Progress progress) {
        if (polynomials.size() > ring.variableCount()) {
            return false;
        }
        return ModularImage.of(ring, polynomials)
                .map(image -> hasFullRankSomewhere(image.ring(), image.apply(polynomials), progress))
                .orElseGet(() -> hasFullRankSomewhere(ring, polynomials, progress));
    }

    private static <E> boolean hasFullRankSomewhere(
            PolynomialRing<E> ring, List<Polynomial<E>> polynomials, Progress progress) {
        Field<E> field = ring.field();
        int n = ring.variableCount();
        Random random = new Random(SEED);
        for (int attempt = 0; attempt < POINTS; attempt++) {
            List<E> point = Stream.generate(() -> field.random(random)).limit(n).toList();
            Echelon<E> gradients = Echelon.of(field, n);
            boolean independent = polynomials.stream().allMatch(f -> {
                progress.checkpoint();
                return gradients.add(IntStream.range(0, n)
                        .mapToObj(v -> f.derivative(v).evaluate(point))
                        .toList());
            });
            if (independent) {
                return true;
            }
        }
        return false;
    }
}
