package dev.noether.algebra.galois.internal.padic;

import dev.noether.algebra.Progress;
import dev.noether.algebra.group.Permutation;
import dev.noether.algebra.internal.arithmetic.Residues;
import dev.noether.algebra.internal.univariate.Bounds;
import dev.noether.algebra.internal.univariate.IntegerPolynomials;
import dev.noether.algebra.internal.univariate.IntegralRoots;
import dev.noether.algebra.internal.univariate.LargeModulus;
import dev.noether.algebra.internal.univariate.ModularFactorisation;
import dev.noether.algebra.internal.univariate.ModularPolynomials;
import dev.noether.algebra.internal.univariate.RootFinder;
import dev.noether.algebra.internal.univariate.TrinomialField;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The roots of an integer polynomial, scaled so that they are algebraic integers, in an unramified
 * extension of Q_p. They are numbered once and lifted as far as is asked.
 */
public final class PadicRoots {
    /** The transformed roots in a ring of sufficient precision. */
    public record Approximation(UnramifiedRing ring, List<BigInteger[]> roots) {}

    private record Key(int attempt, int exponent) {}

    private static final int ROOT_SQUARINGS = 2;
    private static final int LARGEST_ROUNDED_EXPONENT = 128;

    private final BigInteger scale;
    private final BigInteger[] monic;
    private final TrinomialField field;
    private final Progress progress;
    private final Permutation frobenius;
    private final double bound;
    private final List<int[]> residues = new ArrayList<>();
    /** One root from each cycle of Frobenius, then the image of the field's generator; the other roots follow from them. */
    private final List<NewtonRoot> lifted = new ArrayList<>();

    private final Map<Key, Approximation> approximations = new HashMap<>();
    private int exponent = 1;

    public PadicRoots(BigInteger[] f, ModularFactorisation factorisation, Progress progress) {
        this.scale = IntegralRoots.scale(f);
        this.monic = IntegralRoots.scaled(f, scale);
        this.field = new TrinomialField(factorisation.prime(), factorisation.order(), progress);
        this.progress = progress;
        this.bound = Bounds.ofRoots(monic, ROOT_SQUARINGS);
        int[] scaleResidue = field.of(Residues.of(scale, field.prime()));
        int[] images = new int[f.length - 1];
        for (int[] factor : factorisation.factors(progress)) {
            int first = residues.size();
            int[] root = field.multiply(scaleResidue, RootFinder.root(field, factor, progress));
            lifted.add(new NewtonRoot(monic, field, root));
            for (int i = 1; i < factor.length; i++) {
                images[residues.size()] = first + i % (factor.length - 1);
                root = i == 1 ? root : field.frobenius(root);
                residues.add(root);
            }
        }
        this.frobenius = Permutation.of(images);
        if (field.degree() > 1) {
            BigInteger[] trinomial = IntegerPolynomials.zeros(field.degree() + 1);
            trinomial[0] = BigInteger.valueOf(-field.constant());
            trinomial[1] = BigInteger.ONE.negate();
            trinomial[field.degree()] = BigInteger.ONE;
            int[] generator = field.of(0);
            generator[1] = 1;
            lifted.add(new NewtonRoot(trinomial, field, field.frobenius(generator)));
        }
    }

    /** What the roots have been multiplied by. */
    public BigInteger scale() {
        return scale;
    }

    /** The monic polynomial with these roots. */
    public BigInteger[] polynomial() {
        return monic;
    }

    public int count() {
        return residues.size();
    }

    public TrinomialField field() {
        return field;
    }

    public int extensionDegree() {
        return field.degree();
    }

    /** How the Frobenius automorphism, an element of the Galois group, permutes the roots. */
    public Permutation frobenius() {
        return frobenius;
    }

    public Tschirnhaus transformation(int attempt) {
        progress.checkpoint();
        return new Tschirnhaus(attempt, count());
    }

    /** The logarithm of a bound for the transformed roots as complex numbers. */
    public double bound(Tschirnhaus transformation) {
        return transformation.bound(bound);
    }

    /** The transformed roots modulo p. */
    public List<int[]> residues(Tschirnhaus transformation) {
        int[] polynomial = new ModularPolynomials(field.prime()).of(transformation.coefficients());
        List<int[]> transformed = new ArrayList<>();
        for (int[] residue : residues) {
            transformed.add(field.evaluate(polynomial, residue));
        }
        return transformed;
    }

    /** The transformed roots modulo a power of p above 2^bits. */
    public Approximation approximate(Tschirnhaus transformation, double bits) {
        int needed = LargeModulus.exponentFor(field.prime(), bits);
        // Low precisions are rounded up to 4, 6, 8, 12, 16, ..., so that the steps of a descent share them.
        int unit = needed > LARGEST_ROUNDED_EXPONENT ? 1 : Math.max(2, Integer.highestOneBit(needed) / 2);
        return approximateTo(transformation, (needed + unit - 1) / unit * unit);
    }

    private Approximation approximateTo(Tschirnhaus transformation, int target) {
        Key key = new Key(transformation.attempt(), target);
        Approximation approximation = approximations.get(key);
        if (approximation == null) {
            approximation = transformation.isIdentity()
                    ? conjugates(liftTo(target))
                    : transform(approximateTo(transformation(0), target), transformation.coefficients());
            approximations.put(key, approximation);
        }
        return approximation;
    }

    private UnramifiedRing liftTo(int target) {
        if (target > 2 * exponent) {
            liftTo((target + 1) / 2);
        }
        UnramifiedRing ring = new UnramifiedRing(field, target);
        if (target > exponent) {
            for (NewtonRoot root : lifted) {
                progress.checkpoint();
                root.improve(ring);
            }
            exponent = target;
        }
        return ring;
    }

    private Approximation conjugates(UnramifiedRing ring) {
        BigInteger[] imageOfGenerator =
                ring.reduce(lifted.get(lifted.size() - 1).value());
        BigInteger[][] imagesOfBasis = ring.powers(imageOfGenerator, field.degree() - 1);
        List<BigInteger[]> roots = new ArrayList<>();
        for (int i = 0, cycle = 0; i < count(); i++) {
            boolean follows = i > 0 && frobenius.image(i - 1) == i;
            roots.add(
                    follows
                            ? ring.combine(roots.get(i - 1), imagesOfBasis)
                            : ring.reduce(lifted.get(cycle++).value()));
        }
        return new Approximation(ring, roots);
    }

    private static Approximation transform(Approximation plain, BigInteger[] polynomial) {
        List<BigInteger[]> roots = new ArrayList<>();
        for (BigInteger[] root : plain.roots) {
            roots.add(plain.ring.combine(polynomial, plain.ring.powers(root, polynomial.length - 1)));
        }
        return new Approximation(plain.ring, roots);
    }
}
