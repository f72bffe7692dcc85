package dev.noether.internal.jobs.input.script;

import dev.noether.algebra.notation.internal.Budget;
import dev.noether.internal.jobs.input.VariableNames;
import dev.noether.internal.jobs.input.script.Node.Applied;
import dev.noether.internal.jobs.input.script.Node.Binary;
import dev.noether.internal.jobs.input.script.Node.Enclosed;
import dev.noether.internal.jobs.input.script.Node.Name;
import dev.noether.internal.jobs.input.script.Node.Quoted;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Variables by their spelling alone: {@code x(1..3)}, {@code x_(1,2)}, {@code x_1..x_4}, {@code a..d}. */
final class IndexedNames {
    private final Evaluation evaluation;
    private final Scope scope;

    IndexedNames(Evaluation evaluation, Scope scope) {
        this.evaluation = evaluation;
        this.scope = scope;
    }

    /** Macaulay2's underscore stays, as it does in a polynomial. */
    static String indexed(String stem, int index, boolean underscored) {
        boolean endsInDigit = Character.isDigit(stem.charAt(stem.length() - 1));
        return stem + (underscored || endsInDigit ? "_" : "") + index;
    }

    List<String> of(List<Node> nodes) {
        List<String> names = new ArrayList<>();
        for (Node node : nodes) {
            names.addAll(of(node));
            VariableNames.requireCount(names.size(), scope.pointer());
        }
        return names;
    }

    List<String> of(Node node) {
        if (node instanceof Name name) {
            return List.of(name.name());
        } else if (node instanceof Quoted quoted && !quoted.content().isBlank()) {
            return List.of(quoted.content());
        } else if (node instanceof Enclosed list) {
            return of(list.items());
        } else if (node instanceof Applied applied) {
            return withIndices(of(applied.head()), indices(applied), applied.bracket() == '_');
        } else if (node instanceof Binary range && range.sign().equals("..")) {
            return between(range.left(), range.right());
        }
        throw scope.refusal("The name of a variable is needed here.");
    }

    /** For each position, the indices that it runs through. */
    private List<List<Integer>> indices(Applied applied) {
        boolean tuple = applied.bracket() == '_' && applied.arguments().get(0) instanceof Enclosed;
        List<Node> positions = tuple ? ((Enclosed) applied.arguments().get(0)).items() : applied.arguments();
        return positions.stream()
                .map(position -> Arguments.integers(evaluation.of(position), scope))
                .toList();
    }

    /** The last index runs fastest. */
    List<String> withIndices(List<String> stems, List<List<Integer>> positions, boolean underscored) {
        List<String> names = stems;
        for (List<Integer> position : positions) {
            VariableNames.requireCount(
                    (int) Math.min(Integer.MAX_VALUE, (long) names.size() * position.size()), scope.pointer());
            names.forEach(stem -> Budget.charge(position.size(), position.size() * (50.0 + stem.length())));
            names = names.stream()
                    .flatMap(stem -> position.stream().map(index -> indexed(stem, index, underscored)))
                    .toList();
        }
        return names;
    }

    private List<String> between(Node first, Node last) {
        if (first instanceof Applied from && last instanceof Applied to) {
            List<Integer> lower = indices(from).stream().flatMap(List::stream).toList();
            List<Integer> upper = indices(to).stream().flatMap(List::stream).toList();
            if (lower.size() == upper.size()) {
                List<List<Integer>> positions = IntStream.range(0, lower.size())
                        .mapToObj(i -> range(lower.get(i), upper.get(i)))
                        .toList();
                return withIndices(of(from.head()), positions, true);
            }
        } else if (first instanceof Name from && last instanceof Name to) {
            return between(from.name(), to.name());
        }
        throw scope.refusal("This range of variables is not understood. List them.");
    }

    /** From a to d, or from x1 to x4. */
    private List<String> between(String first, String last) {
        if ((first + " " + last).matches("[a-z] [a-z]|[A-Z] [A-Z]")) {
            return range(first.charAt(0), last.charAt(0)).stream()
                    .map(Character::toString)
                    .toList();
        }
        Matcher ends = Pattern.compile("(\\D++)(\\d{1,9}) \\1(\\d{1,9})").matcher(first + " " + last);
        if (!ends.matches()) {
            throw scope.refusal("This range of variables is not understood. List them.");
        }
        List<Integer> indices = range(Integer.parseInt(ends.group(2)), Integer.parseInt(ends.group(3)));
        return withIndices(List.of(ends.group(1)), List.of(indices), false);
    }

    /** In Singular a range may descend. */
    List<Integer> range(int from, int to) {
        VariableNames.requireCount(Math.abs(to - from) + 1, scope.pointer());
        int step = to < from && scope.language() == Language.SINGULAR ? -1 : 1;
        int count = Math.max(0, (to - from) * step + 1);
        Budget.charge(count, 64.0 * count);
        return IntStream.range(0, count).mapToObj(i -> from + i * step).toList();
    }
}
