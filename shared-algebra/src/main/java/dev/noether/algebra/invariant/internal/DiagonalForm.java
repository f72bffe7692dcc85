package dev.noether.algebra.invariant.internal;

import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Field;
import dev.noether.algebra.field.RationalField;
import dev.noether.algebra.field.SmallPrimeField;
import dev.noether.algebra.group.DiagonalAction;
import dev.noether.algebra.group.LinearGroup;
import dev.noether.algebra.internal.arithmetic.Primes;
import dev.noether.algebra.internal.coefficients.Numbers;
import dev.noether.algebra.internal.coefficients.Reduction;
import dev.noether.algebra.internal.coefficients.SplittingField;
import dev.noether.algebra.linear.Matrix;
import dev.noether.algebra.linear.internal.Matrices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An abelian group in coordinates that are eigenvectors of all its elements, over the closure of its field. */
public final class DiagonalForm<E> {
    private final DiagonalAction action;
    private final @Nullable Change<E> change;

    private record Change<E>(Reduction<E> reduction, Matrix<Integer> eigenvectors) {}

    /** The linear forms that generator i scales by {@code E(orders[i])^weights[i]}, as rows. */
    private record Eigenspace<F>(Matrix<F> basis, List<Integer> weights) {}

    private DiagonalForm(DiagonalAction action, @Nullable Change<E> change) {
        this.action = action;
        this.change = change;
    }

    /** For an abelian group whose order the characteristic does not divide. */
    public static <E> DiagonalForm<E> of(LinearGroup<E> group) {
        Field<E> field = group.field();
        if (group.asDiagonal().isPresent()) {
            return new DiagonalForm<>(group.asDiagonal().get(), null);
        }
        if (!field.isFinite()) {
            return modulo(field, group.generators());
        }
        DiagonalAction action = group.asPermutations()
                .map(permutations -> of(LinearGroup.ofPermutations(RationalField.QQ, permutations))
                        .action())
                .orElseGet(() -> overSplittingField(field, group.generators()));
        return new DiagonalForm<>(action, null);
    }

    /** The action on the eigenvectors y. In characteristic 0 their numbering depends on the group alone. */
    public DiagonalAction action() {
        return action;
    }

    /** The map to the prime field of {@link #coordinates}. */
    public Reduction<E> reduction() {
        return Objects.requireNonNull(change).reduction();
    }

    /** The c with x_i = sum of c[i][j] y_j modulo a prime; for a group in characteristic 0 that is not diagonal. */
    public int[][] coordinates() {
        return Objects.requireNonNull(change).eigenvectors().inverse().rows().stream()
                .map(DiagonalForm::unboxed)
                .toArray(int[][]::new);
    }

    private static int[] unboxed(List<Integer> row) {
        return row.stream().mapToInt(Integer::intValue).toArray();
    }

    private static <E> DiagonalForm<E> modulo(Field<E> field, List<Matrix<E>> generators) {
        Numbers<E> numbers = Numbers.of(field).orElseThrow();
        List<E> entries = Matrices.entriesOf(generators);
        List<Integer> orders = orders(reduced(generators, numbers.canonicalReduction(entries, 1)));
        Reduction<E> reduction = numbers.canonicalReduction(entries, exponent(orders));
        SmallPrimeField words = reduction.target();
        Matrix<Integer> root = Matrix.of(words, List.of(List.of(words.rootOfUnity(exponent(orders)))));
        List<Eigenspace<Integer>> spaces = new ArrayList<>(eigenspaces(reduced(generators, reduction), orders, root));
        spaces.sort(Comparator.comparing(space -> unboxed(space.basis().row(0)), Arrays::compare));
        List<List<Integer>> eigenvectors =
                Matrices.rowsOf(spaces.stream().map(Eigenspace::basis).toList());
        return new DiagonalForm<>(action(orders, spaces, 1), new Change<>(reduction, Matrix.of(words, eigenvectors)));
    }

    private static <E> List<Matrix<Integer>> reduced(List<Matrix<E>> matrices, Reduction<E> reduction) {
        return matrices.stream()
                .map(m -> m.map(reduction.target(), reduction::apply))
                .toList();
    }

    private static <F> DiagonalAction overSplittingField(Field<F> field, List<Matrix<F>> generators) {
        List<Integer> orders = orders(generators);
        Matrix<F> root = field.hasRootOfUnity(exponent(orders))
                ? Matrix.of(field, List.of(List.of(field.rootOfUnity(exponent(orders)))))
                : Matrix.of(field, new SplittingField<>(field, exponent(orders), Progress.NONE).multiplicationByRoot());
        return action(orders, eigenspaces(generators, orders, root), root.rowCount());
    }

    /**
     * Splits the linear forms by one generator after another. Scalars of an extension field are the matrices that
     * multiply by them, so an eigenspace over it shows with its dimension multiplied by the extension's degree.
     */
    private static <F> List<Eigenspace<F>> eigenspaces(
            List<Matrix<F>> generators, List<Integer> orders, Matrix<F> root) {
        Matrix<F> identity = generators.get(0).power(0);
        List<Eigenspace<F>> spaces = List.of(new Eigenspace<>(tensor(identity, root.power(0)), List.of()));
        for (int i = 0; i < generators.size(); i++) {
            Matrix<F> generator = tensor(generators.get(i), root.power(0));
            Matrix<F> scalar = tensor(identity, root.power(exponent(orders) / orders.get(i)));
            spaces = spaces.stream()
                    .flatMap(space -> split(space, generator, scalar).stream())
                    .toList();
        }
        return spaces;
    }

    private static <F> List<Eigenspace<F>> split(Eigenspace<F> space, Matrix<F> generator, Matrix<F> scalar) {
        List<Eigenspace<F>> parts = new ArrayList<>();
        Matrix<F> moved = space.basis().times(generator);
        Matrix<F> scaled = space.basis();
        for (int weight = 0, left = scaled.rowCount(); left > 0; weight++) {
            List<List<F>> kernel = moved.minus(scaled).transpose().kernel();
            if (!kernel.isEmpty()) {
                List<Integer> weights = new ArrayList<>(space.weights());
                weights.add(weight);
                parts.add(new Eigenspace<>(
                        Matrix.of(moved.field(), kernel).times(space.basis()).reducedEchelon(), weights));
                left -= kernel.size();
            }
            scaled = scaled.times(scalar);
        }
        return parts;
    }

    private static <F> Matrix<F> tensor(Matrix<F> a, Matrix<F> b) {
        int k = b.rowCount();
        int size = a.rowCount() * k;
        return Matrix.of(a.field(), size, size, (i, j) -> a.field().multiply(a.get(i / k, j / k), b.get(i % k, j % k)));
    }

    private static <F> DiagonalAction action(List<Integer> orders, List<Eigenspace<F>> spaces, int extensionDegree) {
        List<List<Integer>> weights = new ArrayList<>();
        for (int i = 0; i < orders.size(); i++) {
            List<Integer> row = new ArrayList<>();
            for (Eigenspace<F> space : spaces) {
                row.addAll(Collections.nCopies(
                        space.basis().rowCount() / extensionDegree,
                        space.weights().get(i)));
            }
            weights.add(row);
        }
        return new DiagonalAction(orders, weights);
    }

    private static <F> List<Integer> orders(List<Matrix<F>> generators) {
        List<Integer> orders = new ArrayList<>();
        for (Matrix<F> generator : generators) {
            Matrix<F> identity = generator.power(0);
            int order = 1;
            for (Matrix<F> power = generator; !power.equals(identity); power = power.times(generator)) {
                order++;
            }
            orders.add(order);
        }
        return orders;
    }

    private static int exponent(List<Integer> orders) {
        return Math.toIntExact(orders.stream().mapToLong(Integer::longValue).reduce(1, Primes::lcm));
    }
}
