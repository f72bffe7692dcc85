package dev.noether.internal.jobs.input.script;

import dev.noether.internal.jobs.ErrorCode;
import dev.noether.internal.jobs.Refusal;
import dev.noether.internal.jobs.input.script.Value.Formula;
import dev.noether.internal.jobs.input.script.Value.Group;
import dev.noether.internal.jobs.input.script.Value.Ideal;
import dev.noether.internal.jobs.input.script.Value.Images;
import dev.noether.internal.jobs.input.script.Value.Items;
import dev.noether.internal.jobs.input.script.Value.Matrix;
import dev.noether.internal.jobs.input.script.Value.Ordering;
import dev.noether.internal.jobs.input.script.Value.Question;
import dev.noether.internal.jobs.input.script.Value.Ring;
import dev.noether.internal.jobs.input.script.Value.Text;
import dev.noether.internal.jobs.input.script.Value.Unreadable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The functions that ask what one of Noether's kinds answers. */
final class QuestionFunctions {
    static final String BASIS = "groebner.basis";

    private final Arguments call;
    private final Scope scope;
    private final Map<String, Value> fields = new HashMap<>();

    private QuestionFunctions(Arguments call) {
        this.call = call;
        this.scope = call.scope();
    }

    static Optional<String> kindOf(String function, Language language) {
        String kind =
                switch (function) {
                    case "std",
                            "groebner",
                            "slimgb",
                            "sba",
                            "stdfglm",
                            "stdhilb",
                            "modstd",
                            "liftstd",
                            "gb",
                            "gbasis",
                            "groebnerbasis",
                            "reducedgroebnerbasis",
                            "groebnerbasisf4",
                            "standardbasis",
                            "dim",
                            "dimension",
                            "vdim",
                            "vectorspacedimension",
                            "quotientdimension",
                            "hilbertdimension" -> BASIS;
                    case "basis" -> language == Language.MAPLE ? BASIS : null;
                    case "reduce", "nf", "normalform", "idealmembership" -> "groebner.reduce";
                    case "polynomialreduce", "polynomialreduction", "division", "reducewithquotients" ->
                        "groebner.divide";
                    case "eliminate", "elim", "eliminationideal" -> "groebner.eliminate";
                    case "radcon", "inradical", "isinradical", "radicalmembership", "radicalcontainment" ->
                        "groebner.radical-member";
                    case "hilb", "hilbertseries", "hilbertpoincareseries" -> "groebner.hilbert";
                    case "algdependent", "ker", "kernel" -> "groebner.relations";
                    case "insubring", "algebracontainment", "subalgebramembership" -> "groebner.subalgebra";
                    case "syz", "syzygymodule", "syzygymatrix", "syzygygenerators" -> "groebner.syzygies";
                    case "res",
                            "mres",
                            "nres",
                            "sres",
                            "lres",
                            "fres",
                            "resolution",
                            "freeresolution",
                            "gradedfreeresolution",
                            "minimalfreeresolution",
                            "minimalbetti" -> "groebner.resolution";
                    case "toricideal", "toricgroebner" -> "groebner.toric";
                    case "solve", "nsolve", "variety" -> "groebner.solve";
                    case "sat", "saturate", "saturation" -> "groebner.saturate";
                    case "quotient", "colonideal" -> language == Language.SAGE ? null : "groebner.quotient";
                    case "intersect", "intersection" -> "groebner.intersect";
                    case "radical" -> "groebner.radical";
                    case "minassgtz",
                            "minasschar",
                            "minimalprimes",
                            "minimalassociatedprimes",
                            "radicaldecomposition" -> "groebner.components";
                    case "galois", "galoisgroup", "galoistype" -> "galois.group";
                    case "symmetricreduction" -> "invariants.symmetric";
                    default -> ofGroups(function, language);
                };
        return Optional.ofNullable(kind);
    }

    private static @Nullable String ofGroups(String function, Language language) {
        return switch (function) {
            case "invariantring" -> language == Language.SINGULAR ? "invariants.hironaka" : "invariants.generators";
            case "invariants",
                    "fundamentalinvariants",
                    "invariantgenerators",
                    "invariantalgebrareynolds",
                    "invariantalgebraperm" -> "invariants.generators";
            case "primaryinvariants",
                    "secondaryinvariants",
                    "irreduciblesecondaryinvariants",
                    "hironakadecomposition" -> "invariants.hironaka";
            case "molien", "molienseries", "reynoldsmolien" -> "invariants.molien";
            case "invariantbasis", "invariantsofdegree" -> "invariants.basis";
            case "reynoldsoperator" -> "invariants.reynolds";
            case "definingideal", "relationideal", "affinealgebra" -> "invariants.presentation";
            case "groupreynolds" -> "invariants.group";
            default -> null;
        };
    }

    /** Empty where the function is no question, or has nothing to ask it of, as in the dimension of a ring. */
    static Optional<Value> of(Arguments call, Subjects subjects) {
        Optional<Value> question;
        try {
            question = kindOf(call.name(), call.language()).flatMap(new QuestionFunctions(call)::ask);
        } catch (Refusal refusal) {
            subjects.ask(new Unreadable(refusal));
            throw refusal;
        }
        question.ifPresent(subjects::ask);
        return question;
    }

    /** A Gröbner basis stands for its ideal. */
    static Value generated(Value value) {
        return value instanceof Question question && question.kind().equals(BASIS)
                ? Objects.requireNonNull(question.fields().get("polynomials"))
                : value;
    }

    private Optional<Value> ask(String kind) {
        if (kind.equals("galois.group") || kind.equals("invariants.symmetric")) {
            return call.first(Formula.class).map(polynomial -> ofPolynomial(kind, polynomial));
        } else if (kind.equals("groebner.toric")) {
            return call.values().stream()
                    .flatMap(value -> MatrixFunctions.from(value, scope).stream())
                    .findFirst()
                    .map(matrix -> question(
                            kind, "matrix", matrix, call.first(Ring.class).orElse(scope.ring())));
        }
        Optional<Group> group = group();
        if (group.isPresent() && (kind.startsWith("invariants.") || kind.equals("groebner.hilbert"))) {
            return Optional.of(ofGroup(kind.startsWith("invariants.") ? kind : "invariants.molien", group.get()));
        }
        return kind.startsWith("groebner.") ? subjectPlace(kind).map(place -> ofIdeal(kind, place)) : Optional.empty();
    }

    private Question question(String kind, String field, Value subject, Ring ring) {
        fields.put(field, subject);
        return new Question(kind, fields, ring);
    }

    private Question ofPolynomial(String kind, Formula polynomial) {
        Ideal principal = new Ideal(List.of(polynomial), polynomial.ring());
        List<String> listed = call.first(Items.class)
                .map(list -> QuestionRings.names(list, scope))
                .orElse(List.of());
        Ring ring = QuestionRings.of(call, principal, listed);
        return question(
                kind, "polynomial", polynomial, call.language().isSymbolic() ? ring.ordered(Ordering.NONE) : ring);
    }

    /** Singular passes the generators themselves. */
    private Optional<Group> group() {
        List<Matrix> matrices = call.all(Matrix.class);
        return call.values().stream()
                .flatMap(value -> GroupFunctions.from(value, scope).stream())
                .findFirst()
                .or(() -> matrices.isEmpty() || !call.name().matches(".*(?:invariant|molien|reynolds).*")
                        ? Optional.empty()
                        : Optional.of(GroupFunctions.ofMatrices(matrices, scope.ring())));
    }

    private Question ofGroup(String kind, Group group) {
        Ring ring = call.first(Ring.class)
                .map(given -> given.variables().isEmpty() ? group.ring().over(given) : given)
                .orElse(group.ring());
        boolean ofDegree = kind.equals("invariants.basis")
                || (call.name().equals("invariants") && !call.integers().isEmpty());
        if (ofDegree) {
            fields.put("degree", Formula.atom(String.valueOf(call.firstInteger())));
        } else if (kind.equals("invariants.reynolds")) {
            fields.put("polynomial", call.required(Formula.class));
        }
        return question(ofDegree ? "invariants.basis" : kind, "group", group, ring);
    }

    /** Which argument is the ideal. Where something is reduced or tested, it is the last that could be. */
    private Optional<Integer> subjectPlace(String kind) {
        List<Value> values = call.positional();
        List<Integer> ideals =
                places(values, value -> value instanceof Ideal || value instanceof Question || value instanceof Images);
        List<Integer> candidates = ideals.isEmpty()
                ? places(
                        values,
                        value -> value instanceof Matrix || (value instanceof Items && !Arguments.isIntegerList(value)))
                : ideals;
        if (call.language() == Language.MATHEMATICA && !values.isEmpty()) {
            return Optional.of(kind.equals("groebner.divide") && values.size() > 1 ? 1 : 0);
        }
        boolean last = kind.matches("groebner\\.(?:reduce|divide|radical-member|subalgebra)");
        return candidates.isEmpty() ? Optional.empty() : Optional.of(candidates.get(last ? candidates.size() - 1 : 0));
    }

    private static List<Integer> places(List<Value> values, Predicate<Value> test) {
        return IntStream.range(0, values.size())
                .filter(i -> test.test(values.get(i)))
                .boxed()
                .toList();
    }

    private Question ofIdeal(String asked, int place) {
        List<Value> others = new ArrayList<>(call.positional());
        Value subject = others.remove(place);
        others.removeIf(value -> value instanceof Ordering || value instanceof Text);
        // Remainders by a mere list depend on the list.
        String kind = asked.equals("groebner.reduce") && subject instanceof Items ? "groebner.divide" : asked;
        Ideal ideal = ideal(kind, subject);
        if (call.language() == Language.MATHEMATICA) {
            return ofMathematica(kind, ideal, others);
        }
        Ring ring = QuestionRings.of(call, ideal, List.of());
        addOperand(kind, others, ring);
        return question(kind, "polynomials", new Ideal(ideal.generators(), ring), ring);
    }

    /** Some answers depend on the generators, and then a basis is not as good as its ideal. */
    private Ideal ideal(String kind, Value subject) {
        if (subject instanceof Images map) {
            return new Ideal(map.images(), map.ring());
        } else if (call.name().startsWith("ker")
                || (subject instanceof Matrix matrix && matrix.rows().size() != 1)) {
            throw scope.refusal(ErrorCode.UNSUPPORTED, "Modules are not read, only ideals.");
        }
        Value generators =
                kind.matches("groebner\\.(?:syzygies|divide|relations|subalgebra)") ? subject : generated(subject);
        return new Ideal(Arguments.formulas(generators, scope), generators.ring());
    }

    private void addOperand(String kind, List<Value> others, Ring ring) {
        String field =
                switch (kind) {
                    case "groebner.reduce" -> "targets";
                    case "groebner.divide", "groebner.radical-member", "groebner.subalgebra" -> "target";
                    case "groebner.saturate", "groebner.quotient" -> "by";
                    case "groebner.intersect" -> "with";
                    case "groebner.eliminate" -> "eliminate";
                    case "groebner.hilbert" -> others.stream().anyMatch(Arguments::isIntegerList) ? "weights" : "";
                    default -> "";
                };
        if (call.name().equals("liftstd")) {
            fields.put("cofactors", new Text("true"));
        } else if (field.equals("weights")) {
            fields.put(field, others.get(others.size() - 1));
        } else if (!field.isEmpty() && (others.isEmpty() || (others.size() > 1 && field.equals("with")))) {
            throw call.misfit();
        } else if (!field.isEmpty()) {
            Value operand = generated(others.get(0));
            fields.put(field, field.equals("eliminate") ? eliminated(operand, ring) : operand);
        }
    }

    /** A product or a list of the variables to drop; in Magma and Maple, a set to keep or a count to drop. */
    private Value eliminated(Value given, Ring ring) {
        List<String> variables = ring.variables();
        List<String> dropped;
        if (Arguments.isInteger(given) && call.language() == Language.MAGMA) {
            dropped = variables.subList(0, Math.max(0, Math.min(variables.size(), Arguments.integer(given, scope))));
        } else if (call.language().isOneOf(Language.MAGMA, Language.MAPLE)
                && call.name().equals("eliminationideal")) {
            Set<String> kept = Set.copyOf(QuestionRings.names(given, scope));
            dropped = variables.stream().filter(name -> !kept.contains(name)).toList();
        } else {
            dropped = RingFunctions.symbols(Arguments.formulas(given, scope));
        }
        return Items.of('[', dropped.stream().map(Text::new).toList());
    }

    /** After the polynomials come the variables, and for a basis then those to eliminate. */
    private Question ofMathematica(String asked, Ideal ideal, List<Value> others) {
        List<Formula> all = new ArrayList<>(ideal.generators());
        if (asked.equals("groebner.divide") && !others.isEmpty()) {
            fields.put("target", others.get(0));
            all.addAll(Arguments.formulas(others.remove(0), scope));
        }
        List<List<String>> lists = others.stream()
                .filter(value -> !Arguments.word(value).orElse("").matches("Reals|Complexes"))
                .map(list -> QuestionRings.names(list, scope))
                .toList();
        boolean onlyEliminates = asked.equals("groebner.eliminate");
        List<String> dropped = lists.size() > (onlyEliminates ? 0 : 1) ? lists.get(onlyEliminates ? 0 : 1) : List.of();
        List<String> kept = lists.isEmpty() || onlyEliminates ? RingFunctions.symbols(all) : lists.get(0);
        List<String> listed =
                Stream.concat(dropped.stream(), kept.stream()).distinct().toList();
        Ring ring = QuestionRings.of(call, new Ideal(all, Ring.NONE), listed);
        if (dropped.isEmpty()) {
            return question(asked, "polynomials", new Ideal(ideal.generators(), ring), ring);
        }
        fields.put("eliminate", Items.of('[', dropped.stream().map(Text::new).toList()));
        return question("groebner.eliminate", "polynomials", ideal, ring.ordered(Ordering.NONE));
    }
}
