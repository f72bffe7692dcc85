package dev.noether.internal.benchmarks.peers;

import dev.noether.internal.benchmarks.inputs.PolynomialSystem;
import dev.noether.internal.jobs.json.Json;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The real solutions over QQ, against msolve. */
record SolveTask(PolynomialSystem system) implements Task {
    @Override
    public String name() {
        return system.name() + ", solved";
    }

    @Override
    public String requests() {
        return Task.request("groebner.solve", system, "QQ");
    }

    @Override
    public List<String> peerCommand(Path directory) throws IOException {
        return List.of(
                "msolve", "-t", "2", "-f", Task.msolveFile(directory, system, 0).toString());
    }

    /** msolve prints an interval for each coordinate, inside three more brackets. */
    @Override
    public boolean agree(List<Json.Obj> results, String peerAnswer) {
        long solutions = (peerAnswer.chars().filter(c -> c == '[').count() - 3)
                / (system.variables().size() + 1);
        return results.get(0).get("realCount").flatMap(Json::scalar).equals(Optional.of(Long.toString(solutions)));
    }
}
