package dev.noether.internal.jobs.input.text;

import dev.noether.algebra.notation.internal.Budget;
import dev.noether.algebra.notation.internal.Characters;
import dev.noether.algebra.notation.internal.Excerpt;
import dev.noether.algebra.notation.internal.InputLimits;
import dev.noether.internal.jobs.Warning;
import dev.noether.internal.jobs.json.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Warns of polynomials that have a meaning, but may well have been meant otherwise. */
public final class Doubts {
    private static final int MOST_NAMES = 2 * InputLimits.VARIABLES;

    private final List<String> texts;
    private final String pointer;
    private final List<Warning> warnings = new ArrayList<>();

    private Doubts(List<String> texts, String pointer) {
        this.texts = texts;
        this.pointer = pointer;
    }

    /** The warnings about these fields, which hold polynomials. */
    public static List<Warning> about(Map<String, Json> input, List<String> fields) {
        List<String> present = fields.stream().filter(input::containsKey).toList();
        if (present.isEmpty()) {
            return List.of();
        }
        // An invariant's x1 to xn stand for the roots, and say nothing about the polynomial's own unknown.
        List<String> texts = present.stream()
                .filter(field -> !field.equals("invariant"))
                .flatMap(field -> Pastes.leaves(input.getOrDefault(field, new Json.Null())).stream())
                .toList();
        Doubts doubts = new Doubts(texts, "/input/" + present.get(0));
        if (!input.containsKey("variables")
                && !(input.get("order") instanceof Json.Obj order
                        && order.get("blocks").isPresent())) {
            Set<String> names = names(texts).keySet();
            doubts.ofIndices(names, input.containsKey("group"));
            doubts.ofConstants(
                    names, input.getOrDefault("field", new Json.Null()).scalar());
        }
        doubts.ofNumbers();
        return doubts.warnings;
    }

    /** The runs of letters, digits and underscores that begin with a letter, and how often each occurs. */
    static Map<String, Integer> names(List<String> texts) {
        Map<String, Integer> names = new TreeMap<>();
        for (String text : texts) {
            Budget.spend(text.length() / 16.0);
            for (int start = 0, end = 1; start < text.length() && names.size() < MOST_NAMES; start = end++) {
                if (Characters.isLetter(text.charAt(start))) {
                    while (end < text.length()
                            && (Character.isLetterOrDigit(text.charAt(end)) || text.charAt(end) == '_')) {
                        end++;
                    }
                    names.merge(text.substring(start, Math.min(end, start + InputLimits.NAME_LENGTH)), 1, Integer::sum);
                }
            }
        }
        return names;
    }

    private void warn(String detail) {
        warnings.add(new Warning(detail, pointer));
    }

    /** Indices begin at 0 or 1, and exponents that are worth writing at 2. A group's variables are x1 to xn. */
    private void ofIndices(Set<String> names, boolean besideGroup) {
        List<String> indexed = names.stream().filter(Doubts::isLetterAndNumber).toList();
        if (indexed.isEmpty()
                || (besideGroup && !names.contains("x") && indexed.stream().allMatch(name -> name.startsWith("x")))) {
            return;
        }
        boolean hasPowers =
                texts.stream().anyMatch(text -> text.contains("^") || text.contains("**") || text.contains("²"));
        indexed.stream()
                .filter(name ->
                        Stream.of("0", "1", "_0", "_1").noneMatch(first -> names.contains(name.charAt(0) + first)))
                .filter(name -> !hasPowers || names.contains(name.substring(0, 1)))
                .findFirst()
                .filter(name -> found('*', "([A-Za-z])\\d++\\*\\1\\d").isEmpty())
                .ifPresent(name -> warn(name + " is read as a variable of its own. For a power, write " + name.charAt(0)
                        + "^" + name.substring(1) + ", or list the variables."));
    }

    private static boolean isLetterAndNumber(String name) {
        return name.length() > 1 && name.length() <= 4 && name.chars().skip(1).allMatch(Character::isDigit);
    }

    private void ofConstants(Set<String> names, Optional<String> field) {
        boolean cyclotomic = field.filter(name -> name.matches("(?i).*(?:E\\(|zeta|ζ|CF|cyclo).*"))
                .isPresent();
        for (String name : names) {
            if (name.startsWith("zeta") && name.matches("zeta_?\\d{0,9}") && !(cyclotomic && name.length() > 4)) {
                String order = name.replaceAll("\\D", "");
                warn(name + " is read as an unknown. For a root of unity, write E(" + (order.isEmpty() ? "n" : order)
                        + ").");
                break;
            }
        }
        if (names.contains("I")
                && names.stream()
                        .anyMatch(name -> name.length() == 1
                                && Character.isUpperCase(name.charAt(0))
                                && !"EIXYZT".contains(name))) {
            warn("I is read as the imaginary unit. If it is an unknown, list the variables.");
        }
        if (names.contains("i") && !names.contains("j") && !names.contains("h")) {
            warn("i is read as an unknown. For the imaginary unit, write I.");
        }
        if (names.contains("pi") || names.contains("Pi") || texts.stream().anyMatch(text -> text.contains("π"))) {
            if (!names.contains("cos") && !names.contains("sin") && !names.contains("exp")) {
                warn(
                        "pi is read as an unknown, since all coefficients are algebraic. List the variables if that is meant.");
            }
        }
    }

    private void ofNumbers() {
        found('.', "(?<![\\w$])\\d*+\\.0*+[1-9]\\d{2,}+(?<![05])")
                .ifPresent(decimal ->
                        warn(decimal + " is read as an exact fraction. If it is rounded, write the number that"
                                + " it stands for, such as 1/3 or sqrt(2)."));
        found('/', "[A-Za-z)]/\\d++[A-Za-z(]")
                .ifPresent(quotient ->
                        warn("In '" + quotient + "' only the number divides, and what follows it multiplies."
                                + " Write * there if that is meant."));
    }

    private Optional<String> found(char sign, String pattern) {
        List<String> candidates =
                texts.stream().filter(text -> text.indexOf(sign) >= 0).toList();
        if (candidates.isEmpty()) {
            return Optional.empty();
        }
        Pattern compiled = Pattern.compile(pattern);
        candidates.forEach(text -> Budget.spend(text.length() / 16.0));
        return candidates.stream()
                .flatMap(text -> compiled.matcher(text).results().limit(1))
                .map(match -> Excerpt.of(match.group()))
                .findFirst();
    }
}
