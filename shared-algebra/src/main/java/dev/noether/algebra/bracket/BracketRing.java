package dev.noether.algebra.bracket;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Field;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Polynomials in the brackets of labelled points. A point is a vector of {@code dimension} coordinates, so the
 * projective plane has dimension 3, and a bracket is the determinant whose rows are its points.
 *
 * <pre>{@code
 * BracketRing<Rational> line = BracketRing.of(QQ, List.of("a", "b", "c", "d"), 2);
 * line.bracket("a", "d").multiply(line.bracket("b", "c")).straighten();   // [a,c]*[b,d] - [a,b]*[c,d]
 * }</pre>
 *
 * @param <E> the type of the coefficients
 */
public final class BracketRing<E> {
    public static final int MAX_POINTS = 10_000;
    public static final int MAX_DIMENSION = 100;

    /** How an invariant is turned into brackets. Both give the same standard form. */
    public enum Method {
        /** Cancels leading terms by the tableaux whose diagonals they are. */
        SUBDUCTION,
        /** Writes each coordinate as a bracket with auxiliary points, and straightens. */
        STRAIGHTENING
    }

    private final Field<E> field;
    private final List<String> points;
    private final int dimension;
    private final Map<String, Integer> indices = new HashMap<>();

    BracketRing(Field<E> field, List<String> points, int dimension) {
        this.field = field;
        this.points = List.copyOf(points);
        this.dimension = dimension;
        for (String point : points) {
            if (indices.putIfAbsent(point, indices.size()) != null) {
                throw AlgebraException.invalid("The point " + point + " is listed twice. List each once.");
            }
        }
    }

    /** The ring on these points, whose order decides which tableaux are standard. */
    public static <E> BracketRing<E> of(Field<E> field, List<String> points, int dimension) {
        if (dimension < 1) {
            throw AlgebraException.invalid("The dimension is the number of points in a bracket, so at least 1.");
        }
        if (dimension > MAX_DIMENSION || points.size() > MAX_POINTS) {
            throw AlgebraException.tooLarge(
                    "The limits are " + MAX_POINTS + " points and " + MAX_DIMENSION + " points to a bracket.");
        }
        return new BracketRing<>(field, points, dimension);
    }

    public Field<E> field() {
        return field;
    }

    public List<String> points() {
        return points;
    }

    public int dimension() {
        return dimension;
    }

    public BracketPolynomial<E> zero() {
        return new BracketPolynomial<>(this, List.of());
    }

    public BracketPolynomial<E> one() {
        return constant(field.one());
    }

    public BracketPolynomial<E> constant(E value) {
        return term(value, Tableau.empty(dimension));
    }

    /** The bracket of these points in this order; zero if one is repeated. */
    public BracketPolynomial<E> bracket(String... labels) {
        if (labels.length != dimension) {
            throw AlgebraException.invalid(
                    "This bracket has " + labels.length + (labels.length == 1 ? " point" : " points") + " where "
                            + dimension + " are expected. All brackets must have the same length.");
        }
        char[] row = new char[dimension];
        for (int i = 0; i < dimension; i++) {
            row[i] = indexOf(labels[i]);
        }
        return bracketOf(row);
    }

    /** The point as an element of the Grassmann-Cayley algebra. */
    public Extensor<E> point(String label) {
        return Extensor.point(this, indexOf(label));
    }

    /** Polynomials in the coordinates, in grevlex: a1, a2, ... for a point a, and x3_1, x3_2, ... for a point 3. */
    public PolynomialRing<E> coordinateRing() {
        List<String> names = new ArrayList<>();
        Map<String, String> owners = new HashMap<>();
        for (String point : points) {
            String spelt = point.replace("'", "_prime");
            String stem = point.replace("'", "").chars().allMatch(Character::isDigit) ? "x" + spelt + "_" : spelt;
            for (int j = 1; j <= dimension; j++) {
                String other = owners.put(stem + j, point);
                if (other != null) {
                    throw AlgebraException.invalid("The points " + other + " and " + point
                            + " would share the coordinate " + stem + j + ". Rename one of them.");
                }
                names.add(stem + j);
            }
        }
        return PolynomialRing.of(field, names);
    }

    /** The standard form of an SL(d)-invariant of the {@link #coordinateRing()}: the First Fundamental Theorem. */
    public BracketPolynomial<E> rewrite(Polynomial<E> invariant) {
        return rewrite(invariant, Method.SUBDUCTION, Progress.NONE);
    }

    /** As {@link #rewrite(Polynomial)}; the fault is {@code NOT_INVARIANT} for any other polynomial. */
    public BracketPolynomial<E> rewrite(Polynomial<E> invariant, Method method, Progress progress) {
        if (!invariant.ring().withOrder(coordinateRing().order()).equals(coordinateRing())) {
            throw new IllegalArgumentException("a polynomial in " + invariant.ring() + ", not in the coordinates");
        }
        Invariance.require(invariant, dimension, progress);
        return switch (method) {
            case SUBDUCTION -> Subduction.rewrite(this, invariant, progress);
            case STRAIGHTENING -> AuxiliaryPoints.rewrite(this, invariant, progress);
        };
    }

    /** The reduced Groebner basis of the Pluecker ideal in the tableau order, by ascending leading term. */
    public List<BracketPolynomial<E>> syzygies() {
        return syzygies(Progress.NONE);
    }

    public List<BracketPolynomial<E>> syzygies(Progress progress) {
        return PlueckerIdeal.basis(this, progress);
    }

    /** Throws at once, with the fault {@code TOO_LARGE}, where {@link #syzygies()} would. */
    public void requireSyzygiesFit() {
        PlueckerIdeal.requireRoom(points.size(), dimension);
    }

    BracketPolynomial<E> term(E coefficient, Tableau tableau) {
        return field.isZero(coefficient)
                ? zero()
                : new BracketPolynomial<>(this, List.of(new BracketPolynomial.Term<>(coefficient, tableau)));
    }

    /** Sorts and keeps the array. */
    BracketPolynomial<E> bracketOf(char[] row) {
        int sign = Tableau.sort(row);
        return term(field.of(sign), new Tableau(dimension, row));
    }

    private char indexOf(String label) {
        Integer index = indices.get(label);
        if (index == null) {
            throw AlgebraException.invalid("The point " + label + " is unknown. Add it to points, or correct it.");
        }
        return (char) index.intValue();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof BracketRing<?> that
                && dimension == that.dimension
                && field.equals(that.field)
                && points.equals(that.points);
    }

    @Override
    public int hashCode() {
        return Objects.hash(field.name(), points, dimension);
    }

    @Override
    public String toString() {
        return "brackets of " + dimension + " of the points " + points + " over " + field.name();
    }
}
