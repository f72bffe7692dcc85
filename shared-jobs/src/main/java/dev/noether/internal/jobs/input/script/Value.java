package dev.noether.internal.jobs.input.script;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.notation.internal.Budget;
import dev.noether.internal.jobs.Refusal;
import dev.noether.internal.jobs.json.Json;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What a name or an expression of a script stands for. */
sealed interface Value {
    /** The ring or field that the value lives in, as far as that is known. */
    default Ring ring() {
        return Ring.NONE;
    }

    /** How tightly a formula holds together, and so where it needs parentheses. */
    enum Grip {
        SUM,
        PRODUCT,
        ATOM
    }

    /** A number, a polynomial or a name without a meaning, in Noether's notation. */
    record Formula(String text, Grip grip, Ring ring) implements Value {
        public Formula {
            Budget.charge(text.length() / 64.0, text.length());
        }

        static Formula atom(String text) {
            return new Formula(text, Grip.ATOM, Ring.NONE);
        }

        String within(Grip needed) {
            return grip.compareTo(needed) >= 0 ? text : "(" + text + ")";
        }

        Formula in(Ring home) {
            return new Formula(text, grip, home);
        }

        boolean isName() {
            return grip == Grip.ATOM && !Character.isDigit(text.charAt(0)) && text.indexOf('(') < 0;
        }
    }

    record Text(String content) implements Value {}

    /** A list, a set or a tuple, by its opening bracket. */
    record Items(char bracket, List<Value> items, int depth, Ring ring) implements Value {
        private static final int DEEPEST = 20;

        static Items of(char bracket, List<? extends Value> items) {
            Budget.charge(items.size() / 8.0, 8.0 * items.size());
            int depth = 1;
            for (Value item : items) {
                depth = Math.max(depth, item instanceof Items inner ? inner.depth + 1 : 1);
            }
            if (depth > DEEPEST) {
                throw AlgebraException.tooLarge("Lists are nested over " + DEEPEST + " deep.");
            }
            return new Items(bracket, List.copyOf(items), depth, Ring.widest(items));
        }

        boolean holdsOnly(Class<? extends Value> type) {
            Budget.spend(items.size() / 8.0);
            return !items.isEmpty() && items.stream().allMatch(type::isInstance);
        }
    }

    /** A keyword argument. Its name is {@link Arguments#folded}. */
    record Option(String name, Value value) implements Value {}

    /**
     * A polynomial ring, or with no variables a field.
     *
     * @param field in Noether's notation; empty where the script leaves it open
     * @param fieldGenerators what the field's own generators are in that notation
     * @param grading the degree of each variable; empty for the standard one
     */
    record Ring(
            String field, List<String> fieldGenerators, List<String> variables, Ordering order, List<Integer> grading)
            implements Value {
        static final Ring NONE = field("");

        static Ring field(String name, String... generators) {
            return new Ring(name, List.of(generators), List.of(), Ordering.NONE, List.of());
        }

        /** The ring of a value that is made of these. */
        static Ring widest(List<? extends Value> values) {
            Ring widest = NONE;
            for (Value value : values) {
                Ring ring = value.ring();
                boolean more = ring.variables.size() > widest.variables.size();
                boolean asMany = ring.variables.size() == widest.variables.size();
                widest = more || (asMany && widest.isPlain() && !ring.field.isEmpty()) ? ring : widest;
            }
            return widest;
        }

        @Override
        public Ring ring() {
            return this;
        }

        /** Whether the field says nothing that the entries do not. */
        boolean isPlain() {
            return field.isEmpty() || field.equals("QQ") || field.equals("ZZ");
        }

        Ring with(List<String> names) {
            return new Ring(field, fieldGenerators, names, order, grading);
        }

        Ring ordered(Ordering ordering) {
            return new Ring(field, fieldGenerators, variables, ordering, grading);
        }

        Ring graded(List<Integer> degrees) {
            return new Ring(field, fieldGenerators, variables, order, degrees);
        }

        Ring over(Ring coefficients) {
            return new Ring(coefficients.field, coefficients.fieldGenerators, variables, order, grading);
        }

        Ring coefficients() {
            return NONE.over(this);
        }

        /** The variables, or for a field its generators. */
        List<Formula> generators() {
            Budget.charge(variables.size(), 32.0 * variables.size());
            return (variables.isEmpty() ? fieldGenerators : variables)
                    .stream().map(text -> new Formula(text, Grip.ATOM, this)).toList();
        }
    }

    /** Blocks in Singular's sense, and the variables where the order itself lists them. */
    record Ordering(List<Block> blocks, List<String> variables) implements Value {
        static final Ordering NONE = new Ordering(List.of(), List.of());

        static Ordering of(Block... blocks) {
            return new Ordering(List.of(blocks), List.of());
        }
    }

    /** A rule for so many variables, or with the size 0 for all that are left. */
    record Block(String rule, int size, List<Integer> weights) {
        static Block of(String rule, int size) {
            return new Block(rule, size, List.of());
        }
    }

    record Ideal(List<Formula> generators, Ring ring) implements Value {}

    record Quotient(Ring ring, List<Formula> relations) implements Value {}

    /** A homomorphism, by the images of the variables. */
    record Images(List<Formula> images, Ring ring) implements Value {}

    record Matrix(List<List<Formula>> rows, Ring ring) implements Value {}

    /** {@code GL(n, K)} or all n by n matrices: what lists of entries are converted to. */
    record MatrixSpace(int size, Ring ring, Optional<String> groupName) implements Value {}

    /** Cycles as a string, or a list of images. The degree is 0 where the script names none. */
    record Permutation(Json json, int degree) implements Value {}

    /** The field {@code group} of a request. The degree is 0 where the script names none. */
    record Group(Json.Obj json, int degree, Ring ring) implements Value {}

    /** The call of a function that one of Noether's kinds answers, with that kind's fields. */
    record Question(String kind, Map<String, Value> fields, Ring ring) implements Value {}

    /** What could not be read. It is refused only if the question needs it. */
    record Unreadable(Refusal refusal) implements Value {}
}
