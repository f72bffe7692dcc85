package dev.noether.algebra.invariant;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.Progress;
import dev.noether.algebra.Proof;
import dev.noether.algebra.group.LinearGroup;
import dev.noether.algebra.invariant.internal.FiniteAction;
import dev.noether.algebra.invariant.internal.GeneratingSet;
import dev.noether.algebra.invariant.internal.generators.Generators;
import dev.noether.algebra.invariant.internal.structure.Decomposition;
import dev.noether.algebra.invariant.internal.structure.Relations;
import dev.noether.algebra.invariant.internal.structure.Resolution;
import dev.noether.algebra.invariant.internal.structure.Study;
import dev.noether.algebra.invariant.internal.structure.Subalgebras;
import dev.noether.algebra.polynomial.MonomialOrder;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import dev.noether.algebra.polynomial.PowerSeries;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The polynomials that a finite linear group fixes. Answers depend on the group alone, not on its generators. The
 * Molien series and the generators are computed once, on demand; an instance is for one thread at a time.
 *
 * <pre>{@code
 * LinearGroup<Rational> group = LinearGroup.ofPermutations(RationalField.QQ, PermutationGroup.cyclic(4));
 * List<Integer> degrees = InvariantRing.of(group).generators().degrees();
 * }</pre>
 *
 * @param <E> the type of the coefficients
 */
public final class InvariantRing<E> {
    private final LinearGroup<E> group;
    private final PolynomialRing<E> ring;
    private final Progress progress;
    private final FiniteAction<E> action;
    private @Nullable GeneratingSet<E> generators;
    private boolean certify;

    private InvariantRing(FiniteAction<E> action, Progress progress) {
        this.action = action;
        this.group = action.group();
        this.ring = action.ring();
        this.progress = progress;
    }

    /** The invariants in the variables x1, x2, ... */
    public static <E> InvariantRing<E> of(LinearGroup<E> group) {
        return of(group, PolynomialRing.numbered(group.field(), "x", group.dimension()), Progress.NONE);
    }

    /** The invariants in a ring over the group's field with one variable for each dimension. */
    public static <E> InvariantRing<E> of(LinearGroup<E> group, PolynomialRing<E> ring, Progress progress) {
        if (ring.variableCount() != group.dimension() || !ring.field().equals(group.field())) {
            throw AlgebraException.invalid("The group acts on " + group.dimension() + " variables over "
                    + group.field().name() + ", but the ring has " + ring.variableCount() + " over "
                    + ring.field().name() + ".");
        }
        return new InvariantRing<>(new FiniteAction<>(group.reportingTo(progress), ring, progress), progress);
    }

    /** The same ring, taking on trust what {@link #generators()} gave for an equal group earlier. */
    public InvariantRing<E> withGenerators(MinimalGenerators<E> known) {
        InvariantRing<E> copy = copy(action);
        copy.generators = new GeneratingSet<>(known.polynomials(), known.proof()).in(ring);
        return copy;
    }

    /** The same ring, taking on trust what {@link #molien()} gave for an equal group earlier. */
    public InvariantRing<E> withMolien(PowerSeries known) {
        return copy(action.withSeries(known));
    }

    /** The same ring, in which every answer about its structure is proved, whatever that costs. */
    public InvariantRing<E> certified() {
        InvariantRing<E> copy = copy(action);
        copy.certify = true;
        return copy;
    }

    private InvariantRing<E> copy(FiniteAction<E> with) {
        InvariantRing<E> copy = new InvariantRing<>(with, progress);
        copy.generators = generators;
        copy.certify = certify;
        return copy;
    }

    public LinearGroup<E> group() {
        return group;
    }

    /** The polynomial ring that holds the invariants. */
    public PolynomialRing<E> ring() {
        return ring;
    }

    /** The Hilbert series of the ring; not in the modular case. */
    public PowerSeries molien() {
        return action.series();
    }

    /** The dimension of the invariants of one degree; not in the modular case. */
    public BigInteger dimension(int degree) {
        return molien().coefficient(degree);
    }

    /** The average of f over the group; not in the modular case. */
    public Polynomial<E> reynolds(Polynomial<E> f) {
        group.requireNonModular("The Reynolds operator");
        return action.source().average(f.in(ring));
    }

    public boolean isInvariant(Polynomial<E> f) {
        return action.source().firstGeneratorMoving(f.in(ring)).isEmpty();
    }

    /**
     * Refuses a polynomial that is not invariant, naming a generator that moves it.
     *
     * @param name the subject of the message, such as "The polynomial"
     */
    public void requireInvariant(Polynomial<E> f, String name) {
        action.requireInvariant(f, name);
    }

    /** The basis of the invariants of one degree in reduced echelon form, by descending leading monomial. */
    public List<Polynomial<E>> basis(int degree) {
        return basis(degree, BasisMethod.AUTO);
    }

    /** The same basis by a chosen method. */
    public List<Polynomial<E>> basis(int degree, BasisMethod method) {
        if (degree < 0) {
            throw AlgebraException.invalid("The degree must not be negative.");
        }
        if (method == BasisMethod.REYNOLDS) {
            group.requireNonModular("The Reynolds operator");
        }
        return method == BasisMethod.LINEAR_ALGEBRA ? action.bases().byLinearAlgebra(degree) : action.basis(degree);
    }

    /** Minimal generators; not in the modular case. Their minimality is proved where that is cheap. */
    public MinimalGenerators<E> generators() {
        return new MinimalGenerators<>(
                generatingSet().polynomials(), generatingSet().proof());
    }

    /** The minimal generators of at most this degree. */
    public LowGenerators<E> generatorsUpTo(int maxDegree) {
        MinimalGenerators<E> all = certify ? provedGenerators() : generators();
        List<Polynomial<E>> low =
                all.polynomials().stream().filter(f -> f.degree() <= maxDegree).toList();
        return new LowGenerators<>(
                new MinimalGenerators<>(low, all.proof()),
                low.size() == all.polynomials().size());
    }

    private GeneratingSet<E> generatingSet() {
        if (generators == null) {
            group.requireNonModular("The search for generators");
            generators = search().find(this::molien).in(ring);
        }
        return generators;
    }

    /** Minimal generators whose minimality is proved, whatever that costs. */
    public MinimalGenerators<E> provedGenerators() {
        if (generatingSet().proof() != Proof.PROVED) {
            generators = search().certify(generatingSet().in(ring.withOrder(MonomialOrder.GREVLEX)), molien())
                    .in(ring);
        }
        return generators();
    }

    /** Primary invariants of optimal degrees, and secondary invariants; not in the modular case. */
    public Hironaka<E> hironaka() {
        return hironaka(Hironaka.Method.OPTIMAL);
    }

    public Hironaka<E> hironaka(Hironaka.Method method) {
        Decomposition<E> decomposition = new Decomposition<>(study("A Hironaka decomposition"));
        return Hironaka.of(method == Hironaka.Method.DADE ? decomposition.byDade() : decomposition.optimal());
    }

    /** The decomposition over the caller's primary invariants, which are checked, and sorted by degree. */
    public Hironaka<E> hironaka(List<Polynomial<E>> primary) {
        return Hironaka.of(new Decomposition<>(study("A Hironaka decomposition")).over(inRing(primary)));
    }

    /** Minimal generators and their minimal relations; not in the modular case. */
    public Presentation<E> presentation() {
        Relations<E> relations = Relations.of(study("A presentation"));
        return new Presentation<>(generators(), relations);
    }

    /** The Betti numbers of the minimal resolution of the {@link #presentation()}; not in the modular case. */
    public BettiNumbers betti() {
        Resolution.Betti betti = new Resolution<>(study("The resolution")).betti();
        return new BettiNumbers(betti.table(), betti.proof());
    }

    /** The fewest invariants that the given ones lack to generate the ring; not in the modular case. */
    public Completion<E> complete(List<Polynomial<E>> invariants) {
        List<Polynomial<E>> missing = new Subalgebras<>(study("The test for completeness")).missing(inRing(invariants));
        return new Completion<>(missing, generatingSet().proof());
    }

    /** The invariant as a polynomial in the {@link #generators()}; not in the modular case. */
    public Rewriting<E> rewrite(Polynomial<E> invariant) {
        Study<E> study = study("Rewriting in generators that have to be found");
        Polynomial<E> expression = new Subalgebras<>(study).rewrite(invariant.in(ring));
        return new Rewriting<>(study.generators(), expression, study.minimality());
    }

    /** The invariant as a polynomial in the given ones, which need not generate the ring; in any characteristic. */
    public Rewriting<E> rewrite(Polynomial<E> invariant, List<Polynomial<E>> in) {
        List<Polynomial<E>> given = inRing(in);
        return new Rewriting<>(given, new Subalgebras<>(study()).rewrite(invariant.in(ring), given), Proof.PROVED);
    }

    private Study<E> study(String what) {
        group.requireNonModular(what);
        if (certify) {
            provedGenerators();
        }
        return study();
    }

    private Study<E> study() {
        return new Study<>(action, this::generatingSet, certify, progress);
    }

    private List<Polynomial<E>> inRing(List<Polynomial<E>> polynomials) {
        return polynomials.stream().map(f -> f.in(ring)).toList();
    }

    private Generators<E> search() {
        return new Generators<>(group, ring.withOrder(MonomialOrder.GREVLEX), progress);
    }
}
