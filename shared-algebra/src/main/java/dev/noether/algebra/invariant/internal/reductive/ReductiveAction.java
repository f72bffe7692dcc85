package dev.noether.algebra.invariant.internal.reductive;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.Fault;
import dev.noether.algebra.Progress;
import dev.noether.algebra.Proof;
import dev.noether.algebra.field.Field;
import dev.noether.algebra.invariant.internal.Action;
import dev.noether.algebra.invariant.internal.GeneratingSet;
import dev.noether.algebra.invariant.internal.structure.Relations;
import dev.noether.algebra.invariant.internal.structure.Study;
import dev.noether.algebra.invariant.internal.weights.HilbertSeries;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import dev.noether.algebra.polynomial.PowerSeries;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The action of a linearly reductive group that need not be finite. The series and the generators are computed once. */
public abstract class ReductiveAction<E> implements Action<E> {
    /** Ends a refusal of the whole ring. */
    public static final String TRY_MAX_DEGREE =
            " Ask invariants.generators with maxDegree for the generators up to a degree.";

    private final PolynomialRing<E> ring;
    protected final Progress progress;
    private @Nullable PowerSeries series;
    private @Nullable GeneratingSet<E> generators;

    protected ReductiveAction(PolynomialRing<E> ring, Progress progress) {
        this.ring = ring;
        this.progress = progress;
    }

    /** Refuses a field in which the group need not be linearly reductive. */
    public static void requireCharacteristicZero(Field<?> field, String group) {
        if (field.characteristic().signum() > 0) {
            throw new AlgebraException(
                    Fault.UNSUPPORTED,
                    "The invariants of " + group + " are computed in characteristic 0 only, not over " + field.name()
                            + ". Tori and finite groups work in every characteristic.");
        }
    }

    @Override
    public final PolynomialRing<E> ring() {
        return ring;
    }

    @Override
    public final PowerSeries series() {
        if (series == null) {
            series = HilbertSeries.inUsualForm(findSeries(), progress);
        }
        return series;
    }

    protected abstract PowerSeries findSeries();

    @Override
    public int krullDimension() {
        return series().poleOrders().getOrDefault(1, 0);
    }

    @Override
    public List<E> definingNumbers() {
        return List.of(ring.field().of(ring.variableCount()));
    }

    @Override
    public final void requireInvariant(Polynomial<E> f, String name) {
        Optional<String> mover = whatMoves(f.in(ring));
        if (mover.isPresent()) {
            throw new AlgebraException(Fault.NOT_INVARIANT, name + " is not invariant: " + mover.get() + " moves it.");
        }
    }

    /** In words, unless the polynomial is invariant. */
    public abstract Optional<String> whatMoves(Polynomial<E> f);

    /** All minimal generators; with {@code certify}, their minimality is proved whatever that costs. */
    public final GeneratingSet<E> generators(boolean certify) {
        if (generators == null || (certify && generators.proof() != Proof.PROVED)) {
            generators = findGenerators(certify);
        }
        return generators;
    }

    protected abstract GeneratingSet<E> findGenerators(boolean certify);

    public abstract GeneratingSet<E> generatorsUpTo(int maxDegree, boolean certify);

    public Relations<E> relations(Study<E> study) {
        return Relations.of(study);
    }

    public final Study<E> study(Supplier<GeneratingSet<E>> generatingSet, boolean certify) {
        return new Study<>(this, generatingSet, certify, progress);
    }
}
