package dev.noether.internal.jobs.format;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Macaulay2. */
final class Macaulay2 implements Dialect {
    private static final int PRIME_FIELD_BITS = 62;

    @Override
    public String comment(String text) {
        return "-- " + text;
    }

    /** The underscore is an operator. */
    @Override
    public String unreserved(String name) {
        return (name.startsWith("_") ? "v" : "") + name.replace('_', '\'') + (name.contains("_") ? "" : "'");
    }

    /** The session's outputs are called o1, o2 and so on. */
    @Override
    public boolean allows(String shortName) {
        return !shortName.contains("_") && !shortName.matches("o\\d+");
    }

    /** A larger prime becomes a relation of a ring over the integers. */
    @Override
    public String primeField(FieldDeclaration field) {
        return field.primeField("QQ", hasLargePrime(field) ? "ZZ" : "ZZ/%s");
    }

    private static boolean hasLargePrime(FieldDeclaration field) {
        return field.characteristic().bitLength() > PRIME_FIELD_BITS;
    }

    @Override
    public List<String> declare(String name, FieldDeclaration field) {
        List<String> lines = new ArrayList<>(Script.limitsOfExtensions(PRIME_FIELD_BITS, field, "Macaulay2", this));
        String ring = primeField(field) + "[" + field.generatorList() + "]";
        lines.add(assign(
                name,
                field.modulus().isEmpty() ? "frac(" + ring + ")" : "toField(" + ring + "/(" + field.modulus() + "))"));
        return lines;
    }

    @Override
    public String declare(RingDeclaration ring) {
        String relation = hasLargePrime(ring.field()) ? "/(" + ring.field().characteristic() + ")" : "";
        return assign(ring.name(), ring.fieldName() + "[" + ring.variableList() + options(ring) + "]" + relation);
    }

    private static String options(RingDeclaration ring) {
        if (ring.isGraded()) {
            return ", Degrees => {" + ring.degrees() + "}";
        } else if (!ring.weights().isEmpty()) {
            return ", MonomialOrder => {Weights => {" + ring.weights() + "}, GRevLex}";
        } else if (!ring.blockSizes().isEmpty()) {
            return ring.blockSizes().stream()
                    .map(size -> "GRevLex => " + size)
                    .collect(Collectors.joining(", ", ", MonomialOrder => {", "}"));
        }
        return ring.standardOrder("", ", MonomialOrder => Lex", ", MonomialOrder => GLex");
    }

    @Override
    public String constant(String number, RingDeclaration ring) {
        return number.matches("-?\\d+") ? number + "_" + ring.name() : "promote(" + number + ", " + ring.name() + ")";
    }

    @Override
    public String longSum(List<String> pieces) {
        return "sum " + list(pieces);
    }

    @Override
    public String list(List<String> items) {
        return "{" + Script.joined(items) + "}";
    }

    @Override
    public String matrix(List<List<String>> rows, String over) {
        return "matrix(" + over + ", {" + Script.joinedRows(rows, "{", "}") + "})";
    }

    @Override
    public String record(List<Member> members) {
        return "hashTable "
                + list(members.stream()
                        .map(m -> string(m.name()) + " => " + m.value())
                        .toList());
    }

    @Override
    public String assign(String name, String value) {
        return name + " = " + value + ";";
    }

    @Override
    public String assignIdeal(String name, List<String> generators, RingDeclaration ring) {
        return assign(name, "ideal(" + (generators.isEmpty() ? constant("0", ring) : Script.joined(generators)) + ")");
    }

    @Override
    public String assignMatrixGroup(String name, List<String> matrices, RingDeclaration ring) {
        return assign(name, list(matrices));
    }

    @Override
    public List<String> markAsBasis(String name, RingDeclaration ring) {
        return List.of(assign("resultIdeal", "ideal " + name), "forceGB gens resultIdeal;");
    }
}
