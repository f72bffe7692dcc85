package dev.noether.algebra.groebner.internal.f4;

import static dev.noether.algebra.field.RationalField.QQ;
import static org.assertj.core.api.Assertions.assertThat;

import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.groebner.GroebnerBasis;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ModularProofTest {
    private static final PolynomialRing<Rational> RING = PolynomialRing.numbered(QQ, "x", 3);
    private static final int TARGETS = 20;

    @Property(seed = "1", tries = 10)
    void aGoodGuessProvesEveryMemberAndNoStranger(@ForAll long seed) {
        Random random = new Random(seed);
        List<Polynomial<Rational>> basis = basis(random);
        List<Polynomial<Rational>> members = members(basis, random);
        assertThat(unproved(basis, members, Function.identity())).isEmpty();

        int stranger = random.nextInt(TARGETS);
        members.set(stranger, members.get(stranger).add(RING.one()));
        assertThat(unproved(basis, members, Function.identity())).contains(stranger);
    }

    /** These rows do vanish modulo every prime, so the bound on the multipliers alone can refuse them. */
    @Property(seed = "2", tries = 10)
    void tooFewPrimesProveNothing(@ForAll long seed) {
        Random random = new Random(seed);
        List<Polynomial<Rational>> basis = basis(random);
        Rational huge = Rational.of(BigInteger.TWO.pow(5000).add(BigInteger.ONE), BigInteger.ONE);
        List<Polynomial<Rational>> members =
                members(basis, random).stream().map(f -> f.scale(huge)).toList();
        assertThat(unproved(
                        basis, members, good -> new RationalRows.Sample(true, good.denominator(), good.bits() - 1000)))
                .hasSize(TARGETS);
    }

    private static List<Polynomial<Rational>> basis(Random random) {
        return GroebnerBasis.of(
                        RING,
                        Stream.generate(() ->
                                        linear(random).multiply(linear(random)).add(linear(random)))
                                .limit(3)
                                .toList())
                .polynomials();
    }

    private static List<Polynomial<Rational>> members(List<Polynomial<Rational>> basis, Random random) {
        List<Polynomial<Rational>> members = new ArrayList<>();
        while (members.size() < TARGETS) {
            members.add(basis.stream().map(f -> f.multiply(linear(random))).reduce(RING.zero(), Polynomial::add));
        }
        return members;
    }

    private static Polynomial<Rational> linear(Random random) {
        return IntStream.range(0, 3)
                .mapToObj(i -> RING.variable(i).scale(QQ.of(1 + random.nextInt(1000))))
                .reduce(RING.one(), Polynomial::add);
    }

    private static List<Integer> unproved(
            List<Polynomial<Rational>> basis,
            List<Polynomial<Rational>> targets,
            Function<RationalRows.Sample, RationalRows.Sample> guess) {
        return Packing.widening(Layout.of(RING.order(), 3), packing -> {
            Store store = new Store(packing);
            List<List<Rational>> tails = new ArrayList<>();
            store.addMonic(basis, Progress.NONE);
            for (Polynomial<Rational> f : basis) {
                tails.add(f.coefficients().subList(1, f.size()));
            }
            MatrixBuilder builder = new MatrixBuilder(new Products(store), Budget.unlimited());
            for (Polynomial<Rational> f : targets) {
                builder.addTail(store.addTail(f.monomials()));
                tails.add(f.coefficients());
            }
            Matrix matrix = builder.build(IntStream.range(0, basis.size()).toArray(), Progress.NONE);
            IntegralTails<Rational> integral = new IntegralTails<>(tails, Function.identity());
            List<Row> rows = List.of(matrix.targets);
            RationalRows.Sample sample = new RationalRows<>(QQ, matrix, integral, work -> {}).sample(rows, 0);
            return new ModularProof(integral, Budget.unlimited(), Progress.NONE)
                    .unproved(matrix, rows, guess.apply(sample)).stream()
                            .map(row -> row.polynomial - basis.size())
                            .toList();
        });
    }
}
