package dev.noether.algebra.galois.internal.invariant;

import dev.noether.algebra.group.Permutation;
import dev.noether.algebra.internal.arithmetic.Arithmetic;
import dev.noether.algebra.internal.univariate.Bounds;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A straight-line program for a term, up to its sign. Equal steps are shared and common factors are drawn out of sums,
 * as in Horner's scheme.
 */
public final class Program {
    private enum Operation {
        ADD,
        SUBTRACT,
        MULTIPLY
    }

    /** Registers hold the variables, then the result of each step. */
    private record Step(Operation operation, int left, int right) {}

    private record Signed(int register, boolean negated) {}

    private record Summand(List<Integer> factors, boolean negated) {}

    private final int variables;
    private final List<Step> steps = new ArrayList<>();
    private final Map<Step, Integer> registers = new HashMap<>();
    private final Signed result;
    private int multiplications;

    public Program(Term term, int variables) {
        this.variables = variables;
        this.result = compile(term);
    }

    /** Whether the program computes the negative of its term. */
    boolean isNegated() {
        return result.negated;
    }

    public int multiplications() {
        return multiplications;
    }

    public int additions() {
        return steps.size() - multiplications;
    }

    /** The value with {@code values[s(i)]} for the variable i. */
    public <T> T evaluate(Arithmetic<T> arithmetic, List<T> values, Permutation s) {
        List<T> results = new ArrayList<>(variables + steps.size());
        for (int i = 0; i < variables; i++) {
            results.add(values.get(s.image(i)));
        }
        for (Step step : steps) {
            T left = results.get(step.left);
            T right = results.get(step.right);
            results.add(
                    step.operation == Operation.MULTIPLY
                            ? arithmetic.multiply(left, right)
                            : step.operation == Operation.ADD
                                    ? arithmetic.add(left, right)
                                    : arithmetic.subtract(left, right));
        }
        return results.get(result.register);
    }

    /** The logarithm of a bound for the value, from that of a bound for the variables. */
    public double bound(double variableBound) {
        return evaluate(
                Bounds.ARITHMETIC, Collections.nCopies(variables, variableBound), Permutation.identity(variables));
    }

    private Signed compile(Term term) {
        if (term.kind() == Term.Kind.VARIABLE) {
            return new Signed(term.variable(), term.isNegated());
        }
        List<Summand> summands = new ArrayList<>();
        for (Term summand : term.kind() == Term.Kind.SUM ? term.parts() : List.of(term.unsigned())) {
            List<Integer> factors = new ArrayList<>();
            boolean negated = term.isNegated() ^ summand.isNegated();
            for (Term factor : summand.kind() == Term.Kind.PRODUCT ? summand.parts() : List.of(summand.unsigned())) {
                Signed compiled = compile(factor);
                factors.add(compiled.register);
                negated ^= compiled.negated;
            }
            summands.add(new Summand(factors, negated));
        }
        return compileSum(summands);
    }

    private Signed compileSum(List<Summand> summands) {
        Map<Integer, Integer> occurrences = new LinkedHashMap<>();
        for (Summand summand : summands) {
            for (int i = 0; i < summand.factors.size() && summand.factors.size() > 1; i++) {
                if (summand.factors.indexOf(summand.factors.get(i)) == i) {
                    occurrences.merge(summand.factors.get(i), 1, Integer::sum);
                }
            }
        }
        Integer common = -1;
        int most = 1;
        for (Map.Entry<Integer, Integer> entry : occurrences.entrySet()) {
            if (entry.getValue() > most) {
                common = entry.getKey();
                most = entry.getValue();
            }
        }
        if (most == 1) {
            Signed sum = compileProduct(summands.get(0));
            for (Summand summand : summands.subList(1, summands.size())) {
                sum = add(sum, compileProduct(summand));
            }
            return sum;
        }
        List<Summand> divided = new ArrayList<>();
        List<Summand> others = new ArrayList<>();
        for (Summand summand : summands) {
            List<Integer> factors = new ArrayList<>(summand.factors);
            boolean divisible = factors.size() > 1 && factors.remove(common);
            (divisible ? divided : others).add(new Summand(factors, summand.negated));
        }
        Signed cofactor = compileSum(divided);
        Signed product = new Signed(step(Operation.MULTIPLY, common, cofactor.register), cofactor.negated);
        return others.isEmpty() ? product : add(product, compileSum(others));
    }

    private Signed compileProduct(Summand summand) {
        int product = summand.factors.get(0);
        for (int factor : summand.factors.subList(1, summand.factors.size())) {
            product = step(Operation.MULTIPLY, product, factor);
        }
        return new Signed(product, summand.negated);
    }

    private Signed add(Signed a, Signed b) {
        Operation operation = a.negated == b.negated ? Operation.ADD : Operation.SUBTRACT;
        return new Signed(step(operation, a.register, b.register), a.negated);
    }

    private int step(Operation operation, int left, int right) {
        boolean swap = operation != Operation.SUBTRACT && left > right;
        Step step = new Step(operation, swap ? right : left, swap ? left : right);
        Integer register = registers.get(step);
        if (register == null) {
            register = variables + steps.size();
            registers.put(step, register);
            steps.add(step);
            multiplications += operation == Operation.MULTIPLY ? 1 : 0;
        }
        return register;
    }
}
