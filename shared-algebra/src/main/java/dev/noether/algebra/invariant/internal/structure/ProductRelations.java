package dev.noether.algebra.invariant.internal.structure;

import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Field;
import dev.noether.algebra.internal.arithmetic.Decoder;
import dev.noether.algebra.internal.arithmetic.Encoder;
import dev.noether.algebra.internal.elimination.Echelon;
import dev.noether.algebra.internal.modular.DirectMethod;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.internal.ModularImage;
import dev.noether.algebra.polynomial.internal.PolynomialCodec;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The linear relations among products of some polynomials, from their values at points. The shape is the list of the
 * products that are independent of those before them; the vector holds their coefficients in the relation of each other
 * product in turn.
 *
 * @param factors have the monomials of the factors, whose coefficients are the inputs
 * @param dimension a bound on the rank
 */
public record ProductRelations(
        List<? extends Polynomial<?>> factors, List<Monomial> products, int degree, int dimension)
        implements DirectMethod<List<Integer>> {
    @Override
    public <F> Shaped<List<Integer>, F> compute(Field<F> field, List<List<F>> inputs, Progress progress) {
        Echelon<F> echelon = ProductValues.echelon(
                ModularImage.withCoefficients(factors, field, inputs), products, degree, dimension, progress);
        List<Integer> pivots = Arrays.stream(echelon.pivots()).boxed().toList();
        List<List<F>> rows = echelon.reducedRows();
        return new Shaped<>(
                pivots,
                others(pivots)
                        .boxed()
                        .flatMap(j -> rows.stream().map(row -> field.negate(row.get(j))))
                        .toList());
    }

    /** The products that are no pivots. */
    IntStream others(List<Integer> pivots) {
        return IntStream.range(0, products.size()).filter(j -> Collections.binarySearch(pivots, j) < 0);
    }

    @Override
    public void write(Encoder out) {
        PolynomialCodec.write(factors.get(0).ring(), out);
        PolynomialCodec.writeMonomials(factors, out);
        PolynomialCodec.write(products, out);
        out.number(degree).number(dimension);
    }

    public static ProductRelations read(Decoder in) {
        return new ProductRelations(
                PolynomialCodec.readMonomials(PolynomialCodec.readRing(in), in),
                PolynomialCodec.readMonomialList(in),
                in.number(),
                in.number());
    }
}
