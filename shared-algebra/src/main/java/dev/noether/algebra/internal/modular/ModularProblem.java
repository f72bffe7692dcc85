package dev.noether.algebra.internal.modular;

import dev.noether.algebra.Progress;
import dev.noether.algebra.internal.arithmetic.Decoder;
import dev.noether.algebra.internal.arithmetic.Encoder;
import dev.noether.algebra.internal.arithmetic.Fractions;
import dev.noether.algebra.internal.arithmetic.Modulus;
import dev.noether.algebra.internal.coefficients.ResidueFields;
import dev.noether.algebra.internal.coefficients.ResidueMap;
import dev.noether.algebra.internal.concurrent.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * A method with its inputs and the pilot prime at which it is learned. Its bytes determine its image at every prime, in
 * any process. An instance learns once, when it is first asked, and may serve several threads.
 */
public final class ModularProblem<S> {
    /** Beside the witness, about one prime in this many is checked thoroughly, lest a false trace never end. */
    private static final int THOROUGH_PERIOD = 64;

    private final ModularMethod<S> method;
    private final Inputs inputs;
    private final List<Fractions> fractions;
    private final int pilot;
    private final int witness;
    private volatile @Nullable Lesson<S> lesson;
    private volatile long latestImageNanos = Long.MAX_VALUE;

    /** What the first residue field at the pilot prime gave, and how long that took. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Lesson<S>(S shape, int[][] coordinates, ModularMethod.Trace trace, Shortcuts shortcuts, long nanos) {}

    /** The witness is the prime that confirms the pilot. */
    ModularProblem(ModularMethod<S> method, Inputs inputs, int pilot, int witness) {
        this.method = method;
        this.inputs = inputs;
        fractions = inputs.vectors().stream().map(inputs.generator()::flatten).toList();
        this.pilot = pilot;
        this.witness = witness;
    }

    /** Undoes {@link #toBytes}, given the way to read a method from its class's simple name and what it wrote. */
    public static ModularProblem<?> fromBytes(byte[] bytes, BiFunction<String, Decoder, ModularMethod<?>> methods) {
        Decoder in = new Decoder(bytes);
        return new ModularProblem<>(methods.apply(in.text(), in), Inputs.read(in), in.number(), in.number());
    }

    public byte[] toBytes() {
        return encode(method, inputs).number(pilot).number(witness).toBytes();
    }

    static Encoder encode(ModularMethod<?> method, Inputs inputs) {
        Encoder out = new Encoder().text(method.getClass().getSimpleName());
        method.write(out);
        inputs.write(out);
        return out;
    }

    /** The SHA-256 hash of the bytes. With a prime it names an image. */
    public String id() {
        return HexFormat.of().formatHex(Encoder.sha256(toBytes()));
    }

    boolean isThoroughAt(int prime) {
        return prime == witness || (prime >> Byte.SIZE) % THOROUGH_PERIOD == 0;
    }

    public boolean isLearned() {
        return lesson != null;
    }

    /** About how long one prime takes, at most. */
    public long learningNanos(Progress progress) {
        return lesson(progress).nanos();
    }

    public Shortcuts shortcuts(Progress progress) {
        return lesson(progress).shortcuts();
    }

    /** How long this process last took for a prime other than the pilot; as good as for ever until it has done one. */
    long latestImageNanos() {
        return latestImageNanos;
    }

    synchronized Lesson<S> lesson(Progress progress) {
        if (lesson == null) {
            ResidueFields fields = new ResidueFields(inputs.generator(), pilot);
            lesson = learn(fields.map(0), reduce(pilot), progress);
        }
        return lesson;
    }

    private <F> Lesson<S> learn(ResidueMap<F> map, List<int[]> residues, Progress progress) {
        long start = System.nanoTime();
        ModularMethod.Learned<S, F> learned = method.learn(map.target(), images(map, residues), progress);
        return new Lesson<>(
                learned.shape(),
                coordinates(map, learned.values()),
                learned.trace(),
                new Shortcuts(learned.trace().shortcuts()),
                System.nanoTime() - start);
    }

    /** At a prime that the driver chose, with so many threads for its residue fields. */
    public Image imageAt(int prime, int threads, Progress progress) {
        Lesson<S> known = lesson(progress);
        long start = System.nanoTime();
        ResidueFields fields = new ResidueFields(inputs.generator(), prime);
        List<int[]> residues = prime == pilot && fields.count() == 1 ? List.of() : reduce(prime);
        List<Optional<int[][]>> images = Workers.map(
                threads,
                fields.count(),
                index -> prime == pilot && index == 0
                        ? Optional.of(known.coordinates())
                        : apply(
                                known.trace(),
                                fields.map(index),
                                residues,
                                index == 0 && isThoroughAt(prime),
                                progress));
        if (prime != pilot) {
            latestImageNanos = 1 + System.nanoTime() - start;
        }
        List<int[][]> present = new ArrayList<>();
        images.forEach(image -> image.ifPresent(present::add));
        return new Image(
                prime, present.size() == images.size() ? Optional.of(fields.combine(present)) : Optional.empty());
    }

    private <F> Optional<int[][]> apply(
            ModularMethod.Trace trace, ResidueMap<F> map, List<int[]> residues, boolean thorough, Progress progress) {
        progress.checkpoint();
        return Optional.ofNullable(trace.apply(map.target(), images(map, residues), thorough, progress))
                .map(values -> coordinates(map, values));
    }

    private List<int[]> reduce(int prime) {
        Modulus modulus = new Modulus(prime);
        List<int[]> residues = new ArrayList<>();
        fractions.forEach(vector -> residues.add(vector.modulo(modulus)));
        return residues;
    }

    private <F> List<List<F>> images(ResidueMap<F> map, List<int[]> residues) {
        List<List<F>> images = new ArrayList<>();
        residues.forEach(
                vector -> images.add(map.apply(vector, inputs.generator().degree())));
        return images;
    }

    private static <F> int[][] coordinates(ResidueMap<F> map, List<List<F>> vectors) {
        int[][] coordinates = new int[vectors.size()][];
        Arrays.setAll(coordinates, i -> map.coordinates(vectors.get(i)));
        return coordinates;
    }
}
