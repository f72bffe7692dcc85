package dev.noether.algebra.invariant.internal;

import dev.noether.algebra.field.Field;
import dev.noether.algebra.internal.orbit.TupleSet;
import dev.noether.algebra.linear.Matrix;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialBuilder;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * The action of matrices on polynomials. A matrix is a product of one monomial matrix and at most n(n - 1) shears, and
 * a shear is a Taylor shift of binary forms: far fewer operations than multiplying linear forms out.
 */
public final class Substitution {
    /** Replaces x_variable by x_variable + factor * x_other. */
    private record Shear<E>(int variable, int other, E factor) {}

    private Substitution() {}

    /** The polynomial f(Ax), for an invertible matrix. */
    public static <E> Polynomial<E> apply(Matrix<E> matrix, Polynomial<E> f) {
        Field<E> field = matrix.field();
        List<Shear<E>> shears = new ArrayList<>();
        MonomialMap<E> first = MonomialMap.of(eliminate(matrix, shears)).orElseThrow();
        Map<Monomial, E> terms = new HashMap<>();
        for (int i = 0; i < f.size(); i++) {
            int[] exponents = f.monomial(i).exponents();
            terms.put(
                    Monomial.of(first.exponentsOfImage(exponents)),
                    first.coefficientOfImage(f.coefficient(i), exponents));
        }
        for (int k = shears.size() - 1; k >= 0; k--) {
            terms = shear(field, terms, shears.get(k));
        }
        PolynomialBuilder<E> image = f.ring().builder();
        terms.forEach((monomial, coefficient) -> image.add(coefficient, monomial));
        return image.build();
    }

    /** Column operations, recorded as their inverses, leave a monomial matrix. */
    private static <E> Matrix<E> eliminate(Matrix<E> matrix, List<Shear<E>> shears) {
        Field<E> field = matrix.field();
        int n = matrix.rowCount();
        List<List<E>> columns = new ArrayList<>();
        matrix.transpose().rows().forEach(column -> columns.add(new ArrayList<>(column)));
        boolean[] used = new boolean[n];
        for (int i = 0; i < n; i++) {
            int pivot = -1;
            for (int j = 0; j < n; j++) {
                E entry = columns.get(j).get(i);
                boolean unit = field.isOne(entry) || field.isOne(field.negate(entry));
                pivot = !used[j] && !field.isZero(entry) && (pivot < 0 || unit) ? j : pivot;
            }
            used[pivot] = true;
            List<E> source = columns.get(pivot);
            E inverse = field.inverse(source.get(i));
            for (int j = 0; j < n; j++) {
                List<E> column = columns.get(j);
                if (j != pivot && !field.isZero(column.get(i))) {
                    E factor = field.multiply(column.get(i), inverse);
                    shears.add(new Shear<>(pivot, j, factor));
                    for (int k = i; k < n; k++) {
                        column.set(k, field.subtract(column.get(k), field.multiply(factor, source.get(k))));
                    }
                }
            }
        }
        return Matrix.of(field, columns).transpose();
    }

    /** The same substitution on rows of coefficients, for monomials whose span each diagonal block of the matrix keeps. */
    static <E> UnaryOperator<List<E>> onRows(Matrix<E> matrix, List<Monomial> monomials) {
        Field<E> field = matrix.field();
        List<Shear<E>> shears = new ArrayList<>();
        MonomialMap<E> first = MonomialMap.of(eliminate(matrix, shears)).orElseThrow();
        TupleSet columns = new TupleSet(matrix.rowCount());
        monomials.forEach(monomial -> columns.add(monomial.exponents()));
        List<List<int[]>> forms =
                shears.stream().map(shear -> binaryForms(columns, shear)).toList();
        return row -> {
            List<E> image = new ArrayList<>(Collections.nCopies(row.size(), field.zero()));
            for (int column = 0; column < row.size(); column++) {
                if (!field.isZero(row.get(column))) {
                    int[] exponents = columns.get(column);
                    image.set(
                            columns.find(first.exponentsOfImage(exponents)),
                            first.coefficientOfImage(row.get(column), exponents));
                }
            }
            for (int k = shears.size() - 1; k >= 0; k--) {
                for (int[] form : forms.get(k)) {
                    shift(field, image, form, shears.get(k).factor());
                }
            }
            return image;
        };
    }

    /** The columns of each binary form in the shear's two variables, by the power of the one that is replaced. */
    private static List<int[]> binaryForms(TupleSet columns, Shear<?> shear) {
        List<int[]> forms = new ArrayList<>();
        for (int column = 0; column < columns.size(); column++) {
            int[] exponents = columns.get(column);
            if (exponents[shear.variable()] == 0 && exponents[shear.other()] > 0) {
                int[] form = new int[exponents[shear.other()] + 1];
                for (int power = 0; power < form.length; power++) {
                    form[power] = columns.find(exponents);
                    exponents[shear.variable()]++;
                    exponents[shear.other()]--;
                }
                forms.add(form);
            }
        }
        return forms;
    }

    private static <E> void shift(Field<E> field, List<E> row, int[] columns, E c) {
        int length = columns.length;
        while (length > 1 && field.isZero(row.get(columns[length - 1]))) {
            length--;
        }
        if (length > 1) {
            List<E> form = new ArrayList<>(length);
            for (int k = 0; k < length; k++) {
                form.add(row.get(columns[k]));
            }
            shift(field, form, c);
            for (int k = 0; k < length; k++) {
                row.set(columns[k], form.get(k));
            }
        }
    }

    private static <E> Map<Monomial, E> shear(Field<E> field, Map<Monomial, E> terms, Shear<E> shear) {
        // Each binary form is listed by the power of the variable, under its monomial that is free of the variable.
        Map<Monomial, List<E>> forms = new HashMap<>();
        terms.forEach((monomial, coefficient) -> {
            int[] exponents = monomial.exponents();
            int power = exponents[shear.variable()];
            exponents[shear.other()] += power;
            exponents[shear.variable()] = 0;
            List<E> form = forms.computeIfAbsent(Monomial.of(exponents), key -> new ArrayList<>());
            while (form.size() <= power) {
                form.add(field.zero());
            }
            form.set(power, coefficient);
        });
        Map<Monomial, E> image = new HashMap<>(2 * terms.size());
        forms.forEach((key, form) -> {
            shift(field, form, shear.factor());
            int[] exponents = key.exponents();
            for (E coefficient : form) {
                if (!field.isZero(coefficient)) {
                    image.put(Monomial.of(exponents), coefficient);
                }
                exponents[shear.variable()]++;
                exponents[shear.other()]--;
            }
        });
        return image;
    }

    /** Turns the coefficients of p(x) into those of p(x + c), by Horner's rule. */
    private static <E> void shift(Field<E> field, List<E> coefficients, E c) {
        boolean one = field.isOne(c);
        for (int done = 0; done < coefficients.size() - 1; done++) {
            for (int k = coefficients.size() - 2; k >= done; k--) {
                E higher = coefficients.get(k + 1);
                coefficients.set(k, field.add(coefficients.get(k), one ? higher : field.multiply(c, higher)));
            }
        }
    }

    public static <E> Polynomial<E> linearForm(PolynomialRing<E> ring, List<E> coefficients) {
        PolynomialBuilder<E> form = ring.builder();
        for (int j = 0; j < coefficients.size(); j++) {
            form.add(coefficients.get(j), Monomial.ofVariable(coefficients.size(), j, 1));
        }
        return form.build();
    }
}
