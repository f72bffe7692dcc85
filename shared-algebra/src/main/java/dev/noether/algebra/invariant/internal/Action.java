package dev.noether.algebra.invariant.internal;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.Fault;
import dev.noether.algebra.Progress;
import dev.noether.algebra.group.LinearGroup;
import dev.noether.algebra.linear.internal.Matrices;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import dev.noether.algebra.polynomial.PowerSeries;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * What the searches need from a finite group that acts on a ring: its invariants of one degree, their series, and the
 * test of invariance. The series is computed once; an instance is for one thread at a time.
 */
public final class Action<E> {
    private final LinearGroup<E> group;
    private final PolynomialRing<E> ring;
    private final Progress progress;
    private final InvariantSource<E> source;
    private @Nullable PowerSeries series;

    public Action(LinearGroup<E> group, PolynomialRing<E> ring, Progress progress) {
        this.group = group;
        this.ring = ring;
        this.progress = progress;
        source = InvariantSource.of(group, ring, progress);
    }

    /** The same action, with a series that is taken on trust. */
    public Action<E> withSeries(PowerSeries known) {
        Action<E> copy = new Action<>(group, ring, progress);
        copy.series = known;
        return copy;
    }

    /** The numbers that a map modulo a prime must be defined at, and that the prime is drawn by. */
    public static <E> List<E> definingNumbers(LinearGroup<E> group) {
        boolean plain = group.asPermutations().isPresent() || group.asDiagonal().isPresent();
        return plain
                ? List.of(group.field().of(group.order()), group.field().of(group.dimension()))
                : Matrices.entriesOf(group.generators());
    }

    public LinearGroup<E> group() {
        return group;
    }

    public PolynomialRing<E> ring() {
        return ring;
    }

    public InvariantSource<E> source() {
        return source;
    }

    /** The Hilbert series of the invariants; not in the modular case. */
    public PowerSeries series() {
        if (series == null) {
            series = group.molienSeries();
        }
        return series;
    }

    /** The invariants of a degree in reduced echelon form, by averaging where that is possible. */
    public List<Polynomial<E>> basis(int degree) {
        return group.isModular()
                ? bases().byLinearAlgebra(degree)
                : bases().byAveraging(degree, () -> series().coefficient(degree));
    }

    public Bases<E> bases() {
        return new Bases<>(group, ring, source, progress);
    }

    /** Refuses a polynomial that is not invariant, naming a generator that moves it. The name is the message's subject. */
    public void requireInvariant(Polynomial<E> f, String name) {
        OptionalInt moving = source.firstGeneratorMoving(f.in(ring));
        if (moving.isPresent()) {
            int index = moving.getAsInt();
            String generator = group.asPermutations()
                    .map(permutations -> permutations.generators().get(index).toString())
                    .or(() -> group.asDiagonal()
                            .map(action -> "1/" + action.orders().get(index)
                                    + action.weights().get(index)))
                    .orElseGet(() -> group.generators().get(index).toString());
            throw new AlgebraException(
                    Fault.NOT_INVARIANT,
                    name + " is not invariant: generator " + (index + 1) + ", " + generator
                            + ", moves it. Its average, from invariants.reynolds, is invariant.");
        }
    }
}
