package dev.noether.internal.jobs.invariants;

import dev.noether.algebra.group.ClassicalGroup;
import dev.noether.algebra.group.DiagonalAction;
import dev.noether.algebra.group.Permutation;
import dev.noether.algebra.group.PermutationGroup;
import dev.noether.algebra.group.Torus;
import dev.noether.internal.jobs.Doc;
import dev.noether.internal.jobs.Refusal;
import dev.noether.internal.jobs.Syntax;
import dev.noether.internal.jobs.json.Json;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A group as a request gives it, in exactly one way. Only a torus may have a diagonal group beside it. */
public record GroupInput(
        @Doc(value = "Generators as cycles such as (1,2)(3,4), or as lists of images", as = Syntax.PERMUTATION)
                Optional<List<Json>> permutations,
        @Doc("The number of points permuted; by default the largest that occurs") Optional<Integer> degree,
        @Doc("Generators as matrices, each a list of rows; A acts by f(x) -> f(Ax)")
                Optional<List<List<List<String>>>> matrices,
        @Doc("Generators that scale the variables by roots of unity") Optional<Diagonal> diagonal,
        @Doc("Sn, An, Cn or Dn on n points, or a transitive group nTk") Optional<String> name,
        @Doc("For each circle of a torus, the weight with which it scales each variable")
                Optional<List<List<Integer>>> torus,
        @Doc("SLn, GLn, SOn or On, acting on the forms, vectors and operators") Optional<String> classical,
        @Doc("The degree of each form in n unknowns; its coefficients are variables, by descending lex monomial")
                Optional<List<Integer>> forms,
        @Doc("The number of vectors, whose coordinates follow those") Optional<Integer> vectors,
        @Doc("The number of n by n operators under conjugation, whose entries come last, by rows")
                Optional<Integer> operators,
        @Doc("A linearly reductive group by its equations") Optional<Algebraic> algebraic) {
    static final String POINTER = "/input/group";

    /** Generator i scales variable j by E(orders[i])^weights[i][j]. */
    public record Diagonal(
            @Doc("For each generator, the order n of its root of unity E(n)") List<Integer> orders,
            @Doc("For each generator, the power of that root that scales each variable") List<List<Integer>> weights) {
        public static Diagonal of(DiagonalAction action) {
            return new Diagonal(action.orders(), action.weights());
        }

        DiagonalAction action() {
            return new DiagonalAction(orders, weights);
        }
    }

    /** The matrices that a matrix of polynomials gives at the common zeros of the equations. */
    public record Algebraic(
            @Doc("The coordinates of the group") List<String> variables,
            @Doc("The polynomials in them that vanish on the group") List<String> equations,
            @Doc("The rows of the matrix A, polynomials in them; A acts by f(x) -> f(Ax)") List<List<String>> matrix) {}

    public static GroupInput finite(
            Optional<List<Json>> permutations,
            Optional<Integer> degree,
            Optional<List<List<List<String>>>> matrices,
            Optional<Diagonal> diagonal,
            Optional<String> name) {
        return new GroupInput(
                permutations,
                degree,
                matrices,
                diagonal,
                name,
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty());
    }

    /** Whether it is given in one of the ways for a finite group. */
    public boolean isFinite() {
        return torus.isEmpty() && classical.isEmpty() && algebraic.isEmpty();
    }

    /** Checks all but the matrices' entries, and spells the group in the one normal way. */
    GroupInput normalised(int declaredVariables) {
        if (Stream.of(permutations, matrices, torus.isPresent() ? torus : diagonal, name, classical, algebraic)
                        .filter(Optional::isPresent)
                        .count()
                != 1) {
            throw Refusal.invalid(
                    POINTER,
                    "Give the group by exactly one of permutations, matrices, diagonal and name, or"
                            + " for one that is not finite, of torus, classical and algebraic.");
        }
        if (classical.isEmpty() && (forms.isPresent() || vectors.isPresent() || operators.isPresent())) {
            throw Refusal.invalid(
                    POINTER, "Forms, vectors and operators go with a classical group, such as \"classical\": \"SL2\".");
        }
        if (permutations.isPresent()) {
            List<Permutation> read = PermutationInput.read(permutations.get(), degree, declaredVariables, POINTER);
            List<Json> cycles = Json.Arr.ofStrings(
                            read.stream().map(Permutation::toString).toList())
                    .items();
            return finite(Optional.of(cycles), Optional.of(read.get(0).degree()), matrices, diagonal, name);
        }
        matrices.ifPresent(GroupInput::requireSquare);
        Optional<Diagonal> reduced = diagonal.map(given -> Refusal.at(POINTER + "/diagonal", () -> {
            given.action().exponent();
            return Diagonal.of(given.action());
        }));
        GroupInput normal = isFinite()
                ? finite(permutations, Optional.empty(), matrices, reduced, name.map(given -> GroupName.parse(
                                given, POINTER + "/name")
                        .toString()))
                : infinite(reduced, algebraic.map(EquationInput::checked));
        if (degree.isPresent() && degree.get() != normal.dimension()) {
            throw Refusal.invalid(
                    POINTER + "/degree",
                    "This group acts on " + normal.dimension() + " variables. Leave the degree out.");
        }
        return normal;
    }

    private static void requireSquare(List<List<List<String>>> matrices) {
        if (matrices.isEmpty() || matrices.get(0).isEmpty()) {
            throw Refusal.invalid(
                    POINTER + "/matrices", "Give at least one matrix; the identity gives the trivial group.");
        }
        int n = matrices.get(0).size();
        for (int g = 0; g < matrices.size(); g++) {
            List<List<String>> rows = matrices.get(g);
            String pointer = POINTER + "/matrices/" + g;
            if (rows.size() != n) {
                throw Refusal.invalid(
                        pointer,
                        "This matrix has " + rows.size() + " rows and the first has " + n
                                + ". All must have one size.");
            }
            for (int i = 0; i < n; i++) {
                if (rows.get(i).size() != n) {
                    throw Refusal.invalid(
                            pointer + "/" + i,
                            "This row has length " + rows.get(i).size() + ", but the matrix has " + n
                                    + " rows. Each matrix must be square, and \"matrices\" a list of them.");
                }
            }
        }
    }

    GroupInput withMatrices(List<List<List<String>>> entries) {
        return finite(permutations, degree, Optional.of(entries), diagonal, name);
    }

    GroupInput withAlgebraic(Algebraic equations) {
        return infinite(diagonal, Optional.of(equations));
    }

    /** What a classical group has none of is left out. */
    private GroupInput infinite(Optional<Diagonal> finitePart, Optional<Algebraic> equations) {
        return new GroupInput(
                permutations,
                Optional.empty(),
                matrices,
                finitePart,
                name,
                torusGroup().map(Torus::weights),
                classicalGroup().map(ClassicalGroup::name),
                forms.filter(degrees -> !degrees.isEmpty()),
                vectors.filter(count -> count > 0),
                operators.filter(count -> count > 0),
                equations);
    }

    public Optional<Torus> torusGroup() {
        return torus.map(
                weights -> Refusal.at(POINTER + "/torus", () -> new Torus(weights, diagonal.map(Diagonal::action))));
    }

    public Optional<ClassicalGroup> classicalGroup() {
        return classical.map(given ->
                ClassicalName.parse(given).on(forms.orElse(List.of()), vectors.orElse(0), operators.orElse(0)));
    }

    /** The number of variables of a normalised group. */
    int dimension() {
        return degree.or(() -> matrices.map(all -> all.get(0).size()))
                .or(() -> torusGroup().map(Torus::dimension))
                .or(() -> classicalGroup().map(ClassicalGroup::dimension))
                .or(() -> algebraic.map(given -> given.matrix().size()))
                .or(() -> diagonal.map(given -> given.weights().get(0).size()))
                .orElseGet(() ->
                        GroupName.parse(name.orElseThrow(), POINTER + "/name").degree());
    }

    /** The permutations of a normalised group that is given by them or by name. */
    public Optional<PermutationGroup> permutationGroup() {
        return permutations
                .map(given -> PermutationGroup.of(dimension(), PermutationInput.read(given, degree, 0, POINTER)))
                .or(() -> name.map(
                        given -> GroupName.parse(given, POINTER + "/name").group()));
    }
}
