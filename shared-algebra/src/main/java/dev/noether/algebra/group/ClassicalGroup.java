package dev.noether.algebra.group;

import dev.noether.algebra.AlgebraException;
import java.util.List;

/**
 * A classical group of n by n matrices on a sum of forms, vectors and operators. The variables are, in this order: the
 * coefficients of each form in n unknowns, by descending lex monomial and without binomial factors; the coordinates of
 * each vector; the entries of each operator, by rows. A matrix g takes them to f(g^-1 x), g v and g A g^-1.
 *
 * @param forms the degree of each form
 */
public record ClassicalGroup(Family family, int n, List<Integer> forms, int vectors, int operators) {
    private static final int MAX_SIZE = 100;
    private static final int MAX_DIMENSION = 1_000;

    /** The orthogonal groups keep the sum of squares. */
    public enum Family {
        SL,
        GL,
        SO,
        O;

        public boolean isOrthogonal() {
            return this == SO || this == O;
        }

        /** Whether all determinants are 1. */
        public boolean isSpecial() {
            return this == SL || this == SO;
        }
    }

    public ClassicalGroup {
        forms = List.copyOf(forms);
        if (n < 1) {
            throw AlgebraException.invalid("The matrices of a classical group need at least one row.");
        }
        if (vectors < 0 || operators < 0 || forms.stream().anyMatch(degree -> degree < 1)) {
            throw AlgebraException.invalid(
                    "The degrees of the forms must be positive, and the numbers of vectors and operators not negative.");
        }
        if (forms.isEmpty() && vectors == 0 && operators == 0) {
            throw AlgebraException.invalid("The space is empty. Give forms, vectors or operators for " + family + n
                    + " to act on, such as forms [4].");
        }
        if (n > MAX_SIZE
                || forms.size() > MAX_DIMENSION
                || forms.stream().anyMatch(degree -> degree > MAX_DIMENSION)
                || dimension(n, forms, vectors, operators) > MAX_DIMENSION) {
            throw AlgebraException.tooLarge("A classical group may have matrices of up to " + MAX_SIZE
                    + " rows, and act on up to " + MAX_DIMENSION + " variables.");
        }
    }

    /** On forms of these degrees alone. */
    public static ClassicalGroup onForms(Family family, int n, Integer... degrees) {
        return new ClassicalGroup(family, n, List.of(degrees), 0, 0);
    }

    /** The number of variables. */
    public int dimension() {
        return (int) dimension(n, forms, vectors, operators);
    }

    private static double dimension(int n, List<Integer> forms, int vectors, int operators) {
        double sum = (double) n * vectors + (double) n * n * operators;
        for (int degree : forms) {
            double monomials = 1;
            for (int k = 1; k < n; k++) {
                monomials = monomials * (degree + k) / k;
            }
            sum += monomials;
        }
        return sum;
    }

    /** Such as SL2. */
    public String name() {
        return family.name() + n;
    }
}
