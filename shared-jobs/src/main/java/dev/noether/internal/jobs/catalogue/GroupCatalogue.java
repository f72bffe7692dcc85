package dev.noether.internal.jobs.catalogue;

import dev.noether.algebra.group.Permutation;
import dev.noether.algebra.group.PermutationGroup;
import dev.noether.algebra.group.TransitiveGroup;
import dev.noether.algebra.group.TransitiveGroups;
import dev.noether.algebra.notation.internal.Budget;
import dev.noether.algebra.notation.internal.Excerpt;
import dev.noether.algebra.notation.internal.InputLimits;
import dev.noether.internal.jobs.ErrorCode;
import dev.noether.internal.jobs.Refusal;
import dev.noether.internal.jobs.input.PrimePower;
import dev.noether.internal.jobs.input.VariableNames;
import dev.noether.internal.jobs.invariants.GroupName;
import dev.noether.internal.jobs.json.Json;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds a group by its name. All but the tabled permutation groups are spelt out, so that the echo shows their action. */
public final class GroupCatalogue {
    /** The field {@code group} of a request, and the {@code field} if the name fixes one. */
    public record Entry(Json.Obj group, Optional<String> field) {}

    private static final String NUMBER = "(\\d{1,9})";
    private static final Map<String, Integer> COXETER =
            Map.of("H3", 23, "F4", 28, "H4", 30, "E6", 35, "E7", 36, "E8", 37);

    private final String typed;
    private final String name;
    private final String pointer;
    private List<String> groups = List.of();

    private GroupCatalogue(String typed, String pointer) {
        this.typed = typed;
        this.name = folded(typed);
        this.pointer = pointer;
    }

    /** Empty for Sn, An, Cn, Dn and nTk, which stay names. An unknown name is refused with the choices. */
    public static Optional<Entry> find(String typed, boolean onlyPermutations, String pointer) {
        if (typed.length() > InputLimits.NAME_LENGTH) {
            throw new Refusal(
                    ErrorCode.TOO_LARGE, "A name has over " + InputLimits.NAME_LENGTH + " characters.", pointer);
        }
        if (GroupName.isOne(typed)) {
            return Optional.empty();
        }
        Budget.spend(1_000);
        GroupCatalogue catalogue = new GroupCatalogue(typed, pointer);
        Optional<Entry> linear = onlyPermutations ? Optional.empty() : catalogue.linear();
        return linear.or(() -> catalogue.permuting().map(group -> new Entry(group, Optional.empty())))
                .or(() -> {
                    throw catalogue.unknown(onlyPermutations);
                });
    }

    private static String folded(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC)
                .replaceAll("\\\\frac\\{1}", "1/")
                .replaceAll("\\\\(?:mathrm|operatorname|text|mathbb|mathfrak)|[\\s_{}$'\"\\\\]|-(?=\\p{L})", "")
                .replace("Γ", "Gamma")
                .toUpperCase(Locale.ROOT)
                .replace("GROUP", "");
    }

    private boolean is(String pattern) {
        Matcher match = Pattern.compile(pattern.replace("#", NUMBER)).matcher(name);
        if (match.matches()) {
            groups = IntStream.rangeClosed(1, match.groupCount())
                    .mapToObj(match::group)
                    .filter(Objects::nonNull)
                    .toList();
        }
        return match.matches();
    }

    private int number(int index) {
        return Integer.parseInt(groups.get(index));
    }

    private Optional<Entry> linear() {
        if (is("(GL|SL)(?:\\(#,|#\\()(?:GF\\(#\\)|F?#)\\)")) {
            return Optional.of(overFiniteField(groups.get(0).equals("SL"), positive(number(1)), number(2)));
        } else if (is("1/#\\(((?:-?\\d{1,9},?)++)\\)")) {
            Json weights = new Json.Arr(List.of(new Json.Str(groups.get(1))));
            Json diagonal = Json.Obj.of("orders", new Json.Str(groups.get(0))).with("weights", weights);
            return Optional.of(new Entry(Json.Obj.of("diagonal", diagonal), Optional.empty()));
        }
        return binary().or(this::reflecting).map(generators -> new Entry(generators.json(), Optional.empty()));
    }

    private int positive(int number) {
        if (number < 1) {
            throw Refusal.invalid(pointer, "The numbers in '" + Excerpt.of(typed) + "' must be positive.");
        }
        return number;
    }

    /** A transvection, a signed cycle and a diagonal matrix generate. */
    private Entry overFiniteField(boolean special, int n, int q) {
        if (PrimePower.of(q).isEmpty()) {
            throw Refusal.invalid(pointer, "No field has " + q + " elements. Use a prime or a prime power.");
        }
        String unit = "Z(" + q + ")";
        Generators generators = n == 1
                ? Generators.of(Generators.corner(1, special ? unit + "^0" : unit))
                : Generators.of(Generators.corner(n, "1 1", "0 1"))
                        .and(Generators.cycle(n))
                        .and(Generators.corner(n, unit + " 0", special ? "0 " + unit + "^-1" : "0 1"));
        return new Entry(generators.json(), Optional.of("GF(" + q + ")"));
    }

    private Optional<Generators> binary() {
        if (is("Q#|QUATERNION\\(#\\)") && number(0) % 4 == 0 && number(0) >= 8) {
            return Optional.of(BinaryGroups.dihedral(number(0) / 4));
        } else if (is("QUATERNION(?:\\(\\))?")) {
            return Optional.of(BinaryGroups.dihedral(2));
        } else if (is("(?:DIC|DICYCLIC)\\(?#\\)?")) {
            return Optional.of(BinaryGroups.dihedral(positive(number(0))));
        } else if (is("(?:2|B)([TOI])|BINARY(T)ETRAHEDRAL|BINARY(O)CTAHEDRAL|BINARY(I)COSAHEDRAL")) {
            return Optional.of(
                    switch (groups.get(0)) {
                        case "T" -> BinaryGroups.tetrahedral();
                        case "O" -> BinaryGroups.octahedral();
                        default -> BinaryGroups.icosahedral();
                    });
        }
        return Optional.empty();
    }

    private Optional<Generators> reflecting() {
        if (is("(?:G|ST|SHEPHARDTODD|COMPLEXREFLECTION|REFLECTION)\\(#,#,#\\)")) {
            return Optional.of(imprimitive(positive(number(0)), positive(number(1)), positive(number(2))));
        } else if (is("(?:G|ST|SHEPHARDTODD|COMPLEXREFLECTION|REFLECTION)\\(?#\\)?")
                && number(0) >= 4
                && number(0) <= 37) {
            return Optional.of(ReflectionGroups.exceptional(number(0)));
        } else if (is("(?:W|WEYL|COXETER)\\(I2\\(#\\)\\)|I2\\(#\\)")) {
            return Optional.of(imprimitive(positive(number(0)), number(0), 2));
        } else if (is("(?:W|WEYL|COXETER|REFLECTION)\\(([A-H]),?#\\)|([E-H])#")) {
            return coxeter(groups.get(0), positive(number(1)));
        }
        return Optional.empty();
    }

    private Generators imprimitive(int m, int p, int n) {
        if (m % p != 0) {
            throw Refusal.invalid(pointer, "In G(m,p,n), p must divide m.");
        }
        return ReflectionGroups.monomial(m, p, n);
    }

    private Optional<Generators> coxeter(String type, int rank) {
        return switch (type) {
            case "A" -> Optional.of(ReflectionGroups.typeA(rank));
            case "B", "C" -> Optional.of(imprimitive(2, 1, rank));
            case "D" -> Optional.of(imprimitive(2, 2, rank));
            case "G" -> rank == 2 ? Optional.of(ReflectionGroups.typeG()) : Optional.empty();
            default -> Optional.ofNullable(COXETER.get(type + rank)).map(ReflectionGroups::exceptional);
        };
    }

    private Optional<Json.Obj> permuting() {
        if (is("GRAPHS?\\(#\\)") && number(0) >= 2) {
            return Optional.of(onPairs(number(0)));
        }
        Optional<String> label = is("TRANSITIVE\\(#,#\\)")
                ? Optional.of(number(0) + "T" + number(1))
                : is("CYCLICPERMUTATION\\(#\\)|Z/#Z?") ? Optional.of("C" + number(0)) : tabled(inTable());
        return label.map(found -> Json.Obj.of("name", new Json.Str(found)));
    }

    /** The table's spelling of other names in use. */
    private String inTable() {
        return name.replaceFirst("^(?:KLEIN(?:FOUR|4)?(?:\\(\\))?|V|K4)$", "V4")
                .replaceFirst("^MATHIEU\\(?(\\d++)\\)?$|^MATHIEUM(\\d++)(?:\\(\\))?$", "M$1$2")
                .replaceFirst("^P?L(\\d)\\((\\d++)\\)$", "PSL($1,$2)")
                .replaceFirst("^([A-Z]{3,7}+)(\\d)\\((\\d++)\\)$", "$1($2,$3)");
    }

    /** On the least number of points. */
    private static Optional<String> tabled(String name) {
        return IntStream.rangeClosed(1, TransitiveGroups.maxDegree())
                .boxed()
                .flatMap(degree -> TransitiveGroups.ofDegree(degree).stream())
                .filter(group -> !group.name().equals(group.label())
                        && folded(group.name()).equals(name))
                .map(TransitiveGroup::label)
                .findFirst();
    }

    /** The pairs are in the order 12, 13, ..., 1n, 23, and so on. */
    private Json.Obj onPairs(int n) {
        VariableNames.requireCount((int) Math.min(Integer.MAX_VALUE, (long) n * (n - 1) / 2), pointer);
        List<Set<Integer>> pairs = IntStream.range(0, n)
                .boxed()
                .flatMap(i -> IntStream.range(i + 1, n).mapToObj(j -> Set.of(i, j)))
                .toList();
        Map<Set<Integer>, Integer> places =
                IntStream.range(0, pairs.size()).boxed().collect(Collectors.toMap(pairs::get, i -> i));
        List<String> generators = PermutationGroup.symmetric(n).generators().stream()
                .map(s -> Permutation.of(pairs.stream()
                                .map(pair -> pair.stream().map(s::image).collect(Collectors.toSet()))
                                .mapToInt(image -> Objects.requireNonNull(places.get(image)))
                                .toArray())
                        .toString())
                .toList();
        return Json.Obj.of("permutations", Json.Arr.ofStrings(generators)).with("degree", String.valueOf(pairs.size()));
    }

    private Refusal unknown(boolean onlyPermutations) {
        String shown = "'" + Excerpt.of(typed) + "'";
        String detail;
        if (is("B#")) {
            detail = shown + " does not say how the group acts. For the reflection group, on " + groups.get(0)
                    + " variables, write W(" + name + "). Give any other representation by its generators.";
        } else if (is("SMALL\\(.*|.+[X×:⋊^.].+|ABELIAN.*|Q?S?D#")) {
            detail = shown + " is an abstract group, and invariants depend on the representation. Say how it acts: by"
                    + " permutations such as (1,2),(3,4), by matrices, by a label such as 4T2, or diagonally as in 1/2(1,1).";
        } else {
            detail = "No group is named " + shown
                    + ". The names are Sn, An, Cn and Dn on n points, nTk, those that results"
                    + " print (V4, F20, M11), graphs(n)"
                    + (onlyPermutations
                            ? ""
                            : ", 1/7(1,3), Q8, 2T, 2O, 2I, W(B3), E6, H3, G(m,p,n), ST4 to ST37, GL(n,q) and SL(n,q)")
                    + ". Give any other group by how its generators act.";
        }
        return Refusal.invalid(pointer, detail);
    }
}
