package dev.noether.internal.jobs.format;

import dev.noether.algebra.notation.internal.Characters;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Gives a script distinct names that are free in its system. Systems reserve thousands of words and add more with each
 * package, so only letters with an index and the small Greek letters are kept as they are.
 */
final class Identifiers {
    private static final Pattern SHORT_NAME = Pattern.compile("[A-Za-z][0-9_]*");
    private static final Set<String> RESERVED_GREEK = Set.of("lambda", "pi", "zeta");

    private final Dialect dialect;
    private final Set<String> taken = new HashSet<>();
    private final Map<String, String> renamed = new LinkedHashMap<>();
    private final Map<String, String> roots = new HashMap<>();
    private final String field;

    Identifiers(Dialect dialect, List<String> usersNames, FieldDeclaration coefficients) {
        this.dialect = dialect;
        usersNames.stream().filter(this::canStay).forEach(taken::add);
        usersNames.stream()
                .filter(name -> !canStay(name))
                .forEach(name -> renamed.put(name, fresh(dialect.unreserved(name))));
        if (coefficients.conductor() > 0) {
            roots.put(coefficients.generatorList(), fresh("zeta" + coefficients.conductor()));
        }
        this.field = fresh("K");
    }

    private boolean canStay(String name) {
        return SHORT_NAME.matcher(name).matches()
                ? dialect.allows(name)
                : Character.isLowerCase(name.charAt(0))
                        && Characters.isGreekName(name)
                        && !RESERVED_GREEK.contains(name);
    }

    /** What the script calls a variable, a symbol or a generator of the field. */
    String of(String usersName) {
        return renamed.getOrDefault(usersName, roots.getOrDefault(usersName, usersName));
    }

    /** What the script calls a field that is not a prime field. */
    String field() {
        return field;
    }

    /** The wish itself, or with zeros after it where that is taken. */
    String fresh(String wish) {
        String name = wish;
        while (!taken.add(name)) {
            name += "0";
        }
        return name;
    }

    Map<String, String> renamed() {
        return renamed;
    }
}
