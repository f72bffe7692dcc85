package dev.noether.internal.benchmarks.peers;

import dev.noether.internal.benchmarks.inputs.PolynomialSystem;
import dev.noether.internal.jobs.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The radical or the minimal primes over QQ, against Singular's primdec.lib. */
record DecompositionTask(PolynomialSystem system, boolean radical) implements Task {
    @Override
    public String name() {
        return system.name() + (radical ? ", radical" : ", components");
    }

    @Override
    public String requests() {
        return Task.request(radical ? "groebner.radical" : "groebner.components", system, "QQ");
    }

    @Override
    public List<String> peerCommand(Path directory) throws IOException {
        String script =
                """
                LIB "primdec.lib";
                ring r = 0, (%s), dp;
                ideal i = %s;
                list found = %s(i);
                option(redSB);
                for (int k = 1; k <= size(found); k++) { string(lead(simplify(std(found[k]), 1))); }
                quit;
                """
                        .formatted(
                                String.join(",", system.variables()),
                                String.join(",", system.polynomials()),
                                radical ? "radical" : "minAssGTZ");
        return List.of(
                "Singular",
                "-q",
                Files.writeString(directory.resolve("ideal.sing"), script).toString());
    }

    /** The leading monomials of the reduced bases are compared. */
    @Override
    public boolean agree(List<Json.Obj> results, String peerAnswer) {
        Stream<Json.Obj> ideals = radical
                ? results.stream()
                : ((Json.Arr) results.get(0).get("components").orElseThrow())
                        .items().stream().map(Json.Obj.class::cast);
        return sorted(ideals.map(ideal -> Task.texts(ideal, "basis").stream().map(f -> f.split(" ", 2)[0])))
                .equals(sorted(peerAnswer
                        .lines()
                        .filter(line -> line.startsWith("x"))
                        .map(line -> Stream.of(line.split(",")))));
    }

    private static List<String> sorted(Stream<Stream<String>> ideals) {
        return ideals.map(leads -> leads.sorted().collect(Collectors.joining(",")))
                .sorted()
                .toList();
    }
}
