package dev.noether.internal.benchmarks.peers;

import dev.noether.internal.benchmarks.inputs.IdealShape;
import dev.noether.internal.jobs.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** A basis in an elimination order, or an elimination ideal, against Singular's std and eliminate. */
record ShapeTask(IdealShape shape) implements Task {
    @Override
    public String name() {
        return shape.system().name();
    }

    @Override
    public String requests() {
        Json first = Json.Arr.ofStrings(variables().subList(0, shape.block()));
        Json rest = Json.Arr.ofStrings(
                variables().subList(shape.block(), variables().size()));
        Json.Obj ideal =
                Task.input(shape.system(), shape.characteristic() == 0 ? "QQ" : "GF(" + shape.characteristic() + ")");
        return switch (shape.question()) {
            case LEX -> Task.request("groebner.basis", ideal.with("order", "lex"));
            case BLOCKS ->
                Task.request(
                        "groebner.basis",
                        ideal.with("order", Json.Obj.of("blocks", new Json.Arr(List.of(first, rest)))));
            case ELIMINATE -> Task.request("groebner.eliminate", ideal.with("eliminate", first));
        };
    }

    @Override
    public List<String> peerCommand(Path directory) throws IOException {
        String order =
                switch (shape.question()) {
                    case LEX -> "lp";
                    case BLOCKS -> "(dp(" + shape.block() + "),dp)";
                    case ELIMINATE -> "dp";
                };
        String ideal = shape.question() == IdealShape.Question.ELIMINATE
                ? "eliminate(I," + String.join("*", variables().subList(0, shape.block())) + ")"
                : "I";
        String script = "ring r = " + shape.characteristic() + ",(" + String.join(",", variables()) + ")," + order
                + ";\nshort = 0;\noption(redSB);\noption(redTail);\nideal I = "
                + String.join(",\n", shape.system().polynomials())
                + ";\nprint(string(std(" + ideal + ")));\nquit;\n";
        return List.of(
                "Singular",
                "-q",
                "--no-rc",
                Files.writeString(directory.resolve("shape.sing"), script).toString());
    }

    @Override
    public boolean agree(List<Json.Obj> results, String peerAnswer) {
        List<String> theirs = Arrays.stream(peerAnswer.strip().split(","))
                .filter(f -> !f.equals("0"))
                .toList();
        return fingerprint(Task.texts(results.get(0), "basis")).equals(fingerprint(theirs));
    }

    private List<Integer> fingerprint(List<String> basis) {
        return PrintedValue.fingerprint(basis, variables().size(), shape.characteristic());
    }

    private List<String> variables() {
        return shape.system().variables();
    }
}
