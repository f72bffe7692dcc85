package dev.noether.internal.jobs.input.script;

import dev.noether.internal.jobs.ErrorCode;
import dev.noether.internal.jobs.input.PrimePower;
import dev.noether.internal.jobs.input.script.Node.Applied;
import dev.noether.internal.jobs.input.script.Node.Enclosed;
import dev.noether.internal.jobs.input.script.Node.Name;
import dev.noether.internal.jobs.input.script.Value.Block;
import dev.noether.internal.jobs.input.script.Value.Formula;
import dev.noether.internal.jobs.input.script.Value.Ideal;
import dev.noether.internal.jobs.input.script.Value.Items;
import dev.noether.internal.jobs.input.script.Value.Matrix;
import dev.noether.internal.jobs.input.script.Value.Ordering;
import dev.noether.internal.jobs.input.script.Value.Question;
import dev.noether.internal.jobs.input.script.Value.Ring;
import dev.noether.internal.jobs.input.script.Value.Unreadable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Singular's statements that begin with a type. */
final class SingularDeclarations {
    private static final Set<String> TYPES = Set.of(
            "ring",
            "qring",
            "setring",
            "minpoly",
            "ideal",
            "poly",
            "number",
            "int",
            "bigint",
            "intvec",
            "list",
            "def",
            "matrix",
            "intmat",
            "string",
            "resolution",
            "module",
            "vector",
            "map");

    private final Scope scope;
    private final Evaluation evaluation;
    private final Assignments assignments;
    private String ringName = "";

    SingularDeclarations(Scope scope, Evaluation evaluation, Assignments assignments) {
        this.scope = scope;
        this.evaluation = evaluation;
        this.assignments = assignments;
    }

    static boolean declares(List<Word> words) {
        String first = words.get(0).text();
        return TYPES.contains(first)
                && words.size() > 2
                && (first.equals("minpoly") || words.get(1).category() == Word.Category.NAME);
    }

    /** @param right nothing where the statement gives no value */
    void read(List<Word> left, List<Word> right) {
        String type = left.get(0).text();
        List<Node> sources = right.isEmpty() ? List.of() : Parser.list(right, scope);
        if (type.equals("minpoly")) {
            extend(Arguments.formulas(Items.of('[', evaluation.all(sources)), scope));
            return;
        }
        List<Node> targets = Parser.list(left.subList(1, left.size()), scope);
        switch (type) {
            case "ring" -> ring(name(targets.get(0)), sources);
            case "setring" -> use(evaluation.of(targets.get(0)));
            case "qring" -> throw FieldFunctions.inQuotient(scope);
            case "vector", "map" -> throw scope.notComputed("A " + type);
            default -> declare(type, targets, evaluation.all(sources));
        }
    }

    private String name(Node target) {
        List<String> names = names(target);
        if (names.size() != 1) {
            throw scope.refusal("One name is needed here.");
        }
        return names.get(0);
    }

    private List<String> names(Node node) {
        noteStems(node);
        return evaluation.names().of(node);
    }

    private void noteStems(Node node) {
        if (node instanceof Enclosed list) {
            list.items().forEach(this::noteStems);
        } else if (node instanceof Applied indexed && indexed.head() instanceof Name stem) {
            scope.noteIndexed(stem.name());
        } else if (node instanceof Applied indexed) {
            noteStems(indexed.head());
        }
    }

    private void declare(String type, List<Node> targets, List<Value> values) {
        boolean computed =
                values.size() == 1 && (values.get(0) instanceof Question || values.get(0) instanceof Unreadable);
        if (targets.size() > 1 && !values.isEmpty()) {
            declareEach(type, targets, values, computed);
        } else if (type.endsWith("mat") || type.equals("matrix")) {
            targets.forEach(target -> declareMatrix(target, values));
        } else {
            Value value = computed ? values.get(0) : converted(type, values);
            targets.forEach(target -> names(target).forEach(name -> assignments.bind(name, value)));
        }
    }

    private void declareEach(String type, List<Node> targets, List<Value> values, boolean computed) {
        if (!computed && targets.size() != values.size()) {
            throw scope.refusal("The names and the values differ in number.");
        }
        for (int i = 0; i < targets.size(); i++) {
            declare(type, List.of(targets.get(i)), List.of(values.get(computed ? 0 : i)));
        }
    }

    private Value converted(String type, List<Value> values) {
        return switch (type) {
            case "ideal" -> ideal(Items.of('[', values), scope);
            case "module" -> throw scope.refusal(ErrorCode.UNSUPPORTED, "Modules are not read, only ideals.");
            case "list", "intvec" ->
                values.size() == 1 && values.get(0) instanceof Items ? values.get(0) : Items.of('[', values);
            default -> {
                if (values.size() > 1) {
                    throw scope.refusal("One " + type + " cannot take several values.");
                }
                yield values.isEmpty() ? Formula.atom("0") : values.get(0);
            }
        };
    }

    static Value ideal(Value value, Scope scope) {
        if (value instanceof Question) {
            return value;
        }
        List<Value> parts = value instanceof Items list ? list.items() : List.of(value);
        List<Value> generators =
                parts.stream().map(QuestionFunctions::generated).toList();
        return new Ideal(Arguments.formulas(Items.of('[', generators), scope), scope.ring());
    }

    private void declareMatrix(Node target, List<Value> values) {
        if (target instanceof Applied columns && columns.head() instanceof Applied rows && rows.bracket() == '[') {
            assignments.bind(name(rows.head()), matrix(size(rows), size(columns), Items.of('[', values), scope));
        } else if (values.isEmpty()) {
            scope.bind(name(target), Formula.atom("0"));
        } else {
            assignments.bind(name(target), values.get(0));
        }
    }

    private int size(Applied bracket) {
        return new Arguments("a matrix", evaluation.all(bracket.arguments()), List.of(), scope).firstInteger();
    }

    /** Entries that are left out are zero. */
    static Matrix matrix(int rows, int columns, Value entries, Scope scope) {
        List<Formula> given = Arguments.formulas(entries, scope);
        if (rows < 1 || columns < 1 || given.size() > (long) rows * columns) {
            throw scope.refusal(
                    "A matrix of " + rows + " by " + columns + " cannot have " + given.size() + " entries.");
        }
        Formula zero = Formula.atom("0");
        return MatrixFunctions.entrywise(
                rows,
                columns,
                scope.ring(),
                (i, j) -> i * columns + j < given.size() ? given.get(i * columns + j) : zero);
    }

    private void use(Value ring) {
        if (!(ring instanceof Ring known)) {
            throw scope.refusal("A ring is needed here.");
        }
        scope.use(known);
    }

    private void ring(String name, List<Node> parts) {
        Ring ring;
        if (parts.isEmpty()) {
            ring = scope.declare(
                    Ring.field("GF(32003)").ordered(Ordering.of(Block.of("dp", 0))), List.of("x", "y", "z"));
        } else if (parts.size() == 3) {
            ring = scope.declare(field(items(parts.get(0))).ordered(order(items(parts.get(2)))), names(parts.get(1)));
        } else if (parts.size() == 1) {
            ring = bracketed(parts.get(0));
        } else {
            throw scope.refusal("A ring needs its coefficients, variables and order, as in ring r = 0, (x,y), dp;");
        }
        ringName = name;
        scope.bind(name, ring);
    }

    /** {@code QQ[x,y]} or {@code ZZ/7[x,y]}. */
    private Ring bracketed(Node node) {
        if (node instanceof Applied ring && ring.bracket() == '[') {
            return scope.declare(field(List.of(ring.head())), names(new Enclosed('(', ring.arguments())));
        }
        throw scope.refusal("A ring needs its coefficients, variables and order, as in ring r = 0, (x,y), dp;");
    }

    private static List<Node> items(Node node) {
        return node instanceof Enclosed list && !list.items().isEmpty() ? list.items() : List.of(node);
    }

    private Ring field(List<Node> parts) {
        if (parts.get(0) instanceof Name name && name.name().matches("real|complex|integer")) {
            boolean residues = name.name().equals("integer") && parts.size() == 2;
            return residues ? FieldFunctions.residues(evaluation.of(parts.get(1)), scope) : Ring.field(name.name());
        }
        Value first = evaluation.of(parts.get(0));
        List<String> parameters = names(new Enclosed('(', parts.subList(1, parts.size())));
        BigInteger size = first instanceof Ring ? BigInteger.ZERO : Arguments.largeInteger(first, scope);
        if (PrimePower.isProper(size) && parameters.size() == 1) {
            return FieldFunctions.galois(size.toString(), parameters.get(0), scope);
        }
        Ring prime = first instanceof Ring given
                ? given
                : size.signum() == 0 ? Ring.field("QQ") : FieldFunctions.residues(first, scope);
        return parameters.isEmpty() ? prime : FieldFunctions.parameters(prime, parameters, scope);
    }

    private void extend(List<Formula> modulus) {
        Ring ring = scope.ring();
        if (modulus.size() != 1 || ring.fieldGenerators().size() != 1) {
            throw scope.refusal("A minpoly needs a ring with one parameter.");
        }
        String parameter = ring.fieldGenerators().get(0);
        String prime = ring.field().startsWith("QQ")
                ? "QQ"
                : ring.field().substring(0, ring.field().indexOf(')') + 1);
        Ring field = FieldFunctions.extension(
                Ring.field(prime), parameter, modulus.get(0).text(), scope);
        scope.bind(parameter, field.generators().get(0));
        scope.bind(ringName, scope.redeclare(ring.over(field)));
    }

    /** The order of a module's components and the bound on exponents do not concern an ideal. */
    private Ordering order(List<Node> parts) {
        List<Block> blocks = new ArrayList<>();
        for (Node part : parts) {
            Node head = part instanceof Applied applied ? applied.head() : part;
            String rule = head instanceof Name name ? name.name() : "";
            List<Integer> numbers = part instanceof Applied applied
                    ? Arguments.integers(Items.of('[', evaluation.all(applied.arguments())), scope)
                    : List.of();
            switch (rule) {
                case "c", "C", "L" -> {}
                case "a" -> blocks.add(new Block(OrderFunctions.WEIGHTS, 0, numbers));
                case "wp" -> blocks.add(new Block(OrderFunctions.WEIGHTED, numbers.size(), numbers));
                default -> blocks.add(Block.of(rule, numbers.size() == 1 ? numbers.get(0) : 0));
            }
        }
        return new Ordering(blocks, List.of());
    }
}
