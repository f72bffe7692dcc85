package dev.noether.internal.jobs;

import dev.noether.internal.jobs.json.Binder;
import dev.noether.internal.jobs.json.Json;
import dev.noether.internal.jobs.json.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A kind's input record with the one input that all kinds share. */
record Question<I extends Record>(I input, boolean certify) {
    static final String CERTIFY = "certify";

    static <I extends Record> Question<I> of(Kind<I, ?> kind, Json json) {
        List<String> known = new ArrayList<>();
        Shape.of(kind.inputType()).fields().forEach(field -> known.add(field.name()));
        known.add(CERTIFY);
        return of(kind, Binder.members(json, known, "/input"));
    }

    static <I extends Record> Question<I> of(Kind<I, ?> kind, Map<String, Json> members) {
        Json certify = members.getOrDefault(CERTIFY, new Json.Bool(false));
        return new Question<>(
                Binder.bindMembers(members, kind.inputType(), "/input"),
                Binder.bind(certify, Boolean.class, "/input/" + CERTIFY));
    }
}
