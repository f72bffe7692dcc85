package dev.noether.algebra.internal.tasks;

import dev.noether.algebra.groebner.internal.f4.F4Method;
import dev.noether.algebra.groebner.internal.order.Fglm;
import dev.noether.algebra.groebner.internal.solve.MinimalPolynomial;
import dev.noether.algebra.groebner.internal.solve.ModularParametrisation;
import dev.noether.algebra.group.internal.MolienSum;
import dev.noether.algebra.internal.arithmetic.Decoder;
import dev.noether.algebra.internal.factoring.CommonFactor;
import dev.noether.algebra.internal.factoring.Discriminant;
import dev.noether.algebra.internal.factoring.Norm;
import dev.noether.algebra.internal.factoring.SquarefreePart;
import dev.noether.algebra.internal.modular.ModularMethod;
import dev.noether.algebra.internal.modular.ModularProblem;
import dev.noether.algebra.invariant.internal.Moments;
import dev.noether.algebra.invariant.internal.classical.Projection;
import dev.noether.algebra.invariant.internal.generators.SquareSystem;
import dev.noether.algebra.invariant.internal.structure.ProductRelations;
import dev.noether.algebra.invariant.internal.weights.GridSum;

/** The way in for a process that is sent a problem: it knows every modular method of the library. */
public final class Problems {
    private Problems() {}

    /** Undoes {@link ModularProblem#toBytes}. */
    public static ModularProblem<?> read(byte[] bytes) {
        return ModularProblem.fromBytes(bytes, Problems::method);
    }

    private static ModularMethod<?> method(String name, Decoder in) {
        return switch (name) {
            case "F4Method" -> F4Method.read(in);
            case "Fglm" -> Fglm.read(in);
            case "MinimalPolynomial" -> MinimalPolynomial.read(in);
            case "ModularParametrisation" -> ModularParametrisation.read(in);
            case "MolienSum" -> MolienSum.read(in);
            case "Moments" -> Moments.read(in);
            case "GridSum" -> GridSum.read(in);
            case "Projection" -> Projection.read(in);
            case "ProductRelations" -> ProductRelations.read(in);
            case "SquareSystem" -> SquareSystem.read(in);
            case "CommonFactor" -> new CommonFactor();
            case "Norm" -> new Norm();
            case "Discriminant" -> new Discriminant();
            case "SquarefreePart" -> new SquarefreePart();
            default -> throw new IllegalArgumentException("unknown modular method " + name);
        };
    }
}
