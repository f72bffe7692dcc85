package dev.noether.internal.jobs.format;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Singular. It has no records, so they become lists of name and value; its declarations convert constants. */
final class Singular implements Dialect {
    private static final int DEFAULT_EXPONENT_BOUND = 32_767;
    private static final int PRIME_FIELD_BITS = 31;
    private static final int INT_DIGITS = 9;
    private static final Pattern POWER_OVER_NUMBER = Pattern.compile("(\\^\\d++)/(?=\\d)");

    @Override
    public String comment(String text) {
        return "// " + text;
    }

    @Override
    public String unreserved(String name) {
        return "@" + name;
    }

    @Override
    public String primeField(FieldDeclaration field) {
        return field.primeField("0", field.characteristic().bitLength() > PRIME_FIELD_BITS ? "(integer, %s)" : "%s");
    }

    /** A field exists only as part of a ring. */
    @Override
    public List<String> declare(String name, FieldDeclaration field) {
        return Script.limitsOfExtensions(PRIME_FIELD_BITS, field, "Singular", this);
    }

    @Override
    public String declare(RingDeclaration ring) {
        FieldDeclaration field = ring.field();
        String coefficients = field.generators().isEmpty()
                ? primeField(field)
                : "(" + primeField(field) + ", " + field.generatorList() + ")";
        return "ring " + ring.name() + " = " + coefficients + ", (" + ring.variableList() + "), " + order(ring) + ";"
                + (field.modulus().isEmpty() ? "" : "\nminpoly = " + field.modulus() + ";");
    }

    private static String order(RingDeclaration ring) {
        String order = ring.blockSizes().isEmpty()
                ? ring.standardOrder("dp", "lp", "Dp")
                : ring.blockSizes().stream().map(size -> "dp(" + size + ")").collect(Collectors.joining(", "));
        String weights = ring.weights().isEmpty() ? "" : "a(" + ring.weights() + "), ";
        String bound = ring.largestExponent() > DEFAULT_EXPONENT_BOUND
                ? ", L(" + Math.min(Integer.MAX_VALUE, 4 * ring.largestExponent()) + ")"
                : "";
        String main = ring.isGraded() ? "wp(" + ring.degrees() + ")" : weights + order;
        return weights.isEmpty() && bound.isEmpty() && ring.blockSizes().isEmpty() ? main : "(" + main + bound + ")";
    }

    /** Singular would read s^2/3 as s to the power 2/3. */
    @Override
    public String sum(String terms, RingDeclaration ring) {
        return POWER_OVER_NUMBER.matcher(terms).replaceAll("$1 / ");
    }

    @Override
    public String constant(String number, RingDeclaration ring) {
        return number;
    }

    @Override
    public String list(List<String> items) {
        return "list(" + Script.joined(items) + ")";
    }

    @Override
    public String integerList(List<String> items) {
        boolean small = items.stream().allMatch(item -> item.length() <= INT_DIGITS);
        return small ? "intvec(" + Script.joined(items) + ")" : list(items);
    }

    @Override
    public String polynomialList(List<String> items) {
        return "ideal(" + generators(items) + ")";
    }

    private static String generators(List<String> items) {
        return items.isEmpty() ? "0" : Script.joined(items);
    }

    @Override
    public String matrix(List<List<String>> rows, String over) {
        return "matrix(ideal(" + entries(rows) + "), " + rows.size() + ", "
                + rows.get(0).size() + ")";
    }

    private static String entries(List<List<String>> rows) {
        return Script.joinedRows(rows, "", "");
    }

    @Override
    public String record(List<Member> members) {
        return list(members.stream()
                .map(m -> list(List.of(string(m.name()), m.value())))
                .toList());
    }

    @Override
    public String truth(boolean value) {
        return value ? "1" : "0";
    }

    @Override
    public String assign(String name, String value) {
        return Script.statement("def " + name + " =", value) + ";";
    }

    @Override
    public String assignPolynomial(String name, String value) {
        return Script.statement("poly " + name + " =", value) + ";";
    }

    @Override
    public String assignPolynomials(String name, List<String> items) {
        return Script.statement("ideal " + name + " =", generators(items)) + ";";
    }

    @Override
    public String assignMatrix(String name, List<List<String>> rows, String over) {
        String size = "[" + rows.size() + "][" + rows.get(0).size() + "]";
        return Script.statement("matrix " + name + size + " =", entries(rows)) + ";";
    }

    @Override
    public String assignIdeal(String name, List<String> generators, RingDeclaration ring) {
        return assignPolynomials(name, generators);
    }

    @Override
    public String assignMatrixGroup(String name, List<String> matrices, RingDeclaration ring) {
        return Script.statement("list " + name + " =", Script.joined(matrices)) + ";";
    }

    @Override
    public List<String> markAsBasis(String name, RingDeclaration ring) {
        return List.of("attrib(" + name + ", \"isSB\", 1);");
    }
}
