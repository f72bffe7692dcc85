package dev.noether.algebra.invariant;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.Progress;
import dev.noether.algebra.Proof;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.group.LinearGroup;
import dev.noether.algebra.invariant.internal.Action;
import dev.noether.algebra.invariant.internal.FiniteAction;
import dev.noether.algebra.invariant.internal.GeneratingSet;
import dev.noether.algebra.invariant.internal.generators.CovariantSearch;
import dev.noether.algebra.invariant.internal.generators.Generators;
import dev.noether.algebra.invariant.internal.modular.ModularAction;
import dev.noether.algebra.invariant.internal.structure.Decomposition;
import dev.noether.algebra.invariant.internal.structure.Relations;
import dev.noether.algebra.invariant.internal.structure.Resolution;
import dev.noether.algebra.invariant.internal.structure.Study;
import dev.noether.algebra.invariant.internal.structure.Subalgebras;
import dev.noether.algebra.linear.Matrix;
import dev.noether.algebra.polynomial.MonomialOrder;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import dev.noether.algebra.polynomial.PowerSeries;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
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
public final class InvariantRing<E> implements Invariants<E> {
    private final LinearGroup<E> group;
    private final PolynomialRing<E> ring;
    private final Progress progress;
    private final FiniteAction<E> action;
    private Optional<ModularAction<E>> modular;
    private @Nullable GeneratingSet<E> generators;
    private boolean certify;

    private InvariantRing(FiniteAction<E> action, Progress progress) {
        this.action = action;
        this.group = action.group();
        this.ring = action.ring();
        this.progress = progress;
        this.modular = group.isModular() ? Optional.of(new ModularAction<>(action, progress)) : Optional.empty();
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
    @Override
    public InvariantRing<E> withGenerators(MinimalGenerators<E> known) {
        InvariantRing<E> copy = copy(action);
        copy.generators = new GeneratingSet<>(known.polynomials(), known.proof()).in(ring);
        return copy;
    }

    /** The same ring, taking on trust what {@link #molien()} gave for an equal group earlier. */
    public InvariantRing<E> withMolien(PowerSeries known) {
        InvariantRing<E> copy = copy(action.withSeries(known));
        copy.modular.ifPresent(own -> own.assumeSeries(known));
        return copy;
    }

    /** The same ring, in which every answer about its structure is proved, whatever that costs. */
    @Override
    public InvariantRing<E> certified() {
        InvariantRing<E> copy = copy(action);
        copy.certify = true;
        return copy;
    }

    private InvariantRing<E> copy(FiniteAction<E> with) {
        InvariantRing<E> copy = new InvariantRing<>(with, progress);
        copy.generators = generators;
        copy.certify = certify;
        if (with.equals(action)) {
            copy.modular = modular;
        }
        return copy;
    }

    public LinearGroup<E> group() {
        return group;
    }

    /** The polynomial ring that holds the invariants. */
    @Override
    public PolynomialRing<E> ring() {
        return ring;
    }

    /** The Hilbert series of the ring. */
    @Override
    public PowerSeries molien() {
        return studied().series();
    }

    /** The dimension of the invariants of one degree. */
    public BigInteger dimension(int degree) {
        return molien().coefficient(degree);
    }

    /** The average of f over the group; not in the modular case. */
    public Polynomial<E> reynolds(Polynomial<E> f) {
        group.requireNonModular("The Reynolds operator");
        return action.source().average(f.in(ring));
    }

    @Override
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
    @Override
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

    /** Minimal generators. Their minimality is proved where that is cheap. */
    @Override
    public MinimalGenerators<E> generators() {
        return new MinimalGenerators<>(
                generatingSet().polynomials(), generatingSet().proof());
    }

    /** The minimal generators of at most this degree. */
    @Override
    public LowGenerators<E> generatorsUpTo(int maxDegree) {
        if (maxDegree < 0) {
            throw AlgebraException.invalid("The degree must not be negative.");
        }
        GeneratingSet<E> found = generators == null ? find(maxDegree) : generators.upTo(maxDegree);
        GeneratingSet<E> low = certify ? proved(found, maxDegree) : found;
        return new LowGenerators<>(new MinimalGenerators<>(low.polynomials(), low.proof()), low.complete());
    }

    /** Always in grevlex, so that the generators do not depend on the ring's order. */
    private GeneratingSet<E> find(int maxDegree) {
        if (modular.isEmpty()) {
            return search(maxDegree).find(this::molien).in(ring);
        }
        ModularAction<E> graded = ring.equals(grevlex())
                ? modular.get()
                : new ModularAction<>(new FiniteAction<>(group, grevlex(), progress), progress);
        return graded.generators(maxDegree).in(ring);
    }

    private GeneratingSet<E> proved(GeneratingSet<E> found, int maxDegree) {
        return found.proof() == Proof.PROVED
                ? found
                : search(maxDegree).certify(found.in(grevlex()), molien()).in(ring);
    }

    private GeneratingSet<E> generatingSet() {
        if (generators == null) {
            generators = find(Integer.MAX_VALUE);
        }
        return generators;
    }

    /** Minimal generators whose minimality is proved, whatever that costs. */
    @Override
    public MinimalGenerators<E> provedGenerators() {
        generators = proved(generatingSet(), Integer.MAX_VALUE);
        return generators();
    }

    /** Primary invariants of optimal degrees, and secondary invariants. */
    @Override
    public Hironaka<E> hironaka() {
        return hironaka(Hironaka.Method.OPTIMAL);
    }

    public Hironaka<E> hironaka(Hironaka.Method method) {
        Decomposition<E> decomposition = new Decomposition<>(study());
        return Hironaka.of(method == Hironaka.Method.DADE ? decomposition.byDade() : decomposition.optimal());
    }

    /** The decomposition over the caller's primary invariants, which are checked, and sorted by degree. */
    @Override
    public Hironaka<E> hironaka(List<Polynomial<E>> primary) {
        return Hironaka.of(new Decomposition<>(study()).over(inRing(primary)));
    }

    /** The products, relations and depth that go with one of this ring's decompositions. */
    @Override
    public SecondaryModule<E> module(Hironaka<E> decomposition) {
        return new SecondaryModule<>(plainStudy(), decomposition);
    }

    /**
     * The vectors F with F(Ax) = B F(x); not in the modular case. Matrices of size 1 give semi-invariants.
     *
     * @param target the image B of each of the group's generators A
     */
    public Covariants<E> covariants(List<Matrix<E>> target) {
        group.requireNonModular("The search for covariants");
        PowerSeries series = group.molienSeries(target);
        List<Integer> degrees = new Decomposition<>(plainStudy()).primaryDegrees();
        Polynomial<Rational> counts = series.numeratorOver(degrees).orElseThrow();
        return new Covariants<>(
                new CovariantSearch<>(group, target, generatingSet().polynomials(), progress).find(counts),
                PowerSeries.of(counts, degrees));
    }

    /** Minimal generators and their minimal relations. */
    @Override
    public Presentation<E> presentation() {
        Relations<E> relations = Relations.of(study());
        return new Presentation<>(generators(), relations);
    }

    /** The Betti numbers of the minimal resolution of the {@link #presentation()}. */
    @Override
    public BettiNumbers betti() {
        Resolution.Betti betti = new Resolution<>(study()).betti();
        return new BettiNumbers(betti.table(), betti.proof());
    }

    /** The fewest invariants that the given ones lack to generate the ring. */
    @Override
    public Completion<E> complete(List<Polynomial<E>> invariants) {
        List<Polynomial<E>> missing = new Subalgebras<>(study()).missing(inRing(invariants));
        return new Completion<>(missing, generatingSet().proof());
    }

    /** The invariant as a polynomial in the {@link #generators()}. */
    @Override
    public Rewriting<E> rewrite(Polynomial<E> invariant) {
        Study<E> study = study();
        Polynomial<E> expression = new Subalgebras<>(study).rewrite(invariant.in(ring));
        return new Rewriting<>(study.generators(), expression, study.minimality());
    }

    /** The invariant as a polynomial in the given ones, which need not generate the ring; in any characteristic. */
    @Override
    public Rewriting<E> rewrite(Polynomial<E> invariant, List<Polynomial<E>> in) {
        List<Polynomial<E>> given = inRing(in);
        return new Rewriting<>(given, new Subalgebras<>(plainStudy()).rewrite(invariant.in(ring), given), Proof.PROVED);
    }

    private Study<E> study() {
        if (certify) {
            provedGenerators();
        }
        return plainStudy();
    }

    private Study<E> plainStudy() {
        return new Study<>(studied(), this::generatingSet, certify, progress);
    }

    private Action<E> studied() {
        return modular.isPresent() ? modular.get() : action;
    }

    private List<Polynomial<E>> inRing(List<Polynomial<E>> polynomials) {
        return polynomials.stream().map(f -> f.in(ring)).toList();
    }

    private Generators<E> search(int maxDegree) {
        return new Generators<>(group, grevlex(), maxDegree, progress);
    }

    private PolynomialRing<E> grevlex() {
        return ring.withOrder(MonomialOrder.GREVLEX);
    }
}
