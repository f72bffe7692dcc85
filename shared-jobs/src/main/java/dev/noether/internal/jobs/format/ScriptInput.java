package dev.noether.internal.jobs.format;

import dev.noether.algebra.group.Permutation;
import dev.noether.algebra.polynomial.MonomialOrder;
import dev.noether.internal.jobs.Syntax;
import dev.noether.internal.jobs.input.RingEcho;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The question in a script. A field that a declaration states exactly gets no comment, so that whoever edits the
 * declaration and pastes the script back is understood.
 */
final class ScriptInput {
    /** Every system has prime fields up to this size. */
    private static final int COMMON_PRIME_BITS = 31;

    private final Sheet sheet;
    private final Dialect dialect;
    private final Identifiers identifiers;
    private final List<String> statements = new ArrayList<>();
    private final Set<String> stated = new HashSet<>();

    ScriptInput(Sheet sheet, Dialect dialect, Identifiers identifiers, Optional<ScriptRing> home) {
        this.sheet = sheet;
        this.dialect = dialect;
        this.identifiers = identifiers;
        home.ifPresent(ring -> {
            if (sheet.ring().orElseThrow().variables().equals(sheet.asked().texts("variables"))) {
                noteRing(sheet.ring().get(), ring);
                sheet.asked().formulas().forEach(formula -> declare(formula, ring));
            }
            GroupGenerators.of(sheet.asked()).forEach(group -> declare(group, ring));
        });
    }

    /** To follow the declaration of the input's ring. */
    List<String> statements() {
        return statements;
    }

    List<String> notes() {
        return sheet.asked().notes(stated);
    }

    private void noteRing(RingEcho echo, ScriptRing ring) {
        RingDeclaration declared = ring.declaration();
        FieldDeclaration field = declared.field();
        state("variables", !echo.variables().isEmpty() && ring.usersVariables().equals(echo.variables()));
        state(
                "field",
                sheet.field().usersNames().isEmpty() && field.characteristic().bitLength() <= COMMON_PRIME_BITS);
        state(
                "order",
                dialect.ringsHaveOrders()
                        && !declared.isGraded()
                        && declared.order() instanceof MonomialOrder.Standard
                        && sheet.asked().input().get("order").equals(Optional.of(echo.order())));
    }

    private void state(String field, boolean exactly) {
        if (exactly) {
            stated.add(field);
        }
    }

    private void declare(Entry formula, ScriptRing ring) {
        List<String> texts = formula.texts();
        if (formula.syntax() != Syntax.POLYNOMIAL || !texts.stream().allMatch(ring::holds)) {
            return;
        }
        List<String> elements = texts.stream().map(ring::element).toList();
        if (formula.name().equals("polynomials")) {
            statements.add(dialect.assignIdeal(identifiers.fresh("I"), elements, ring.declaration()));
        } else if (formula.isFlatList()) {
            statements.add(dialect.assignPolynomials(formula.nameAfter("input"), elements));
        } else {
            statements.add(dialect.assignPolynomial(formula.nameAfter("input"), elements.get(0)));
        }
        state(formula.name(), !elements.isEmpty());
    }

    private void declare(GroupGenerators group, ScriptRing ring) {
        List<Permutation> permutations = group.permutations();
        List<String> cycles = permutations.stream().map(Permutation::toString).toList();
        int n = ring.declaration().variables().size();
        Optional<String> permuting = cycles.isEmpty() ? Optional.empty() : dialect.permutationGroup(cycles, n);
        if (permuting.isPresent()) {
            statements.add(dialect.assign(identifiers.fresh(group.letter()), permuting.get()));
            boolean movesLastPoint = permutations.stream().anyMatch(s -> s.image(n - 1) != n - 1);
            state(group.field(), group.given().permutations().isPresent() && movesLastPoint && !cycles.contains("()"));
        } else if (ring.usersVariables().equals(sheet.ring().orElseThrow().variables())) {
            // A block order may have reordered the variables, and the matrices would then act on the wrong ones.
            declareMatrices(group, ring);
        }
    }

    private void declareMatrices(GroupGenerators group, ScriptRing ring) {
        List<String> names = new ArrayList<>();
        for (List<List<String>> rows : group.matrices(sheet.ring().orElseThrow().field())) {
            String name = identifiers.fresh((group.letter().equals("G") ? "A" : "B") + (names.size() + 1));
            names.add(name);
            statements.add(dialect.assignMatrix(
                    name, ring.rows(rows), ring.declaration().fieldName()));
        }
        if (!names.isEmpty()) {
            statements.add(dialect.assignMatrixGroup(identifiers.fresh(group.letter()), names, ring.declaration()));
        }
        state(group.field(), group.given().matrices().isPresent());
    }
}
