package dev.noether.algebra.galois.internal.permutation;

import dev.noether.algebra.Progress;
import dev.noether.algebra.internal.arithmetic.ModularMatrices;
import dev.noether.algebra.internal.elimination.ModularEchelon;
import dev.noether.algebra.internal.univariate.ModularFactorisation;
import dev.noether.algebra.internal.univariate.ModularPolynomials;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Finds an irreducible submodule over GF(p) (Parker 1984; Holt and Rees 1994). Matrices act on row vectors. */
public final class MeatAxe {
    private final int p;
    private final int dimension;
    private final List<int[][]> matrices;
    private final List<int[][]> algebra;
    private final Random random = new Random(0);

    private MeatAxe(int p, List<int[][]> matrices) {
        this.p = p;
        this.dimension = matrices.get(0).length;
        this.matrices = matrices;
        this.algebra = new ArrayList<>(matrices);
    }

    /** Its basis. */
    static List<int[]> irreducibleSubmodule(int p, List<int[][]> matrices, Progress progress) {
        MeatAxe axe = new MeatAxe(p, matrices);
        ModularEchelon submodule = axe.split(progress);
        int[][] basis = submodule.reducedRows().toArray(int[][]::new);
        if (basis.length == axe.dimension) {
            return List.of(basis);
        }
        List<int[][]> restricted = matrices.stream()
                .map(matrix -> Arrays.stream(ModularMatrices.times(basis, matrix, p))
                        .map(row -> Arrays.stream(submodule.pivots())
                                .map(j -> row[j])
                                .toArray())
                        .toArray(int[][]::new))
                .toList();
        return irreducibleSubmodule(p, restricted, progress).stream()
                .map(vector -> ModularMatrices.combineRows(vector, basis, p))
                .toList();
    }

    /** A basis of the combinations of the rows that vanish; each ends in a 1, later than the one before. */
    public static List<int[]> relations(List<int[]> rows, int width, int p) {
        ModularEchelon echelon = new ModularEchelon(p, width + rows.size(), width);
        List<int[]> relations = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            int[] marked = Arrays.copyOf(rows.get(i), width + rows.size());
            marked[width + i] = 1;
            if (!echelon.add(marked)) {
                relations.add(Arrays.copyOfRange(echelon.reduce(marked), width, marked.length));
            }
        }
        return relations;
    }

    /** A basis of the vectors whose scalar product with each row is zero. */
    static List<int[]> annihilator(List<int[]> rows, int width, int p) {
        return relations(List.of(transpose(rows.toArray(int[][]::new), width)), rows.size(), p);
    }

    static int[][] transpose(int[][] matrix, int width) {
        int[][] transposed = new int[width][];
        Arrays.setAll(
                transposed, j -> Arrays.stream(matrix).mapToInt(row -> row[j]).toArray());
        return transposed;
    }

    /** A proper submodule, or the whole module once Norton's criterion shows that there is none. */
    private ModularEchelon split(Progress progress) {
        while (true) {
            progress.checkpoint();
            int[][] element = randomElement();
            int[] factor =
                    ModularFactorisation.leastFactor(new ModularPolynomials(p), orderPolynomial(element), progress);
            int[][] singular = evaluate(factor, element);
            List<int[]> kernel = relations(List.of(singular), dimension, p);
            ModularEchelon spanned = spin(kernel.get(random.nextInt(kernel.size())), matrices);
            if (spanned.rank() < dimension) {
                return spanned;
            }
            if (kernel.size() == factor.length - 1) {
                List<int[][]> transposed =
                        matrices.stream().map(m -> transpose(m, dimension)).toList();
                ModularEchelon dual =
                        spin(annihilator(List.of(singular), dimension, p).get(0), transposed);
                return dual.rank() == dimension
                        ? spanned
                        : spin(annihilator(dual.reducedRows(), dimension, p).get(0), matrices);
            }
        }
    }

    private int[][] randomElement() {
        algebra.add(ModularMatrices.times(
                algebra.get(random.nextInt(algebra.size())), algebra.get(random.nextInt(algebra.size())), p));
        return combine(random.ints(algebra.size(), 0, p).toArray(), algebra);
    }

    /** The least monic polynomial in the matrix that kills a unit vector. */
    private int[] orderPolynomial(int[][] matrix) {
        List<int[]> images = Stream.iterate(
                        ModularMatrices.identity(dimension)[random.nextInt(dimension)],
                        vector -> ModularMatrices.combineRows(vector, matrix, p))
                .limit(dimension + 1L)
                .toList();
        return ModularPolynomials.trimmed(relations(images, dimension, p).get(0));
    }

    private int[][] evaluate(int[] polynomial, int[][] matrix) {
        return combine(
                polynomial,
                Stream.iterate(ModularMatrices.identity(dimension), power -> ModularMatrices.times(power, matrix, p))
                        .limit(polynomial.length)
                        .toList());
    }

    private int[][] combine(int[] weights, List<int[][]> terms) {
        int[][] sum = new int[dimension][];
        Arrays.setAll(
                sum,
                i -> ModularMatrices.combineRows(
                        weights, terms.stream().map(m -> m[i]).toArray(int[][]::new), p));
        return sum;
    }

    private ModularEchelon spin(int[] seed, List<int[][]> generators) {
        ModularEchelon span = new ModularEchelon(p, dimension);
        Deque<int[]> pending = new ArrayDeque<>(List.of(seed));
        while (!pending.isEmpty()) {
            int[] vector = pending.remove();
            if (span.add(vector)) {
                generators.forEach(matrix -> pending.add(ModularMatrices.combineRows(vector, matrix, p)));
            }
        }
        return span;
    }
}
