package dev.noether.algebra.groebner.internal.f4;

import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Field;
import dev.noether.algebra.internal.modular.ModularMethod;
import dev.noether.algebra.internal.modular.Shortcut;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/** The matrices of a run with their outcomes, so that other primes need the linear algebra only (Traverso 1988). */
final class Trace implements ModularMethod.Trace {
    /** A matrix whose new rows became the polynomials from {@code first} on. */
    record Step(Matrix matrix, Pattern pattern, int first) {}

    private final List<Step> steps;
    private final List<Replay> replays;
    private final Step interreduction;
    private final int settled;
    private final Queue<Block.Workspace> idleWorkspaces = new ConcurrentLinkedQueue<>();

    Trace(List<Step> steps, Step interreduction, int settled) {
        this.steps = new ArrayList<>(steps);
        replays = steps.stream()
                .map(step -> new Replay(step.matrix(), step.pattern().size()))
                .toList();
        this.interreduction = interreduction;
        this.settled = settled;
    }

    /** The inputs as a store has them: the settled ones are monic, and lose their leading 1. */
    static int[][] stored(int[][] inputs, int settled, int capacity) {
        int[][] coefficients = Arrays.copyOf(inputs, capacity);
        for (int i = 0; i < settled; i++) {
            coefficients[i] = Arrays.copyOfRange(inputs[i], 1, inputs[i].length);
        }
        return coefficients;
    }

    @Override
    public <F> @Nullable List<List<F>> apply(
            Field<F> field, List<List<F>> inputs, boolean thorough, Progress progress) {
        Block.Workspace idle = idleWorkspaces.poll();
        Block.Workspace workspace = idle == null ? new Block.Workspace() : idle;
        Elimination<F> elimination =
                Elimination.over(field, new Block.Workspace[] {workspace}, Budget.unlimited(), progress);
        int[][] tails = apply(elimination, elimination.encodeAll(inputs), thorough);
        idleWorkspaces.add(workspace);
        return tails == null ? null : elimination.decodeAll(tails);
    }

    @Override
    public List<? extends Shortcut> shortcuts() {
        return replays;
    }

    private int @Nullable [][] apply(Elimination<?> elimination, int[][] inputs, boolean thorough) {
        int[][] coefficients = stored(inputs, settled, interreduction.first());
        for (int i = 0; i < steps.size(); i++) {
            Step step = steps.get(i);
            SparseRow[] rows = replays.get(i).echelonForm(elimination, coefficients, thorough);
            if (!step.pattern().fill(rows, coefficients, step.first())) {
                return null;
            }
        }
        SparseRow[] rows = elimination.remainders(interreduction.matrix(), coefficients);
        int[][] tails = new int[rows.length][];
        return interreduction.pattern().fill(rows, tails, 0) ? tails : null;
    }
}
