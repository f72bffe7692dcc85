package dev.noether.internal.jobs.format;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Sage, with its preparser: for a notebook, the prompt or a .sage file. */
final class Sage implements Dialect {
    @Override
    public String comment(String text) {
        return "# " + text;
    }

    @Override
    public String unreserved(String name) {
        return (name.startsWith("_") ? "v" : "") + name + "_";
    }

    @Override
    public String primeField(FieldDeclaration field) {
        return field.primeField("QQ", "GF(%s)");
    }

    @Override
    public List<String> declare(String name, FieldDeclaration field) {
        String named = name + ".<" + field.generatorList() + ">";
        String base = primeField(field);
        return switch (field.type()) {
            case CYCLOTOMIC -> List.of(assign(named, "CyclotomicField(" + field.conductor() + ")"));
            case EXTENSION ->
                List.of(
                        assign(field.generatorList(), "polygen(" + base + ")"),
                        assign(named, base + ".extension(" + field.modulus() + ")"));
            default -> List.of(assign(named, "FractionField(" + base + "[" + string(field.generatorList()) + "])"));
        };
    }

    @Override
    public String declare(RingDeclaration ring) {
        return assign(
                ring.name() + ".<" + ring.variableList() + ">",
                "PolynomialRing(" + ring.fieldName() + ", " + ring.variables().size() + ", order=" + order(ring) + ")");
    }

    private String order(RingDeclaration ring) {
        if (ring.isGraded()) {
            return "TermOrder(\"wdegrevlex\", [" + ring.degrees() + "])";
        } else if (!ring.weights().isEmpty()) {
            return "TermOrder(matrix(ZZ, " + ring.variables().size() + ", [" + ring.orderMatrix() + "]))";
        }
        return ring.blockSizes().isEmpty()
                ? string(ring.standardOrder("degrevlex", "lex", "deglex"))
                : ring.blockSizes().stream()
                        .map(size -> "TermOrder(\"degrevlex\", " + size + ")")
                        .collect(Collectors.joining(" + "));
    }

    @Override
    public String constant(String number, RingDeclaration ring) {
        return ring.name() + "(" + number + ")";
    }

    @Override
    public String longSum(List<String> pieces) {
        return "sum(" + list(pieces) + ")";
    }

    @Override
    public String list(List<String> items) {
        return "[" + Script.joined(items) + "]";
    }

    @Override
    public String matrix(List<List<String>> rows, String over) {
        return "matrix(" + over + ", [" + Script.joinedRows(rows, "[", "]") + "])";
    }

    @Override
    public String record(List<Member> members) {
        return "{"
                + Script.joined(members.stream()
                        .map(m -> string(m.name()) + ": " + m.value())
                        .toList()) + "}";
    }

    @Override
    public String truth(boolean value) {
        return value ? "True" : "False";
    }

    @Override
    public String permutation(String cycles, int degree) {
        return "SymmetricGroup(" + degree + ")(" + string(cycles) + ")";
    }

    @Override
    public Optional<String> permutationGroup(List<String> cycles, int degree) {
        return Optional.of("PermutationGroup("
                + list(cycles.stream().map(this::string).toList()) + ", domain=[1.." + degree + "])");
    }

    @Override
    public String assign(String name, String value) {
        return name + " = " + value;
    }

    @Override
    public String assignIdeal(String name, List<String> generators, RingDeclaration ring) {
        return assign(name, ring.name() + ".ideal(" + list(generators) + ")");
    }

    /** Over GF(p^n), MatrixGroup takes no modulus but Conway's, so the generators stay a list. */
    @Override
    public String assignMatrixGroup(String name, List<String> matrices, RingDeclaration ring) {
        return assign(name, ring.field().isFiniteExtension() ? list(matrices) : "MatrixGroup(" + list(matrices) + ")");
    }
}
