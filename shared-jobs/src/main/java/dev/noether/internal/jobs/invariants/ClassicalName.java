package dev.noether.internal.jobs.invariants;

import dev.noether.algebra.group.ClassicalGroup;
import dev.noether.algebra.notation.internal.Excerpt;
import dev.noether.internal.jobs.Refusal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The name of a classical group: SL2, also as SL(2), SL_2 or sl2. */
public record ClassicalName(ClassicalGroup.Family family, int n) {
    private static final Pattern NAME =
            Pattern.compile("(?i)\\s*+(SL|GL|SO|O)\\s*+(?:_?\\{?(\\d{1,9})}?|\\(\\s*+(\\d{1,9})\\s*+\\))\\s*+");

    public static Optional<ClassicalName> find(String text) {
        Matcher name = NAME.matcher(text);
        return name.matches()
                ? Optional.of(new ClassicalName(
                        ClassicalGroup.Family.valueOf(name.group(1).toUpperCase(Locale.ROOT)),
                        Integer.parseInt(name.group(name.group(2) == null ? 3 : 2))))
                : Optional.empty();
    }

    static ClassicalName parse(String text) {
        return find(text)
                .orElseThrow(() -> Refusal.invalid(
                        GroupInput.POINTER + "/classical",
                        "'" + Excerpt.of(text)
                                + "' is no classical group known here. Write SLn, GLn, SOn or On, such as SL2, or give"
                                + " the group by its equations, as \"algebraic\"."));
    }

    ClassicalGroup on(List<Integer> forms, int vectors, int operators) {
        return Refusal.at(GroupInput.POINTER, () -> new ClassicalGroup(family, n, forms, vectors, operators));
    }
}
