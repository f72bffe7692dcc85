package dev.noether.internal.jobs.input.script;

import dev.noether.algebra.notation.internal.Budget;
import dev.noether.internal.jobs.ErrorCode;
import dev.noether.internal.jobs.Refusal;
import dev.noether.internal.jobs.input.script.Node.Applied;
import dev.noether.internal.jobs.input.script.Node.Binary;
import dev.noether.internal.jobs.input.script.Node.Chain;
import dev.noether.internal.jobs.input.script.Node.CycleProduct;
import dev.noether.internal.jobs.input.script.Node.Enclosed;
import dev.noether.internal.jobs.input.script.Node.Member;
import dev.noether.internal.jobs.input.script.Node.Name;
import dev.noether.internal.jobs.input.script.Node.Numeral;
import dev.noether.internal.jobs.input.script.Node.Quoted;
import dev.noether.internal.jobs.input.script.Value.Formula;
import dev.noether.internal.jobs.input.script.Value.Group;
import dev.noether.internal.jobs.input.script.Value.Items;
import dev.noether.internal.jobs.input.script.Value.Matrix;
import dev.noether.internal.jobs.input.script.Value.MatrixSpace;
import dev.noether.internal.jobs.input.script.Value.Option;
import dev.noether.internal.jobs.input.script.Value.Ring;
import dev.noether.internal.jobs.input.script.Value.Text;
import dev.noether.internal.jobs.input.script.Value.Unreadable;
import java.util.ArrayList;
import java.util.List;

/** Gives expressions their values. */
final class Evaluation {
    private final Scope scope;
    private final Language language;
    private final Subjects subjects;
    private final IndexedNames names;
    private final Arithmetic arithmetic;

    Evaluation(Scope scope, Subjects subjects) {
        this.scope = scope;
        this.language = scope.language();
        this.subjects = subjects;
        this.names = new IndexedNames(this, scope);
        this.arithmetic = new Arithmetic(scope);
    }

    IndexedNames names() {
        return names;
    }

    Value of(Node node) {
        return of(node, List.of());
    }

    /** @param generators the names that the statement gives to the generators of a ring or field */
    Value of(Node node, List<String> generators) {
        if (node instanceof Numeral numeral) {
            return Formula.atom(numeral.text());
        } else if (node instanceof Name name) {
            return scope.lookUp(name.name()).orElseGet(() -> Predefined.of(name.name(), scope));
        } else if (node instanceof Quoted quoted) {
            return new Text(quoted.content());
        } else if (node instanceof CycleProduct product) {
            return GroupFunctions.cycles(all(product.cycles()), scope);
        } else if (node instanceof Enclosed enclosed) {
            return enclosed(enclosed);
        } else if (node instanceof Applied applied) {
            return applied(applied, generators);
        } else if (node instanceof Member member) {
            return member(member);
        } else if (node instanceof Chain chain) {
            return chain(chain);
        }
        return binary((Binary) node);
    }

    /** A range among the nodes contributes its members. */
    List<Value> all(List<Node> nodes) {
        List<Value> values = new ArrayList<>();
        for (Node node : nodes) {
            Value value = of(node);
            values.addAll(isRange(node) && value instanceof Items range ? range.items() : List.of(value));
        }
        return values;
    }

    private static boolean isRange(Node node) {
        return node instanceof Binary binary && binary.sign().equals("..");
    }

    private Value enclosed(Enclosed enclosed) {
        if (enclosed.bracket() == '(' && enclosed.items().size() == 1) {
            return of(enclosed.items().get(0));
        }
        Items items = Items.of(enclosed.bracket(), all(enclosed.items()));
        if (enclosed.bracket() == '<' && language == Language.MAPLE) {
            return call("ideal", items.items(), List.of());
        }
        return enclosed.bracket() == Node.ROWS ? MatrixFunctions.ofRows(items, scope) : items;
    }

    private Value chain(Chain chain) {
        List<Value> operands = chain.operands().stream().map(this::of).toList();
        if (chain.signs().equals(List.of("*", "%")) && !Arguments.isInteger(operands.get(1))) {
            return call("normalform", operands, List.of());
        }
        return arithmetic.chain(chain.signs(), operands);
    }

    private Value binary(Binary binary) {
        return switch (binary.sign()) {
            case "^" -> arithmetic.power(of(binary.left()), of(binary.right()));
            case ".." -> range(binary);
            case "in" -> call("normalform", all(List.of(binary.left(), binary.right())), List.of());
            case "==" -> equation(binary);
            default -> optionOrEquation(binary);
        };
    }

    private Value equation(Binary sides) {
        return arithmetic.chain(List.of("+", "-"), List.of(of(sides.left()), of(sides.right())));
    }

    private Value optionOrEquation(Binary binary) {
        boolean equates = language == Language.MAPLE && binary.sign().equals("=");
        if (binary.left() instanceof Name key && (!equates || RingFunctions.MAPLE_OPTIONS.contains(key.name()))) {
            return new Option(Arguments.folded(key.name()), of(binary.right()));
        }
        if (binary.left() instanceof Quoted stem) {
            return indexedVariables(stem.content(), of(binary.right()));
        }
        return equation(binary);
    }

    /** OSCAR's {@code :x => 1:3} and {@code :x => (1:2, 1:3)}. */
    private Value indexedVariables(String stem, Value ranges) {
        List<Value> positions = ranges instanceof Items list && list.depth() == 2 ? list.items() : List.of(ranges);
        List<List<Integer>> indices = positions.stream()
                .map(position -> Arguments.integers(position, scope))
                .toList();
        if (stem.isEmpty() || indices.size() > 1) {
            // Julia lets the first index run fastest, which only its own arrays can address.
            throw scope.refusal(ErrorCode.UNSUPPORTED, "Variables with several indices are not read. List them.");
        }
        return Items.of(
                '[',
                names.withIndices(List.of(stem.replace("#", "")), indices, false).stream()
                        .map(Text::new)
                        .toList());
    }

    private Value range(Binary range) {
        if (language == Language.MACAULAY2 && !Arguments.isInteger(of(range.left()))) {
            return variables(names.of(range));
        }
        List<Integer> members =
                names.range(Arguments.integer(of(range.left()), scope), Arguments.integer(of(range.right()), scope));
        return Items.of(
                '[', members.stream().map(i -> Formula.atom(i.toString())).toList());
    }

    private Value variables(List<String> spelt) {
        List<Value> values = spelt.stream().map(name -> of(new Name(name))).toList();
        return values.size() == 1 ? values.get(0) : Items.of('[', values);
    }

    /** {@code P.1}, {@code $.2}, or an attribute, which is read as a method. */
    private Value member(Member member) {
        if (!member.name().matches("\\d{1,4}")) {
            return call(member.name(), List.of(of(member.owner())), List.of());
        }
        Value owner = of(member.owner());
        if (owner instanceof Formula && scope.ring().variables().isEmpty()) {
            return Formula.atom("x" + member.name());
        }
        return ListFunctions.item(owner instanceof Formula ? scope.ring() : owner, Formula.atom(member.name()), scope);
    }

    private Value applied(Applied applied, List<String> generators) {
        boolean calls = applied.bracket() == (language == Language.MATHEMATICA ? '[' : '(') || applied.bracket() == '<';
        if (isIndexedName(applied, calls)) {
            return variables(names.of(applied));
        } else if (calls && applied.head() instanceof Name function && !isCallable(function.name())) {
            return call(function.name(), applied.arguments(), List.of(), generators);
        } else if (calls && applied.head() instanceof Member method) {
            return call(method.name(), applied.arguments(), owner(method), generators);
        } else if (calls && language == Language.MAPLE && applied.head() instanceof Applied inPackage) {
            return call(String.join("", names.of(inPackage.arguments())), applied.arguments(), List.of(), generators);
        }
        Value head = of(applied.head());
        if (calls) {
            return ListFunctions.converted(
                    head, new Arguments("a conversion", all(applied.arguments()), List.of(), scope));
        }
        return head instanceof Ring ring && applied.bracket() == '['
                ? ringOver(ring, applied.arguments(), generators)
                : indexed(head, all(applied.arguments()));
    }

    /** Oscar.f and sage.all.f are just f. */
    private List<Value> owner(Member method) {
        boolean module = method.owner() instanceof Name name && name.name().matches("Oscar|matrix|matrices|all");
        return module ? List.of() : List.of(of(method.owner()));
    }

    /** A ring or a group converts its argument; a name with another value may still name a function. */
    private boolean isCallable(String name) {
        Value value = scope.lookUp(name).orElseGet(() -> Predefined.ring(name).orElse(Formula.atom("0")));
        return (value instanceof Ring && !(name.matches("Rationals|Integers") && !scope.isBound(name)))
                || value instanceof Group
                || value instanceof MatrixSpace;
    }

    private boolean isIndexedName(Applied applied, boolean calls) {
        Node root = applied;
        while (root instanceof Applied inner) {
            if (!calls && inner.bracket() == '(') {
                return false;
            }
            root = inner.head();
        }
        if (!(root instanceof Name stem)
                || applied.arguments().isEmpty()
                || Predefined.ring(stem.name()).isPresent()) {
            return false;
        }
        if (language == Language.SINGULAR && calls) {
            return scope.hasIndexed(stem.name());
        }
        boolean free = scope.lookUp(stem.name())
                .filter(value -> !(value instanceof Formula))
                .isEmpty();
        return free
                && (!calls || (language == Language.MATHEMATICA && stem.name().matches("[a-z]\\w*|[A-Z]")));
    }

    private Value indexed(Value head, List<Value> indices) {
        Value value = head;
        for (Value index : indices) {
            value = ListFunctions.item(value, index, scope);
        }
        return value;
    }

    /** {@code QQ[x,y]}, {@code QQ['x,y']}, {@code QQ[]} after {@code R.<x,y> =}, or OSCAR's matrix {@code K[0 1; 1 0]}. */
    private Value ringOver(Ring coefficients, List<Node> contents, List<String> generators) {
        List<Value> values = new ArrayList<>(List.of(coefficients));
        for (Node node : contents) {
            boolean spelt = language == Language.MACAULAY2
                    && !(node instanceof Binary option && option.sign().equals("=>"));
            values.add(
                    spelt ? Items.of('[', names.of(node).stream().map(Text::new).toList()) : of(node));
        }
        return call(values.get(values.size() - 1) instanceof Matrix ? "matrix" : "polynomialring", values, generators);
    }

    private Value call(String function, List<Node> arguments, List<Value> owner, List<String> generators) {
        List<Value> values = new ArrayList<>(owner);
        try {
            values.addAll(all(arguments));
        } catch (Refusal refusal) {
            if (QuestionFunctions.kindOf(Arguments.folded(function), language).isPresent()) {
                subjects.ask(new Unreadable(refusal));
            }
            throw refusal;
        }
        return call(function, values, generators);
    }

    private Value call(String function, List<Value> values, List<String> generators) {
        Budget.spend(10 + values.size());
        Arguments call = new Arguments(function, values, generators, scope);
        return QuestionFunctions.of(call, subjects)
                .or(() -> FieldFunctions.of(call))
                .or(() -> RingFunctions.of(call))
                .or(() -> OrderFunctions.of(call))
                .or(() -> MatrixFunctions.of(call))
                .or(() -> GroupFunctions.of(call))
                .or(() -> ListFunctions.of(call))
                .or(() -> arithmetic.function(call))
                .orElseThrow(() -> scope.notComputed(function + "(...)"));
    }
}
