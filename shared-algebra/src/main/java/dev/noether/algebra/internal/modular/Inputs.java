package dev.noether.algebra.internal.modular;

import dev.noether.algebra.field.Coordinates;
import dev.noether.algebra.internal.arithmetic.Decoder;
import dev.noether.algebra.internal.arithmetic.Encoder;
import dev.noether.algebra.internal.coefficients.Generator;
import dev.noether.algebra.internal.coefficients.Numbers;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Vectors over a number field, as plain data. */
public record Inputs(Generator generator, List<List<Coordinates>> vectors) {
    /** Rational vectors are given over QQ, whatever their field, since one map then serves for each prime. */
    static <E> Inputs of(Numbers<E> numbers, List<List<E>> vectors) {
        List<List<Coordinates>> coordinates = new ArrayList<>(vectors.size());
        boolean rational = true;
        for (List<E> vector : vectors) {
            List<Coordinates> entries = new ArrayList<>(vector.size());
            for (E element : vector) {
                entries.add(numbers.coordinates(element));
                rational &= entries.get(entries.size() - 1).numerators().size() <= 1;
            }
            coordinates.add(entries);
        }
        return new Inputs(rational ? Numbers.QQ.generator() : numbers.generator(), coordinates);
    }

    Set<BigInteger> denominators() {
        Set<BigInteger> denominators = new HashSet<>();
        vectors.forEach(vector -> vector.forEach(entry -> denominators.add(entry.denominator())));
        return denominators;
    }

    void write(Encoder out) {
        generator.write(out);
        out.list(vectors, vector -> out.list(vector, entry -> Generator.write(entry, out)));
    }

    static Inputs read(Decoder in) {
        return new Inputs(Generator.read(in), in.list(() -> in.list(() -> Generator.readCoordinates(in))));
    }
}
