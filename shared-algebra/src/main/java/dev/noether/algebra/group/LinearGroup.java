package dev.noether.algebra.group;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.Fault;
import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Field;
import dev.noether.algebra.internal.arithmetic.Encoder;
import dev.noether.algebra.linear.Matrix;
import dev.noether.algebra.polynomial.PowerSeries;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;

/**
 * A finite group of invertible matrices. A matrix A acts on polynomials by f(x) -> f(Ax), and a permutation s by x_i ->
 * x_s(i). Permutation and diagonal groups are recognised however they are given, and are never listed.
 *
 * @param <E> the type of the field's elements
 */
public final class LinearGroup<E> {
    private final Field<E> field;
    private final Representation<E> representation;
    private final BigInteger order;
    private final Progress progress;

    private LinearGroup(Field<E> field, Representation<E> representation, Progress progress) {
        requireAlgebraic(field);
        this.field = field;
        this.representation = representation;
        this.order = representation.order();
        this.progress = progress;
    }

    /** The group that permutes the variables. */
    public static <E> LinearGroup<E> ofPermutations(Field<E> field, PermutationGroup group) {
        return new LinearGroup<>(field, new PermutationRepresentation<>(field, group), Progress.NONE);
    }

    /**
     * The group that scales the variables. Its invariants are spanned by monomials, so the field need not hold the
     * roots of unity, except for the methods that return matrices.
     */
    public static <E> LinearGroup<E> diagonal(Field<E> field, DiagonalAction action) {
        if (action.exponent() == 1) {
            return ofPermutations(field, PermutationGroup.of(action.dimension(), List.of()));
        }
        LinearGroup<E> group = new LinearGroup<>(field, new DiagonalRepresentation<>(field, action), Progress.NONE);
        if (group.isModular()) {
            throw new AlgebraException(
                    Fault.MODULAR_CASE,
                    "No field of characteristic " + field.characteristic() + " has E(" + action.exponent()
                            + "). Choose a prime that does not divide the orders, or leave the field out.");
        }
        return group;
    }

    /** The group that the matrices generate; see {@link #ofMatrices(Field, List, Progress)}. */
    public static <E> LinearGroup<E> ofMatrices(Field<E> field, List<Matrix<E>> generators) {
        return ofMatrices(field, generators, Progress.NONE);
    }

    /**
     * The group that the matrices generate, proved to be finite.
     *
     * @throws AlgebraException if they are not invertible and of one size, or the group is infinite or too large
     */
    public static <E> LinearGroup<E> ofMatrices(Field<E> field, List<Matrix<E>> generators, Progress progress) {
        requireAlgebraic(field);
        requireInvertible(generators);
        Optional<PermutationGroup> permutations = PermutationRepresentation.recognise(field, generators);
        if (permutations.isPresent()) {
            return ofPermutations(field, permutations.get()).reportingTo(progress);
        }
        InfiniteOrderSearch search = new InfiniteOrderSearch(field, generators, progress);
        search.testGenerators();
        return DiagonalRepresentation.recognise(field, generators, progress)
                .map(action -> diagonal(field, action).reportingTo(progress))
                .orElseGet(() -> new LinearGroup<>(
                        field, new MatrixRepresentation<>(field, generators, search, progress), progress));
    }

    /**
     * A quick look for an element of infinite order among invertible matrices of one size and a few of their products.
     * Finding none proves nothing.
     *
     * @throws AlgebraException if it finds one
     */
    public static <E> void rejectIfPlainlyInfinite(Field<E> field, List<Matrix<E>> generators) {
        requireAlgebraic(field);
        InfiniteOrderSearch search = new InfiniteOrderSearch(field, generators, Progress.NONE);
        search.testGenerators();
        search.testProducts(2 * generators.size());
    }

    private static void requireAlgebraic(Field<?> field) {
        if (field.powerBasis().isEmpty()) {
            throw new AlgebraException(
                    Fault.UNSUPPORTED,
                    "Groups act over QQ, number fields and finite fields here, not over " + field.name()
                            + ". Give the parameters values.");
        }
    }

    private static <E> void requireInvertible(List<Matrix<E>> generators) {
        int n = generators.isEmpty() ? 0 : generators.get(0).rowCount();
        if (n == 0) {
            throw AlgebraException.invalid("A matrix group needs at least one matrix, with at least one row.");
        }
        for (int i = 0; i < generators.size(); i++) {
            Matrix<E> matrix = generators.get(i);
            if (matrix.rowCount() != n || matrix.columnCount() != n || matrix.rank() < n) {
                throw AlgebraException.invalid(
                        "Matrix " + (i + 1) + " is not an invertible " + n + " by " + n + " matrix.");
            }
        }
    }

    /** The same group, whose long computations can be cancelled through the given progress. */
    public LinearGroup<E> reportingTo(Progress other) {
        return new LinearGroup<>(field, representation, other);
    }

    public Field<E> field() {
        return field;
    }

    /** The number of variables. */
    public int dimension() {
        return representation.dimension();
    }

    /** The number of elements. */
    public BigInteger order() {
        return order;
    }

    /** The generators the group was given, as matrices; at least one. */
    public List<Matrix<E>> generators() {
        return representation.generators();
    }

    /**
     * Coset representatives along a chain of subgroups, from the trivial group up. Every element is the product of one
     * matrix from each list, in order, in exactly one way.
     */
    public List<List<Matrix<E>>> transversals() {
        return representation.transversals(progress);
    }

    /** All elements, for a group small enough to list. */
    public List<Matrix<E>> elements() {
        if (order.compareTo(BigInteger.valueOf(ElementTable.MAX_ORDER)) > 0) {
            throw AlgebraException.tooLarge("A group of order " + order + " is too large to list.");
        }
        List<Matrix<E>> elements = List.of(Matrix.identity(field, dimension()));
        for (List<Matrix<E>> level : transversals()) {
            progress.checkpoint();
            elements =
                    elements.stream().flatMap(h -> level.stream().map(h::times)).toList();
        }
        return elements;
    }

    /** The permutations, if the group permutes the variables; the trivial group does. */
    public Optional<PermutationGroup> asPermutations() {
        return representation instanceof PermutationRepresentation<E> known
                ? Optional.of(known.group())
                : Optional.empty();
    }

    /** The weights, if the group scales each variable and is not trivial. */
    public Optional<DiagonalAction> asDiagonal() {
        return representation instanceof DiagonalRepresentation<E> known
                ? Optional.of(known.action())
                : Optional.empty();
    }

    /** Whether every element takes each variable to a multiple of a variable. */
    public boolean isMonomial() {
        return representation.isMonomial();
    }

    public boolean isAbelian() {
        return representation.isAbelian();
    }

    /** Whether no proper subspace is stable, even over the algebraic closure of the field. */
    public boolean isIrreducible() {
        return representation.isIrreducible(progress);
    }

    /** The dimension of the space of vectors that all elements fix. */
    public int fixedDimension() {
        return representation.fixedDimension();
    }

    /** How many elements fix exactly a hyperplane. */
    public BigInteger reflectionCount() {
        return representation.reflectionCount(progress);
    }

    /** Whether the reflections generate the group. */
    public boolean isReflectionGroup() {
        return representation.isReflectionGroup(progress);
    }

    /** Whether the characteristic divides the order. */
    public boolean isModular() {
        return field.isFinite() && order.mod(field.characteristic()).signum() == 0;
    }

    /**
     * Refuses the modular case.
     *
     * @param what the subject of the message, such as "The Reynolds operator"
     */
    public void requireNonModular(String what) {
        if (isModular()) {
            throw new AlgebraException(
                    Fault.MODULAR_CASE,
                    what + " needs to average over the group, but the characteristic "
                            + field.characteristic() + " divides its order " + order
                            + ". Choose a field of another characteristic. The invariants themselves, from invariants.basis or invariants.generators, need no average.");
        }
    }

    /** The series whose coefficient of t^d is the dimension of the invariants of degree d; not in the modular case. */
    public PowerSeries molienSeries() {
        requireNonModular("Molien's formula");
        return representation.molienSeries(progress);
    }

    /**
     * The series that counts the vectors of polynomials F with F(Ax) = B F(x); not in the modular case.
     *
     * @param target the image B of each of the {@link #generators()}
     * @throws AlgebraException with a word that shows it, if the images define no representation
     */
    public PowerSeries molienSeries(List<Matrix<E>> target) {
        requireNonModular("Molien's formula");
        requireInvertible(target);
        return Homomorphism.graph(this, target, progress)
                .twistedSeries(target.get(0).rowCount(), progress);
    }

    /** The singularities of the quotient; none in positive characteristic, or for a group too large to tell. */
    public Optional<Singularity> singularity() {
        if (field.isFinite()) {
            return Optional.empty();
        }
        return isReflectionGroup() ? Optional.of(Singularity.SMOOTH) : representation.singularity(progress);
    }

    /** A SHA-256 hash of the field and the set of matrices, the same for all generators of the group. */
    public String fingerprint() {
        String form = field.name() + " " + dimension() + " " + representation.canonicalForm();
        return HexFormat.of().formatHex(Encoder.sha256(form.getBytes(StandardCharsets.UTF_8)));
    }

    @Override
    public String toString() {
        return "a subgroup of order " + order + " in GL(" + dimension() + ", " + field.name() + ")";
    }
}
