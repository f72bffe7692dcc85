package dev.noether.internal.jobs.format;

import java.util.List;
import java.util.Optional;

/** How one computer algebra system spells things. Arguments are already in its language unless they are called text. */
interface Dialect {
    /** A named field of a record. */
    record Member(String name, String value) {}

    String comment(String text);

    /** A name that no keyword or built-in of the system can have. */
    String unreserved(String name);

    /** Whether the system takes a letter with digits and underscores, as it stands, for a variable. */
    default boolean allows(String shortName) {
        return true;
    }

    default boolean ringsHaveOrders() {
        return true;
    }

    String primeField(FieldDeclaration field);

    /** The lines that give a field other than a prime field this name, and declare its generators. */
    List<String> declare(String name, FieldDeclaration field);

    /** Declares the ring with its variables, and makes it the one in use. */
    String declare(RingDeclaration ring);

    /** A sum of terms in the output notation, where the system needs it spelt otherwise. */
    default String sum(String terms, RingDeclaration ring) {
        return terms;
    }

    /** A number as an element of the ring. */
    String constant(String number, RingDeclaration ring);

    /** The terms in pieces, for systems whose parsers recurse on each {@code +}. */
    default String longSum(List<String> pieces) {
        return String.join("\n  + ", pieces);
    }

    String list(List<String> items);

    default String integerList(List<String> items) {
        return list(items);
    }

    default String polynomialList(List<String> items) {
        return list(items);
    }

    /** A matrix over the named ring or field, which converts its entries. */
    String matrix(List<List<String>> rows, String over);

    String record(List<Member> members);

    default String truth(boolean value) {
        return Boolean.toString(value);
    }

    /** Cycles on the points 1 to degree. */
    default String permutation(String cycles, int degree) {
        return string(cycles);
    }

    /** Empty where the system's invariant theory takes only matrices. */
    default Optional<String> permutationGroup(List<String> cycles, int degree) {
        return Optional.empty();
    }

    default String string(String text) {
        return "\"" + text.replace("\\", "\\\\").replace("\"", "\\\"").replaceAll("\\p{Cntrl}", " ") + "\"";
    }

    String assign(String name, String value);

    default String assignPolynomial(String name, String value) {
        return assign(name, value);
    }

    default String assignPolynomials(String name, List<String> items) {
        return assign(name, polynomialList(items));
    }

    default String assignMatrix(String name, List<List<String>> rows, String over) {
        return assign(name, matrix(rows, over));
    }

    String assignIdeal(String name, List<String> generators, RingDeclaration ring);

    String assignMatrixGroup(String name, List<String> matrices, RingDeclaration ring);

    /** The lines that spare the system from computing again the Gröbner basis that the named list is. */
    default List<String> markAsBasis(String name, RingDeclaration ring) {
        return List.of();
    }
}
