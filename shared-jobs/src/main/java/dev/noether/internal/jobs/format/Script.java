package dev.noether.internal.jobs.format;

import dev.noether.internal.jobs.ErrorCode;
import dev.noether.internal.jobs.Refusal;
import dev.noether.internal.jobs.Syntax;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** A result as a script for another system: each ring is declared, and field {@code basis} becomes resultBasis. */
final class Script {
    /** The ring of the input's variables comes last, so that it is the one in use afterwards. */
    private static final List<Syntax> RINGS =
            List.of(Syntax.SERIES, Syntax.BRACKETS, Syntax.SYMBOLIC, Syntax.POLYNOMIAL);

    private static final Pattern POINT = Pattern.compile("\\d+");
    private static final int LINE_LENGTH = 80;
    private static final int FACTORY_PRIME_BITS = 29;

    private final Sheet sheet;
    private final Dialect dialect;
    private final Identifiers identifiers;
    private final List<Syntax> homes;
    private final Map<Syntax, ScriptRing> rings = new EnumMap<>(Syntax.class);
    private int permutationDegree = 1;

    Script(Sheet sheet, Dialect dialect) {
        this.sheet = sheet;
        this.dialect = dialect;
        this.identifiers = new Identifiers(dialect, sheet.usersNames(), sheet.field());
        this.homes = sheet.entries().stream().map(this::home).toList();
        for (Syntax syntax : RINGS) {
            if (homes.contains(syntax)
                    || (syntax == Syntax.POLYNOMIAL && sheet.ring().isPresent())) {
                rings.put(syntax, new ScriptRing(syntax, sheet, dialect, identifiers));
            }
        }
    }

    void write(Writer out) throws IOException {
        ScriptInput input =
                new ScriptInput(sheet, dialect, identifiers, Optional.ofNullable(rings.get(Syntax.POLYNOMIAL)));
        List<String> field = fieldDeclaration();
        for (String comment : heading(input)) {
            out.append(dialect.comment(comment)).append('\n');
        }
        paragraph(field, out);
        for (Syntax syntax : RINGS) {
            if (rings.containsKey(syntax)) {
                out.append('\n').append(rings.get(syntax).declared()).append('\n');
                lines(syntax == Syntax.POLYNOMIAL ? input.statements() : List.of(), out);
                lines(results(syntax), out);
            }
        }
        paragraph(results(Syntax.PLAIN), out);
    }

    private List<String> heading(ScriptInput input) {
        List<String> comments = new ArrayList<>(List.of(sheet.asked().title()));
        identifiers.renamed().forEach((old, name) -> comments.add(name + " is the variable " + old));
        comments.addAll(input.notes());
        sheet.field().renamed(identifiers::of).genericity().ifPresent(comments::add);
        return comments;
    }

    private List<String> fieldDeclaration() {
        FieldDeclaration field = sheet.field().renamed(identifiers::of);
        return field.generators().isEmpty() ? List.of() : dialect.declare(identifiers.field(), field);
    }

    private static void paragraph(List<String> lines, Writer out) throws IOException {
        out.append(lines.isEmpty() ? "" : "\n");
        lines(lines, out);
    }

    private static void lines(List<String> lines, Writer out) throws IOException {
        for (String line : lines) {
            out.append(line).append('\n');
        }
    }

    /** The ring that must be in use for the entry, or PLAIN for none. Also notes how many points are permuted. */
    private Syntax home(Entry entry) {
        Set<Syntax> used = EnumSet.of(entry.syntax());
        entry.forEachLeaf(leaf -> {
            used.add(leaf.syntax());
            if (leaf.syntax() == Syntax.PERMUTATION) {
                POINT.matcher(leaf.value().toString())
                        .results()
                        .forEach(point ->
                                permutationDegree = Math.max(permutationDegree, Integer.parseInt(point.group())));
            }
        });
        return RINGS.stream().filter(used::contains).findFirst().orElse(Syntax.PLAIN);
    }

    private List<String> results(Syntax home) {
        List<String> statements = new ArrayList<>();
        for (int i = 0; i < homes.size(); i++) {
            Entry entry = sheet.entries().get(i);
            if (homes.get(i) == home) {
                statements.add(assignment(entry.nameAfter("result"), entry));
                if (sheet.isGroebnerBasis(entry)) {
                    statements.addAll(dialect.markAsBasis(
                            entry.nameAfter("result"), ring(entry).declaration()));
                }
            }
        }
        return statements;
    }

    private String assignment(String name, Entry entry) {
        if (!RINGS.contains(entry.syntax())) {
            return dialect.assign(name, value(entry));
        } else if (entry.value() instanceof String) {
            return dialect.assignPolynomial(name, value(entry));
        } else if (entry.isFlatList()) {
            return dialect.assignPolynomials(name, values(entry));
        }
        ScriptRing ring = ring(entry);
        return entry.isMatrix()
                ? dialect.assignMatrix(
                        name, ring.rows(entry.rows()), ring.declaration().name())
                : dialect.assign(name, value(entry));
    }

    private String value(Entry entry) {
        if (entry.value() instanceof List<?> items) {
            return list(entry, items);
        } else if (entry.value() instanceof Record record) {
            return dialect.record(Entry.of(record).stream()
                    .map(field -> new Dialect.Member(field.name(), value(field)))
                    .toList());
        } else if (entry.value() instanceof Boolean truth) {
            return dialect.truth(truth);
        } else if (entry.value() instanceof String text) {
            return switch (entry.syntax()) {
                case PLAIN, DECIMAL -> dialect.string(text);
                case PERMUTATION -> dialect.permutation(text, permutationDegree);
                default -> ring(entry).element(text);
            };
        }
        return entry.value().toString();
    }

    private String list(Entry entry, List<?> items) {
        if (!RINGS.contains(entry.syntax())) {
            boolean integers = !items.isEmpty() && items.get(0) instanceof Number;
            return integers ? dialect.integerList(values(entry)) : dialect.list(values(entry));
        } else if (entry.isMatrix()) {
            ScriptRing ring = ring(entry);
            return dialect.matrix(ring.rows(entry.rows()), ring.declaration().name());
        }
        return entry.isFlatList() ? dialect.polynomialList(values(entry)) : dialect.list(values(entry));
    }

    private List<String> values(Entry list) {
        return list.items().stream().map(this::value).toList();
    }

    private ScriptRing ring(Entry entry) {
        return Objects.requireNonNull(rings.get(entry.syntax()));
    }

    /** On one line where that is short, else an item a line. */
    static String joined(List<String> items) {
        boolean numbers = items.stream().allMatch(item -> item.chars().allMatch(Character::isDigit));
        return numbers || items.stream().mapToLong(String::length).sum() < LINE_LENGTH
                ? String.join(", ", items)
                : "\n  " + String.join(",\n  ", items);
    }

    static String joinedRows(List<List<String>> rows, String open, String close) {
        return joined(
                rows.stream().map(row -> open + String.join(", ", row) + close).toList());
    }

    /** No space is left at the end of the line where the value starts on the next. */
    static String statement(String start, String value) {
        return start + (value.startsWith("\n") ? "" : " ") + value;
    }

    /**
     * Refuses a field that extends a prime field which the system lacks. Singular and Macaulay2 share a library for
     * such fields, whose own limit is lower: beyond that the declaration comes with a warning.
     */
    static List<String> limitsOfExtensions(int primeBits, FieldDeclaration field, String system, Dialect dialect) {
        if (field.characteristic().bitLength() > primeBits) {
            throw new Refusal(
                    ErrorCode.UNSUPPORTED,
                    system + " extends only prime fields of up to " + primeBits + " bits. Export for Sage or Magma.",
                    "/input/field");
        }
        return field.characteristic().bitLength() > FACTORY_PRIME_BITS
                ? List.of(dialect.comment(system + " may fail to divide in this field, whose prime is above 2^29."))
                : List.of();
    }
}
