package dev.noether.internal.benchmarks.inputs;

import dev.noether.algebra.field.Rational;
import dev.noether.algebra.field.RationalField;
import dev.noether.algebra.galois.Resolvent;
import dev.noether.algebra.notation.Notation;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.util.List;
import java.util.Random;

/** Random irreducible polynomials up to degree 11 whose roots lie awkwardly. */
public final class RootShapes {
    private static final PolynomialRing<Rational> RING = PolynomialRing.of(RationalField.QQ, "x");

    private final List<Polynomial<Rational>> bases = GaloisInputs.bases().stream()
            .map(GaloisInputs.Labelled::polynomial)
            .filter(f -> f.degree() > 3 && f.degree() <= 11)
            .toList();

    /** Shifted, scaled or both, and then mostly not monic. */
    public Polynomial<Rational> moved(Random random) {
        String image =
                switch (random.nextInt(4)) {
                    case 0 -> "x+" + large(random);
                    case 1 -> "x/" + large(random);
                    case 2 -> large(random) + "*x";
                    default -> large(random) + "*x+" + large(random);
                };
        return base(random).substitute(RING, List.of(Notation.polynomial(RING, image)));
    }

    /** The roots r become r^k + r/N, which lie close together wherever the powers do. */
    public Polynomial<Rational> clustered(Random random) {
        Polynomial<Rational> f = base(random);
        PolynomialRing<Rational> roots = PolynomialRing.numbered(RationalField.QQ, "x", (int) f.degree());
        Resolvent image =
                Resolvent.of(f, Notation.polynomial(roots, "x1^" + random.nextInt(2, 4) + "+x1/" + large(random)));
        return image.factorDegrees().size() == 1 ? image.polynomial() : clustered(random);
    }

    private Polynomial<Rational> base(Random random) {
        return bases.get(random.nextInt(bases.size()));
    }

    private static String large(Random random) {
        return random.nextInt(2, 12) + "^" + (int) Math.pow(10, random.nextDouble(1, 2.7));
    }
}
