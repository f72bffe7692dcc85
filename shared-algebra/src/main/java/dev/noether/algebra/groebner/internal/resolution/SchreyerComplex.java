package dev.noether.algebra.groebner.internal.resolution;

import dev.noether.algebra.Progress;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialBuilder;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Schreyer's resolution (1980) of a homogeneous Gröbner basis, made minimal by cancelling its constant entries. The
 * constant parts alone say which generators survive, so the Betti numbers need no polynomial arithmetic after the lift.
 */
public final class SchreyerComplex<E> implements GradedComplex<E> {
    /**
     * One free module with its map to the one before.
     *
     * @param pivotColumns the generators that cancel against the module before
     * @param pivotRows the generators that cancel against the module after
     */
    private record Level<E>(Frame frame, List<Column<E>> columns, BitSet pivotColumns, BitSet pivotRows) {
        Level(Frame frame, List<Column<E>> columns) {
            this(frame, columns, new BitSet(), new BitSet());
        }

        List<Integer> survivors() {
            return frame.byDegree().stream()
                    .filter(i -> !pivotColumns.get(i) && !pivotRows.get(i))
                    .toList();
        }
    }

    private final PolynomialRing<E> ring;
    private final Progress progress;
    private final List<Level<E>> levels = new ArrayList<>();

    /** Right up to the given step, which needs the constant entries of one step more, and so its low degrees. */
    public SchreyerComplex(
            PolynomialRing<E> ring, List<Polynomial<E>> basis, int[] weights, int lastStep, Progress progress) {
        this.ring = ring;
        this.progress = progress;
        List<Frame> frames = new ArrayList<>();
        Frame frame = Frame.of(basis.stream().map(Polynomial::leadingMonomial).toList(), weights, ring.order());
        while (frame.size() > 0) {
            frames.add(frame);
            if (frames.size() > lastStep) {
                break;
            }
            frame = frame.next(frames.size() == lastStep ? frame.topDegree() : Long.MAX_VALUE, progress);
        }
        levels.add(new Level<>(Frame.of(List.of(Monomial.one(weights.length)), weights, ring.order()), List.of()));
        for (Frame next : frames) {
            progress.report("Resolution: step " + levels.size() + " of " + frames.size() + ", " + next.size()
                    + " generators before minimising");
            levels.add(new Level<>(next, levels.size() == 1 ? firstColumns(basis, next) : lift(next)));
            findPivots(levels.size() - 1);
        }
    }

    private List<Column<E>> firstColumns(List<Polynomial<E>> basis, Frame frame) {
        Map<Monomial, Polynomial<E>> byLead = new HashMap<>();
        basis.forEach(f -> byLead.put(f.leadingMonomial(), f));
        List<Column<E>> columns = new ArrayList<>();
        for (int i = 0; i < frame.size(); i++) {
            Polynomial<E> f = Objects.requireNonNull(byLead.get(frame.lead(i).total()));
            columns.add(new Column<>(
                    f.monomials().stream().map(m -> new Place(m, 0)).toList(), List.copyOf(f.coefficients())));
        }
        return columns;
    }

    private List<Column<E>> lift(Frame frame) {
        Level<E> below = levels.get(levels.size() - 1);
        List<Column<E>> columns = new ArrayList<>(Collections.nCopies(frame.size(), Column.empty()));
        for (List<Integer> indices : byDegree(frame, frame.byDegree()).values()) {
            List<Column<E>> syzygies = new SyzygyLift<>(ring, below.frame(), below.columns(), progress)
                    .syzygies(indices.stream().map(frame::lead).toList());
            for (int i = 0; i < indices.size(); i++) {
                columns.set(indices.get(i), syzygies.get(i));
            }
        }
        return columns;
    }

    private static Map<Long, List<Integer>> byDegree(Frame frame, List<Integer> indices) {
        return indices.stream().collect(Collectors.groupingBy(frame::degree, TreeMap::new, Collectors.toList()));
    }

    private void findPivots(int step) {
        Level<E> level = levels.get(step);
        Level<E> below = levels.get(step - 1);
        UnitPivots<E> pivots = new UnitPivots<>(ring, below.frame(), progress);
        for (int index : level.frame().byDegree()) {
            level.pivotColumns().set(index, pivots.add(column(step, index).filter(pivots::isConstant)));
        }
        for (int row = 0; row < below.frame().size(); row++) {
            below.pivotRows().set(row, pivots.isPivotRow(row));
        }
    }

    /** A column without the rows that have cancelled against the module before theirs. */
    private Column<E> column(int step, int index) {
        BitSet cancelled = levels.get(step - 1).pivotColumns();
        return levels.get(step).columns().get(index).filter(place -> !cancelled.get(place.generator()));
    }

    @Override
    public List<Map<Long, BigInteger>> ranks() {
        List<Map<Long, BigInteger>> ranks = new ArrayList<>();
        for (Level<E> level : levels) {
            Map<Long, BigInteger> counts = new TreeMap<>();
            level.survivors()
                    .forEach(index -> counts.merge(level.frame().degree(index), BigInteger.ONE, BigInteger::add));
            ranks.add(counts);
        }
        return ranks;
    }

    @Override
    public List<List<Polynomial<E>>> columns(int step) {
        Level<E> level = levels.get(step);
        Level<E> below = levels.get(step - 1);
        List<Integer> survivors = level.survivors();
        long topDegree =
                survivors.stream().mapToLong(level.frame()::degree).max().orElse(-1);
        UnitPivots<E> pivots = new UnitPivots<>(ring, below.frame(), progress);
        for (int index : level.frame().byDegree()) {
            if (level.pivotColumns().get(index) && level.frame().degree(index) <= topDegree) {
                pivots.add(column(step, index));
            }
        }
        List<Integer> rows = below.survivors();
        return survivors.stream()
                .map(index -> entries(pivots.reduce(column(step, index)), below.frame(), rows))
                .toList();
    }

    private List<Polynomial<E>> entries(Column<E> column, Frame below, List<Integer> rows) {
        Map<Integer, PolynomialBuilder<E>> sums = new HashMap<>();
        for (int i = 0; i < column.size(); i++) {
            Place place = column.places().get(i);
            Monomial monomial =
                    place.total().divide(below.lead(place.generator()).total());
            sums.computeIfAbsent(place.generator(), row -> ring.builder())
                    .add(column.coefficients().get(i), monomial);
        }
        Polynomial<E> zero = ring.zero();
        return rows.stream()
                .map(sums::get)
                .map(sum -> sum == null ? zero : sum.build())
                .toList();
    }
}
