package dev.noether.algebra.notation.internal;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.Progress;
import dev.noether.algebra.bracket.BracketPolynomial;
import dev.noether.algebra.bracket.BracketRing;
import dev.noether.algebra.bracket.Extensor;
import dev.noether.algebra.field.Extent;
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
    private static final double CELLS_PER_PRINTING_STEP = 4;

    /** A term takes more, but many products fall together. */
    private static final int BYTES_PER_PAIR = 100;

    private final BracketRing<E> ring;
    private final boolean stepsOnly;
    private final Progress progress;
    private final Costs costs;
    private final Evaluator<E> numbers;

    private BracketEvaluator(BracketRing<E> ring, boolean stepsOnly, Progress progress) {
        this.ring = ring;
        this.stepsOnly = stepsOnly;
        this.progress = progress;
        this.costs = new Costs(true);
        this.numbers = new Evaluator<>(PolynomialRing.of(ring.field()), costs);
    }

    /** For a caller who can cancel. */
    public static <E> BracketPolynomial<E> evaluate(BracketRing<E> ring, Expression tree, Progress progress) {
        return new BracketEvaluator<>(ring, false, progress).scalar(tree);
    }

    /** Within the limits on input. Points outside brackets count as zero, so joins and meets are checked at no cost. */
    public static <E> BracketPolynomial<E> check(BracketRing<E> ring, Expression tree) {
        BracketPolynomial<E> f = new BracketEvaluator<>(ring, true, Progress.NONE).scalar(tree);
        chargePrinting(f);
        return f;
    }

    private static <E> void chargePrinting(BracketPolynomial<E> f) {
        int label =
                1 + f.ring().points().stream().mapToInt(String::length).max().orElse(0);
        for (BracketPolynomial.Term<E> term : f.terms()) {
            Extent size = f.ring().field().extent(term.coefficient());
            double digits = (size.numeratorBits() + size.denominatorBits()) / 3.0;
            double cells = cells(f.ring(), term);
            Budget.charge(
                    cells / CELLS_PER_PRINTING_STEP + size.terms() * (1 + Costs.ofNumeral(digits)),
                    Costs.BYTES_PER_CHARACTER * (cells * label + size.terms() * digits));
        }
    }

    private static double cells(BracketRing<?> ring, BracketPolynomial.Term<?> term) {
        return (double) term.tableau().degree() * ring.dimension();
    }

    /** Charges for a copy of the element, which has no terms unless it is a scalar or is really computed. */
    private Extensor<E> copied(Extensor<E> element) {
        if (stepsOnly && element.step() == 0) {
            BracketPolynomial<E> f = element.scalar();
            f.terms().forEach(term -> Budget.spend(2 + cells(ring, term) / CELLS_PER_STEP));
        }
        return element;
    }

    private BracketPolynomial<E> scalar(Expression node) {
        return PlacedFault.at(node.column(), () -> value(node).scalar());
    }

    private Extensor<E> value(Expression node) {
        progress.checkpoint();
        return PlacedFault.at(node.column(), () -> unplacedValue(node));
    }

    private Extensor<E> unplacedValue(Expression node) {
        Budget.spend(2);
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
            return fold(call.children(), (a, b) -> {
                if (stepsOnly && a.isScalar() && b.isScalar()) {
                    chargeProduct(a.scalar(), b.scalar());
                }
                return joins ? a.join(b, progress) : a.meet(b, progress);
            });
        } else if (node instanceof Sum sum) {
            return sum(sum.children());
        } else if (node instanceof Product product) {
            return fold(product.children(), this::multiply);
        } else if (node instanceof Negation negation) {
            return copied(value(negation.operand())).scale(ring.one().negate());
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
        return PlacedFault.at(right.get(0).column(), () -> copied(left).add(copied(sum(right))));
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
        chargeProduct(f, g);
        return f.multiply(g);
    }

    private void chargeProduct(BracketPolynomial<E> f, BracketPolynomial<E> g) {
        if (!f.isZero() && !g.isZero()) {
            double cells = mostCells(f) + mostCells(g);
            double pairs = (double) f.terms().size() * g.terms().size();
            costs.chargeProducts(ring.field(), coefficients(f), coefficients(g));
            Budget.spend(pairs * (0.5 + cells / CELLS_PER_STEP));
            Budget.requireRoom(pairs * (BYTES_PER_PAIR + Character.BYTES * cells));
        }
    }

    private double mostCells(BracketPolynomial<E> f) {
        return f.terms().stream().mapToDouble(term -> cells(ring, term)).max().orElse(0);
    }

    private List<E> coefficients(BracketPolynomial<E> f) {
        return f.terms().stream().map(BracketPolynomial.Term::coefficient).toList();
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
