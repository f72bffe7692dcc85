package dev.noether.internal.jobs;

import dev.noether.algebra.notation.internal.Budget;
import dev.noether.internal.jobs.galois.GroupNames;
import dev.noether.internal.jobs.input.Orders;
import dev.noether.internal.jobs.json.Json;
import dev.noether.internal.jobs.json.JsonReader;
import dev.noether.internal.jobs.json.JsonWriter;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a search may mean. Inputs are stored as understood, so the search's text is read as a request's would be.
 *
 * @param texts pieces of which a result's input or names must hold one, unless its label is among the labels
 */
public record SearchTerms(Set<String> texts, Set<String> labels) {
    /** A search is short, and gets a small part of what a request may take. */
    private static final int WORK = Budget.WORK / 100;

    private static final int BYTES = 1 << 20;
    private static final List<String> USUAL_UNKNOWNS = List.of("x", "y", "z", "t");

    public static SearchTerms of(String typed) {
        Set<String> texts = new LinkedHashSet<>(List.of(typed));
        Set<String> labels = new LinkedHashSet<>(GroupNames.labelsOf(typed));
        understood("invariants.group", Json.Obj.of("group", new Json.Str(typed)))
                .flatMap(input -> input.get("group"))
                .ifPresent(group -> {
                    texts.add(JsonWriter.toText(group));
                    ((Json.Obj) group)
                            .get("name")
                            .flatMap(Json::scalar)
                            .map(GroupNames::labelsOf)
                            .ifPresent(labels::addAll);
                });
        labels.stream()
                .flatMap(label -> Stream.of(label, GroupNames.familiarName(label)))
                .forEach(name -> texts.add(JsonWriter.toText(Json.Obj.of("name", new Json.Str(name)))));
        Orders.NAMES.forEach(order -> texts.addAll(spellings(typed, order)));
        return new SearchTerms(texts, labels);
    }

    /** The polynomials with their terms in the order; those in one unknown also in the other usual letters. */
    private static List<String> spellings(String typed, String order) {
        Json.Obj asked = Json.Obj.of("polynomials", new Json.Str(typed)).with("order", order);
        return understood("groebner.basis", asked)
                .map(input -> {
                    String text = strings(input, "polynomials").collect(Collectors.joining(","));
                    List<String> variables = strings(input, "variables").toList();
                    boolean sum = text.contains(" + ") || text.contains(" - ");
                    Stream<String> renamed = variables.size() == 1 && sum
                            ? USUAL_UNKNOWNS.stream().map(letter -> text.replace(variables.get(0), letter))
                            : Stream.empty();
                    return variables.isEmpty()
                            ? List.<String>of()
                            : Stream.concat(Stream.of(text), renamed).toList();
                })
                .orElse(List.of());
    }

    private static Stream<String> strings(Json.Obj input, String field) {
        return ((Json.Arr) input.get(field).orElseThrow()).items().stream().flatMap(item -> item.scalar().stream());
    }

    private static Optional<Json.Obj> understood(String kind, Json.Obj input) {
        Json.Obj request = Json.Obj.of("input", input).with("kind", kind);
        try {
            return Budget.attempt(WORK, BYTES, () ->
                    (Json.Obj) JsonReader.stored(Request.of(request).input()));
        } catch (Refusal notOfThisKind) {
            return Optional.empty();
        }
    }
}
