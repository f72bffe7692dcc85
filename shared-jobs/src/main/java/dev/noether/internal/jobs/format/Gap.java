package dev.noether.internal.jobs.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** GAP. Its polynomial rings carry no order, and a parameter is one more indeterminate over the prime field. */
final class Gap implements Dialect {
    private static final Set<String> READ_ONLY = Set.of("E", "X", "Z");
    private static final Pattern INTEGER_TERM = Pattern.compile("(?<![\\w^])\\d++(?!\\*)");

    @Override
    public String comment(String text) {
        return "# " + text;
    }

    @Override
    public String unreserved(String name) {
        return name + "_";
    }

    @Override
    public boolean allows(String shortName) {
        return !READ_ONLY.contains(shortName);
    }

    @Override
    public boolean ringsHaveOrders() {
        return false;
    }

    @Override
    public String primeField(FieldDeclaration field) {
        return field.primeField("Rationals", "GF(%s)");
    }

    @Override
    public List<String> declare(String name, FieldDeclaration field) {
        String root = field.generatorList();
        String base = primeField(field);
        return switch (field.type()) {
            case CYCLOTOMIC ->
                List.of(assign(name, "CF(" + field.conductor() + ")"), assign(root, "E(" + field.conductor() + ")"));
            case EXTENSION ->
                List.of(
                        indeterminate(root, base),
                        assign(name, "AlgebraicExtension(" + base + ", " + field.modulus() + ", " + string(root) + ")"),
                        assign(root, "RootOfDefiningPolynomial(" + name + ")"));
            default -> {
                List<String> lines = new ArrayList<>(List.of(assign(name, base)));
                field.generators().forEach(parameter -> lines.add(indeterminate(parameter, name)));
                yield lines;
            }
        };
    }

    private String indeterminate(String name, String field) {
        return assign(name, "Indeterminate(" + field + ", " + string(name) + ")");
    }

    @Override
    public String declare(RingDeclaration ring) {
        String names =
                String.join(", ", ring.variables().stream().map(this::string).toList());
        StringBuilder lines =
                new StringBuilder(assign(ring.name(), "PolynomialRing(" + ring.fieldName() + ", [" + names + "])"));
        for (int i = 0; i < ring.variables().size(); i++) {
            lines.append('\n').append(assign(ring.variables().get(i), ring.name() + "." + (i + 1)));
        }
        return lines.toString();
    }

    /** GAP does not add an integer to an element of an extension of GF(p). */
    @Override
    public String sum(String terms, RingDeclaration ring) {
        return ring.field().isFiniteExtension()
                ? INTEGER_TERM.matcher(terms).replaceAll("$0*One(" + ring.fieldName() + ")")
                : terms;
    }

    @Override
    public String constant(String number, RingDeclaration ring) {
        return (number.matches("\\d+") ? number : "(" + number + ")") + "*One(" + ring.name() + ")";
    }

    @Override
    public String longSum(List<String> pieces) {
        return "Sum(" + list(pieces) + ")";
    }

    @Override
    public String list(List<String> items) {
        return "[" + Script.joined(items) + "]";
    }

    @Override
    public String matrix(List<List<String>> rows, String over) {
        return "[" + Script.joinedRows(rows, "[", "]") + "]" + (over.equals("Rationals") ? "" : "*One(" + over + ")");
    }

    @Override
    public String record(List<Member> members) {
        return "rec("
                + Script.joined(
                        members.stream().map(m -> m.name() + " := " + m.value()).toList()) + ")";
    }

    @Override
    public String permutation(String cycles, int degree) {
        return cycles;
    }

    @Override
    public Optional<String> permutationGroup(List<String> cycles, int degree) {
        return Optional.of("Group(" + Script.joined(cycles) + ")");
    }

    @Override
    public String assign(String name, String value) {
        return name + " := " + value + ";;";
    }

    /** Polynomials with parameters lie outside the ring, so they stay a list. */
    @Override
    public String assignIdeal(String name, List<String> generators, RingDeclaration ring) {
        boolean outside = ring.field().type() == FieldDeclaration.Type.FUNCTIONS;
        return assign(name, outside ? list(generators) : "Ideal(" + ring.name() + ", " + list(generators) + ")");
    }

    @Override
    public String assignMatrixGroup(String name, List<String> matrices, RingDeclaration ring) {
        return assign(name, "Group(" + Script.joined(matrices) + ")");
    }
}
