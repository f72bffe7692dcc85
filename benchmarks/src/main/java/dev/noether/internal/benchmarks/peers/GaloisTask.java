package dev.noether.internal.benchmarks.peers;

import static java.util.stream.Collectors.joining;

import dev.noether.algebra.field.Rational;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.internal.jobs.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Many Galois groups in one process, against PARI's polgalois. */
record GaloisTask(List<Polynomial<Rational>> inputs) implements Task {
    @Override
    public String name() {
        return inputs.size() + " polynomials";
    }

    @Override
    public String requests() {
        return inputs.stream()
                .map(input -> "{\"kind\":\"galois.group\",\"input\":{\"polynomial\":\"" + input + "\"}}\n")
                .collect(joining());
    }

    @Override
    public List<String> peerCommand(Path directory) throws IOException {
        String script = inputs.stream()
                .map(input -> "label(" + input + ");\n")
                .collect(joining(
                        "",
                        "default(new_galois_format, 1);\nlabel(f) = print(poldegree(f), \"T\", polgalois(f)[3]);\n",
                        "quit\n"));
        return List.of(
                "gp",
                "-q",
                "-f",
                "-s",
                "256M",
                Files.writeString(directory.resolve("groups.gp"), script).toString());
    }

    @Override
    public boolean agree(List<Json.Obj> results, String peerAnswer) {
        return results.stream()
                .map(result -> result.get("label").flatMap(Json::scalar).orElseThrow())
                .toList()
                .equals(peerAnswer.lines().toList());
    }
}
