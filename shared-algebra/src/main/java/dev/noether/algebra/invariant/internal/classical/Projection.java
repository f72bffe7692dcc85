package dev.noether.algebra.invariant.internal.classical;

import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.internal.arithmetic.Decoder;
import dev.noether.algebra.internal.arithmetic.Encoder;
import dev.noether.algebra.internal.coefficients.Numbers;
import dev.noether.algebra.internal.coefficients.Reduction;
import dev.noether.algebra.internal.modular.MultiModular;
import dev.noether.algebra.internal.modular.WordMethod;
import dev.noether.algebra.invariant.internal.Primitive;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The invariant that the Reynolds operator makes of one orbit of monomials. */
public final class Projection implements WordMethod<Integer> {
    private final Casimir casimir;
    private final int orbit;

    private Projection(Casimir casimir, int orbit) {
        this.casimir = casimir;
        this.orbit = orbit;
    }

    /** All of one multidegree, which span its invariants. Neighbours give much the same, so they are shuffled. */
    static List<Projection> all(Space space, Monomial degree, Progress progress) {
        Casimir casimir = new Casimir(new Component(space, degree, progress), progress);
        List<Projection> all = IntStream.range(0, casimir.component().orbitCount())
                .mapToObj(orbit -> new Projection(casimir, orbit))
                .collect(Collectors.toCollection(ArrayList::new));
        Collections.shuffle(all, new Random(1));
        return all;
    }

    Component component() {
        return casimir.component();
    }

    /** The coefficients of the orbits' averages. */
    int[] modulo(int prime, Progress progress) {
        return casimir.project(orbit, prime, progress);
    }

    @Override
    public ResidueVector<Integer> modulo(int prime, int[][] inputs, Progress progress) {
        return new ResidueVector<>(orbit, modulo(prime, progress));
    }

    /** An invariant over the rationals that is proved to have this one's image under the reduction. */
    Polynomial<Rational> lift(PolynomialRing<Rational> ring, Reduction<Rational> reduction, Progress progress) {
        int[] image = modulo(reduction.prime(), progress);
        List<Rational> vector = new MultiModular<>(Numbers.QQ, this, List.of(), progress.quiet())
                .byCheck(lifted -> hasImage(lifted.values().get(0), reduction, image)
                        && casimir.kills(lifted.values().get(0)))
                .values()
                .get(0);
        Rational denominator = Rational.of(Numbers.QQ.commonDenominator(vector));
        return Primitive.of(component()
                .polynomial(ring, vector.stream().map(denominator::multiply).toList()));
    }

    private static boolean hasImage(List<Rational> vector, Reduction<Rational> reduction, int[] image) {
        return IntStream.range(0, image.length)
                .allMatch(i -> reduction.isDefinedAt(vector.get(i)) && reduction.apply(vector.get(i)) == image[i]);
    }

    @Override
    public void write(Encoder out) {
        component().space().write(out);
        out.numbers(component().degree().exponents()).number(orbit);
    }

    public static Projection read(Decoder in) {
        Component component = new Component(Space.read(in), Monomial.of(in.numbers()), Progress.NONE);
        return new Projection(new Casimir(component, Progress.NONE), in.number());
    }
}
