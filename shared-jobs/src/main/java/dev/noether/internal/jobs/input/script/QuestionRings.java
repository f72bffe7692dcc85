package dev.noether.internal.jobs.input.script;

import dev.noether.algebra.notation.internal.Excerpt;
import dev.noether.internal.jobs.input.script.Value.Block;
import dev.noether.internal.jobs.input.script.Value.Formula;
import dev.noether.internal.jobs.input.script.Value.Ideal;
import dev.noether.internal.jobs.input.script.Value.Ordering;
import dev.noether.internal.jobs.input.script.Value.Ring;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The ring in which a call asks its question. Mathematica and Maple declare none, and OSCAR and GAP no order. */
final class QuestionRings {
    private QuestionRings() {}

    /** @param listed the variables, where the call lists them */
    static Ring of(Arguments call, Ideal ideal, List<String> listed) {
        Scope scope = call.scope();
        Optional<Ordering> named = call.first(Ordering.class)
                .or(() -> call.option("ordering", "monomialorder").map(given -> OrderFunctions.ordering(given, scope)));
        List<String> variables =
                named.map(Ordering::variables).filter(names -> !names.isEmpty()).orElse(listed);
        if (call.language().isSymbolic()) {
            Ordering order = named.or(() -> Optional.of(ideal.ring().order())
                            .filter(known -> !known.blocks().isEmpty()))
                    .orElseGet(() -> Ordering.of(Block.of(call.language().defaultOrder(), 0)));
            return withParameters(call, ideal, variables).ordered(order);
        }
        Ring ring = ideal.ring().variables().isEmpty() ? scope.ring() : ideal.ring();
        if (!variables.isEmpty()
                && !ring.variables().isEmpty()
                && !Set.copyOf(variables).equals(Set.copyOf(ring.variables()))) {
            throw scope.refusal("The order must list each variable of the ring.");
        }
        Ring ordered = named.map(ring::ordered).orElse(ring);
        return variables.isEmpty() || variables.equals(ring.variables())
                ? ordered
                : ordered.graded(List.of()).with(variables);
    }

    /** Maple's ideals take a characteristic and variables. */
    static Ring ofSymbolic(Arguments call, List<Formula> generators, Ring otherwise) {
        if (!call.language().isSymbolic()) {
            return otherwise;
        }
        List<String> listed = call.option("variables")
                .map(names -> names(names, call.scope()))
                .orElse(List.of());
        return withParameters(call, new Ideal(generators, Ring.NONE), listed);
    }

    static List<String> names(Value list, Scope scope) {
        return Arguments.formulas(list, scope).stream().map(Formula::text).toList();
    }

    /** Unknowns that are not listed are parameters, except that Mathematica's bases take them as the last variables. */
    private static Ring withParameters(Arguments call, Ideal ideal, List<String> listed) {
        Ring known = ideal.ring();
        Ring prime = call.option("modulus", "characteristic")
                .filter(modulus -> Arguments.largeInteger(modulus, call.scope()).signum() != 0)
                .map(modulus -> FieldFunctions.residues(modulus, call.scope()))
                .orElseGet(() -> known.field().startsWith("GF")
                        ? Ring.field(known.field().substring(0, known.field().indexOf(')') + 1))
                        : Ring.NONE);
        List<String> occurring = RingFunctions.symbols(ideal.generators());
        List<String> variables =
                !listed.isEmpty() ? listed : known.variables().isEmpty() ? occurring : known.variables();
        Set<String> taken = Set.copyOf(variables);
        List<String> others =
                occurring.stream().filter(name -> !taken.contains(name)).toList();
        if (others.isEmpty()) {
            return prime.with(variables);
        }
        boolean asFunctions =
                call.option("coefficientdomain").flatMap(Arguments::word).equals(Optional.of("RationalFunctions"));
        if (call.language() == Language.MATHEMATICA && call.name().equals("groebnerbasis") && !asFunctions) {
            call.scope()
                    .warn(Excerpt.of(String.join(", ", others)) + " is not among the listed variables, and is read as a"
                            + " further, smaller one. For a parameter, add CoefficientDomain -> RationalFunctions.");
            return prime.with(Stream.concat(variables.stream(), others.stream()).toList());
        }
        return FieldFunctions.parameters(prime.isPlain() ? Ring.field("QQ") : prime, others, call.scope())
                .with(variables);
    }
}
