package dev.noether.internal.jobs;

import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.invariant.internal.structure.DegreeVectors;
import dev.noether.algebra.notation.Notation;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PowerSeries;
import dev.noether.internal.jobs.json.Inline;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;

/** A Hilbert or Molien series in a result: in lowest terms, over a product of factors 1 - t^d, and expanded. */
public record SeriesFields(
        @Doc(value = "The numerator of the series", as = Syntax.SERIES) String numerator,
        @Doc(value = "The denominator of the series", as = Syntax.SERIES) String denominator,
        @Doc(value = "N, where the series is N over the product of the 1 - t^d", as = Syntax.SERIES)
                Optional<String> degreeNumerator,
        @Doc("Those d, ascending; for a group, of the least product that leaves N no negative coefficient")
                Optional<List<Integer>> denominatorDegrees,
        @Doc("The coefficients of 1, t, t^2, ...") List<BigInteger> coefficients)
        implements Inline {
    private static final int DEFAULT_TERMS = 20;
    private static final int MOST_TERMS = 100_000;

    /** The search for the least degrees may take about a second in a worker, and far less in a gateway. */
    private static final double SEARCH_STEPS = 1e9;

    private static final double STORED_SEARCH_STEPS = 2e7;
    private static final int HIGHEST_STORED_DEGREE = 2_000;

    public static SeriesFields ofQuotient(PowerSeries hilbert, int terms) {
        return of(hilbert, hilbert.coefficients(terms), hilbert.cancelled());
    }

    /** For a group of this order on n variables. */
    public static SeriesFields ofGroup(PowerSeries molien, int terms, BigInteger order, int n, Progress progress) {
        PowerSeries form = DegreeVectors.overLeast(molien, order, n, SEARCH_STEPS, progress)
                .orElse(molien);
        return of(molien, molien.coefficients(terms), form);
    }

    private static SeriesFields of(PowerSeries series, List<BigInteger> coefficients, PowerSeries form) {
        PowerSeries.Fraction fraction = series.reduced();
        return new SeriesFields(
                fraction.numerator().toString(),
                fraction.denominator().toString(),
                Optional.of(form.numerator().toString()),
                Optional.of(form.denominatorDegrees()),
                coefficients);
    }

    /** See {@link Result#completed()}. */
    public SeriesFields completedForQuotient() {
        return completed(series -> Optional.of(series.cancelled()));
    }

    /** See {@link Result#completed()}. */
    public SeriesFields completedForGroup(BigInteger order, int n) {
        return completed(series -> DegreeVectors.overLeast(series, order, n, STORED_SEARCH_STEPS, Progress.NONE));
    }

    private SeriesFields completed(Function<PowerSeries, Optional<PowerSeries>> form) {
        return degreeNumerator.isPresent()
                ? this
                : overFactors()
                        .flatMap(series -> form.apply(series).map(found -> of(series, coefficients, found)))
                        .orElse(this);
    }

    /** The denominator is a quotient of two products of factors 1 - t^d, which show from the lowest term up. */
    private Optional<PowerSeries> overFactors() {
        Polynomial<Rational> top = Notation.polynomial(PowerSeries.RING, numerator);
        Polynomial<Rational> bottom = Notation.polynomial(PowerSeries.RING, denominator);
        Polynomial<Rational> product = PowerSeries.RING.one();
        List<Integer> degrees = new ArrayList<>();
        while (Math.max(top.degree(), bottom.degree()) <= HIGHEST_STORED_DEGREE) {
            Polynomial<Rational> excess = bottom.subtract(product);
            if (excess.isZero()) {
                return Optional.of(PowerSeries.of(top, degrees));
            }
            Monomial lowest = excess.monomial(excess.size() - 1);
            if (excess.coefficient(excess.size() - 1).signum() < 0) {
                product = product.subtract(product.multiply(lowest));
                degrees.add(lowest.exponent(0));
            } else {
                top = top.subtract(top.multiply(lowest));
                bottom = bottom.subtract(bottom.multiply(lowest));
            }
        }
        return Optional.empty();
    }

    /** The numerator as a paper has it, from the constant term up. */
    public String displayedNumerator() {
        String[] terms =
                ("+ " + degreeNumerator.orElse(numerator)).replace("+ -", "- ").split(" (?=[-+] )", -1);
        Collections.reverse(Arrays.asList(terms));
        return String.join(" ", terms).replaceFirst("^\\+ ", "").replaceFirst("^- ", "-");
    }

    /** The factors of the denominator, such as (1 - t^2)^2; none where it is 1. */
    public List<String> displayedFactors() {
        if (denominatorDegrees.isEmpty()) {
            return denominator.equals("1") ? List.of() : List.of("(" + denominator + ")");
        }
        Map<Integer, Integer> powers = new TreeMap<>();
        denominatorDegrees.get().forEach(d -> powers.merge(d, 1, Integer::sum));
        return powers.entrySet().stream()
                .map(power -> "(1 - t" + exponent(power.getKey()) + ")" + exponent(power.getValue()))
                .toList();
    }

    private static String exponent(int power) {
        return power == 1 ? "" : "^" + power;
    }

    /** Such as (1 + t^3) / ((1 - t)*(1 - t^2)^2). */
    public String displayed() {
        String top = displayedNumerator();
        List<String> factors = displayedFactors();
        if (factors.isEmpty()) {
            return top;
        }
        String bottom = factors.size() == 1 ? factors.get(0) : "(" + String.join("*", factors) + ")";
        return (top.contains(" ") ? "(" + top + ")" : top) + " / " + bottom;
    }

    /** The input {@code terms}, checked and with its default. */
    public static int terms(Optional<Integer> typed) {
        int terms = typed.orElse(DEFAULT_TERMS);
        if (terms < 0) {
            throw Refusal.invalid("/input/terms", "The number of terms cannot be negative.");
        }
        if (terms > MOST_TERMS) {
            throw new Refusal(
                    ErrorCode.TOO_LARGE,
                    "Ask for at most " + MOST_TERMS + " terms; the fraction gives the rest.",
                    "/input/terms");
        }
        return terms;
    }
}
