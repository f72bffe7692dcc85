package dev.noether.internal.benchmarks.peers;

import dev.noether.internal.benchmarks.inputs.PolynomialSystem;
import dev.noether.internal.jobs.json.Json;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A grevlex basis, against msolve. */
record BasisTask(PolynomialSystem system, int characteristic) implements Task {
    static final int PRIME = 1_073_741_827;

    @Override
    public String name() {
        if (characteristic == 0) {
            return system.name() + " over QQ";
        }
        return system.name() + (characteristic == PRIME ? "" : " mod " + characteristic);
    }

    @Override
    public String requests() {
        return request(system, characteristic == 0 ? "QQ" : "GF(" + characteristic + ")");
    }

    static String request(PolynomialSystem system, String field) {
        return Task.request("groebner.basis", system, field);
    }

    @Override
    public List<String> peerCommand(Path directory) throws IOException {
        Path file = Task.msolveFile(directory, system, characteristic);
        List<String> command = new ArrayList<>(List.of("msolve", "-g", "2", "-t", "2", "-f", file.toString()));
        command.addAll(characteristic == 0 ? List.of() : List.of("-l", "44"));
        return command;
    }

    @Override
    public boolean agree(List<Json.Obj> results, String peerAnswer) {
        String list = peerAnswer.substring(peerAnswer.lastIndexOf('[') + 1, peerAnswer.lastIndexOf(']'));
        return fingerprint(Task.texts(results.get(0), "basis")).equals(fingerprint(Arrays.asList(list.split(","))));
    }

    private List<Integer> fingerprint(List<String> basis) {
        return PrintedValue.fingerprint(basis, system.variables().size(), characteristic);
    }
}
