package dev.noether.algebra.invariant;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.Progress;
import dev.noether.algebra.Proof;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.field.RationalField;
import dev.noether.algebra.groebner.BasisSource;
import dev.noether.algebra.groebner.Ideal;
import dev.noether.algebra.group.AlgebraicGroup;
import dev.noether.algebra.group.ClassicalGroup;
import dev.noether.algebra.group.Torus;
import dev.noether.algebra.invariant.internal.GeneratingSet;
import dev.noether.algebra.invariant.internal.classical.ClassicalAction;
import dev.noether.algebra.invariant.internal.reductive.DerksenAction;
import dev.noether.algebra.invariant.internal.reductive.ReductiveAction;
import dev.noether.algebra.invariant.internal.structure.PresentedDecomposition;
import dev.noether.algebra.invariant.internal.structure.Relations;
import dev.noether.algebra.invariant.internal.structure.Study;
import dev.noether.algebra.invariant.internal.structure.Subalgebras;
import dev.noether.algebra.invariant.internal.torus.TorusAction;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import dev.noether.algebra.polynomial.PowerSeries;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The polynomials that a torus, a classical group or a linearly reductive group by its equations fixes. The series and
 * the generators are computed once, on demand; an instance and its copies are for one thread at a time.
 *
 * <pre>{@code
 * ClassicalGroup quartics = ClassicalGroup.onForms(ClassicalGroup.Family.SL, 2, 4);
 * List<Integer> degrees = ReductiveRing.of(quartics).generators().degrees();
 * }</pre>
 *
 * @param <E> the type of the coefficients
 */
public final class ReductiveRing<E> implements Invariants<E> {
    private final ReductiveAction<E> action;
    private final boolean certify;
    private @Nullable GeneratingSet<E> generators;
    private @Nullable Relations<E> relations;

    private ReductiveRing(ReductiveAction<E> action, boolean certify) {
        this.action = action;
        this.certify = certify;
    }

    /** Over QQ, in the variables x1, x2, ... */
    public static ReductiveRing<Rational> of(ClassicalGroup group) {
        return of(group, PolynomialRing.numbered(RationalField.QQ, "x", group.dimension()), Progress.NONE);
    }

    /** In characteristic 0. */
    public static <E> ReductiveRing<E> of(ClassicalGroup group, PolynomialRing<E> ring, Progress progress) {
        requireVariables(group.dimension(), ring);
        return new ReductiveRing<>(new ClassicalAction<>(group, ring, progress), false);
    }

    /** In any characteristic. The torus is taken over the algebraic closure of the field. */
    public static <E> ReductiveRing<E> of(Torus torus, PolynomialRing<E> ring, Progress progress) {
        requireVariables(torus.dimension(), ring);
        return new ReductiveRing<>(new TorusAction<>(torus, ring, progress), false);
    }

    /** In characteristic 0. That the matrices form a group is checked; that it is linearly reductive is taken on trust. */
    public static <E> ReductiveRing<E> of(AlgebraicGroup<E> group, PolynomialRing<E> ring, Progress progress) {
        requireVariables(group.dimension(), ring);
        if (!group.coordinates().field().equals(ring.field())) {
            throw AlgebraException.invalid("The group's equations and the ring must have the same field.");
        }
        return new ReductiveRing<>(new DerksenAction<>(group, ring, progress), false);
    }

    private static void requireVariables(int dimension, PolynomialRing<?> ring) {
        if (ring.variableCount() != dimension) {
            throw AlgebraException.invalid(
                    "The group acts on " + dimension + " variables, but the ring has " + ring.variableCount() + ".");
        }
    }

    @Override
    public PolynomialRing<E> ring() {
        return action.ring();
    }

    @Override
    public ReductiveRing<E> withGenerators(MinimalGenerators<E> known) {
        ReductiveRing<E> copy = new ReductiveRing<>(action, certify);
        copy.generators = new GeneratingSet<>(known.polynomials(), known.proof()).in(ring());
        return copy;
    }

    @Override
    public ReductiveRing<E> certified() {
        ReductiveRing<E> copy = new ReductiveRing<>(action, true);
        copy.generators = generators;
        return copy;
    }

    @Override
    public PowerSeries molien() {
        return action.series();
    }

    @Override
    public boolean isInvariant(Polynomial<E> f) {
        return action.whatMoves(f.in(ring())).isEmpty();
    }

    @Override
    public List<Polynomial<E>> basis(int degree) {
        if (degree < 0) {
            throw AlgebraException.invalid("The degree must not be negative.");
        }
        return action.basis(degree);
    }

    @Override
    public MinimalGenerators<E> generators() {
        return minimal(generatingSet(certify));
    }

    @Override
    public MinimalGenerators<E> provedGenerators() {
        return minimal(generatingSet(true));
    }

    private GeneratingSet<E> generatingSet(boolean proved) {
        if (generators == null || (proved && generators.proof() != Proof.PROVED)) {
            generators = action.generators(proved);
        }
        return generators;
    }

    @Override
    public LowGenerators<E> generatorsUpTo(int maxDegree) {
        if (maxDegree < 0) {
            throw AlgebraException.invalid("The degree must not be negative.");
        }
        GeneratingSet<E> low = action.generatorsUpTo(maxDegree, certify);
        return new LowGenerators<>(minimal(low), low.complete());
    }

    private static <E> MinimalGenerators<E> minimal(GeneratingSet<E> set) {
        return new MinimalGenerators<>(set.polynomials(), set.proof());
    }

    @Override
    public Hironaka<E> hironaka() {
        return Hironaka.of(new PresentedDecomposition<>(study(), relations()).optimal());
    }

    @Override
    public Hironaka<E> hironaka(List<Polynomial<E>> primary) {
        return Hironaka.of(new PresentedDecomposition<>(study(), relations()).over(inRing(primary)));
    }

    @Override
    public SecondaryModule<E> module(Hironaka<E> decomposition) {
        return new SecondaryModule<>(study(), decomposition);
    }

    @Override
    public Presentation<E> presentation() {
        return new Presentation<>(generators(), relations());
    }

    private Relations<E> relations() {
        if (relations == null) {
            relations = action.relations(study());
        }
        return relations;
    }

    @Override
    public BettiNumbers betti() {
        Ideal<E> ideal = Ideal.of(
                        relations().symbols(), relations().polynomials(), BasisSource.of(certify, study().progress()))
                .withWeights(generators().degrees().stream().mapToInt(d -> d).toArray());
        return new BettiNumbers(ideal.betti(), ideal.proof().and(generators().proof()));
    }

    @Override
    public Completion<E> complete(List<Polynomial<E>> invariants) {
        return new Completion<>(
                new Subalgebras<>(study()).missing(inRing(invariants)),
                generators().proof());
    }

    @Override
    public Rewriting<E> rewrite(Polynomial<E> invariant) {
        Polynomial<E> expression = new Subalgebras<>(study()).rewrite(invariant.in(ring()));
        return new Rewriting<>(
                generators().polynomials(), expression, generators().proof());
    }

    @Override
    public Rewriting<E> rewrite(Polynomial<E> invariant, List<Polynomial<E>> in) {
        List<Polynomial<E>> given = inRing(in);
        return new Rewriting<>(given, new Subalgebras<>(study()).rewrite(invariant.in(ring()), given), Proof.PROVED);
    }

    private Study<E> study() {
        return action.study(() -> generatingSet(certify), certify);
    }

    private List<Polynomial<E>> inRing(List<Polynomial<E>> polynomials) {
        return polynomials.stream().map(f -> f.in(ring())).toList();
    }
}
