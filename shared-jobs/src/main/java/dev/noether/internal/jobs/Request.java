package dev.noether.internal.jobs;

import dev.noether.algebra.notation.internal.Budget;
import dev.noether.internal.jobs.input.Reading;
import dev.noether.internal.jobs.json.Binder;
import dev.noether.internal.jobs.json.Json;
import dev.noether.internal.jobs.json.JsonWriter;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A checked request.
 *
 * @param input the input as understood, in canonical JSON
 * @param warnings how doubtful input was read; no part of the key
 */
public record Request(Kind<?, ?> kind, String input, Optional<Duration> timeLimit, List<Warning> warnings) {
    private static final List<String> FIELDS = List.of("kind", "input", "limits");
    private static final double MAX_SECONDS = Duration.ofDays(365).toSeconds();

    /** The {@code limits} of a request. */
    public record Limits(@Doc("Stops the computation after this many seconds") Optional<Double> seconds) {}

    /** Checks and normalises a request, or throws a {@link Refusal}. */
    public static Request of(Json json) {
        return Budget.ofRequest(() -> Refusal.at("/input", () -> read(json)));
    }

    private static Request read(Json json) {
        Map<String, Json> members = Binder.members(json, FIELDS, "");
        Reading reading = Optional.ofNullable(members.containsKey("kind") ? null : members.get("input"))
                .flatMap(Reading::askedBySource)
                .orElseGet(() -> Reading.of(
                        Catalog.named(Binder.bind(required(members, "kind"), String.class, "/kind")),
                        required(members, "input")));
        Optional<Duration> timeLimit = Optional.ofNullable(members.get("limits"))
                .flatMap(limits -> Binder.bind(limits, Limits.class, "/limits").seconds())
                .map(Request::duration);
        try {
            return new Request(
                    reading.kind(), canonical(reading.kind(), reading.members()), timeLimit, reading.warnings());
        } catch (Refusal refusal) {
            throw reading.placed(refusal);
        }
    }

    private static Json required(Map<String, Json> members, String name) {
        Json member = members.get(name);
        if (member == null) {
            throw Refusal.invalid(
                    "/" + name, "The field '" + name + "' is missing. A request is {\"kind\": ..., \"input\": {...}}.");
        }
        return member;
    }

    private static Duration duration(double seconds) {
        if (seconds <= 0) {
            throw Refusal.invalid("/limits/seconds", "The time limit must be positive. Leave it out for no limit.");
        }
        return Duration.ofMillis((long) Math.ceil(Math.min(seconds, MAX_SECONDS) * 1000));
    }

    private static <I extends Record> String canonical(Kind<I, ?> kind, Map<String, Json> input) {
        Question<I> typed = Question.of(kind, input);
        String json =
                JsonWriter.toText(Refusal.at("/input", () -> kind.normaliser().apply(typed.input())));
        return typed.certify() ? json.substring(0, json.length() - 1) + ",\"certify\":true}" : json;
    }

    /** The warnings as a JSON array; empty for plain input. */
    public Optional<String> warningsJson() {
        return warnings.isEmpty() ? Optional.empty() : Optional.of(JsonWriter.toText(warnings));
    }

    /** The result's content address: SHA-256 of the kind, its version and the canonical input. */
    public String key() {
        return digest(kind.name() + "\n" + kind.version() + "\n" + input);
    }

    /** SHA-256, in hexadecimal. */
    public static String digest(String text) {
        try {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
