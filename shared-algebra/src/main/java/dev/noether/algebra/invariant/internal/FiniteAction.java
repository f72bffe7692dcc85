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
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** The action of a finite group. The series is computed once. */
public final class FiniteAction<E> implements Action<E> {
    private final LinearGroup<E> group;
    private final PolynomialRing<E> ring;
    private final Progress progress;
    private final InvariantSource<E> source;
    private @Nullable PowerSeries series;

    public FiniteAction(LinearGroup<E> group, PolynomialRing<E> ring, Progress progress) {
        this.group = group;
        this.ring = ring;
        this.progress = progress;
        source = InvariantSource.of(group, ring, progress);
    }

    /** The same action, with a series that is taken on trust. */
    public FiniteAction<E> withSeries(PowerSeries known) {
        FiniteAction<E> copy = new FiniteAction<>(group, ring, progress);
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

    @Override
    public Optional<LinearGroup<E>> finiteGroup() {
        return Optional.of(group);
    }

    @Override
    public List<E> definingNumbers() {
        return definingNumbers(group);
    }

    @Override
    public int krullDimension() {
        return group.dimension();
    }

    @Override
    public PolynomialRing<E> ring() {
        return ring;
    }

    public InvariantSource<E> source() {
        return source;
    }

    /** The Hilbert series of the invariants; not in the modular case. */
    @Override
    public PowerSeries series() {
        if (series == null) {
            series = group.molienSeries();
        }
        return series;
    }

    /** The invariants of a degree in reduced echelon form, by averaging where that is possible. */
    @Override
    public List<Polynomial<E>> basis(int degree) {
        return group.isModular()
                ? bases().byLinearAlgebra(degree)
                : bases().byAveraging(degree, () -> series().coefficient(degree));
    }

    public Bases<E> bases() {
        return new Bases<>(group, ring, source, progress);
    }

    /** Refuses a polynomial that is not invariant, naming a generator that moves it. The name is the message's subject. */
    @Override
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
                    name + " is not invariant: generator " + (index + 1) + ", " + generator + ", moves it."
                            + (group.isModular() ? "" : " Its average, from invariants.reynolds, is invariant."));
        }
    }
}
