package dev.noether.internal.jobs.input.script;

import dev.noether.algebra.notation.internal.Budget;
import dev.noether.internal.jobs.input.script.Value.Formula;
import dev.noether.internal.jobs.input.script.Value.Group;
import dev.noether.internal.jobs.input.script.Value.Items;
import dev.noether.internal.jobs.input.script.Value.Matrix;
import dev.noether.internal.jobs.input.script.Value.MatrixSpace;
import dev.noether.internal.jobs.input.script.Value.Permutation;
import dev.noether.internal.jobs.input.script.Value.Question;
import dev.noether.internal.jobs.input.script.Value.Ring;
import dev.noether.internal.jobs.input.script.Value.Text;
import dev.noether.internal.jobs.json.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The functions that build permutations and groups. */
final class GroupFunctions {
    private static final Pattern NAMED = Pattern.compile("\\w{1,40}group|sym|alt|[ap][gs]l|pgammal|shephardtodd");
    private static final Pattern SYMMETRIC = Pattern.compile("sym|alt|symmetricgroup|alternatinggroup");

    private GroupFunctions() {}

    static Optional<Value> of(Arguments call) {
        Value value =
                switch (call.name()) {
                    case "permutationgroup" -> ofPermutations(call);
                    case "matrixgroup", "finiteaction" -> ofMatrices(call);
                    case "group", "groupwithgenerators", "groupbygenerators", "subgroup", "sub" -> generated(call);
                    case "cycles", "cperm" -> cyclesOf(call);
                    case "perm", "permlist", "permutation", "permutationgroupelement" -> permutationOf(call);
                    case "diagonalaction" -> diagonal(call);
                    case "dihedralgroup" -> dihedral(call);
                    default -> NAMED.matcher(call.name()).matches() ? named(call) : null;
                };
        return Optional.ofNullable(value);
    }

    /** The group that a value is or generates. */
    static Optional<Group> from(Value value, Scope scope) {
        if (value instanceof MatrixSpace space) {
            return space.groupName().map(name -> named(name, 0));
        } else if (value instanceof Question question) {
            return Optional.ofNullable(question.fields().get("group"))
                    .flatMap(group -> from(group, scope))
                    .map(group -> new Group(group.json(), group.degree(), question.ring()));
        } else if (value instanceof Items list && list.holdsOnly(Permutation.class)) {
            return Optional.of(ofPermutations(list.items(), 0, scope));
        } else if (value instanceof Items list && !list.items().isEmpty()) {
            List<Matrix> matrices = list.items().stream()
                    .flatMap(item -> MatrixFunctions.from(item, scope).stream())
                    .toList();
            return matrices.size() == list.items().size()
                    ? Optional.of(ofMatrices(matrices, Ring.NONE))
                    : Optional.empty();
        }
        return value instanceof Group group ? Optional.of(group) : Optional.empty();
    }

    private static Group named(String name, int degree) {
        return new Group(Json.Obj.of("name", new Json.Str(name)), degree, Ring.NONE);
    }

    /** The catalogue knows the systems' names for its groups. */
    private static Group named(Arguments call) {
        List<String> parameters = new ArrayList<>();
        for (Value value : call.positional()) {
            if (Arguments.isInteger(value) || value instanceof Text) {
                parameters.add(value instanceof Text text ? text.content() : ((Formula) value).text());
            } else if (value instanceof Items type
                    && type.depth() == 1
                    && type.items().size() == 2) {
                parameters.add(Arguments.word(type.items().get(0)).orElse("")
                        + Arguments.integer(type.items().get(1), call.scope()));
            } else if (!Arguments.word(value).orElse("").matches("IsPermGroup|GrpPerm|PermGroup|GrpMat")) {
                throw call.scope().notComputed(call.function() + "(...)");
            }
        }
        int degree = SYMMETRIC.matcher(call.name()).matches() ? call.firstInteger() : 0;
        return named(call.function() + "(" + String.join(",", parameters) + ")", degree);
    }

    /** GAP and OSCAR name a dihedral group by its order. */
    private static Group dihedral(Arguments call) {
        int n = call.firstInteger();
        boolean byOrder = call.language().isOneOf(Language.GAP, Language.OSCAR);
        if (byOrder && (n % 2 != 0 || n < 6)) {
            throw call.misfit();
        }
        return named("D" + (byOrder ? n / 2 : n), 0);
    }

    private static Group generated(Arguments call) {
        boolean matrices = call.first(MatrixSpace.class).isPresent()
                || generators(call).stream().anyMatch(generator -> generator instanceof Matrix)
                || (call.language() == Language.GAP
                        && call.all(Items.class).stream().anyMatch(list -> list.bracket() == '[' && holdsRows(list)));
        return matrices ? ofMatrices(call) : ofPermutations(call);
    }

    private static boolean holdsRows(Items list) {
        return !list.items().isEmpty() && list.items().get(0) instanceof Items row && row.bracket() == '[';
    }

    /** The arguments that are generators, with one list of them opened. */
    private static List<Value> generators(Arguments call) {
        List<Value> given = call.positional().stream()
                .filter(value -> !(value instanceof Formula
                        || value instanceof Ring
                        || value instanceof Group
                        || value instanceof MatrixSpace))
                .toList();
        if (call.all(Formula.class).stream().anyMatch(formula -> !Arguments.isInteger(formula))) {
            throw call.misfit();
        }
        boolean listed = given.size() == 1
                && given.get(0) instanceof Items list
                && list.bracket() != '('
                && !list.holdsOnly(Formula.class);
        return listed ? ((Items) given.get(0)).items() : given;
    }

    private static Group ofMatrices(Arguments call) {
        Optional<MatrixSpace> space = call.first(MatrixSpace.class);
        Ring over =
                call.first(Ring.class).or(() -> space.map(MatrixSpace::ring)).orElse(Ring.NONE);
        int size = space.map(MatrixSpace::size)
                .or(() -> call.integers().stream().findFirst())
                .orElse(0);
        List<Value> generators = generators(call);
        Optional<Matrix> single =
                size > 0 ? Optional.empty() : MatrixFunctions.from(Items.of('[', generators), call.scope());
        List<Matrix> matrices = single.map(List::of).orElseGet(() -> generators.stream()
                .map(generator -> MatrixFunctions.from(generator, call.scope())
                        .orElseGet(() -> MatrixFunctions.square(size, generator, over, call.scope())))
                .toList());
        return ofMatrices(matrices, over);
    }

    static Group ofMatrices(List<Matrix> matrices, Ring over) {
        List<Value> parts = new ArrayList<>(List.of(over));
        parts.addAll(matrices);
        Json all = new Json.Arr(matrices.stream().map(MatrixFunctions::json).toList());
        return new Group(Json.Obj.of("matrices", all), 0, Ring.widest(parts));
    }

    private static Group ofPermutations(Arguments call) {
        int degree = call.first(Group.class)
                .map(Group::degree)
                .or(() -> call.option("domain").map(domain -> domain(domain, call)))
                .or(() -> call.option("degree").map(given -> Arguments.integer(given, call.scope())))
                .or(() -> call.integers().stream().findFirst())
                .orElse(0);
        return ofPermutations(generators(call), degree, call.scope());
    }

    private static int domain(Value domain, Arguments call) {
        List<Integer> points = Arguments.integers(domain, call.scope());
        if (!points.equals(IntStream.rangeClosed(1, points.size()).boxed().toList())) {
            throw call.misfit();
        }
        return points.size();
    }

    private static Group ofPermutations(List<Value> generators, int stated, Scope scope) {
        List<Permutation> permutations = generators.stream()
                .map(generator -> permutation(generator, scope))
                .toList();
        int degree = permutations.stream().mapToInt(Permutation::degree).reduce(stated, Math::max);
        Json.Obj json = Json.Obj.of(
                "permutations",
                new Json.Arr(permutations.stream().map(Permutation::json).toList()));
        return new Group(
                degree > 0 ? json.with("degree", new Json.Num(String.valueOf(degree))) : json, degree, Ring.NONE);
    }

    /** A tuple is a cycle, a list of numbers gives the images, and a list of either is a product of cycles. */
    static Permutation permutation(Value value, Scope scope) {
        if (value instanceof Permutation permutation) {
            Budget.spend(1);
            return permutation;
        } else if (value instanceof Text text) {
            return new Permutation(new Json.Str(text.content()), 0);
        } else if (value instanceof Items list && list.depth() == 1 && Arguments.isIntegerList(list)) {
            List<String> images = Arguments.integers(list, scope).stream()
                    .map(String::valueOf)
                    .toList();
            return list.bracket() == '(' || images.isEmpty()
                    ? cycles(List.of(list), scope)
                    : new Permutation(Json.Arr.ofStrings(images), 0);
        } else if (value instanceof Items list && list.holdsOnly(Items.class)) {
            return cycles(list.items(), scope);
        }
        throw scope.refusal("A permutation is needed here.");
    }

    static Permutation cycles(List<Value> cycles, Scope scope) {
        StringBuilder text = new StringBuilder();
        for (Value cycle : cycles) {
            List<Integer> points = Arguments.integers(cycle, scope);
            // A lone 12 would be read as the points 1 and 2.
            text.append(
                    points.size() < 2
                            ? ""
                            : points.stream().map(String::valueOf).collect(Collectors.joining(",", "(", ")")));
        }
        return new Permutation(new Json.Str(text.isEmpty() ? "()" : text.toString()), 0);
    }

    private static Permutation cyclesOf(Arguments call) {
        List<Items> lists = call.all(Items.class);
        boolean nested = lists.size() == 1 && lists.get(0).depth() == 2;
        return within(call, cycles(nested ? lists.get(0).items() : List.copyOf(lists), call.scope()));
    }

    private static Permutation permutationOf(Arguments call) {
        return within(call, permutation(call.get(call.positional().size() > 1 ? 1 : 0), call.scope()));
    }

    private static Permutation within(Arguments call, Permutation permutation) {
        return new Permutation(
                permutation.json(), call.first(Group.class).map(Group::degree).orElse(0));
    }

    /** Macaulay2's weights, the orders of the cyclic factors, and the ring. */
    private static Group diagonal(Arguments call) {
        if (call.all(Matrix.class).size() != 1) {
            throw call.misfit();
        }
        Json weights = MatrixFunctions.json(call.required(Matrix.class));
        Json.Obj group = call.first(Items.class)
                .map(orders -> Arguments.formulas(orders, call.scope()).stream()
                        .map(Formula::text)
                        .toList())
                .map(orders -> Json.Obj.of(
                        "diagonal",
                        Json.Obj.of("orders", Json.Arr.ofStrings(orders)).with("weights", weights)))
                .orElseGet(() -> Json.Obj.of("torus", weights));
        return new Group(group, 0, call.required(Ring.class));
    }
}
