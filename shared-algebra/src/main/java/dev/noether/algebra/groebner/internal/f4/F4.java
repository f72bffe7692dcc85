package dev.noether.algebra.groebner.internal.f4;

import dev.noether.algebra.Progress;
import dev.noether.algebra.groebner.internal.monomial.Grading;
import dev.noether.algebra.groebner.internal.monomial.MonomialIdeal;
import dev.noether.algebra.internal.coefficients.Numbers;
import dev.noether.algebra.internal.modular.ModularMethod;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.PowerSeries;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.TreeMap;

/** One run of Faugère's F4 (1999), taking all pairs of the least degree at each step. */
final class F4<F> {
    /** Up to this cost every row is reduced, which keeps the result proved. */
    private static final long CHEAP_COST = 1_000_000;

    /** Combinations of rows shorter than this on average would fill in what is otherwise sparse. */
    private static final int SHORTEST_DENSE_ROW = 6;

    /** After a step without new polynomials the last degrees go together: the top one's matrix mostly holds the others'. */
    private static final int MOST_DEGREES_MERGED = 2;

    private static final int LONG_REDUCER = 128;
    private static final int MOST_GAIN_BY_COMBINING = 16;
    private static final int FEWEST_PAIRS_FOR_SERIES = 32;
    private static final int HIGHEST_DEGREE_FOR_SERIES = 10_000;

    private final Problem<?> problem;
    private final boolean byChance;
    private final boolean affine;

    /** Whether other primes will follow, so that the matrices must be kept. */
    private final boolean traced;

    private final Budget budget;
    private final Progress progress;
    private final Store store;
    private final Pairs pairs;
    private final Elimination<F> elimination;
    private final TreeMap<Long, List<Integer>> waitingInputs = new TreeMap<>();
    private final List<Trace.Step> steps = new ArrayList<>();

    private Products products;
    private int[][] coefficients;
    private boolean exact = true;
    private boolean idle;

    F4(F4Method method, Packing packing, Elimination<F> elimination, List<List<F>> inputs, Progress progress) {
        this.problem = method.problem();
        this.byChance = method.byChance();
        this.budget = method.budget();
        this.elimination = elimination;
        this.progress = progress;
        affine = !Grading.isHomogeneous(problem.generators(), problem.grading());
        traced = Numbers.of(problem.ring().field()).isPresent();
        store = new Store(packing);
        products = new Products(store);
        pairs = new Pairs(store, problem.grading());
        coefficients =
                Trace.stored(elimination.encodeAll(inputs), problem.settled().count(), inputs.size());
    }

    ModularMethod.Learned<BasisShape, F> run() {
        int settled = problem.settled().count();
        store.addMonic(problem.generators().subList(0, settled), progress);
        for (int i = 0; i < problem.generators().size(); i++) {
            progress.checkpoint();
            var generator = problem.generators().get(i);
            if (i < settled) {
                pairs.insert(i);
            } else {
                waitingInputs
                        .computeIfAbsent(Grading.degree(generator, problem.grading()), degree -> new ArrayList<>())
                        .add(store.addTail(generator.monomials()));
            }
        }
        pairs.dropUpTo(problem.settled().degree());
        for (long degree = nextDegree();
                degree != Problem.WHOLE && degree <= problem.maxDegree();
                degree = nextDegree()) {
            step(degree);
        }
        return interreduce();
    }

    private long nextDegree() {
        int[] basis = pairs.basis();
        if (basis.length == 1 && store.lead(basis[0]).isOne()) {
            return Problem.WHOLE;
        }
        return Math.min(pairs.nextDegree(), waitingInputs.isEmpty() ? Problem.WHOLE : waitingInputs.firstKey());
    }

    private void step(long degree) {
        List<Pairs.Pair> selected = new ArrayList<>(pairs.take(degree));
        if (idle && affine && waitingInputs.isEmpty() && pairs.lastDegree() <= degree + MOST_DEGREES_MERGED) {
            while (pairs.nextDegree() != Problem.WHOLE) {
                selected.addAll(pairs.take(pairs.nextDegree()));
            }
        }
        List<Integer> inputs = waitingInputs.remove(degree);
        int expected = selected.size() < FEWEST_PAIRS_FOR_SERIES ? Elimination.UNKNOWN_RANK : missingLeads(degree);
        if (expected == 0) {
            return;
        }
        MatrixBuilder builder = newBuilder();
        selected.forEach(builder::addPair);
        if (inputs != null) {
            inputs.forEach(builder::addTail);
        }
        Matrix matrix = builder.build(reducers(), progress);
        boolean random = (byChance || expected != Elimination.UNKNOWN_RANK) && isWorthCombining(matrix);
        budget.expect(matrix.directCost() / Budget.VISITS_PER_UNIT / (random ? MOST_GAIN_BY_COMBINING : 1));
        SparseRow[] rows = elimination.echelonForm(matrix, coefficients, random, expected);
        if (random && rows.length < expected && !byChance) {
            rows = elimination.echelonForm(matrix, coefficients, false, expected);
        } else if (random && rows.length < expected) {
            exact = false;
        }
        budget.spendOnElimination(
                matrix.cost(random ? rows.length + 1 : matrix.targets.length) / Budget.VISITS_PER_UNIT);
        idle = rows.length == 0;
        admit(matrix, builder, rows);
        progress.report("degree " + degree + ": " + (matrix.pivots.length + matrix.targets.length) + " x "
                + matrix.columns() + " matrix, " + rows.length + " new polynomials");
    }

    /**
     * The shortest first. Where a degree bounds the chains of reductions, age decides among long ones and among lengths
     * within a factor of two: the older polynomial tends to bring fewer monomials that need a pivot.
     */
    private int[] reducers() {
        int[] basis = pairs.basis();
        boolean bounded = !affine || problem.layout().isGraded();
        long[] keys = new long[basis.length];
        for (int i = 0; i < keys.length; i++) {
            int length = store.shape(basis[i]).tailLength();
            keys[i] = (long) (bounded ? Math.min(LONG_REDUCER, Integer.highestOneBit(length)) : length) << Integer.SIZE
                    | basis[i];
        }
        Arrays.sort(keys);
        for (int i = 0; i < keys.length; i++) {
            basis[i] = (int) keys[i];
        }
        return basis;
    }

    private MatrixBuilder newBuilder() {
        products = products.refreshed();
        return new MatrixBuilder(products, budget);
    }

    private boolean isWorthCombining(Matrix matrix) {
        return elimination.gainsByCombining(matrix.targets.length)
                && (!exact || matrix.directCost() > CHEAP_COST)
                && matrix.pivotEntries + matrix.targetEntries
                        > (long) SHORTEST_DENSE_ROW * (matrix.pivots.length + matrix.targets.length);
    }

    /** How many leads the known Hilbert series says are still to be found in this degree (Traverso 1996). */
    private int missingLeads(long degree) {
        PowerSeries known = problem.series();
        if (known == null || degree > HIGHEST_DEGREE_FOR_SERIES) {
            return Elimination.UNKNOWN_RANK;
        }
        List<Monomial> leads =
                Arrays.stream(pairs.basis()).mapToObj(store::lead).toList();
        BigInteger missing = MonomialIdeal.of(store.packing.variableCount, leads)
                .hilbertSeries(problem.grading(), progress)
                .coefficient((int) degree)
                .subtract(known.coefficient((int) degree));
        return missing.signum() >= 0 && missing.bitLength() < Integer.SIZE
                ? missing.intValue()
                : Elimination.UNKNOWN_RANK;
    }

    /** Larger leads go in first, so that a smaller one that divides them supersedes them. */
    private void admit(Matrix matrix, MatrixBuilder builder, SparseRow[] rows) {
        Pattern pattern = Pattern.shared(rows);
        int first = store.size();
        if (coefficients.length < first + rows.length) {
            coefficients = Arrays.copyOf(coefficients, 2 * (first + rows.length));
        }
        pattern.fill(rows, coefficients, first);
        IdentityHashMap<int[], int[]> supports = new IdentityHashMap<>();
        for (int i = 0; i < rows.length; i++) {
            progress.checkpoint();
            int[] support =
                    supports.computeIfAbsent(pattern.supports[i], cells -> builder.storeMonomials(matrix, cells));
            pairs.insert(
                    store.add(new Shape(builder.storeMonomial(matrix, pattern.leads[i]), support, pattern.offsets[i])));
        }
        if (traced) {
            steps.add(new Trace.Step(matrix, pattern, first));
        }
    }

    private ModularMethod.Learned<BasisShape, F> interreduce() {
        List<Integer> basis = new ArrayList<>();
        for (int polynomial : pairs.basis()) {
            if (store.lead(polynomial).degree(problem.grading()) <= problem.maxDegree()) {
                basis.add(polynomial);
            }
        }
        basis.sort((a, b) -> store.table.compare(store.shape(a).lead, store.shape(b).lead));
        // The tails need few of the columns that the pairs did.
        products = new Products(store);
        MatrixBuilder builder = newBuilder();
        basis.forEach(builder::addTail);
        Matrix matrix = builder.build(reducers(), progress);
        budget.spendOnElimination(matrix.directCost() / Budget.VISITS_PER_UNIT);
        SparseRow[] rows = elimination.remainders(matrix, coefficients);
        RowMonomials.Free free = builder.freeMonomials(matrix);
        List<List<Monomial>> monomials = new ArrayList<>();
        int[][] tails = new int[rows.length][];
        for (int i = 0; i < rows.length; i++) {
            monomials.add(new RowMonomials(store.lead(basis.get(i)), rows[i].cells, free));
            tails[i] = rows[i].values;
        }
        Trace.Step last = new Trace.Step(matrix, Pattern.exact(rows), store.size());
        return new ModularMethod.Learned<>(
                new BasisShape(monomials, exact),
                elimination.decodeAll(tails),
                new Trace(steps, last, problem.settled().count()));
    }
}
