package dev.noether.algebra.groebner.internal.solve;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.Fault;
import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Field;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.internal.coefficients.Numbers;
import dev.noether.algebra.internal.concurrent.Workers;
import dev.noether.algebra.internal.factoring.FieldRoots;
import dev.noether.algebra.internal.univariate.FieldPolynomials;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The solutions of a system that has finitely many. It computes what it is asked for once, and is for one thread at a time. */
public final class FiniteSet<E> {
    private final Field<E> field;
    private final int length;
    private final int count;
    private final Source<E> source;
    private final Progress progress;
    private @Nullable List<E> roots;
    private @Nullable Approximation approximation;

    /** What a set is known by: a parametrisation, or in a small field its radical alone. */
    sealed interface Source<E> {}

    /** The function gives, for a variable, how many numbers its values and their negatives are. */
    record Parametrised<E>(Parametrisation<E> form, IntUnaryOperator valuesAndNegatives) implements Source<E> {}

    /** The variables before {@code first} are auxiliary. */
    record Reduced<E>(FiniteIdeal<E> radical, int first) implements Source<E> {}

    FiniteSet(int length, Parametrised<E> source, Progress progress) {
        this(source.form().field(), length, source.form().count(), source, progress);
    }

    FiniteSet(int length, Reduced<E> source, Progress progress) {
        this(source.radical().ring().field(), length, source.radical().length(), source, progress);
    }

    private FiniteSet(Field<E> field, int length, int count, Source<E> source, Progress progress) {
        this.field = field;
        this.length = length;
        this.count = count;
        this.source = source;
        this.progress = progress;
    }

    /** The number of solutions with multiplicity. */
    public int length() {
        return length;
    }

    public int count() {
        return count;
    }

    public Parametrisation<E> parametrisation() {
        if (source instanceof Reduced<E> reduced) {
            return Separation.ofRadical(reduced.radical())
                    .orElseThrow(
                            () -> new AlgebraException(
                                    Fault.UNSUPPORTED,
                                    "No polynomial over " + field.name() + " was found that tells the " + count
                                            + " solutions apart, and so small a field may have none. Use an extension of it, or do without the parametrisation."))
                    .parametrisation()
                    .restrict(reduced.first(), reduced.radical().ring().variableCount());
        }
        return ((Parametrised<E>) source).form();
    }

    /** Those in the field itself, which has no parameters, in no particular order. */
    public List<List<E>> points() {
        if (source instanceof Reduced<E> reduced) {
            return reduced.radical().points().stream()
                    .map(point -> point.subList(reduced.first(), point.size()))
                    .toList();
        }
        return Workers.map(
                progress.threads(), roots().size(), i -> parametrisation().at(roots().get(i)));
    }

    private List<E> roots() {
        if (roots == null) {
            roots = FieldRoots.of(
                    field, new FieldPolynomials<>(field).monic(parametrisation().eliminant()), progress);
        }
        return roots;
    }

    /** Over QQ. */
    public Approximation approximation() {
        if (approximation == null) {
            Function<E, Rational> fraction = Numbers.asFractions(field)
                    .orElseThrow(() -> new AlgebraException(
                            Fault.UNSUPPORTED,
                            "Real and complex solutions are found over QQ, not over " + field.name() + "."));
            Function<List<E>, BigInteger[]> integers =
                    f -> f.stream().map(fraction).map(Rational::numerator).toArray(BigInteger[]::new);
            Parametrisation<E> form = parametrisation();
            approximation = new Approximation(
                    integers.apply(form.eliminant()),
                    integers.apply(form.denominator()),
                    form.numerators().stream().map(integers).toList(),
                    roots().stream().map(fraction).toList(),
                    ((Parametrised<E>) source).valuesAndNegatives(),
                    progress);
        }
        return approximation;
    }
}
