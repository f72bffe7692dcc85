package dev.noether.algebra.groebner.internal.f4;

import dev.noether.algebra.Progress;
import dev.noether.algebra.internal.coefficients.Numbers;
import dev.noether.algebra.internal.concurrent.Workers;
import dev.noether.algebra.internal.elimination.RowArithmetic;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reduces many polynomials at once by monic ones, through the matrices of F4 and exactly. */
public final class Reducer<E> {
    /** So often a modular proof is tried before the rows that it leaves are reduced exactly. */
    private static final int GUESSES = 2;

    private final PolynomialRing<E> ring;
    private final Store store;
    private final List<List<E>> tails = new ArrayList<>();
    private final Optional<IntegralTails<E>> integral;
    private final int[] divisors;
    private final Budget budget;
    private final Progress progress;
    private @Nullable ModularProof proof;

    private Reducer(
            PolynomialRing<E> ring, List<Polynomial<E>> monic, Packing packing, Budget budget, Progress progress) {
        this.ring = ring;
        this.budget = budget;
        this.progress = progress;
        store = new Store(packing);
        store.addMonic(monic, progress);
        for (Polynomial<E> divisor : monic) {
            tails.add(divisor.coefficients().subList(1, divisor.size()));
        }
        integral = Numbers.asFractions(ring.field()).map(fractions -> new IntegralTails<>(tails, fractions));
        divisors = IntStream.range(0, monic.size()).toArray();
    }

    /** The normal forms by a monic Gröbner basis. */
    public static <E> List<Polynomial<E>> remainders(
            PolynomialRing<E> ring,
            List<Polynomial<E>> monic,
            List<Polynomial<E>> targets,
            Budget budget,
            Progress progress) {
        HighPowers<E> powers = new HighPowers<>(
                ring,
                monic,
                f -> byMatrix(ring, monic, List.of(f), budget, progress).get(0),
                progress);
        return byMatrix(ring, monic, targets.stream().map(powers::lower).toList(), budget, progress);
    }

    private static <E> List<Polynomial<E>> byMatrix(
            PolynomialRing<E> ring,
            List<Polynomial<E>> monic,
            List<Polynomial<E>> targets,
            Budget budget,
            Progress progress) {
        return Packing.widening(
                Layout.of(ring.order(), ring.variableCount()),
                packing -> new Reducer<>(ring, monic, packing, budget, progress).remainders(targets));
    }

    /**
     * Whether monic polynomials with minimal leads are a Gröbner basis of an ideal that holds the problem's generators,
     * up to the problem's degree: by Buchberger's criterion, with nothing left to chance.
     */
    public static <E> boolean isBasisAbove(
            Problem<E> problem, List<Polynomial<E>> monic, Budget budget, Progress progress) {
        return Packing.widening(
                problem.layout(),
                packing -> new Reducer<>(problem.ring(), monic, packing, budget, progress).isBasisAbove(problem));
    }

    private MatrixBuilder builderFor(List<Polynomial<E>> targets) {
        MatrixBuilder builder = new MatrixBuilder(new Products(store), budget);
        for (Polynomial<E> target : targets) {
            builder.addTail(store.addTail(target.monomials()));
            tails.add(target.coefficients());
        }
        return builder;
    }

    private List<Polynomial<E>> remainders(List<Polynomial<E>> targets) {
        MatrixBuilder builder = builderFor(targets);
        Matrix matrix = builder.build(divisors, progress);
        RowMonomials.Free free = builder.freeMonomials(matrix);
        List<Polynomial<E>> remainders = new ArrayList<>();
        for (ExactRows.Remainder<E> row : reduce(matrix)) {
            remainders.add(ring.fromDescendingTerms(new RowMonomials(null, row.cells(), free), row.values()));
        }
        return remainders;
    }

    private List<ExactRows.Remainder<E>> reduce(Matrix matrix) {
        if (ring.field().isFinite()) {
            Elimination<E> elimination = Elimination.over(ring.field(), budget, progress);
            return Arrays.stream(elimination.remainders(matrix, elimination.encodeAll(tails)))
                    .map(row -> new ExactRows.Remainder<>(row.cells, elimination.decode(row.values)))
                    .toList();
        }
        ExactRows<E> rows = exactRows(matrix);
        return Workers.map(progress.threads(), matrix.targets.length, index -> rows.reduce(matrix.targets[index]));
    }

    private ExactRows<E> exactRows(Matrix matrix) {
        return integral.isPresent()
                ? new RationalRows<>(ring.field(), matrix, integral.get(), this::count)
                : new FieldRows<>(RowArithmetic.of(ring.field()), matrix, tails, this::count);
    }

    private void count(long operations) {
        progress.checkpoint();
        budget.spend(operations);
    }

    private boolean isBasisAbove(Problem<E> problem) {
        List<Polynomial<E>> generators = problem.generators().stream()
                .filter(f -> f.leadingMonomial().degree(problem.grading()) <= problem.maxDegree())
                .toList();
        boolean holds = reducesToZero(builderFor(generators));
        Pairs pairs = new Pairs(store, problem.grading());
        for (int divisor : divisors) {
            progress.checkpoint();
            pairs.insert(divisor);
        }
        while (holds && pairs.nextDegree() != Problem.WHOLE && pairs.nextDegree() <= problem.maxDegree()) {
            progress.report("proving the basis in degree " + pairs.nextDegree());
            MatrixBuilder builder = new MatrixBuilder(new Products(store), budget);
            pairs.take(pairs.nextDegree()).forEach(builder::addPair);
            holds = reducesToZero(builder);
        }
        return holds;
    }

    private boolean reducesToZero(MatrixBuilder builder) {
        Matrix matrix = builder.build(divisors, progress);
        List<Row> open = List.of(matrix.targets);
        for (int guess = 0;
                guess < GUESSES && integral.isPresent() && ModularProof.pays(matrix, open.size());
                guess++) {
            RationalRows.Sample sample =
                    new RationalRows<>(ring.field(), matrix, integral.get(), this::count).sample(open, guess);
            if (!sample.vanishes()) {
                return false;
            }
            proof = proof == null ? new ModularProof(integral.get(), budget, progress) : proof;
            open = proof.unproved(matrix, open, sample);
        }
        return reduceToZero(exactRows(matrix), open);
    }

    private boolean reduceToZero(ExactRows<E> rows, List<Row> targets) {
        AtomicBoolean zero = new AtomicBoolean(true);
        Workers.run(progress.threads(), targets.size(), (worker, index) -> {
            if (!rows.reduce(targets.get(index)).values().isEmpty()) {
                zero.set(false);
            }
            return zero.get();
        });
        return zero.get();
    }
}
