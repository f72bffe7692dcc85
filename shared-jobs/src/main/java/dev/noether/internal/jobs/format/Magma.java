package dev.noether.internal.jobs.format;

import java.util.List;
import java.util.Optional;

/** Magma. Polynomials and integers go in sequences, and everything else in lists, whose items may differ in type. */
final class Magma implements Dialect {
    @Override
    public String comment(String text) {
        return "// " + text;
    }

    @Override
    public String unreserved(String name) {
        return name + "_";
    }

    @Override
    public String primeField(FieldDeclaration field) {
        return field.primeField("Rationals()", "GF(%s)");
    }

    @Override
    public List<String> declare(String name, FieldDeclaration field) {
        String generators = "<" + field.generatorList() + ">";
        String base = primeField(field);
        return switch (field.type()) {
            case CYCLOTOMIC -> List.of(assign(name + generators, "CyclotomicField(" + field.conductor() + ")"));
            case EXTENSION ->
                List.of(
                        assign("_" + generators, "PolynomialRing(" + base + ")"),
                        assign(name + generators, "ext<" + base + " | " + field.modulus() + ">"));
            default ->
                List.of(assign(
                        name + generators,
                        "FunctionField(" + base + ", " + field.generators().size() + ")"));
        };
    }

    @Override
    public String declare(RingDeclaration ring) {
        String shape =
                ring.isGraded() ? "[" + ring.degrees() + "]" : ring.variables().size() + ", " + order(ring);
        return assign(
                ring.name() + "<" + ring.variableList() + ">",
                "PolynomialRing(" + ring.fieldName() + ", " + shape + ")");
    }

    private String order(RingDeclaration ring) {
        return ring.weights().isEmpty() && ring.blockSizes().isEmpty()
                ? string(ring.standardOrder("grevlex", "lex", "glex"))
                : "\"weight\", [" + ring.orderMatrix() + "]";
    }

    @Override
    public String constant(String number, RingDeclaration ring) {
        return ring.name() + (number.matches("\\d+") ? "!" + number : "!(" + number + ")");
    }

    @Override
    public String longSum(List<String> pieces) {
        return "&+" + polynomialList(pieces);
    }

    @Override
    public String list(List<String> items) {
        return "[* " + Script.joined(items) + " *]";
    }

    @Override
    public String integerList(List<String> items) {
        return polynomialList(items);
    }

    @Override
    public String polynomialList(List<String> items) {
        return "[" + Script.joined(items) + "]";
    }

    @Override
    public String matrix(List<List<String>> rows, String over) {
        return "Matrix(" + over + ", " + rows.size() + ", " + rows.get(0).size() + ", ["
                + Script.joinedRows(rows, "", "") + "])";
    }

    @Override
    public String record(List<Member> members) {
        return list(members.stream()
                .map(m -> "<" + string(m.name()) + ", " + m.value() + ">")
                .toList());
    }

    @Override
    public String permutation(String cycles, int degree) {
        return "Sym(" + degree + ")!" + (cycles.equals("()") ? "1" : cycles);
    }

    @Override
    public Optional<String> permutationGroup(List<String> cycles, int degree) {
        List<String> moving = cycles.stream().filter(s -> !s.equals("()")).toList();
        return Optional.of("PermutationGroup<" + degree + " | " + Script.joined(moving) + ">");
    }

    @Override
    public String assign(String name, String value) {
        return name + " := " + value + ";";
    }

    @Override
    public String assignIdeal(String name, List<String> generators, RingDeclaration ring) {
        return assign(name, "ideal<" + ring.name() + " | " + Script.joined(generators) + ">");
    }

    @Override
    public String assignMatrixGroup(String name, List<String> matrices, RingDeclaration ring) {
        return assign(
                name,
                "MatrixGroup<" + ring.variables().size() + ", " + ring.fieldName() + " | " + Script.joined(matrices)
                        + ">");
    }

    @Override
    public List<String> markAsBasis(String name, RingDeclaration ring) {
        return List.of(assignIdeal("resultIdeal", List.of(name), ring), "MarkGroebner(resultIdeal);");
    }
}
