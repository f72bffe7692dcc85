package dev.noether.internal.jobs.input;

import dev.noether.algebra.notation.internal.Budget;
import dev.noether.internal.jobs.Catalog;
import dev.noether.internal.jobs.Refusal;
import dev.noether.internal.jobs.Request;
import dev.noether.internal.jobs.Warning;
import dev.noether.internal.jobs.input.script.Language;
import dev.noether.internal.jobs.input.script.Script;
import dev.noether.internal.jobs.input.text.Pastes;
import dev.noether.internal.jobs.json.Json;
import dev.noether.internal.jobs.json.JsonReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The questions that can be asked of a paste, the likeliest first.
 *
 * @param system the one whose script the paste is
 */
public record Suggestions(Optional<String> system, List<Suggestion> questions) {
    private static final String POINTER = "/input/" + Reading.SOURCE;

    /** Once a question fits, a further one is offered only if it is cheap to read. */
    private static final double FURTHER_WORK = Budget.WORK / 10.0;

    /** What a paste can be, with the kinds that need nothing else. */
    private enum Subject {
        GROUP(
                "invariants.generators",
                "invariants.molien",
                "invariants.hironaka",
                "invariants.presentation",
                "invariants.group",
                "groebner.toric"),
        BRACKETS("brackets.straighten", "brackets.expand"),
        POLYNOMIALS(
                "galois.group",
                "groebner.basis",
                "groebner.solve",
                "groebner.hilbert",
                "groebner.resolution",
                "groebner.syzygies",
                "groebner.relations",
                "groebner.radical",
                "groebner.components");

        private final String kinds;

        Subject(String... kinds) {
            this.kinds = String.join(" ", kinds);
        }

        List<String> kinds() {
            return Stream.of(kinds.split(" "))
                    .filter(kind -> Catalog.find(kind).isPresent())
                    .toList();
        }

        static Subject ofKind(String kind) {
            return kind.startsWith("invariants") ? GROUP : kind.startsWith("brackets") ? BRACKETS : POLYNOMIALS;
        }

        static Subject byLook(String text) {
            String start = text.substring(0, Math.min(text.length(), 500)).strip();
            if (start.matches("[-+*\\d (]*+\\[[\\w', ]++] *+[-+*^=\\[](?s:.*)")) {
                return BRACKETS;
            }
            boolean unknowns = Pattern.compile("(?<![A-Za-z\\\\])[a-hj-z](?![A-Za-z])")
                    .matcher(start)
                    .find();
            return unknowns ? POLYNOMIALS : GROUP;
        }
    }

    /**
     * One question.
     *
     * @param input as it is understood
     * @param request as it was typed; submitting this one keeps the warnings
     */
    public record Suggestion(String kind, String summary, Json input, Json request, List<Warning> warnings) {
        static Suggestion of(Json typed) {
            Request request = Request.of(typed);
            return new Suggestion(
                    request.kind().name(),
                    request.kind().summary(),
                    JsonReader.stored(request.input()),
                    typed,
                    request.warnings());
        }
    }

    /** Where nothing fits, throws the refusal of the likeliest reading. */
    public static Suggestions of(byte[] paste) {
        String text = Decoding.text(paste);
        if (Requests.holdsRequests(text)) {
            return new Suggestions(
                    Optional.empty(), List.of(Suggestion.of(Requests.only(paste).json())));
        }
        Optional<Script> script = Budget.ofRequest(() -> Refusal.at(POINTER, () -> Pastes.script(text, POINTER)));
        Search search = new Search(Json.Obj.of("input", Json.Obj.of(Reading.SOURCE, new Json.Str(text))));
        script.ifPresent(known -> search.attempt(search.request));
        Subject likeliest = search.fitting.isEmpty()
                ? Subject.byLook(text)
                : Subject.ofKind(search.fitting.get(0).kind());
        search.offer(likeliest);
        for (Subject other : Subject.values()) {
            if (search.fitting.isEmpty() && other != likeliest) {
                search.offer(other);
            }
        }
        if (search.fitting.isEmpty()) {
            // That a list of polynomials has no Galois group says nothing.
            throw search.refusals.get(script.isEmpty() && likeliest == Subject.POLYNOMIALS ? 1 : 0);
        }
        return new Suggestions(script.flatMap(Script::language).map(Language::title), search.fitting);
    }

    private static final class Search {
        private final Json.Obj request;
        private final List<Suggestion> fitting = new ArrayList<>();
        private final List<Refusal> refusals = new ArrayList<>();

        Search(Json.Obj request) {
            this.request = request;
        }

        void offer(Subject subject) {
            for (String kind : subject.kinds()) {
                if (fitting.isEmpty()) {
                    attempt(request.with("kind", kind));
                } else if (!fitting.get(0).kind().equals(kind)) {
                    Budget.attempt(FURTHER_WORK, Budget.BYTES, () -> attempt(request.with("kind", kind)));
                }
            }
        }

        boolean attempt(Json typed) {
            try {
                return fitting.add(Suggestion.of(typed));
            } catch (Refusal refusal) {
                refusals.add(refusal);
                return false;
            }
        }
    }
}
