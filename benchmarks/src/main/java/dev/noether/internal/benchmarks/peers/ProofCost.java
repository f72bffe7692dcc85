package dev.noether.internal.benchmarks.peers;

import dev.noether.internal.benchmarks.inputs.PolynomialSystem;
import dev.noether.internal.jobs.json.Json;
import java.io.IOException;
import java.util.List;

/** Bases over QQ with and without {@code certify}, printed as a Markdown table. */
record ProofCost(List<PolynomialSystem> systems) {
    void print(Noether noether) throws IOException, InterruptedException {
        System.out.println("\n### Proofs\n\n| Input | Basis, s | With `certify`, s | Ratio |");
        System.out.println("| --- | ---: | ---: | ---: |");
        for (PolynomialSystem system : systems) {
            Run plain = noether.cold(BasisTask.request(system, "QQ"));
            Run proved = noether.cold(
                    Task.request("groebner.basis", Task.input(system, "QQ").with("certify", new Json.Bool(true))));
            System.out.println("| " + system.name() + " | " + plain.time() + " | " + proved.time() + " | "
                    + Run.format(proved.seconds() / plain.seconds()) + " |");
        }
    }
}
