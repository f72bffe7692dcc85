package dev.noether.internal.jobs.input.script;

import dev.noether.algebra.notation.internal.Excerpt;
import dev.noether.algebra.polynomial.MonomialOrder;
import dev.noether.internal.jobs.ErrorCode;
import dev.noether.internal.jobs.Refusal;
import dev.noether.internal.jobs.Warning;
import dev.noether.internal.jobs.input.Orders;
import dev.noether.internal.jobs.input.script.Value.Block;
import dev.noether.internal.jobs.input.script.Value.Ring;
import dev.noether.internal.jobs.json.Json;
import dev.noether.internal.jobs.json.Shape;
import java.util.ArrayList;
import java.util.List;

/** Finds the field {@code order} for a script's order, or refuses one that Noether does not have. */
final class OrderSpelling {
    private final List<String> variables;
    private final Scope scope;

    private OrderSpelling(List<String> variables, Scope scope) {
        this.variables = variables;
        this.scope = scope;
    }

    static Json of(Ring ring, Scope scope) {
        OrderSpelling spelling = new OrderSpelling(ring.variables(), scope);
        List<Block> blocks = ring.order().blocks();
        return blocks.get(0).rule().equals(OrderFunctions.WEIGHTS)
                ? spelling.weightsFirst(blocks.get(0).weights(), blocks.subList(1, blocks.size()))
                : spelling.of(blocks);
    }

    private Json weightsFirst(List<Integer> weights, List<Block> ties) {
        if (!ties.isEmpty() && !of(ties).equals(new Json.Str("grevlex"))) {
            throw lacking("weights with ties by " + ties.get(0).rule());
        }
        return weights(weights);
    }

    private Json weights(List<Integer> given) {
        List<Json> weights = new ArrayList<>();
        for (int i = 0; i < Math.max(given.size(), variables.size()); i++) {
            weights.add(new Json.Num(i < given.size() ? given.get(i).toString() : "0"));
        }
        return Json.Obj.of("weights", new Json.Arr(weights));
    }

    private Json of(List<Block> blocks) {
        Block first = blocks.get(0);
        if (blocks.size() > 1 || (first.size() > 0 && first.size() < variables.size())) {
            return blockwise(blocks);
        }
        return isTrulyWeighted(first) ? weighted(first.weights()) : new Json.Str(Shape.spelling(standard(first)));
    }

    private static boolean isTrulyWeighted(Block block) {
        return block.rule().equals(OrderFunctions.WEIGHTED)
                && block.weights().stream().distinct().count() > 1;
    }

    private Json weighted(List<Integer> weights) {
        if (weights.size() > 2 || weights.get(0) > weights.get(1)) {
            scope.warnings()
                    .add(new Warning(
                            "The script's weighted order breaks ties by reverse lex, and Noether's by grevlex. The ideal"
                                    + " is the same, but its Gröbner basis may differ.",
                            scope.pointer()));
        }
        return weights(weights);
    }

    private MonomialOrder.Standard standard(Block block) {
        if (block.rule().equals(OrderFunctions.WEIGHTED) && !isTrulyWeighted(block)) {
            return MonomialOrder.Standard.GREVLEX;
        }
        return Orders.standard(block.rule()).orElseThrow(() -> lacking(block.rule()));
    }

    /** Lex is grevlex in blocks of one, and in two variables grlex is grevlex. */
    private Json blockwise(List<Block> blocks) {
        List<List<String>> parts = new ArrayList<>();
        int start = 0;
        for (Block block : blocks) {
            int end = block.size() <= 0 ? variables.size() : Math.min(variables.size(), start + block.size());
            List<String> part = variables.subList(start, end);
            MonomialOrder.Standard rule = standard(block);
            if (rule == MonomialOrder.Standard.GRLEX && part.size() > 2) {
                throw lacking("a block with " + block.rule());
            }
            parts.addAll(
                    rule == MonomialOrder.Standard.LEX
                            ? part.stream().map(List::of).toList()
                            : List.of(part));
            start = end;
        }
        parts.add(variables.subList(start, variables.size()));
        parts.removeIf(List::isEmpty);
        if (parts.size() == 1 || parts.size() == variables.size()) {
            return new Json.Str(parts.size() == 1 ? "grevlex" : "lex");
        }
        return Json.Obj.of(
                "blocks",
                new Json.Arr(parts.stream().<Json>map(Json.Arr::ofStrings).toList()));
    }

    private Refusal lacking(String rule) {
        return new Refusal(
                ErrorCode.UNSUPPORTED,
                "The script's monomial order (" + Excerpt.of(rule)
                        + ") is none of Noether's: grevlex, lex, grlex, weights"
                        + " with ties by grevlex, and blocks of grevlex. Give one as \"order\" beside the script.",
                scope.pointer());
    }
}
