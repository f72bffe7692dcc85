package dev.noether.internal.jobs.input.text;

import dev.noether.algebra.notation.internal.Budget;
import dev.noether.algebra.notation.internal.InputLimits;
import dev.noether.internal.jobs.Catalog;
import dev.noether.internal.jobs.catalogue.GroupCatalogue;
import dev.noether.internal.jobs.input.script.Script;
import dev.noether.internal.jobs.json.Json;
import dev.noether.internal.jobs.json.Shape;
import dev.noether.internal.jobs.json.Spelling;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A group in one string: a name, permutations, matrices, or another system's call that builds it. */
public final class GroupText {
    private static final Pattern CYCLES = Pattern.compile("[\\d\\s,;()*\\[\\]{}<>]*+");
    private static final Pattern NAME =
            Pattern.compile("(?:[\\w\\s{}^.:#×⋊₀-₉ℤΓ\\\\/-]++|\\([\\w\\s,{}^'\"₀-₉-]*+(?:\\(\\d++\\))?\\)){1,9}+");
    private static final Pattern LABEL = Pattern.compile(
            "(?m)(?<=^|[,;<])\\h*+\\\\?[A-Za-zα-ω]\\w{0,30}+(?:\\{\\d})?\\h*+:?=\\h*+(?=[(<\\[{]|[A-Z]\\w*+\\s*+$)");
    private static final Pattern PRINTED = Pattern.compile(
            "(?s)(?:Permutation Group with generators|Permutation group (?:\\w++ )?acting on a set of cardinality (\\d{1,9})\\R(?:Order = .*?\\R)?)(.*)");
    private static final Pattern MATRIX_HEADING = Pattern.compile(
            "\\s*+(?:Matrix group over (.{1,200}?) with \\d++ generators|MatrixGroup\\(\\d++, (.{1,200})\\).{0,99}\\s++Generators:)");
    private static final Pattern POINT = Pattern.compile("\\d++");

    private final Pasted pasted;
    private final boolean onlyPermutations;

    public GroupText(Pasted pasted, boolean onlyPermutations) {
        this.pasted = pasted;
        this.onlyPermutations = onlyPermutations;
    }

    /** Whether a field of this type holds a group. */
    public static boolean isGroup(Class<?> type) {
        return type.isRecord()
                && Shape.of(type).fields().stream()
                        .anyMatch(field -> field.name().equals("permutations"));
    }

    /** The object that the contract has for the group. A list of strings holds a generator in each. */
    public Json group(Json value) {
        if (value instanceof Json.Obj object) {
            return withMembersRead(object);
        } else if (value instanceof Json.Str string) {
            return Pastes.json(string.text()).map(this::group).orElseGet(() -> withMembersRead(ofText(string.text())));
        } else if (value instanceof Json.Arr list && list.items().stream().allMatch(Json.Str.class::isInstance)) {
            List<String> texts = Pastes.leaves(list);
            boolean quotedEntries =
                    texts.stream().anyMatch(text -> Pastes.json(text).isPresent());
            return withMembersRead(quotedEntries ? Json.Obj.of("matrices", list) : ofText(String.join(",\n\n", texts)));
        }
        return value instanceof Json.Arr list ? ofNumbers(list) : value;
    }

    private Json.Obj ofText(String typed) {
        Budget.charge(typed.length(), 4.0 * typed.length());
        String text = LABEL.matcher(Markup.bare(typed)).replaceAll("").strip();
        Optional<Json.Obj> infinite = onlyPermutations ? Optional.empty() : InfiniteGroupText.find(text);
        if (infinite.isPresent()) {
            return infinite.get();
        }
        Matcher printed = PRINTED.matcher(text);
        if (printed.matches()) {
            Json.Obj group = Json.Obj.of(
                    "permutations",
                    permutations(
                            printed.group(1) == null
                                    ? printed.group(2)
                                    : "[" + printed.group(2).strip().replaceAll("\\n\\h{4}(?=\\()", ",") + "]"));
            return printed.group(1) == null ? group : group.with("degree", printed.group(1));
        } else if (text.contains("(")
                && CYCLES.matcher(text).matches()
                && !text.matches("(?s)\\(\\s*+\\[.*|\\([^()]*;.*|\\(\\s*+\\(.*\\b0\\b.*")) {
            return Json.Obj.of("permutations", permutations(text));
        } else if (isName(text)) {
            return Json.Obj.of("name", new Json.Str(text));
        }
        Matcher heading = MATRIX_HEADING.matcher(typed);
        if (heading.lookingAt()) {
            String field = heading.group(1) == null ? heading.group(2) : heading.group(1);
            pasted.states("field", PrintedIdeals.field(field));
            return Json.Obj.of("matrices", new Json.Arr(MatrixText.all(typed.substring(heading.end()))));
        }
        return script(typed).map(this::ofScript).orElseGet(() -> {
            List<Json> matrices = MatrixText.all(typed);
            return ofNumbers(matrices.size() == 1 ? (Json.Arr) matrices.get(0) : new Json.Arr(matrices));
        });
    }

    private static boolean isName(String text) {
        return text.length() <= InputLimits.NAME_LENGTH
                && (text.matches("(?:1/\\d++|\\\\frac\\{1}\\{\\d++})\\s*+\\(.*")
                        || (text.chars().anyMatch(Character::isLetter)
                                && !text.contains("\n")
                                && !text.contains("IsPermGroup")
                                && !text.matches("(?:Group|diag)\\s*+\\(.*")
                                && NAME.matcher(text).matches()));
    }

    private Optional<Script> script(String text) {
        return Markup.hasCommands(text) ? Optional.empty() : Script.ofFragment(text, pasted.pointer());
    }

    private Json.Obj ofScript(Script script) {
        Map<String, Json> fields = script.fields(Catalog.named("invariants.group"), Set.of("order"));
        script.warnings().forEach(warning -> pasted.warn(warning.detail()));
        fields.forEach((field, value) -> {
            if (!field.equals("group") && !onlyPermutations) {
                pasted.states(field, value);
            }
        });
        return fields.get("group") instanceof Json.Obj group ? group : Json.Obj.of("name", new Json.Str(""));
    }

    /** Rows that make no square, and each hold 1 to n, are lists of images. */
    private static Json.Obj ofNumbers(Json.Arr list) {
        List<Json> items = list.items();
        boolean rows = items.stream()
                .allMatch(item -> item instanceof Json.Arr row
                        && row.items().stream().allMatch(entry -> entry.scalar().isPresent()));
        if (items.stream().allMatch(item -> item.scalar().isPresent())) {
            return Json.Obj.of("permutations", new Json.Arr(List.of(list)));
        } else if (rows
                && items.stream().allMatch(row -> isImages(Pastes.leaves(row)))
                && Pastes.leaves(items.get(0)).size() != items.size()) {
            return Json.Obj.of("permutations", list);
        }
        return Json.Obj.of("matrices", rows ? new Json.Arr(List.of(list)) : list);
    }

    private static boolean isImages(List<String> entries) {
        return new HashSet<>(entries)
                .equals(IntStream.rangeClosed(1, entries.size())
                        .mapToObj(String::valueOf)
                        .collect(Collectors.toSet()));
    }

    private Json withMembersRead(Json.Obj group) {
        Map<String, Json> members = new LinkedHashMap<>();
        group.members().forEach((typed, value) -> {
            String field = Spelling.match(typed, List.of("name", "permutations", "matrices", "diagonal"))
                    .orElse(typed);
            Json.Obj read = member(field, value).orElseGet(() -> Json.Obj.of(typed, value));
            read.members().forEach((name, member) -> {
                if (members.put(name, member) != null) {
                    throw pasted.refusal("Give the group in exactly one way.");
                }
            });
        });
        return new Json.Obj(members);
    }

    private Optional<Json.Obj> member(String field, Json value) {
        if (field.equals("diagonal")
                && value instanceof Json.Obj diagonal
                && diagonal.get("weights").orElse(diagonal) instanceof Json.Str weights) {
            Json orders =
                    diagonal.get("orders").map(given -> Pastes.words(given)).orElse(new Json.Null());
            return Optional.of(Json.Obj.of(
                    field,
                    diagonal.with("weights", MatrixText.one(weights.text())).with("orders", orders)));
        } else if (field.equals("matrices")
                && value instanceof Json.Arr list
                && list.items().stream().allMatch(Json.Str.class::isInstance)) {
            return Optional.of(Json.Obj.of(
                    field,
                    new Json.Arr(Pastes.leaves(list).stream()
                            .map(text -> Pastes.json(text).orElseGet(() -> MatrixText.one(text)))
                            .toList())));
        }
        if (!(value instanceof Json.Str string)) {
            return Optional.empty();
        }
        String text = string.text();
        return switch (field) {
            case "name" -> named(text);
            case "permutations" ->
                Optional.of(
                        CYCLES.matcher(text).matches()
                                ? Json.Obj.of(field, permutations(text))
                                : Pastes.json(text)
                                        .map(json -> Json.Obj.of(field, json))
                                        .orElseGet(() -> built(field, text)));
            case "matrices" ->
                Optional.of(Pastes.json(text)
                        .map(json -> ofNumbers((Json.Arr) json))
                        .orElseGet(() -> built(field, text)));
            default -> Optional.empty();
        };
    }

    /** A box for one way of giving a group may hold a whole call that builds it. */
    private Json.Obj built(String field, String text) {
        return script(text)
                .map(this::ofScript)
                .orElseGet(() -> Json.Obj.of(
                        field,
                        field.equals("matrices")
                                ? new Json.Arr(MatrixText.all(text))
                                : permutations(LABEL.matcher(Markup.bare(text)).replaceAll(""))));
    }

    private Optional<Json.Obj> named(String name) {
        if (name.matches("\\s*+DihedralGroup\\s*+\\(\\s*+\\d*[02468]\\s*+\\)\\s*+")
                && !name.matches("\\D*+[24]\\D*+")) {
            pasted.warn(
                    name.strip() + " is read as in Sage and Magma, by its number of points. GAP names it by its order;"
                            + " for that group, write Dn with n half as large.");
        }
        Optional<GroupCatalogue.Entry> entry = GroupCatalogue.find(name, onlyPermutations, pasted.pointer() + "/name");
        entry.flatMap(GroupCatalogue.Entry::field).ifPresent(field -> pasted.states("field", field));
        return entry.map(GroupCatalogue.Entry::group);
    }

    /** GAP breaks a long permutation within its brackets. Elsewhere each line is a generator. */
    private Json permutations(String typed) {
        Budget.charge(typed.length(), 50.0 * typed.length());
        String text = typed.strip();
        boolean enclosed = text.matches("(?s)[\\[{<(]\\s*+[(\\[].*[\\]}>)];?")
                && (text.startsWith("<") || MatrixText.parts(text, ",;\n").size() == 1);
        String list = enclosed ? text.substring(1, text.length() - (text.endsWith(";") ? 2 : 1)) : text;
        List<String> generators = new ArrayList<>();
        for (String item : MatrixText.parts(list, ",;")) {
            generators.addAll(lines(item, enclosed));
        }
        return Json.Arr.ofStrings(generators);
    }

    private List<String> lines(String item, boolean enclosed) {
        List<String> lines = MatrixText.parts(item, "\n");
        List<String> points =
                POINT.matcher(item).results().map(MatchResult::group).toList();
        boolean disjoint = lines.size() > 1 && item.startsWith("(") && new HashSet<>(points).size() == points.size();
        if (disjoint && enclosed) {
            return List.of(String.join("", lines));
        }
        if (disjoint && item.matches("(?s).*\\n\\h.*")) {
            pasted.warn(
                    "The indented line is read as a generator of its own. If it continues the permutation before it,"
                            + " put the whole list in square brackets.");
        }
        return lines;
    }
}
