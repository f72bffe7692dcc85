package dev.noether.algebra.notation.internal;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.notation.internal.Expression.Bracket;
import dev.noether.algebra.notation.internal.Expression.Call;
import dev.noether.algebra.notation.internal.Expression.Literal;
import dev.noether.algebra.notation.internal.Expression.Name;
import dev.noether.algebra.notation.internal.Expression.Negation;
import dev.noether.algebra.notation.internal.Expression.Power;
import dev.noether.algebra.notation.internal.Expression.Product;
import dev.noether.algebra.notation.internal.Expression.Reciprocal;
import dev.noether.algebra.notation.internal.Expression.RootOfUnity;
import dev.noether.algebra.notation.internal.Expression.Sum;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Settles what is a point in a parsed text: it splits {@code [abc]}, and reads the 1 of {@code join(1,2)} as a label. */
public final class BracketSyntax {
    static final String JOIN = "join";
    static final String MEET = "meet";

    private static final Pattern LABEL = Pattern.compile("(?:[0-9]{1,50}|[A-Za-z][A-Za-z0-9_]{0,49})'{0,9}");
    private static final Pattern SHORT_LABEL = Pattern.compile("(?s).'*+");

    private final Set<String> declared;
    private int firstCompactColumn;

    private BracketSyntax(List<String> declared) {
        this.declared = new HashSet<>(declared);
    }

    /** The tree, in which every {@link Name} is a point; the list of points is empty where none were declared. */
    public static Expression parse(String text, List<String> points) {
        BracketSyntax syntax = new BracketSyntax(points);
        // Blanks of the same length keep the columns.
        String plain = text.replace("\\right]", "      ]");
        Expression tree = syntax.resolve(ExpressionParser.parse(plain, Vocabulary.brackets()));
        if (syntax.firstCompactColumn > 0
                && (points.isEmpty() ? labels(tree) : points).stream().anyMatch(label -> !isShort(label))) {
            throw PlacedFault.invalid(
                    syntax.firstCompactColumn,
                    "Some labels have several characters, so this bracket is ambiguous. Put commas between its points.");
        }
        return tree;
    }

    public static String requireLabel(String label) {
        if (!LABEL.matcher(label).matches()) {
            throw AlgebraException.invalid("'" + Excerpt.of(label)
                    + "' cannot label a point. Use a whole number, or a name such as a, B or p1.");
        }
        return label;
    }

    /** The points that occur, in natural order. */
    public static List<String> labels(Expression tree) {
        Set<String> labels = new TreeSet<>(NaturalOrder.INSTANCE);
        tree.walk(node -> {
            if (node instanceof Name name) {
                labels.add(name.name());
            } else if (node instanceof Bracket bracket) {
                bracket.labels().forEach(label -> labels.add(label.name()));
            }
        });
        return List.copyOf(labels);
    }

    /** The length of the first bracket. */
    public static OptionalInt dimension(Expression tree) {
        IntStream.Builder lengths = IntStream.builder();
        tree.walk(node -> {
            if (node instanceof Bracket bracket) {
                lengths.add(bracket.labels().size());
            }
        });
        return lengths.build().findFirst();
    }

    /** Refuses joins and meets. */
    public static void requireBracketsOnly(Expression tree) {
        tree.walk(node -> {
            if (node instanceof Call call) {
                throw PlacedFault.invalid(
                        call.column(), call.function() + "(...) is not a bracket. Ask brackets.cayley for its value.");
            } else if (node instanceof Name name) {
                throw PlacedFault.invalid(
                        name.column(),
                        "'" + Excerpt.of(name.name()) + "' stands outside any bracket. Write brackets as [a,b,c], and"
                                + " coefficients as numbers.");
            }
        });
    }

    /** Whether the tree holds no point. */
    static boolean isNumber(Expression tree) {
        Budget.spend(0.5);
        return !(tree instanceof Name || tree instanceof Bracket || tree instanceof Call)
                && tree.children().stream().allMatch(BracketSyntax::isNumber);
    }

    private Expression resolve(Expression node) {
        int column = node.column();
        if (node instanceof Name name) {
            return label(column, name.name());
        } else if (node instanceof Bracket bracket) {
            return resolveBracket(bracket);
        } else if (node instanceof Call call) {
            return resolveCall(call);
        } else if (node instanceof Power power) {
            return new Power(column, resolve(power.base()), power.exponent());
        } else if (node instanceof Negation negation) {
            return new Negation(column, resolve(negation.operand()));
        } else if (node instanceof Reciprocal reciprocal) {
            return new Reciprocal(column, resolve(reciprocal.operand()));
        }
        List<Expression> children = new ArrayList<>(node.children());
        children.replaceAll(this::resolve);
        return node instanceof Sum
                ? new Sum(column, children)
                : node instanceof Product ? new Product(column, children) : node;
    }

    private Bracket resolveBracket(Bracket bracket) {
        Name first = bracket.labels().get(0);
        if (bracket.labels().size() > 1 || isShort(first.name()) || declared.contains(first.name())) {
            bracket.labels().forEach(name -> label(name.column(), name.name()));
            return bracket;
        }
        return new Bracket(bracket.column(), sideBySide(first.name(), first.column(), bracket.column()));
    }

    private static boolean isShort(String label) {
        return SHORT_LABEL.matcher(label).matches();
    }

    /** Labels of one character, each with its primes. */
    private List<Name> sideBySide(String labels, int column, int blamedColumn) {
        firstCompactColumn = firstCompactColumn > 0 ? firstCompactColumn : blamedColumn;
        Budget.charge(labels.length(), (double) Vocabulary.BYTES_PER_TOKEN * labels.length());
        return SHORT_LABEL
                .matcher(labels)
                .results()
                .map(found -> label(column + found.start(), found.group()))
                .toList();
    }

    /** A wedge is a meet, but between single points the exterior product, since points have no other. */
    private Expression resolveWedges(Call wedges) {
        boolean meets = wedges.function().equals("∧");
        List<Expression> operands = new ArrayList<>(wedges.children());
        operands.replaceAll(operand -> spanned(operand, meets));
        boolean points = operands.stream().allMatch(Name.class::isInstance);
        return new Call(wedges.column(), meets && !points ? MEET : JOIN, operands);
    }

    /** Beside a wedge, ab is the line through a and b. In a join, 12 is rather a point than a line. */
    private Expression spanned(Expression operand, boolean inMeet) {
        List<Expression> factors = operand instanceof Product ? operand.children() : List.of(operand);
        String labels = factors.stream()
                .map(factor -> factor instanceof Name name
                        ? name.name()
                        : factor instanceof Literal digits ? digits.text() : "?")
                .collect(Collectors.joining());
        boolean compact = labels.matches("[A-Za-z']++") || (inMeet && labels.matches("[1-9']++"));
        return compact && !isShort(labels) && !declared.contains(labels)
                ? new Call(operand.column(), JOIN, List.copyOf(sideBySide(labels, operand.column(), operand.column())))
                : resolveArgument(operand);
    }

    private Expression resolveCall(Call call) {
        if ("∧∨".contains(call.function())) {
            return resolveWedges(call);
        }
        if (call.function().equals("E") && call.children().size() == 1) {
            int order = Constants.exponent(call.children().get(0));
            if (order > 0) {
                return new RootOfUnity(call.column(), order);
            }
        }
        String function = call.function().toLowerCase(Locale.ROOT);
        if (!function.equals(JOIN) && !function.equals(MEET)) {
            throw PlacedFault.invalid(
                    call.column(), Excerpt.of(call.function()) + "(...) is unknown. Use join(...) and meet(...).");
        }
        List<Expression> arguments = new ArrayList<>(call.children());
        arguments.replaceAll(this::resolveArgument);
        return new Call(call.column(), function, arguments);
    }

    private Expression resolveArgument(Expression argument) {
        Expression resolved =
                argument instanceof Literal literal ? label(literal.column(), literal.text()) : resolve(argument);
        if (isNumber(resolved)) {
            throw PlacedFault.invalid(
                    argument.column(), "This is a number, not a point. To add or scale points, name them by letters.");
        }
        return resolved;
    }

    private static Name label(int column, String text) {
        return new Name(column, PlacedFault.at(column, () -> requireLabel(text)));
    }
}
