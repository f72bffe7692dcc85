package dev.noether.algebra.notation.internal;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.field.Field;
import dev.noether.algebra.field.RationalField;
import dev.noether.algebra.notation.internal.Expression.Literal;
import dev.noether.algebra.notation.internal.Expression.Name;
import dev.noether.algebra.notation.internal.Expression.Negation;
import dev.noether.algebra.notation.internal.Expression.Power;
import dev.noether.algebra.notation.internal.Expression.Product;
import dev.noether.algebra.notation.internal.Expression.Reciprocal;
import dev.noether.algebra.notation.internal.Expression.RootOfUnity;
import dev.noether.algebra.notation.internal.Expression.SquareRoot;
import dev.noether.algebra.notation.internal.Expression.Sum;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialBuilder;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.util.HashMap;
import java.util.Map;

/** Multiplies expressions out in a ring. All expressions given to one evaluator share one size limit. */
public final class Evaluator<E> {
    private final PolynomialRing<E> ring;
    private final Field<E> field;
    private final Costs costs;
    private final Map<String, E> symbols;
    private final Map<String, Integer> indices = new HashMap<>();

    public Evaluator(PolynomialRing<E> ring) {
        this(ring, new Costs(true));
    }

    Evaluator(PolynomialRing<E> ring, Costs costs) {
        this.ring = ring;
        this.field = ring.field();
        this.costs = costs;
        this.symbols = field.symbols();
        requireDistinctNames(ring);
        for (int i = 0; i < ring.variableCount(); i++) {
            indices.putIfAbsent(
                    Vocabulary.withoutIndexUnderscore(ring.variables().get(i)), i);
        }
        for (int i = 0; i < ring.variableCount(); i++) {
            indices.put(ring.variables().get(i), i);
        }
    }

    private static void requireDistinctNames(PolynomialRing<?> ring) {
        for (String symbol : ring.field().symbols().keySet()) {
            if (ring.variables().contains(symbol)) {
                throw AlgebraException.invalid(symbol + " is both a variable and an element of the field "
                        + ring.field().name() + ". Rename one of them, or leave it out of the variables.");
            }
        }
    }

    /** For text that an evaluator's results were printed to, and that therefore passed the limits. */
    public static <E> Evaluator<E> unlimited(PolynomialRing<E> ring) {
        return new Evaluator<>(ring, new Costs(false));
    }

    public Polynomial<E> evaluate(Expression expression) {
        Polynomial<E> f = value(expression);
        return PlacedFault.at(expression.column(), () -> {
            costs.hold(room(f));
            costs.chargePrinting(f);
            return f;
        });
    }

    private static double room(Polynomial<?> f) {
        return f.size() * Costs.weight(f);
    }

    private Polynomial<E> value(Expression expression) {
        return PlacedFault.at(expression.column(), () -> unplacedValue(expression));
    }

    private Polynomial<E> unplacedValue(Expression expression) {
        Budget.spend(1 + Costs.ofMonomial(ring));
        if (expression instanceof Literal literal) {
            return ring.constant(field.of(literal.value()));
        } else if (expression instanceof Name name) {
            E symbol = symbols.get(name.name());
            return symbol == null ? ring.variable(index(name)) : ring.constant(symbol);
        } else if (expression instanceof Product product) {
            return product(product);
        } else if (expression instanceof Sum sum) {
            return sum(sum);
        } else if (expression instanceof Negation negation) {
            return scaled(value(negation.operand()), field.negate(field.one()));
        } else if (expression instanceof Power power) {
            return power(value(power.base()), power.exponent());
        } else if (expression instanceof Reciprocal reciprocal) {
            return inverse(
                    value(reciprocal.operand()),
                    "Only numbers and parameters can be divided by. Clear the denominators.");
        } else if (expression instanceof RootOfUnity root) {
            costs.chargeProduct(field, field.one(), field.one());
            return ring.constant(field.rootOfUnity(root.order()));
        } else if (expression instanceof SquareRoot root) {
            return ring.constant(SquareRoots.principal(field, root.radicand(), costs));
        }
        throw AlgebraException.invalid("A bracket or function has no value here.");
    }

    private int index(Name name) {
        Integer index = indices.get(name.name());
        index = index != null ? index : indices.get(Vocabulary.withoutIndexUnderscore(name.name()));
        if (index == null) {
            throw PlacedFault.invalid(
                    name.column(),
                    "'" + name.name() + "' is not among the variables "
                            + Excerpt.of(String.join(", ", ring.variables()))
                            + ". List it in \"variables\", or make it a parameter of the field, as in QQ(t).");
        }
        return index;
    }

    private Polynomial<E> sum(Sum sum) {
        Map<Monomial, E> terms = new HashMap<>();
        double held = 0;
        for (Expression summand : sum.children()) {
            Polynomial<E> f = value(summand);
            int before = terms.size();
            collect(f, terms);
            double room = (terms.size() - before) * Costs.weight(f);
            Budget.spend(f.size());
            costs.hold(room);
            held += room;
        }
        costs.hold(-held);
        return polynomial(terms);
    }

    /** Gathers plain powers of variables apart, so that input which is already expanded costs one step a term. */
    private Polynomial<E> product(Product product) {
        int[] exponents = new int[ring.variableCount()];
        Polynomial<E> rest = ring.one();
        for (Expression factor : product.children()) {
            int exponent = factor instanceof Power power ? power.exponent() : 1;
            Expression base = factor instanceof Power power ? power.base() : factor;
            if (base instanceof Name name
                    && !symbols.containsKey(name.name())
                    && exponent >= 0
                    && exponents[index(name)] == 0) {
                exponents[index(name)] = exponent;
            } else {
                double held = room(rest);
                costs.hold(held);
                Polynomial<E> next = value(factor);
                costs.hold(-held);
                rest = multiply(rest, next);
            }
        }
        Budget.spend(room(rest));
        return rest.multiply(Monomial.of(exponents));
    }

    private Polynomial<E> scaled(Polynomial<E> f, E factor) {
        Budget.spend(room(f));
        return f.scale(factor);
    }

    private Polynomial<E> multiply(Polynomial<E> f, Polynomial<E> g) {
        if (f.size() == 1 && f.isConstant() && field.isOne(f.leadingCoefficient())) {
            return g;
        }
        costs.chargeProduct(f, g);
        double weight = Costs.weight(f) + Costs.weight(g) - 1;
        if (field.powerBasis().isEmpty() && f.size() > 1 && g.size() > 1) {
            return termByTerm(f, g);
        }
        PolynomialBuilder<E> product = ring.builder();
        for (int i = 0; i < f.size(); i++) {
            costs.requireRoom(Math.max(product.size(), g.size()) * weight);
            product.addMultiple(f.coefficient(i), f.monomial(i), g);
        }
        return product.build();
    }

    /** Sums of rational functions can grow far past their summands, so each is charged as it comes. */
    private Polynomial<E> termByTerm(Polynomial<E> f, Polynomial<E> g) {
        Map<Monomial, E> terms = new HashMap<>();
        double weight = Costs.weight(f) * Costs.weight(g);
        for (int i = 0; i < f.size(); i++) {
            costs.requireRoom(terms.size() * weight);
            collect(g.scale(f.coefficient(i)).multiply(f.monomial(i)), terms);
        }
        return polynomial(terms);
    }

    private void collect(Polynomial<E> f, Map<Monomial, E> terms) {
        for (int i = 0; i < f.size(); i++) {
            terms.merge(f.monomial(i), f.coefficient(i), (a, b) -> costs.add(field, a, b));
        }
    }

    private Polynomial<E> polynomial(Map<Monomial, E> terms) {
        PolynomialBuilder<E> total = ring.builder();
        terms.forEach((monomial, coefficient) -> total.add(coefficient, monomial));
        return total.build();
    }

    private Polynomial<E> inverse(Polynomial<E> f, String unlessConstant) {
        if (f.isZero()) {
            throw AlgebraException.invalid(
                    "This divides by zero" + (field.equals(RationalField.QQ) ? "." : " in " + field.name() + "."));
        }
        if (!f.isConstant()) {
            throw AlgebraException.invalid(unlessConstant);
        }
        costs.chargeInverse(field, f.leadingCoefficient());
        return ring.constant(field.inverse(f.leadingCoefficient()));
    }

    private Polynomial<E> power(Polynomial<E> base, int exponent) {
        if (exponent < 0) {
            return power(inverse(base, "A polynomial has no negative powers. Clear the denominators."), -exponent);
        }
        if (exponent == 0 || base.isZero()) {
            return base.power(exponent);
        }
        if (base.size() == 1) {
            return ring.term(
                    power(base.leadingCoefficient(), exponent),
                    base.leadingMonomial().power(exponent));
        }
        costs.requireRoom(fewestTermsOfPower(base, exponent));
        Polynomial<E> power = base;
        for (int i = 1; i < exponent; i++) {
            power = multiply(base, power);
        }
        return power;
    }

    private E power(E base, int exponent) {
        E power = base;
        for (int bit = Integer.highestOneBit(exponent) >> 1; bit > 0 && !field.isOne(base); bit >>= 1) {
            costs.chargeProduct(field, power, power);
            power = field.multiply(power, power);
            if ((exponent & bit) != 0) {
                costs.chargeProduct(field, power, base);
                power = field.multiply(power, base);
            }
        }
        return power;
    }

    /** Terms with a variable of their own are independent, also of any one other term, so their products are distinct. */
    private static double fewestTermsOfPower(Polynomial<?> f, int exponent) {
        boolean[] independent = new boolean[f.size()];
        for (int v = 0; v < f.ring().variableCount(); v++) {
            int owner = -1;
            int owners = 0;
            for (int i = 0; i < f.size() && owners < 2; i++) {
                if (f.monomial(i).exponent(v) > 0) {
                    owner = i;
                    owners++;
                }
            }
            if (owners == 1) {
                independent[owner] = true;
            }
        }
        int count = 1;
        for (boolean alone : independent) {
            count += alone ? 1 : 0;
        }
        double terms = 1;
        for (int k = 1; k < Math.min(count, f.size()); k++) {
            terms *= ((double) exponent + k) / k;
        }
        return Math.max(terms, exponent + 1.0);
    }
}
