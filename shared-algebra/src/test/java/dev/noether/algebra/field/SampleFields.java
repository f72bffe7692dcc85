package dev.noether.algebra.field;

import java.util.List;
import java.util.Random;

/** Fields of every kind, with every way that the algorithms have for them. */
public final class SampleFields {
    private SampleFields() {}

    public static List<String> names() {
        return List.of(
                "QQ",
                "QQ(E(3))",
                "QQ(E(8))",
                "GF(2)",
                "GF(3)",
                "GF(32003)",
                "GF(2147483647)",
                // Just past a word, at the top of one, and in two and four.
                "GF(2147483659)",
                "GF(2^64-59)",
                "GF(2^127-1)",
                "GF(2^256-189)",
                "GF(4)",
                "GF(27)",
                "GF(2)[w]/(w^8+w^4+w^3+w+1)",
                "GF(2^61-1)[i]/(i^2+1)",
                // Not monic, without inert primes, and with one prime in 9! that splits.
                "QQ[a]/(3*a^2-5)",
                "QQ[a]/(a^4-10*a^2+1)",
                "QQ[a]/(a^9-a-1)",
                "QQ(t)",
                "GF(2)(t)",
                "GF(101)(s,t)");
    }

    /** A small integer, to which one of the field's own elements is sometimes added. */
    public static <E> E smallElement(Field<E> field, Random random) {
        E integer = field.of(random.nextInt(11) - 5);
        List<E> special = generators(field);
        return !special.isEmpty() && random.nextInt(3) == 0
                ? field.add(integer, special.get(random.nextInt(special.size())))
                : integer;
    }

    /** What the field adjoins to QQ or GF(p). */
    public static <E> List<E> generators(Field<E> field) {
        return field instanceof CyclotomicField cyclotomic
                ? List.of(field.rootOfUnity(cyclotomic.conductor()))
                : List.copyOf(field.symbols().values());
    }
}
