package dev.noether.algebra.invariant.internal.classical;

import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.field.RationalField;
import dev.noether.algebra.group.ClassicalGroup;
import dev.noether.algebra.internal.arithmetic.Decoder;
import dev.noether.algebra.internal.arithmetic.Encoder;
import dev.noether.algebra.internal.elimination.ModularEchelon;
import dev.noether.algebra.invariant.internal.Monomials;
import dev.noether.algebra.invariant.internal.weights.Eigenvalue;
import dev.noether.algebra.invariant.internal.weights.FixedMonomials;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.MonomialOrder;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The variables on which a classical group acts, and how its diagonal, its quarter turns and its Lie algebra move them. */
final class Space {
    private static final int NO_ROW = -1;

    private final ClassicalGroup group;
    private final int n;
    private final List<Tensor> tensors = new ArrayList<>();
    private final Map<Tensor, Integer> numbers = new HashMap<>();
    private final Map<List<Integer>, Derivation> derivations = new ConcurrentHashMap<>();
    private final List<List<Integer>> diagonalWeights;
    private final List<List<Derivation.Move>> quarterTurns;

    /** What a variable is the coefficient of: a unit vector, if there is a row, times a monomial in the unknowns. */
    private record Tensor(int summand, int row, Monomial unknowns) {}

    Space(ClassicalGroup group) {
        this.group = group;
        n = group.n();
        PolynomialRing<Rational> unknowns =
                PolynomialRing.numbered(RationalField.QQ, "u", n).withOrder(MonomialOrder.LEX);
        group.forms().forEach(degree -> addSummand(IntStream.of(NO_ROW), Monomials.descending(unknowns, degree)));
        for (int k = 0; k < group.vectors() + group.operators(); k++) {
            addSummand(IntStream.range(0, n), Monomials.descending(unknowns, k < group.vectors() ? 0 : 1));
        }
        diagonalWeights = eigenvalues(diagonal(group.family().isSpecial())).stream()
                .flatMap(List::stream)
                .map(Eigenvalue::weight)
                .toList();
        quarterTurns = IntStream.range(0, n - 1).mapToObj(this::quarterTurn).toList();
    }

    private void addSummand(IntStream rows, List<Monomial> monomials) {
        int summand = summandCount();
        rows.forEachOrdered(row -> monomials.forEach(monomial -> {
            Tensor tensor = new Tensor(summand, row, monomial);
            numbers.put(tensor, tensors.size());
            tensors.add(tensor);
        }));
    }

    ClassicalGroup group() {
        return group;
    }

    int dimension() {
        return tensors.size();
    }

    int summandCount() {
        return tensors.isEmpty() ? 0 : tensors.get(tensors.size() - 1).summand() + 1;
    }

    /** How many unit vectors each term of a polynomial of this multidegree stands for. */
    long vectorOrder(Monomial degree) {
        return IntStream.range(group.forms().size(), summandCount())
                .mapToLong(degree::exponent)
                .sum();
    }

    /** How many unknowns it stands for. */
    long unknownOrder(Monomial degree) {
        int forms = group.forms().size();
        return IntStream.range(0, forms)
                        .mapToLong(
                                s -> (long) degree.exponent(s) * group.forms().get(s))
                        .sum()
                + IntStream.range(forms + group.vectors(), summandCount())
                        .mapToLong(degree::exponent)
                        .sum();
    }

    /** The entries of a diagonal matrix; if it is special, the last is the inverse of the product of the others. */
    List<Eigenvalue> diagonal(boolean special) {
        int rank = special ? n - 1 : n;
        return IntStream.range(0, n)
                .mapToObj(i -> i < rank
                        ? Eigenvalue.coordinate(rank, i)
                        : new Eigenvalue(Collections.nCopies(rank, -1), false))
                .toList();
    }

    /** Those on each summand, of a matrix that has the given ones. */
    List<List<Eigenvalue>> eigenvalues(List<Eigenvalue> own) {
        List<List<Eigenvalue>> summands = Stream.<List<Eigenvalue>>generate(ArrayList::new)
                .limit(summandCount())
                .toList();
        for (Tensor tensor : tensors) {
            Eigenvalue value =
                    tensor.row() == NO_ROW ? Eigenvalue.one(own.get(0).weight().size()) : own.get(tensor.row());
            for (int i = 0; i < n; i++) {
                int exponent = tensor.unknowns().exponent(i);
                value = exponent == 0 ? value : value.times(own.get(i), -exponent);
            }
            summands.get(tensor.summand()).add(value);
        }
        return summands;
    }

    /** The monomials that the group's diagonal matrices fix. In an orthogonal group their entries are signs. */
    FixedMonomials fixedMonomials(Monomial degree, Progress progress) {
        return new FixedMonomials(
                diagonalWeights,
                Collections.nCopies(
                        diagonalWeights.get(0).size(), group.family().isOrthogonal() ? 2 : 0),
                tensors.stream().mapToInt(Tensor::summand).toArray(),
                degree,
                progress);
    }

    /** Whether the group's diagonal matrices fix all these monomials. */
    boolean diagonalFixes(List<Monomial> monomials) {
        return IntStream.range(0, diagonalWeights.get(0).size())
                .mapToObj(i -> diagonalWeights.stream()
                        .mapToInt(weight -> weight.get(i))
                        .toArray())
                .flatMapToLong(row -> monomials.stream().mapToLong(monomial -> monomial.degree(row)))
                .allMatch(weight -> (group.family().isOrthogonal() ? weight % 2 : weight) == 0);
    }

    /** For each two neighbouring axes, where their quarter turn takes each variable, and with which sign. */
    List<List<Derivation.Move>> quarterTurns() {
        return quarterTurns;
    }

    private List<Derivation.Move> quarterTurn(int i) {
        return tensors.stream()
                .map(tensor -> {
                    int[] exponents = tensor.unknowns().exponents();
                    exponents[i] = tensor.unknowns().exponent(i + 1);
                    exponents[i + 1] = tensor.unknowns().exponent(i);
                    int row = tensor.row() == i ? i + 1 : tensor.row() == i + 1 ? i : tensor.row();
                    int flips = exponents[i] + (row == i ? 1 : 0);
                    return new Derivation.Move(
                            number(tensor),
                            number(new Tensor(tensor.summand(), row, Monomial.of(exponents))),
                            flips % 2 == 0 ? 1 : -1);
                })
                .toList();
    }

    /** The action of the matrix unit E_ij, or for an orthogonal group of E_ij - E_ji. */
    Derivation derivation(int i, int j) {
        return derivations.computeIfAbsent(
                List.of(i, j),
                key -> group.family().isOrthogonal() ? matrixUnit(i, j).minus(matrixUnit(j, i)) : matrixUnit(i, j));
    }

    /** It takes the unit vector j to i, and the unknown i to minus the unknown j. */
    private Derivation matrixUnit(int i, int j) {
        List<Derivation.Move> moves = new ArrayList<>();
        for (Tensor tensor : tensors) {
            if (tensor.row() == j) {
                moves.add(new Derivation.Move(
                        number(new Tensor(tensor.summand(), i, tensor.unknowns())), number(tensor), 1));
            }
            int exponent = tensor.unknowns().exponent(i);
            if (exponent > 0) {
                Monomial moved =
                        tensor.unknowns().multiply(Monomial.ofVariable(n, j, 1)).divide(Monomial.ofVariable(n, i, 1));
                moves.add(new Derivation.Move(
                        number(new Tensor(tensor.summand(), tensor.row(), moved)), number(tensor), -exponent));
            }
        }
        return new Derivation(moves);
    }

    private int number(Tensor tensor) {
        return Objects.requireNonNull(numbers.get(tensor));
    }

    /** A bound on the Krull dimension of the invariants: the codimension of the orbit of one point modulo a prime. */
    int orbitCodimension(int prime) {
        int[] point = new Random(1).ints(dimension(), 0, prime).toArray();
        ModularEchelon tangent = new ModularEchelon(prime, dimension());
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                boolean traceless = i == j && group.family() == ClassicalGroup.Family.SL;
                tangent.add((traceless ? derivation(i, i).minus(derivation(0, 0)) : derivation(i, j)).at(point, prime));
            }
        }
        return dimension() - tangent.rank();
    }

    void write(Encoder out) {
        out.text(group.family().name())
                .number(n)
                .numbers(group.forms())
                .number(group.vectors())
                .number(group.operators());
    }

    static Space read(Decoder in) {
        return new Space(new ClassicalGroup(
                ClassicalGroup.Family.valueOf(in.text()), in.number(), in.list(in::number), in.number(), in.number()));
    }
}
