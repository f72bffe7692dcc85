package dev.noether.internal.benchmarks.peers;

import dev.noether.internal.benchmarks.inputs.IdealShape;
import dev.noether.internal.benchmarks.inputs.RootShapes;
import dev.noether.internal.jobs.json.Json;
import dev.noether.internal.jobs.json.JsonReader;
import dev.noether.internal.jobs.json.JsonWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Looks for cliffs: random inputs that a peer answers within a second, and Noether not within five. */
public final class ShapeBenchmark {
    private static final int PEER_SECONDS = 1;
    private static final int OUR_SECONDS = 5;

    private final Noether noether;
    private final int count;

    private record Answered(Task task, String answer) {
        String limitedRequest() {
            Json.Obj request = (Json.Obj) JsonReader.stored(task.requests().strip());
            return JsonWriter.toText(request.with("limits", JsonReader.stored("{\"seconds\":" + OUR_SECONDS + "}")))
                    + "\n";
        }
    }

    private ShapeBenchmark(Noether noether, int count) {
        this.noether = noether;
        this.count = count;
    }

    /** Takes the launcher, a directory for scratch files, and how many inputs of each shape the peer must answer. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        ShapeBenchmark benchmark = new ShapeBenchmark(
                new Noether(Path.of(arguments[0]), Files.createDirectories(Path.of(arguments[1]))),
                arguments.length > 2 ? Integer.parseInt(arguments[2]) : 100);
        System.out.println("| Shape | Inputs | Left out | Median, s | Slowest, s | Over 5 s |");
        System.out.println("| --- | ---: | ---: | ---: | ---: | ---: |");
        for (IdealShape.Family family : IdealShape.families()) {
            benchmark.row(family.name(), family.source().andThen(ShapeTask::new));
        }
        RootShapes roots = new RootShapes();
        benchmark.row("shifted and scaled roots", random -> new GaloisTask(List.of(roots.moved(random))));
        benchmark.row("close roots", random -> new GaloisTask(List.of(roots.clustered(random))));
    }

    private void row(String name, Function<Random, Task> source) throws IOException, InterruptedException {
        Random random = new Random(name.hashCode());
        Path answer = noether.directory().resolve("answer");
        List<Answered> easy = new ArrayList<>();
        int drawn = 0;
        for (; easy.size() < count; drawn++) {
            Task task = source.apply(random);
            if (Run.once(task.peerCommand(noether.directory()), answer, PEER_SECONDS)
                    .finished()) {
                easy.add(new Answered(task, Files.readString(answer)));
            }
        }
        String requests = easy.stream().map(Answered::limitedRequest).collect(Collectors.joining());
        Files.writeString(noether.directory().resolve(name + ".jsonl"), requests);
        List<Json.Obj> jobs = noether.jobs(requests);
        int cliffs = 0;
        for (int i = 0; i < count; i++) {
            cliffs += holds(easy.get(i), jobs.get(i), name + ".jsonl, line " + (i + 1)) ? 0 : 1;
        }
        double[] seconds =
                jobs.stream().mapToDouble(ShapeBenchmark::seconds).sorted().toArray();
        System.out.println("| " + name + " | " + count + " | " + (drawn - count) + " | "
                + Run.format(seconds[count / 2]) + " | " + Run.format(seconds[count - 1]) + " | " + cliffs + " |");
    }

    /** Throws where the answers differ. */
    private static boolean holds(Answered input, Json.Obj job, String place) {
        if (job.get("result").isEmpty()) {
            System.err.println(place + ": " + JsonWriter.toText(job.get("error").orElseThrow()));
            return false;
        }
        if (!input.task().agree(List.of((Json.Obj) job.get("result").orElseThrow()), input.answer())) {
            throw new IllegalStateException("the answers differ for " + place);
        }
        return true;
    }

    private static double seconds(Json.Obj job) {
        return Double.parseDouble(job.get("computeMillis").flatMap(Json::scalar).orElse("0")) / 1000;
    }
}
