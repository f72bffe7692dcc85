package dev.noether.internal.benchmarks.peers;

import dev.noether.internal.benchmarks.inputs.PolynomialSystem;
import dev.noether.internal.jobs.json.Json;
import dev.noether.internal.jobs.json.JsonWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** One piece of work, put to both Noether and a peer. */
interface Task {
    String name();

    /** Noether's requests, as JSON Lines. */
    String requests();

    /** Writes the peer's input into the directory, and returns the command that prints its answer. */
    List<String> peerCommand(Path directory) throws IOException;

    boolean agree(List<Json.Obj> results, String peerAnswer);

    static String request(String kind, PolynomialSystem system, String field) {
        return request(kind, input(system, field));
    }

    static String request(String kind, Json.Obj input) {
        return JsonWriter.toText(Json.Obj.of("kind", new Json.Str(kind)).with("input", input)) + "\n";
    }

    static Json.Obj input(PolynomialSystem system, String field) {
        return Json.Obj.of("variables", Json.Arr.ofStrings(system.variables()))
                .with("field", field)
                .with("polynomials", Json.Arr.ofStrings(system.polynomials()));
    }

    static Path msolveFile(Path directory, PolynomialSystem system, int characteristic) throws IOException {
        return Files.writeString(
                directory.resolve("system.ms"),
                String.join(",", system.variables()) + "\n" + characteristic + "\n"
                        + String.join(",\n", system.polynomials()) + "\n");
    }

    static List<String> texts(Json.Obj result, String field) {
        return ((Json.Arr) result.get(field).orElseThrow())
                .items().stream().map(item -> item.scalar().orElseThrow()).toList();
    }
}
