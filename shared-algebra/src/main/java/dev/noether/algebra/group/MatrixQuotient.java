package dev.noether.algebra.group;

import dev.noether.algebra.Progress;
import dev.noether.algebra.field.SmallPrimeField;
import dev.noether.algebra.internal.arithmetic.Residues;
import dev.noether.algebra.internal.coefficients.SplittingField;
import dev.noether.algebra.internal.lattice.HermiteForm;
import dev.noether.algebra.linear.Matrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * The quotient by a listed matrix group G in characteristic 0. Its reflections generate a normal subgroup N, whose
 * invariants are a polynomial ring, and G/N acts without reflections on the span U of their generators. The generators
 * are never made: Molien's sum over a coset gN is the product of 1/(1 - e t^d), for the eigenvalues e of g on the part
 * of U of degree d. Its logarithm gives the traces on U, and those of the powers give the eigenvalues.
 */
final class MatrixQuotient {
    private final ElementTable table;
    private final SmallPrimeField field;
    private final Map<Integer, Matrix<Integer>> classes;
    private final int[] leaders;
    private final List<int[]> reflectionWords;
    private final BitSet normal;
    private final int dimension;
    private final Progress progress;

    /** For the leader of each class, the logarithmic derivative of the sum over its coset, times t. */
    private final Map<Integer, int[]> logarithms = new HashMap<>();

    /** One element for each conjugacy class of G/N. */
    private final List<Integer> cosets = new ArrayList<>();

    private final List<Integer> degrees = new ArrayList<>();

    /** The classes are given by their leaders, modulo a prime that holds all eigenvalues. */
    MatrixQuotient(
            ElementTable table,
            SmallPrimeField field,
            Map<Integer, Matrix<Integer>> classes,
            int[] reflections,
            Progress progress) {
        this.table = table;
        this.field = field;
        this.classes = classes;
        this.progress = progress;
        leaders = table.classLeaders();
        reflectionWords = table.generatingWords(reflections);
        normal = table.closure(reflectionWords, table.size());
        dimension = matrix(0).rowCount();
        // The degrees less one add up to the number of reflections.
        int top = reflections.length + 1;
        for (int leader : classes.keySet()) {
            if (!logarithms.containsKey(leader)) {
                addCoset(leader, top);
            }
        }
        for (int degree = 1; degree <= top; degree++) {
            if (trace(0, degree) != 0) {
                degrees.add(degree);
            }
        }
    }

    Singularity singularity(int exponent) {
        SplittingField<Integer> roots = new SplittingField<>(field, exponent, progress);
        Ages ages = new Ages(exponent);
        for (int element : cosets) {
            progress.checkpoint();
            ages.add(roots.roots(characteristicPolynomial(element), Spectra.order(matrix(element), exponent)).stream()
                    .mapToInt(Integer::intValue)
                    .toArray());
        }
        List<long[]> relations = table.abelianRelations(reflectionWords);
        return ages.singularity(InvariantFactors.of(exponent, m -> {
            long[] moduli = new long[relations.get(0).length];
            Arrays.fill(moduli, m);
            HermiteForm form = new HermiteForm(moduli, relations);
            return MolienSeries.product(IntStream.range(0, moduli.length)
                    .mapToObj(j -> (int) form.row(j)[j])
                    .toList());
        }));
    }

    private Matrix<Integer> matrix(int leader) {
        return Objects.requireNonNull(classes.get(leader));
    }

    private void addCoset(int element, int top) {
        int[] word = table.word(element);
        Map<Integer, Integer> counts = new HashMap<>();
        normal.stream().forEach(member -> counts.merge(leaders[table.times(member, word)], 1, Integer::sum));
        int[] series = new int[top + 1];
        counts.forEach((leader, count) -> {
            progress.checkpoint();
            int[] term = reciprocal(matrix(leader).characteristicPolynomial(), top);
            int share = field.divide(field.of(count), field.of(normal.cardinality()));
            Arrays.setAll(series, d -> field.add(series[d], field.multiply(share, term[d])));
        });
        int[] logarithm = new int[top + 1];
        for (int m = 1; m <= top; m++) {
            logarithm[m] = field.subtract(field.multiply(m, series[m]), convolution(logarithm, series, m));
        }
        counts.keySet().forEach(leader -> logarithms.put(leader, logarithm));
        cosets.add(element);
    }

    /** The series 1/det(1 - tg), from the characteristic polynomial of g. */
    private int[] reciprocal(List<Integer> characteristic, int top) {
        int[] determinant = new int[dimension + 1];
        Arrays.setAll(determinant, k -> characteristic.get(dimension - k));
        int[] series = new int[top + 1];
        Arrays.setAll(series, m -> m == 0 ? 1 : field.negate(convolution(determinant, series, m)));
        return series;
    }

    /** The sum of a_k b_(m-k) for k from 1. */
    private int convolution(int[] a, int[] b, int m) {
        int sum = 0;
        for (int k = 1; k <= m && k < a.length; k++) {
            sum = Residues.add(sum, Residues.multiply(a[k], b[m - k], field.prime()), field.prime());
        }
        return sum;
    }

    /** On the part of U of one degree; the lower degrees of U must be known. */
    private int trace(int element, int degree) {
        int rest = Objects.requireNonNull(logarithms.get(leaders[element]))[degree];
        for (int lower : degrees) {
            if (lower < degree && degree % lower == 0) {
                rest = field.subtract(rest, field.multiply(lower, trace(power(element, degree / lower), lower)));
            }
        }
        return field.divide(rest, degree);
    }

    /** On U, by Newton's identities. */
    private List<Integer> characteristicPolynomial(int element) {
        int[] traces = new int[dimension + 1];
        Arrays.setAll(
                traces,
                k -> degrees.stream().map(d -> trace(power(element, k), d)).reduce(0, field::add));
        int[] determinant = new int[dimension + 1];
        Arrays.setAll(
                determinant, m -> m == 0 ? 1 : field.divide(field.negate(convolution(traces, determinant, m)), m));
        return IntStream.rangeClosed(0, dimension)
                .mapToObj(k -> determinant[dimension - k])
                .toList();
    }

    private int power(int element, int exponent) {
        int[] word = table.word(element);
        return IntStream.range(0, exponent).reduce(0, (product, k) -> table.times(product, word));
    }
}
