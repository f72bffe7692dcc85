package dev.noether.internal.benchmarks.peers;

import dev.noether.internal.jobs.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The generators of SLn on one form or on some operators, against Derksen's algorithm in Macaulay2's InvariantRing. */
record ClassicalTask(String name, int n, int form, int operators) implements Task {
    static List<Task> all() {
        return List.of(
                new ClassicalTask("binary quartic", 2, 4, 0),
                new ClassicalTask("binary sextic", 2, 6, 0),
                new ClassicalTask("plane cubic", 3, 3, 0),
                new ClassicalTask("binary octavic", 2, 8, 0),
                new ClassicalTask("two 3 by 3 matrices", 3, 0, 2));
    }

    @Override
    public String requests() {
        String space = operators > 0 ? "\"operators\":" + operators : "\"forms\":[" + form + "]";
        return "{\"kind\":\"invariants.generators\",\"input\":{\"group\":{\"classical\":\"SL" + n + "\"," + space
                + "}}}\n";
    }

    /** The peer gets an isomorphic representation, so only degrees are compared. */
    @Override
    public List<String> peerCommand(Path directory) throws IOException {
        String matrix = operators > 0
                ? "directSum toList(" + operators + " : g ** exteriorPower(" + (n - 1) + ", g))"
                : "(T = S[t_1..t_" + n + "]; forms = basis(" + form + ", T);"
                        + " sub(last coefficients(sub(forms, vars T * g), Monomials => forms), S))";
        String script =
                """
                needsPackage "InvariantRing";
                S = QQ[z_1..z_%d]; g = genericMatrix(S, %d, %d);
                M = matrix entries(%s);
                R = QQ[x_1..x_(numRows M)];
                found = invariants linearlyReductiveAction(ideal(det g - 1), M, R);
                print demark(",", toString \\ sort(first \\ degree \\ found));
                """
                        .formatted(n * n, n, n, matrix);
        return List.of(
                "M2",
                "--script",
                Files.writeString(directory.resolve("group.m2"), script).toString());
    }

    @Override
    public boolean agree(List<Json.Obj> results, String peerAnswer) {
        return peerAnswer.strip().equals(String.join(",", Task.texts(results.get(0), "degrees")));
    }
}
