package dev.noether.algebra.galois.internal.splitting;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.Progress;
import dev.noether.algebra.Proof;
import dev.noether.algebra.field.Coordinates;
import dev.noether.algebra.field.Field;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.galois.internal.descent.Identification;
import dev.noether.algebra.galois.internal.permutation.Group;
import dev.noether.algebra.galois.internal.permutation.Permutations;
import dev.noether.algebra.group.TransitiveGroups;
import dev.noether.algebra.internal.coefficients.Numbers;
import dev.noether.algebra.internal.factoring.Factoriser;
import dev.noether.algebra.internal.factoring.Norm;
import dev.noether.algebra.internal.univariate.FieldPolynomials;
import dev.noether.algebra.internal.univariate.FrobeniusSample;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The Galois group of a polynomial over a number field. It is the stabiliser of the field's generator in the group, over
 * QQ, of the generator's polynomial times the norm.
 *
 * @param <E> the type of the field's elements
 */
public record RelativeGroup<E>(List<Factor<E>> factors, Identification whole) {
    /** A monic irreducible factor, from the constant term up. */
    public record Factor<E>(List<E> coefficients, int multiplicity, Identification group) {}

    /** A factor as one of those that a factor of the norm has over the field. */
    private record Piece<E>(List<E> coefficients, int multiplicity, Stem stem, int colour) {}

    private static final int LARGEST_NORM = 1000;

    public static <E> RelativeGroup<E> of(Numbers<E> numbers, List<E> monic, boolean certify, Progress progress) {
        FrobeniusSample field =
                new FrobeniusSample(numbers.basis().minimalPolynomial().toArray(BigInteger[]::new), progress);
        Optional<Identification> symmetric = SymmetricRecognition.run(numbers, field, monic, progress);
        if (symmetric.isPresent()) {
            return new RelativeGroup<>(List.of(new Factor<>(monic, 1, symmetric.get())), symmetric.get());
        }
        List<Stem> stems = Stem.distinct(Stream.concat(
                        Stream.of(field),
                        Factoriser.factor(norm(numbers, monic, progress), progress).stream()
                                .map(Factoriser.Factor::sample))
                .map(sample -> new Stem(sample, progress))
                .toList());
        Stem base = stems.get(0);
        List<Piece<E>> pieces = stems.stream()
                .skip(1)
                .flatMap(stem -> pieces(numbers, monic, base, stem).stream())
                .sorted(Comparator.comparingInt(piece -> piece.coefficients.size()))
                .toList();
        return descend(base, pieces, certify, progress);
    }

    private static <E> BigInteger[] norm(Numbers<E> numbers, List<E> monic, Progress progress) {
        List<Rational> first =
                monic.stream().map(c -> numbers.coordinates(c).first()).toList();
        if (first.stream().map(numbers.field()::of).toList().equals(monic)) {
            return Coordinates.of(first).numerators().toArray(BigInteger[]::new);
        }
        int degree = (monic.size() - 1) * numbers.basis().degree();
        if (degree > LARGEST_NORM) {
            throw AlgebraException.tooLarge(
                    "The polynomial's degree times the field's is " + degree + "; the limit is " + LARGEST_NORM + ".");
        }
        return Norm.of(numbers, monic, progress);
    }

    private static <E> List<Piece<E>> pieces(Numbers<E> numbers, List<E> monic, Stem base, Stem stem) {
        Field<E> field = numbers.field();
        FieldPolynomials<E> ring = new FieldPolynomials<>(field);
        E generator = ring.evaluate(
                base.inGivenRoots(field, List.of(field.zero(), field.one())),
                numbers.basis().element(List.of(Rational.ZERO, Rational.ONE)));
        List<BigInteger[][]> factors = base.factorsOf(stem);
        List<Piece<E>> pieces = new ArrayList<>();
        for (int colour = 0; colour < factors.size(); colour++) {
            List<E> factor = ring.monic(stem.inGivenRoots(
                    field,
                    Arrays.stream(factors.get(colour))
                            .map(c -> ring.evaluate(
                                    Arrays.stream(c).map(field::of).toList(), generator))
                            .toList()));
            int multiplicity = 0;
            for (FieldPolynomials.Division<E> rest = ring.divide(monic, factor);
                    rest.remainder().isEmpty();
                    rest = ring.divide(rest.quotient(), factor)) {
                multiplicity++;
            }
            if (multiplicity > 0) {
                pieces.add(new Piece<>(factor, multiplicity, stem, colour));
            }
        }
        return pieces;
    }

    private static <E> RelativeGroup<E> descend(Stem base, List<Piece<E>> pieces, boolean certify, Progress progress) {
        Identification trivial = Identification.of(TransitiveGroups.get(1, 1), List.of(), Proof.PROVED);
        List<Piece<E>> moving =
                pieces.stream().filter(piece -> piece.coefficients.size() > 2).toList();
        List<Factor<E>> factors = new ArrayList<>();
        pieces.stream()
                .limit(pieces.size() - moving.size())
                .forEach(linear -> factors.add(new Factor<>(linear.coefficients, linear.multiplicity, trivial)));
        int fixed = factors.size();
        if (moving.isEmpty()) {
            return new RelativeGroup<>(factors, unnamed(Group.of(fixed, List.of()), Proof.PROVED));
        }
        Splitting splitting = new Splitting(
                Stream.concat(Stream.of(base), moving.stream().map(Piece::stem).distinct())
                        .toList(),
                certify,
                progress);
        Group stabiliser = splitting.group().stabiliser(0);
        List<Identification.Step> steps = new ArrayList<>(splitting.steps());
        steps.add(
                new Identification.Step(
                        Log.name(splitting.group().order()),
                        Log.name(stabiliser.order()),
                        null,
                        true,
                        "so far over QQ, with the field's polynomial and the norm; this is the stabiliser of the field's generator"));
        List<int[]> roots = moving.stream()
                .map(piece -> rootsOf(piece, base, splitting.roots()))
                .toList();
        for (int i = 0; i < moving.size(); i++) {
            Identification group =
                    Identifier.name(stabiliser.restrictedTo(roots.get(i)), steps, splitting.proof(), progress);
            factors.add(new Factor<>(moving.get(i).coefficients, moving.get(i).multiplicity, group));
        }
        int[] all = roots.stream().flatMapToInt(Arrays::stream).toArray();
        int[] places = IntStream.range(fixed, fixed + all.length).toArray();
        Group whole = Group.of(
                fixed + all.length,
                stabiliser.generators().stream()
                        .map(g -> Permutations.embed(Permutations.restrict(g, all), places, fixed + all.length))
                        .toList());
        return new RelativeGroup<>(factors, unnamed(whole, splitting.proof()));
    }

    private static int[] rootsOf(Piece<?> piece, Stem base, Roots roots) {
        int[] colours = roots.colours(base, piece.stem)[0];
        int[] points = roots.pointsOf(piece.stem);
        return IntStream.range(0, points.length)
                .filter(j -> colours[j] == piece.colour)
                .map(j -> points[j])
                .toArray();
    }

    private static Identification unnamed(Group group, Proof proof) {
        return new Identification(
                group.toPermutationGroup(),
                null,
                Identifier.UNNAMED,
                group.order(),
                group.isSolvable(),
                List.of(),
                proof);
    }
}
