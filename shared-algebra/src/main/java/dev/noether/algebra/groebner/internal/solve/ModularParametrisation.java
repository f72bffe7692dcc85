package dev.noether.algebra.groebner.internal.solve;

import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Field;
import dev.noether.algebra.groebner.internal.f4.BasisShape;
import dev.noether.algebra.groebner.internal.f4.F4Method;
import dev.noether.algebra.groebner.internal.monomial.MonomialIdeal;
import dev.noether.algebra.groebner.internal.order.Quotient;
import dev.noether.algebra.internal.arithmetic.Decoder;
import dev.noether.algebra.internal.arithmetic.Encoder;
import dev.noether.algebra.internal.modular.ModularMethod;
import dev.noether.algebra.internal.modular.Shortcut;
import dev.noether.algebra.polynomial.Polynomial;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Takes the coefficients of a system to those of its parametrisation by the last variable: the eliminant, and the numerators
 * of some variables. The Gröbner basis stays modulo the prime (Berthomieu, Eder and Safey El Din 2021). The shape is the
 * number of distinct solutions, or 0 at a prime where the variable does not separate them.
 *
 * @param reducing whether the variable generates the quotient by the radical only
 */
public record ModularParametrisation(F4Method groebner, boolean reducing, int from, int to)
        implements ModularMethod<Integer> {
    @Override
    public <F> Learned<Integer, F> learn(Field<F> field, List<List<F>> inputs, Progress progress) {
        Learned<BasisShape, F> learned = groebner.learn(field, inputs, progress);
        List<Polynomial<F>> basis = basis(learned.shape(), field, learned.values());
        if (!MonomialIdeal.ofLeads(groebner.problem().ring(), basis).isZeroDimensional()) {
            return new Learned<>(0, List.of(List.of(field.one())), learned.trace());
        }
        Replay replay = new Replay(learned, basis);
        Optional<Parametrisation<F>> first = replay.parametrisation(basis, progress);
        replay.count = first.map(Parametrisation::count).orElse(0);
        return new Learned<>(replay.count, first.map(this::vectors).orElse(List.of(List.of(field.one()))), replay);
    }

    private <F> List<Polynomial<F>> basis(BasisShape shape, Field<F> field, List<List<F>> tails) {
        return shape.polynomials(groebner.problem().ring().withField(field), tails);
    }

    private <F> List<List<F>> vectors(Parametrisation<F> found) {
        List<List<F>> vectors = new ArrayList<>(List.of(found.eliminant()));
        for (List<F> numerator : found.numerators().subList(from, to)) {
            List<F> padded = new ArrayList<>(numerator);
            padded.addAll(Collections.nCopies(
                    found.count() - numerator.size(), found.field().zero()));
            vectors.add(padded);
        }
        return vectors;
    }

    @Override
    public boolean hasOneDenominator() {
        return true;
    }

    @Override
    public void write(Encoder out) {
        groebner.write(out);
        out.flag(reducing).number(from).number(to);
    }

    public static ModularParametrisation read(Decoder in) {
        return new ModularParametrisation(F4Method.read(in), in.flag(), in.number(), in.number());
    }

    private final class Replay implements Trace {
        private final BasisShape shape;
        private final Trace matrices;
        private final Quotient.Staircase staircase;
        private final Wiedemann sparse;
        private int count;

        Replay(Learned<BasisShape, ?> learned, List<? extends Polynomial<?>> basis) {
            shape = learned.shape();
            matrices = learned.trace();
            staircase = new Quotient.Staircase(basis);
            sparse = new Wiedemann(staircase, basis);
        }

        <F> Optional<Parametrisation<F>> parametrisation(List<Polynomial<F>> basis, Progress progress) {
            return reducing
                    ? new FiniteIdeal<>(basis, basis, Bases.unproved(progress.quiet()))
                            .radical()
                            .parametrisation()
                    : FiniteIdeal.parametrisation(basis, staircase, () -> sparse, progress);
        }

        @Override
        public <F> @Nullable List<List<F>> apply(
                Field<F> field, List<List<F>> inputs, boolean thorough, Progress progress) {
            return Optional.ofNullable(matrices.apply(field, inputs, thorough, progress))
                    .flatMap(tails -> parametrisation(basis(shape, field, tails), progress))
                    .filter(found -> found.count() == count)
                    .map(ModularParametrisation.this::vectors)
                    .orElse(null);
        }

        @Override
        public List<? extends Shortcut> shortcuts() {
            return matrices.shortcuts();
        }
    }
}
