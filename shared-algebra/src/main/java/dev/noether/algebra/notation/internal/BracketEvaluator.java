package dev.noether.algebra.notation.internal;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.Progress;
import dev.noether.algebra.bracket.BracketPolynomial;
import dev.noether.algebra.bracket.BracketRing;
import dev.noether.algebra.bracket.Extensor;
import dev.noether.algebra.notation.internal.Expression.Bracket;
import dev.noether.algebra.notation.internal.Expression.Call;
import dev.noether.algebra.notation.internal.Expression.Name;
import dev.noether.algebra.notation.internal.Expression.Negation;
import dev.noether.algebra.notation.internal.Expression.Power;
import dev.noether.algebra.notation.internal.Expression.Product;
import dev.noether.algebra.notation.internal.Expression.Sum;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.util.List;
import java.util.function.BinaryOperator;

/** Multiplies out a tree from {@link BracketSyntax} in the Grassmann-Cayley algebra. Nothing is straightened. */
public final class BracketEvaluator<E> {
    private static final double CELLS_PER_STEP = 64;

    private final BracketRing<E> ring;
    private final boolean stepsOnly;
    private final Progress progress;
    private final Budget budget;
    private final Evaluator<E> numbers;

    private BracketEvaluator(BracketRing<E> ring, boolean stepsOnly, long steps, Progress progress) {
        this.ring = ring;
        this.stepsOnly = stepsOnly;
        this.progress = progress;
        this.budget = new Budget(steps);
        this.numbers = new Evaluator<>(PolynomialRing.of(ring.field()), budget);
    }

    /** For a caller who can cancel. */
    public static <E> BracketPolynomial<E> evaluate(BracketRing<E> ring, Expression tree, Progress progress) {
        return new BracketEvaluator<>(ring, false, Long.MAX_VALUE, progress).scalar(tree);
    }

    /** Within the limits on input. Points outside brackets count as zero, so joins and meets are checked at no cost. */
    public static <E> BracketPolynomial<E> check(BracketRing<E> ring, Expression tree) {
        return new BracketEvaluator<>(ring, true, InputLimits.TERM_PRODUCTS, Progress.NONE).scalar(tree);
    }

    private BracketPolynomial<E> scalar(Expression node) {
        return PlacedFault.at(node.column(), () -> value(node).scalar());
    }

    private Extensor<E> value(Expression node) {
        progress.checkpoint();
        return PlacedFault.at(node.column(), () -> unplacedValue(node));
    }

    private Extensor<E> unplacedValue(Expression node) {
        if (BracketSyntax.isNumber(node)) {
            return Extensor.of(ring.constant(numbers.evaluate(node).coefficientOf(Monomial.one(0))));
        } else if (node instanceof Name name) {
            return stepsOnly ? ring.point(name.name()).scale(ring.zero()) : ring.point(name.name());
        } else if (node instanceof Bracket bracket) {
            bracket.labels().forEach(this::value);
            return Extensor.of(
                    ring.bracket(bracket.labels().stream().map(Name::name).toArray(String[]::new)));
        } else if (node instanceof Call call) {
            boolean joins = call.function().equals(BracketSyntax.JOIN);
            return fold(call.children(), (a, b) -> joins ? a.join(b, progress) : a.meet(b, progress));
        } else if (node instanceof Sum sum) {
            return sum(sum.children());
        } else if (node instanceof Product product) {
            return fold(product.children(), this::multiply);
        } else if (node instanceof Negation negation) {
            return value(negation.operand()).scale(ring.one().negate());
        } else if (node instanceof Power power && power.exponent() >= 0) {
            return Extensor.of(power(scalar(power.base()), power.exponent()));
        }
        throw AlgebraException.invalid("Only numbers can be divided by. Clear the denominators.");
    }

    private Extensor<E> fold(List<Expression> operands, BinaryOperator<Extensor<E>> operation) {
        Extensor<E> result = value(operands.get(0));
        for (Expression operand : operands.subList(1, operands.size())) {
            Extensor<E> left = result;
            result = PlacedFault.at(operand.column(), () -> operation.apply(left, value(operand)));
        }
        return result;
    }

    /** By halves, so that a long sum is not copied once for each term. */
    private Extensor<E> sum(List<Expression> terms) {
        if (terms.size() == 1) {
            return value(terms.get(0));
        }
        Extensor<E> left = sum(terms.subList(0, terms.size() / 2));
        List<Expression> right = terms.subList(terms.size() / 2, terms.size());
        return PlacedFault.at(right.get(0).column(), () -> left.add(sum(right)));
    }

    private Extensor<E> multiply(Extensor<E> a, Extensor<E> b) {
        if (a.isScalar() && b.isScalar()) {
            return Extensor.of(product(a.scalar(), b.scalar()));
        }
        if (!a.isScalar() && !b.isScalar()) {
            throw AlgebraException.invalid("Only scalars multiply. Write join(...) or meet(...) for points and lines.");
        }
        return a.isScalar() ? b.scale(a.scalar()) : a.scale(b.scalar());
    }

    private BracketPolynomial<E> product(BracketPolynomial<E> f, BracketPolynomial<E> g) {
        progress.checkpoint();
        if (!f.isZero() && !g.isZero()) {
            BracketPolynomial.Term<E> a = f.terms().get(0);
            BracketPolynomial.Term<E> b = g.terms().get(0);
            int cells = (a.tableau().degree() + b.tableau().degree()) * ring.dimension();
            budget.chargeProduct(ring.field(), a.coefficient(), b.coefficient());
            budget.spend(
                    (1 + cells / CELLS_PER_STEP) * f.terms().size() * g.terms().size());
        }
        return f.multiply(g);
    }

    private BracketPolynomial<E> power(BracketPolynomial<E> base, int exponent) {
        if (exponent == 0) {
            return ring.one();
        }
        if (base.terms().size() <= 1) {
            BracketPolynomial<E> half = power(base, exponent / 2);
            return exponent % 2 == 0 ? product(half, half) : product(product(half, half), base);
        }
        BracketPolynomial<E> power = base;
        for (int i = 1; i < exponent; i++) {
            power = product(power, base);
        }
        return power;
    }
}
