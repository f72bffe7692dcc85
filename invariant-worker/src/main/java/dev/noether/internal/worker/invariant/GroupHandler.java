package dev.noether.internal.worker.invariant;

import dev.noether.algebra.Proof;
import dev.noether.algebra.group.DiagonalAction;
import dev.noether.algebra.group.LinearGroup;
import dev.noether.algebra.invariant.internal.DiagonalForm;
import dev.noether.internal.jobs.JobContext;
import dev.noether.internal.jobs.input.RingEcho;
import dev.noether.internal.jobs.invariants.GroupInput;
import dev.noether.internal.jobs.invariants.GroupJob;
import dev.noether.internal.jobs.invariants.GroupSetting;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Computes {@code invariants.group}. */
final class GroupHandler {
    private GroupHandler() {}

    static GroupJob.Output compute(GroupJob.Input input, JobContext context) {
        GroupSetting<?> setting = GroupSetting.reread(input.group(), input.ring());
        LinearGroup<?> group = setting.linearGroup(context.progress());
        return new GroupJob.Output(
                group.order(),
                group.dimension(),
                group.isAbelian(),
                group.isIrreducible(),
                group.fixedDimension(),
                group.reflectionCount().longValueExact(),
                group.isModular(),
                polynomialRing(group),
                group.isAbelian() && !group.isModular() ? Optional.of(diagonalForm(group)) : Optional.empty(),
                group.singularity().map(GroupJob.Quotient::of),
                RingEcho.of(setting.ring()),
                Proof.PROVED);
    }

    /** Reflections must generate the group (Serre 1968), which is enough if it is not modular or permutes variables. */
    private static Optional<Boolean> polynomialRing(LinearGroup<?> group) {
        boolean reflecting = group.isReflectionGroup();
        return reflecting && group.isModular() && group.asPermutations().isEmpty()
                ? Optional.empty()
                : Optional.of(reflecting);
    }

    /** A diagonal group keeps its variables; eigenvectors are put in the order of their weights. */
    private static GroupInput.Diagonal diagonalForm(LinearGroup<?> group) {
        DiagonalAction action = DiagonalForm.of(group).action();
        if (group.asDiagonal().isPresent()) {
            return GroupInput.Diagonal.of(action);
        }
        List<Integer> columns = IntStream.range(0, action.dimension())
                .boxed()
                .sorted(Comparator.comparing(
                        j -> action.weights().stream()
                                .mapToInt(row -> row.get(j))
                                .toArray(),
                        Arrays::compare))
                .toList();
        return new GroupInput.Diagonal(
                action.orders(),
                action.weights().stream()
                        .map(row -> columns.stream().map(row::get).toList())
                        .toList());
    }
}
