package dev.noether.algebra.galois.internal.radicals;

import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Field;
import dev.noether.algebra.field.PowerBasis;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.galois.internal.padic.PadicRoots;
import dev.noether.algebra.galois.internal.padic.UnramifiedRing;
import dev.noether.algebra.galois.internal.permutation.Group;
import dev.noether.algebra.galois.internal.permutation.Permutations;
import dev.noether.algebra.galois.internal.permutation.Transversal;
import dev.noether.algebra.galois.internal.splitting.Roots;
import dev.noether.algebra.galois.internal.splitting.SetFamilies;
import dev.noether.algebra.galois.internal.splitting.Splitting;
import dev.noether.algebra.galois.internal.splitting.Stem;
import dev.noether.algebra.group.Permutation;
import dev.noether.algebra.internal.arithmetic.Lehmer;
import dev.noether.algebra.internal.arithmetic.Primes;
import dev.noether.algebra.internal.arithmetic.RationalReconstruction;
import dev.noether.algebra.internal.orbit.Orbit;
import dev.noether.algebra.internal.univariate.FrobeniusSample;
import dev.noether.algebra.internal.univariate.IntegerPolynomials;
import dev.noether.algebra.internal.univariate.SmallRoots;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Lagrange's resolvents along a series of the Galois group over the roots of unity, at one p-adic precision. A number of
 * the splitting field is known by its conjugates. Fourier's transform at each step gives its coordinates in the resolvents.
 *
 * @param <E> the type of the elements of the cyclotomic field
 */
public final class LagrangeTower<E> {
    /** A number by its image under each automorphism. */
    private interface Conjugates extends Function<Permutation, BigInteger[]> {}

    /** The generator multiplies the resolvent by a root of unity. */
    private record Radical(int prime, Permutation generator, Conjugates inverse) {}

    private static final int FIRST_BITS = 256;
    private static final int MARGIN_BITS = 40;
    private static final int MONOMIALS_PER_DEGREE = 12;
    private static final int TRIAL_DIVISORS = 1000;

    private final PolynomialRing<E> polynomials;
    private final int conductor;
    private final int[] points;
    private final List<Permutation> embeddings;
    private final UnramifiedRing ring;
    private final List<BigInteger[]> roots;
    private final Progress progress;
    private final Map<Integer, BigInteger[][]> powersOfUnity = new HashMap<>();
    private final List<Radical> radicals = new ArrayList<>();
    private boolean precise = true;

    private LagrangeTower(
            PolynomialRing<E> polynomials,
            int conductor,
            Roots all,
            Stem stem,
            List<Permutation> embeddings,
            int bits,
            Progress progress) {
        PadicRoots.Approximation approximation =
                all.padic().approximate(all.padic().transformation(0), bits);
        this.polynomials = polynomials;
        this.conductor = conductor;
        this.points = all.pointsOf(stem);
        this.embeddings = embeddings;
        this.ring = approximation.ring();
        this.roots = all.inOrder(approximation);
        this.progress = progress;
    }

    /** For a solvable group whose odd primes divide the conductor. The precision doubles until the result passes its exact check. */
    public static <E> RadicalTower<E> of(
            Field<E> cyclotomic, int conductor, String letter, Stem given, List<Rational> f, Progress progress) {
        Stem unity = new Stem(new FrobeniusSample(IntegerPolynomials.cyclotomic(conductor), progress), progress);
        List<Stem> stems = conductor == 1 ? List.of(given) : Stem.distinct(List.of(unity, given));
        Stem stem = stems.get(stems.size() - 1);
        Splitting splitting = new Splitting(stems, false, progress);
        Group group = conductor == 1 ? splitting.group() : splitting.group().stabiliser(0);
        List<SolvableSeries.Step> series =
                SolvableSeries.of(group, splitting.roots().pointsOf(stem)[0]);
        PolynomialRing<E> polynomials = PolynomialRing.numbered(cyclotomic, letter, series.size());
        List<Permutation> embeddings = Transversal.cosets(splitting.group(), group);
        for (int bits = FIRST_BITS; ; bits *= 2) {
            progress.report("writing the radicals with " + bits + " bits");
            Optional<RadicalTower<E>> tower = new LagrangeTower<>(
                            polynomials, conductor, splitting.roots(), stem, embeddings, bits, progress)
                    .build(series, splitting.group().elements(), stem.roots());
            if (tower.isPresent() && tower.get().solves(f, progress)) {
                return tower.get();
            }
        }
    }

    private Optional<RadicalTower<E>> build(
            List<SolvableSeries.Step> series, List<Permutation> automorphisms, SmallRoots moved) {
        List<Polynomial<E>> radicands = new ArrayList<>();
        for (SolvableSeries.Step step : series) {
            radicands.add(adjoin(step, automorphisms));
        }
        Field<E> field = polynomials.field();
        Polynomial<E> root = express(g -> roots.get(g.image(points[0])), radicals.size())
                .scale(field.of(moved.divisor()))
                .subtract(polynomials.constant(field.of(moved.shift())))
                .scale(field.inverse(field.of(moved.scale())));
        return precise
                ? Optional.of(new RadicalTower<>(
                        series.stream().map(SolvableSeries.Step::prime).toList(), radicands, root))
                : Optional.empty();
    }

    /** Takes the first monomial in the roots whose resolvent is a p-adic unit at every place, and returns the radicand. */
    private Polynomial<E> adjoin(SolvableSeries.Step step, List<Permutation> automorphisms) {
        Random random = new Random(0);
        int p = step.prime();
        for (int attempt = 0; ; attempt++) {
            progress.checkpoint();
            List<Integer> monomial = IntStream.concat(
                            IntStream.of(attempt == 0 ? 0 : random.nextInt(points.length)),
                            random.ints(attempt / MONOMIALS_PER_DEGREE, 0, points.length))
                    .mapToObj(i -> points[i])
                    .sorted()
                    .toList();
            Conjugates sum = orbitSum(monomial, step.lower());
            for (int exponent = 1; exponent < p; exponent++) {
                Permutation generator = Permutations.power(step.generator(), exponent);
                Conjugates resolvent = remembered(g -> transform(sum, p, generator, 1, g));
                if (automorphisms.stream().allMatch(g -> ring.isUnit(resolvent.apply(g)))) {
                    Polynomial<E> radicand = express(g -> ring.powers(resolvent.apply(g), p)[p], radicals.size());
                    BigInteger factor = rootOfContent(radicand, p);
                    radicals.add(new Radical(
                            p,
                            generator,
                            remembered(g -> ring.multiply(ring.of(factor), ring.inverse(resolvent.apply(g))))));
                    return radicand.scale(polynomials.field().of(Rational.of(BigInteger.ONE, factor.pow(p))));
                }
            }
        }
    }

    private Conjugates orbitSum(List<Integer> monomial, Group group) {
        List<List<Integer>> orbit = Orbit.of(monomial, group.generators(), SetFamilies::image);
        Conjugates sum = remembered(g -> orbit.stream()
                .map(factors -> factors.stream()
                        .map(point -> roots.get(g.image(point)))
                        .reduce(ring::multiply)
                        .orElseThrow())
                .reduce(ring::add)
                .orElseThrow());
        return g -> sum.apply(group.leastInCoset(g));
    }

    /** The sum of z^(-jk) times the image under the k-th power of the generator, z being a p-th root of unity. */
    private BigInteger[] transform(Conjugates number, int p, Permutation generator, int j, Permutation g) {
        BigInteger[] sum = ring.of(BigInteger.ZERO);
        Permutation image = g;
        for (int k = 0; k < p; k++) {
            BigInteger[] weight =
                    p == 2 ? ring.of(BigInteger.valueOf(1L - 2L * j * k)) : unity(g, -j * k * (conductor / p));
            sum = ring.add(sum, ring.multiply(weight, number.apply(image)));
            image = generator.then(image);
        }
        return sum;
    }

    /** A number in the first radicals. */
    private Polynomial<E> express(Conjugates number, int count) {
        progress.checkpoint();
        if (count == 0 || !precise) {
            return precise ? polynomials.constant(recognise(number)) : polynomials.one();
        }
        Radical last = radicals.get(count - 1);
        Conjugates known = remembered(number);
        Polynomial<E> sum = polynomials.zero();
        for (int j = 0; j < last.prime; j++) {
            int power = j;
            Conjugates coefficient = g -> ring.multiply(
                    transform(known, last.prime, last.generator, power, g),
                    ring.powers(last.inverse.apply(g), power)[power]);
            sum = sum.add(express(coefficient, count - 1)
                    .multiply(polynomials.variable(count - 1).power(j)));
        }
        return sum.scale(polynomials.field().of(Rational.of(1, last.prime)));
    }

    /** A number c of the cyclotomic field is the sum of E(n)^j Tr(c / E(n)^j) / n. */
    private E recognise(Conjugates number) {
        Field<E> field = polynomials.field();
        Conjugates known = remembered(number);
        E sum = field.zero();
        for (int j = 0; j < conductor; j++) {
            int power = j;
            BigInteger[] trace = embeddings.stream()
                    .map(g -> ring.multiply(known.apply(g), unity(g, -power)))
                    .reduce(ring::add)
                    .orElseThrow();
            Optional<Rational> fraction = RationalReconstruction.withMargin(
                            ring.reduce(trace)[0], ring.modulus().value(), MARGIN_BITS)
                    .map(denominator ->
                            Rational.of(ring.modulus().centre(trace[0].multiply(denominator)), denominator));
            precise &= fraction.isPresent();
            sum = field.add(
                    sum,
                    field.multiply(
                            field.of(fraction.orElse(Rational.ZERO)), field.power(field.rootOfUnity(conductor), j)));
        }
        return field.divide(sum, field.of(conductor));
    }

    /** A power of the image of E(n), which is the first root. */
    private BigInteger[] unity(Permutation g, int exponent) {
        return powersOfUnity
                .computeIfAbsent(g.image(0), point -> ring.powers(roots.get(point), conductor - 1))[
                Math.floorMod(exponent, conductor)];
    }

    /** A number whose p-th power divides all numerators, made of small primes. */
    private BigInteger rootOfContent(Polynomial<E> radicand, int p) {
        PowerBasis<E> basis = polynomials.field().powerBasis().orElseThrow();
        BigInteger content = radicand.coefficients().stream()
                .flatMap(c -> basis.coordinates(c).numerators().stream())
                .reduce(BigInteger.ZERO, Lehmer::gcd);
        BigInteger root = BigInteger.ONE;
        for (int q = 2; q < TRIAL_DIVISORS && content.signum() != 0; q = Primes.above(q)) {
            for (BigInteger power = BigInteger.valueOf(q).pow(p);
                    content.mod(power).signum() == 0;
                    content = content.divide(power)) {
                root = root.multiply(BigInteger.valueOf(q));
            }
        }
        return root;
    }

    private static Conjugates remembered(Conjugates number) {
        Map<Permutation, BigInteger[]> known = new HashMap<>();
        return g -> known.computeIfAbsent(g, number);
    }
}
