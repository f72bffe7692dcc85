package dev.noether.internal.jobs.galois;

import dev.noether.algebra.field.Cyclotomic;
import dev.noether.algebra.field.CyclotomicField;
import dev.noether.algebra.field.ExtensionField;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.field.RationalField;
import dev.noether.algebra.internal.arithmetic.Primes;
import dev.noether.algebra.internal.elimination.DenseSpan;
import dev.noether.algebra.internal.elimination.RowArithmetic;
import dev.noether.algebra.notation.internal.Budget;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.internal.jobs.ErrorCode;
import dev.noether.internal.jobs.Refusal;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Without a declared field a Galois group is taken over the field that the coefficients generate. */
final class CoefficientField {
    private static final int MAX_DEGREE = 16;

    private final CyclotomicField around;
    private final Polynomial<Cyclotomic> f;

    private CoefficientField(CyclotomicField around, Polynomial<Cyclotomic> f) {
        this.around = around;
        this.f = f;
    }

    /** The polynomial over that field; one that was read over QQ, or generates its cyclotomic field, stays as it is. */
    static Polynomial<?> narrow(Polynomial<?> read) {
        if (!(read.ring().field() instanceof CyclotomicField around)) {
            return read;
        }
        CoefficientField field = new CoefficientField(
                around, read.map(read.ring().withField(around), Cyclotomic.class::cast, UnaryOperator.identity()));
        int degree = field.degreeOf(field.f.coefficients());
        if (degree == around.degree()) {
            return read;
        }
        return degree == 1
                ? field.f.map(read.ring().withField(RationalField.QQ), c -> c.coordinate(0), UnaryOperator.identity())
                : field.overSubfield(degree);
    }

    /** The index of the automorphisms that fix the numbers. */
    private int degreeOf(List<Cyclotomic> numbers) {
        List<Cyclotomic> irrational =
                numbers.stream().filter(c -> !c.isRational()).toList();
        long fixing = IntStream.range(1, around.conductor())
                .filter(k -> Primes.gcd(k, around.conductor()) == 1
                        && irrational.stream().allMatch(c -> isFixed(c, k)))
                .count();
        return around.degree() / (int) fixing;
    }

    private boolean isFixed(Cyclotomic number, int k) {
        Budget.spend(around.conductor());
        return around.conjugate(number, k).equals(number);
    }

    private Polynomial<?> overSubfield(int degree) {
        if (degree > MAX_DEGREE) {
            throw new Refusal(
                    ErrorCode.TOO_LARGE,
                    "The coefficients generate a field of degree " + degree + ". Above " + MAX_DEGREE
                            + ", give the field.",
                    "/input/polynomial");
        }
        Cyclotomic generator = primitiveElement(degree);
        Cyclotomic chosen = degree == 2 ? squareRoot(generator) : generator;
        Function<Cyclotomic, List<Rational>> coordinates = inPowersOf(chosen, degree);
        ExtensionField<Rational> field = ExtensionField.of(
                RationalField.QQ,
                Stream.iterate("a", name -> name + "a")
                        .filter(name -> !f.ring().variables().contains(name))
                        .findFirst()
                        .orElseThrow(),
                Stream.concat(
                                coordinates.apply(around.negate(around.power(chosen, degree))).stream(),
                                Stream.of(Rational.ONE))
                        .toList());
        return f.map(
                f.ring().withField(field), c -> field.fromCoefficients(coordinates.apply(c)), UnaryOperator.identity());
    }

    private Cyclotomic primitiveElement(int degree) {
        List<Cyclotomic> irrational =
                f.coefficients().stream().filter(c -> !c.isRational()).toList();
        return IntStream.iterate(0, t -> t + 1)
                .mapToObj(t -> irrational.stream()
                        .reduce(around.zero(), (sum, c) -> around.add(around.multiply(sum, around.of(t)), c)))
                .filter(candidate -> degreeOf(List.of(candidate)) == degree)
                .findFirst()
                .orElseThrow();
    }

    /** Of a squarefree integer, positive or on the upper imaginary axis: what {@code sqrt} means. */
    private Cyclotomic squareRoot(Cyclotomic quadratic) {
        Rational trace =
                inPowersOf(quadratic, 2).apply(around.power(quadratic, 2)).get(1);
        Cyclotomic pure = around.subtract(quadratic, around.of(trace.divide(Rational.of(2))));
        BigInteger content =
                IntStream.range(0, pure.length()).mapToObj(pure::numerator).reduce(BigInteger.ZERO, BigInteger::gcd);
        Cyclotomic root = around.multiply(pure, around.of(Rational.of(pure.denominator(), content)));
        double side = IntStream.range(0, root.length())
                .mapToDouble(j -> root.numerator(j).doubleValue()
                        * StrictMath.cos(2 * Math.PI * j / around.conductor() - Math.PI / 4))
                .sum();
        return side > 0 ? root : around.negate(root);
    }

    private Function<Cyclotomic, List<Rational>> inPowersOf(Cyclotomic generator, int degree) {
        DenseSpan<Rational, ?> span = new DenseSpan<>(RowArithmetic.of(RationalField.QQ), around.degree());
        for (int k = 0; k < degree; k++) {
            addOrRelate(span, around.power(generator, k), degree);
        }
        return number -> addOrRelate(span, around.negate(number), degree).orElseThrow();
    }

    private Optional<List<Rational>> addOrRelate(DenseSpan<Rational, ?> span, Cyclotomic number, int degree) {
        double words = 1 + around.extent(number).numeratorBits() / (double) Long.SIZE;
        Budget.spend(words * around.degree() * (around.degree() + degree * degree));
        return span.addOrRelate(
                IntStream.range(0, around.degree()).mapToObj(number::coordinate).toList());
    }
}
