package dev.noether.algebra.notation.internal;

import dev.noether.algebra.field.Rational;
import dev.noether.algebra.notation.internal.Expression.Bracket;
import dev.noether.algebra.notation.internal.Expression.Call;
import dev.noether.algebra.notation.internal.Expression.Literal;
import dev.noether.algebra.notation.internal.Expression.Name;
import dev.noether.algebra.notation.internal.Expression.Negation;
import dev.noether.algebra.notation.internal.Expression.Power;
import dev.noether.algebra.notation.internal.Expression.Product;
import dev.noether.algebra.notation.internal.Expression.Reciprocal;
import dev.noether.algebra.notation.internal.Expression.RootOfUnity;
import dev.noether.algebra.notation.internal.Expression.SquareRoot;
import dev.noether.algebra.notation.internal.Expression.Sum;
import dev.noether.algebra.notation.internal.Token.Category;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Recursive descent over sums, products (with or without a sign), powers and equations. */
public final class ExpressionParser {
    private static final Pattern LABEL = Pattern.compile("[^\\s\\h,]+");
    private static final int WORK_PER_TEXT = 6;
    private static final int BYTES_PER_TEXT = 150;
    private static final double CHARACTERS_PER_UNIT = 32;

    private final Lexer lexer;
    private final Vocabulary vocabulary;
    private Token token;
    private int depth;

    private ExpressionParser(String text, Vocabulary vocabulary) {
        this.lexer = new Lexer(text, vocabulary);
        this.vocabulary = vocabulary;
        this.token = lexer.next();
    }

    /** An equation is read as its left side minus its right. */
    public static Expression parse(String text, Vocabulary vocabulary) {
        Budget.charge(WORK_PER_TEXT + text.length() / CHARACTERS_PER_UNIT, BYTES_PER_TEXT);
        ExpressionParser parser = new ExpressionParser(text, vocabulary);
        if (parser.at(Category.END)) {
            throw PlacedFault.invalid(1, "The expression is empty. Write 0 for zero, or leave it out.");
        }
        Expression whole = parser.sum();
        if (parser.at(Category.EQUALS)) {
            whole = new Sum(
                    whole.column(), List.of(whole, new Negation(parser.take().column(), parser.sum())));
        }
        if (!parser.at(Category.END)) {
            throw parser.unexpected(parser.at(Category.CLOSE) ? "an opening parenthesis earlier" : "an operator");
        }
        return whole;
    }

    private boolean at(Category category) {
        return token.category() == category;
    }

    private Token take() {
        Token taken = token;
        token = lexer.next();
        return taken;
    }

    private PlacedFault unexpected(String wanted) {
        return PlacedFault.invalid(token.column(), "Found " + token.described() + " but expected " + wanted + ".");
    }

    private Expression sum() {
        Expression first = wedges();
        if (!at(Category.PLUS) && !at(Category.MINUS)) {
            return first;
        }
        List<Expression> terms = new ArrayList<>(List.of(first));
        while (at(Category.PLUS) || at(Category.MINUS)) {
            Token sign = take();
            terms.add(sign.category() == Category.MINUS ? new Negation(sign.column(), wedges()) : wedges());
        }
        return new Sum(first.column(), terms);
    }

    /** Meets, or joins. Books differ on which binds tighter, so a mixture needs parentheses. */
    private Expression wedges() {
        Expression first = product();
        if (!at(Category.WEDGE)) {
            return first;
        }
        Token sign = token;
        List<Expression> operands = new ArrayList<>(List.of(first));
        while (at(Category.WEDGE)) {
            if (!token.text().equals(sign.text())) {
                throw PlacedFault.invalid(
                        token.column(), "Put parentheses where a meet and a join stand side by side.");
            }
            take();
            operands.add(product());
        }
        return new Call(sign.column(), sign.text(), operands);
    }

    private Expression product() {
        List<Expression> factors = new ArrayList<>(List.of(factor()));
        while (true) {
            switch (token.category()) {
                case TIMES -> {
                    take();
                    factors.add(factor());
                }
                case DIVIDE -> factors.add(new Reciprocal(take().column(), factor()));
                case NAME, OPEN, ROOT, FUNCTION, FRACTION, BRACKET -> factors.add(factor());
                default -> {
                    return factors.size() == 1
                            ? factors.get(0)
                            : new Product(factors.get(0).column(), List.copyOf(factors));
                }
            }
        }
    }

    private Expression factor() {
        descend();
        Expression factor;
        if (at(Category.PLUS) || at(Category.MINUS)) {
            Token sign = take();
            factor = sign.category() == Category.MINUS ? new Negation(sign.column(), factor()) : factor();
        } else {
            factor = raised(atom());
        }
        depth--;
        return factor;
    }

    private void descend() {
        if (++depth > InputLimits.NESTING) {
            throw PlacedFault.tooLarge(
                    token.column(), "The expression is nested over " + InputLimits.NESTING + " deep. Flatten it.");
        }
    }

    private Expression raised(Expression base) {
        if (at(Category.SUPERSCRIPT)) {
            Token digits = take();
            return new Power(digits.column(), base, Constants.exponent(Constants.literal(digits, true)));
        }
        return at(Category.POWER) ? new Power(take().column(), base, Constants.exponent(factor())) : base;
    }

    private Expression atom() {
        return switch (token.category()) {
            case NUMBER -> Constants.literal(take(), vocabulary.isLimited());
            case NAME -> named(take());
            case OPEN -> parenthesised();
            case BRACKET -> bracket(take());
            case ROOT ->
                new SquareRoot(take().column(), Constants.rational(operand(), "The argument of a square root"));
            case FUNCTION -> {
                Token function = take();
                Expression angle = operand();
                lexer.endAngle();
                yield Angles.value(function.text(), angle, function.column());
            }
            case FRACTION -> {
                int column = take().column();
                Expression numerator = operand();
                yield new Product(column, List.of(numerator, new Reciprocal(token.column(), operand())));
            }
            default -> throw unexpected("a number, a variable or '('");
        };
    }

    private Expression operand() {
        descend();
        Expression operand = atom();
        depth--;
        return operand;
    }

    private Expression parenthesised() {
        Token open = take();
        Expression inner = sum();
        close(open);
        return inner;
    }

    private void close(Token open) {
        String closing = open.text().equals("(") ? ")" : "}";
        if (at(Category.END)) {
            throw PlacedFault.invalid(
                    open.column(), "This " + open.described() + " is never closed. Add '" + closing + "'.");
        }
        if (!at(Category.CLOSE) || !token.text().equals(closing)) {
            throw unexpected("'" + closing + "'");
        }
        take();
    }

    private Expression named(Token name) {
        boolean applied = at(Category.OPEN) && token.text().equals("(");
        if (lexer.isInAngle() && name.text().equals("i")) {
            return new RootOfUnity(name.column(), 4);
        }
        if (applied && vocabulary.readsBrackets()) {
            return call(name);
        }
        if (applied && name.text().equals("E")) {
            return rootOfUnityOrProduct(name);
        }
        if (applied && vocabulary.isOpen() && !token.spaced()) {
            refuseFunctionOfVariable(name);
        }
        int order = vocabulary.isImaginaryUnit(name.text()) ? 4 : vocabulary.rootOrder(name.text());
        return order > 0 ? new RootOfUnity(name.column(), order) : new Name(name.column(), name.text());
    }

    private Expression rootOfUnityOrProduct(Token name) {
        Expression argument = parenthesised();
        if (vocabulary.declares("E") && !(argument instanceof Literal)) {
            return new Product(name.column(), List.of(new Name(name.column(), "E"), raised(argument)));
        }
        Rational order = Constants.rational(argument, "The n of E(n)");
        if (!order.isInteger() || order.signum() <= 0) {
            throw PlacedFault.invalid(argument.column(), "The n of E(n) must be a positive integer.");
        }
        return new RootOfUnity(name.column(), Constants.exponent(argument));
    }

    private void refuseFunctionOfVariable(Token name) {
        if (lexer.atLoneName()) {
            throw PlacedFault.invalid(
                    name.column(),
                    name.text() + "(...) could be a function or a product. Give the polynomial alone, or write *.");
        }
    }

    private Expression call(Token function) {
        Token open = take();
        List<Expression> arguments = new ArrayList<>(List.of(sum()));
        while (at(Category.COMMA)) {
            take();
            arguments.add(sum());
        }
        close(open);
        return new Call(function.column(), function.text(), arguments);
    }

    private Expression bracket(Token contents) {
        List<Name> labels = new ArrayList<>();
        for (Matcher label = LABEL.matcher(contents.text()); label.find(); ) {
            int column = contents.column() + 1 + label.start();
            vocabulary.countToken(column);
            labels.add(new Name(column, label.group()));
        }
        if (labels.isEmpty()) {
            throw PlacedFault.invalid(contents.column(), "This bracket is empty. List its points, as in [a,b,c].");
        }
        return new Bracket(contents.column(), labels);
    }
}
