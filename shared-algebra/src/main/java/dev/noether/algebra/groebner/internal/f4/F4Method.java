package dev.noether.algebra.groebner.internal.f4;

import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Field;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.internal.arithmetic.Decoder;
import dev.noether.algebra.internal.arithmetic.Encoder;
import dev.noether.algebra.internal.modular.ModularMethod;
import dev.noether.algebra.polynomial.PolynomialRing;
import dev.noether.algebra.polynomial.internal.PolynomialCodec;
import java.util.List;
import java.util.stream.Stream;

/**
 * F4 for a problem, as a method that takes the generators' coefficients to the tails of the basis.
 *
 * @param byChance whether random combinations of rows are allowed in the large matrices
 */
public record F4Method(Problem<?> problem, boolean byChance, Budget budget) implements ModularMethod<BasisShape> {
    @Override
    public <F> Learned<BasisShape, F> learn(Field<F> field, List<List<F>> inputs, Progress progress) {
        return Packing.widening(
                problem.layout(),
                packing -> new F4<>(this, packing, Elimination.over(field, budget, progress), inputs, progress).run());
    }

    @Override
    public void write(Encoder out) {
        PolynomialCodec.write(problem.ring(), out);
        PolynomialCodec.writeMonomials(problem.generators(), out);
        out.numbers(problem.grading()).number(problem.maxDegree());
        out.list(Stream.ofNullable(problem.series()).toList(), series -> PolynomialCodec.write(series, out));
        out.number(problem.settled().count()).number(problem.settled().degree()).flag(byChance);
    }

    /** Without the budget, which the process that wrote the method has kept. */
    public static F4Method read(Decoder in) {
        PolynomialRing<Rational> ring = PolynomialCodec.readRing(in);
        Problem<Rational> problem = new Problem<>(
                ring,
                PolynomialCodec.readMonomials(ring, in),
                in.numbers(),
                in.longNumber(),
                in.list(() -> PolynomialCodec.readSeries(in)).stream()
                        .findFirst()
                        .orElse(null),
                new Problem.Settled(in.number(), in.longNumber()));
        return new F4Method(problem, in.flag(), Budget.unlimited());
    }
}
