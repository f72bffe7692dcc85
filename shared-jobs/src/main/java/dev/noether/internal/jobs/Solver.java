package dev.noether.internal.jobs;

import dev.noether.algebra.Progress;
import dev.noether.algebra.Proof;
import dev.noether.internal.jobs.json.JsonReader;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;

/** Computes requests with the handlers on the class path: the one way in for both workers and the command line. */
public final class Solver {
    private final Map<Family, List<Handler<?, ?>>> handlers = new EnumMap<>(Family.class);

    /**
     * Throws a {@link Refusal} where the question has no answer. Whatever the progress throws to cancel passes through,
     * and so does any fault of ours, for the caller to log and report as {@link ErrorCode#INTERNAL_ERROR}.
     *
     * @param input canonical JSON, from {@link Request#input()}
     */
    public Solution solve(String kind, String input, Progress progress, PartCache parts) {
        return solve(handler(Catalog.named(kind)), input, progress, parts);
    }

    private static <I extends Record, R extends Record & Result> Solution solve(
            Handler<I, R> handler, String input, Progress progress, PartCache parts) {
        Question<I> question = Question.of(handler.kind(), JsonReader.stored(input));
        JobContext context = new JobContext(progress, parts, question.certify());
        R result = Refusal.at("/input", () -> handler.computation().apply(question.input(), context));
        if (question.certify() && result.proof() != Proof.PROVED) {
            throw new Refusal(
                    ErrorCode.UNSUPPORTED,
                    "This result could not be proved. Leave out \"certify\" to get it as probable.",
                    "/input/certify");
        }
        return new Solution(handler.kind(), input, result);
    }

    private synchronized Handler<?, ?> handler(Kind<?, ?> kind) {
        for (Handler<?, ?> handler : handlers.computeIfAbsent(kind.family(), Solver::load)) {
            if (handler.kind().name().equals(kind.name())) {
                return handler;
            }
        }
        throw new Refusal(ErrorCode.UNSUPPORTED, "This worker does not compute " + kind.name() + ".", "/kind");
    }

    private static List<Handler<?, ?>> load(Family family) {
        return ServiceLoader.load(HandlerSet.class).stream()
                .map(ServiceLoader.Provider::get)
                .filter(set -> set.family() == family)
                .flatMap(set -> set.handlers().stream())
                .toList();
    }
}
