package dev.noether.internal.jobs.invariants;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Field;
import dev.noether.algebra.field.PowerBasis;
import dev.noether.algebra.group.LinearGroup;
import dev.noether.algebra.invariant.ReductiveRing;
import dev.noether.algebra.invariant.internal.reductive.ReductiveAction;
import dev.noether.algebra.linear.Matrix;
import dev.noether.algebra.notation.internal.Budget;
import dev.noether.algebra.notation.internal.Costs;
import dev.noether.algebra.notation.internal.Excerpt;
import dev.noether.algebra.polynomial.PolynomialRing;
import dev.noether.internal.jobs.ErrorCode;
import dev.noether.internal.jobs.Refusal;
import dev.noether.internal.jobs.input.PolynomialReader;
import dev.noether.internal.jobs.input.Polynomials;
import dev.noether.internal.jobs.input.RingInput;
import dev.noether.internal.jobs.input.Source;
import dev.noether.internal.jobs.input.VariableNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The group of an input, with the ring it acts on and the input's polynomials in that ring. */
public final class GroupSetting<E> {
    /** A diagonal group with larger roots of unity gets QQ: its invariants are spanned by monomials in any case. */
    private static final int MAX_INFERRED_ROOT = 10_000;

    /** Up to these sizes a normaliser looks at the group itself; beyond them the worker does. */
    private static final int CHEAP_MATRIX_SIZE = 16;

    private static final int CHEAP_DEGREE = 64;
    private static final int CHEAP_STEPS = 2_000;
    private static final int WORK_PER_CHECK = 40;
    private static final double CHEAP_WORK = Budget.WORK / 4.0;
    private static final Pattern ROUNDED = Pattern.compile("\\.\\d{2}");
    private static final Pattern INDEXED = Pattern.compile("(.*\\D)([1-9]\\d{0,8})");

    private final GroupInput group;
    private final Polynomials<E> polynomials;

    private GroupSetting(GroupInput group, Polynomials<E> polynomials) {
        this.group = group;
        this.polynomials = polynomials;
    }

    /** Reads what a user typed, in a normaliser, and refuses what is plainly singular or infinite. */
    public static GroupSetting<?> read(GroupInput group, RingInput ring, Source... sources) {
        int declared = ring.variables()
                .map(names -> VariableNames.declared(names, "/input/variables").size())
                .orElse(0);
        GroupSetting<?> setting = of(group.normalised(declared), ring, PolynomialReader::typed, sources);
        setting.checkCharacteristic();
        Budget.attempt(CHEAP_WORK, Budget.BYTES, () -> {
            setting.checkMatrices();
            return setting;
        });
        return setting;
    }

    /** Reads a normalised input, in a handler. */
    public static GroupSetting<?> reread(GroupInput group, RingInput ring, Source... sources) {
        return of(group, ring, PolynomialReader::normalised, sources);
    }

    private static GroupSetting<?> of(
            GroupInput group, RingInput ring, Function<RingInput, PolynomialReader> reader, Source... sources) {
        int n = group.dimension();
        VariableNames.requireCount(n, GroupInput.POINTER);
        List<Source> all = new ArrayList<>(List.of(sources));
        List<List<List<String>>> matrices = group.matrices().orElse(List.of());
        for (int g = 0; g < matrices.size(); g++) {
            for (int i = 0; i < n; i++) {
                all.add(Source.numbers(rowPath(g, i), matrices.get(g).get(i)));
            }
        }
        Optional<EquationInput> equations =
                group.algebraic().map(given -> new EquationInput(given, ring.field(), reader));
        int root = group.diagonal()
                .map(given -> given.action().exponent())
                .filter(e -> e <= MAX_INFERRED_ROOT)
                .or(() -> equations.map(EquationInput::rootOfUnity))
                .orElse(1);
        Polynomials<?> read = reader.apply(ring)
                .completingVariables(occurring -> complete(occurring, n))
                .holdingRootOfUnity(root)
                .read(all);
        if (read.ring().variableCount() != n) {
            throw Refusal.invalid(
                    "/input/variables",
                    "The group acts on " + n + " variables, but " + read.ring().variableCount()
                            + " are listed. List one for each coordinate, in order.");
        }
        GroupInput inField = equations
                .map(EquationInput::normalised)
                .map(given -> group.withAlgebraic(
                        new EquationInput(given, read.ringInput().field(), reader).normalised()))
                .orElse(group);
        return new GroupSetting<>(inField, read);
    }

    private void checkCharacteristic() {
        group.classical()
                .or(() -> group.algebraic().map(given -> "a group by its equations"))
                .ifPresent(name -> Refusal.at("/input/field", () -> {
                    ReductiveAction.requireCharacteristicZero(field(), name);
                    return name;
                }));
    }

    public boolean isFinite() {
        return group.isFinite();
    }

    /** Refuses a torus, a classical group and a group by its equations. */
    public GroupSetting<E> requireFinite() {
        if (!group.isFinite()) {
            throw new Refusal(
                    ErrorCode.INFINITE_GROUP,
                    "This question is for a finite group. For this one, ask for its generators, its basis of one degree, its"
                            + " series, a presentation or a Hironaka decomposition.",
                    GroupInput.POINTER);
        }
        return this;
    }

    private static String rowPath(int matrix, int row) {
        return "group/matrices/" + matrix + "/" + row;
    }

    /** Where some variables do not occur, the others must show their places: as x2 does, or y among x, y, z. */
    private static List<String> complete(List<String> occurring, int n) {
        if (occurring.size() == n) {
            return occurring;
        }
        Matcher indexed = INDEXED.matcher(occurring.isEmpty() ? "x1" : occurring.get(0));
        List<String> guess = indexed.matches()
                ? IntStream.rangeClosed(1, n)
                        .mapToObj(i -> indexed.group(1) + i)
                        .toList()
                : List.of("x", "y", "z").subList(0, Math.min(n, 3));
        if (guess.size() != n || !guess.containsAll(occurring)) {
            throw Refusal.invalid(
                    "/input/variables",
                    "The group acts on " + n + " variables, but the polynomials are in "
                            + Excerpt.of(String.join(", ", occurring)) + ". List all " + n
                            + " in \"variables\", in the order of the coordinates.");
        }
        return guess;
    }

    private void checkMatrices() {
        List<Matrix<E>> matrices = matrices();
        if (matrices.isEmpty() || group.dimension() > CHEAP_MATRIX_SIZE) {
            return;
        }
        for (int g = 0; g < matrices.size(); g++) {
            Budget.spend(checkWork(matrices.get(g)));
            if (matrices.get(g).rank() < group.dimension()) {
                throw Refusal.invalid(
                        GroupInput.POINTER + "/matrices/" + g,
                        "Matrix " + (g + 1) + " is singular over " + field().name()
                                + ", so it lies in no group. Check its entries.");
            }
        }
        try {
            LinearGroup.rejectIfPlainlyInfinite(field(), matrices);
        } catch (AlgebraException infinite) {
            Optional<String> rounded = group.matrices().orElseThrow().stream()
                    .flatMap(List::stream)
                    .flatMap(List::stream)
                    .filter(entry -> ROUNDED.matcher(entry).find())
                    .findFirst();
            throw new Refusal(
                    ErrorCode.of(infinite.fault()),
                    infinite.getMessage()
                            + rounded.map(entry -> " Decimals are read exactly: if " + Excerpt.of(entry)
                                            + " is rounded, write the number it stands for, such as sqrt(2)/2 or 1/3.")
                                    .orElse(""),
                    GroupInput.POINTER + "/matrices");
        }
    }

    /**
     * Refuses the modular case if the group's order is cheap to find; otherwise the worker will.
     *
     * @param what the subject of the message, such as "The Reynolds operator"
     */
    public GroupSetting<E> requireNonModular(String what) {
        if (group.isFinite()
                && field().characteristic().signum() != 0
                && group.dimension() <= (group.matrices().isPresent() ? CHEAP_MATRIX_SIZE : CHEAP_DEGREE)) {
            cheapGroup()
                    .ifPresent(found -> Refusal.at("/input/field", () -> {
                        found.requireNonModular(what);
                        return found;
                    }));
        }
        return this;
    }

    /** The group as a normalised input states it. */
    public GroupInput groupInput() {
        return group.matrices().isEmpty()
                ? group
                : group.withMatrices(IntStream.range(0, group.matrices().get().size())
                        .mapToObj(g -> IntStream.range(0, group.dimension())
                                .mapToObj(i -> polynomials.numbers(rowPath(g, i)).stream()
                                        .map(field()::format)
                                        .toList())
                                .toList())
                        .toList());
    }

    /** The ring as a normalised input states it. */
    public RingInput ringInput() {
        return polynomials.ringInput();
    }

    /** The polynomials of the sources that were read with the group. */
    public Polynomials<E> polynomials() {
        return polynomials;
    }

    public PolynomialRing<E> ring() {
        return polynomials.ring();
    }

    /** Builds the group, which for matrices includes the proof that it is finite. */
    public LinearGroup<E> linearGroup(Progress progress) {
        requireFinite();
        return Refusal.at(GroupInput.POINTER, () -> group.permutationGroup()
                .map(permutations -> LinearGroup.ofPermutations(field(), permutations))
                .or(() -> group.diagonal().map(given -> LinearGroup.diagonal(field(), given.action())))
                .orElseGet(() -> LinearGroup.ofMatrices(field(), matrices(), progress))
                .reportingTo(progress));
    }

    /** The invariants of a group that is not finite. For one by its equations, this checks that it is a group. */
    public ReductiveRing<E> reductiveRing(Progress progress) {
        return Refusal.at(GroupInput.POINTER, () -> group.torusGroup()
                .map(torus -> ReductiveRing.of(torus, ring(), progress))
                .or(() -> group.classicalGroup().map(classical -> ReductiveRing.of(classical, ring(), progress)))
                .orElseGet(() -> ReductiveRing.of(
                        EquationInput.group(group.algebraic().orElseThrow(), field()), ring(), progress)));
    }

    /** The work of a product or an elimination. */
    private double matrixWork(Matrix<E> matrix) {
        int n = group.dimension();
        List<E> entries = IntStream.range(0, n * n)
                .mapToObj(k -> matrix.get(k / n, k % n))
                .toList();
        return Math.pow(n, 3) * Costs.ofMatrixStep(field(), entries, n);
    }

    /** Besides the rank there is a power modulo a prime, whose exponent grows with the degree of the field. */
    private double checkWork(Matrix<E> matrix) {
        int degree = field().powerBasis().map(PowerBasis::degree).orElse(1);
        return matrixWork(matrix) + (WORK_PER_CHECK + Math.pow(group.dimension(), 4) / 4) * degree;
    }

    /** The group, if it is soon built. Its stabiliser chain has no checkpoints, so that is charged beforehand. */
    private Optional<LinearGroup<E>> cheapGroup() {
        double points = group.dimension();
        double stepWork =
                matrices().stream().mapToDouble(this::matrixWork).max().orElse(points) / 4;
        int generators = group.permutations()
                .map(List::size)
                .or(() -> group.matrices().map(List::size))
                .orElse(1);
        double setUp = generators * (4 * stepWork + points * points) + Math.pow(points, 3);
        return Budget.attempt(Math.min(CHEAP_WORK, setUp + CHEAP_STEPS * stepWork), Budget.BYTES, () -> {
            Budget.spend(setUp);
            return linearGroup(Budget.meter(stepWork));
        });
    }

    private Field<E> field() {
        return ring().field();
    }

    private List<Matrix<E>> matrices() {
        return IntStream.range(0, group.matrices().map(List::size).orElse(0))
                .mapToObj(g -> Matrix.of(
                        field(),
                        IntStream.range(0, group.dimension())
                                .mapToObj(i -> polynomials.numbers(rowPath(g, i)))
                                .toList()))
                .toList();
    }
}
