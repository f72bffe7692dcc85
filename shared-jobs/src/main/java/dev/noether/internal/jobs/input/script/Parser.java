package dev.noether.internal.jobs.input.script;

import dev.noether.algebra.notation.internal.Excerpt;
import dev.noether.algebra.notation.internal.InputLimits;
import dev.noether.internal.jobs.ErrorCode;
import dev.noether.internal.jobs.Refusal;
import dev.noether.internal.jobs.input.script.Node.Applied;
import dev.noether.internal.jobs.input.script.Node.Binary;
import dev.noether.internal.jobs.input.script.Node.Chain;
import dev.noether.internal.jobs.input.script.Node.CycleProduct;
import dev.noether.internal.jobs.input.script.Node.Enclosed;
import dev.noether.internal.jobs.input.script.Node.Member;
import dev.noether.internal.jobs.input.script.Node.Name;
import dev.noether.internal.jobs.input.script.Node.Numeral;
import dev.noether.internal.jobs.input.script.Node.Quoted;
import dev.noether.internal.jobs.input.script.Word.Category;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Recursive descent over the expressions of all the systems at once. */
final class Parser {
    /** Each level of a script takes many frames of the stack. */
    private static final int NESTING = InputLimits.NESTING / 2;

    private static final Set<String> RELATIONS = Set.of("=>", "->", "=", ":=", "==");
    private static final Set<String> PRODUCTS = Set.of("*", "/", "//", "%", "&&");
    private static final String OPENING = "([{<";
    private static final String CLOSING = ")]}>";

    private final List<Word> words;
    private final Scope scope;
    private final Language language;
    private int place;
    private int depth;

    /** Within Julia's square brackets a space separates entries. */
    private boolean inRow;

    private Parser(List<Word> words, Scope scope) {
        this.words = words;
        this.scope = scope;
        this.language = scope.language();
    }

    /** The expressions between the commas. */
    static List<Node> list(List<Word> words, Scope scope) {
        Parser parser = new Parser(words, scope);
        List<Node> items = new ArrayList<>();
        do {
            items.add(parser.expression());
        } while (parser.accept(",") && !parser.at(Category.END));
        if (!parser.at(Category.END)) {
            throw parser.unexpected();
        }
        return items;
    }

    private Word peek(int ahead) {
        return place + ahead < words.size() ? words.get(place + ahead) : new Word(Category.END, "", false, false);
    }

    private Word take() {
        Word taken = peek(0);
        place += taken.category() == Category.END ? 0 : 1;
        return taken;
    }

    private boolean at(Category category) {
        return peek(0).category() == category;
    }

    private boolean at(String sign) {
        return peek(0).is(sign);
    }

    private boolean accept(String sign) {
        boolean found = at(sign);
        place += found ? 1 : 0;
        return found;
    }

    private Refusal unexpected() {
        return scope.refusal(
                at(Category.END)
                        ? "The statement ends early. Close every bracket."
                        : "'" + Excerpt.of(peek(0).text()) + "' cannot be read here, in a script of " + language.title()
                                + ".");
    }

    private void descend() {
        if (++depth > NESTING) {
            throw scope.refusal(ErrorCode.TOO_LARGE, "The expression is nested over " + NESTING + " deep.");
        }
    }

    private Node expression() {
        int outer = depth;
        Node whole = relation();
        while (language == Language.MATHEMATICA && accept("//")) {
            descend();
            whole = new Applied(primary(), '[', List.of(whole));
        }
        depth = outer;
        return whole;
    }

    private Node relation() {
        Node left = range();
        boolean membership = at(Category.NAME) && peek(0).text().equals("in");
        if (!membership && !(at(Category.SIGN) && RELATIONS.contains(peek(0).text()))) {
            return left;
        }
        descend();
        Node relation = new Binary(take().text(), left, relation());
        depth--;
        return relation;
    }

    private Node range() {
        Node from = sum();
        boolean ranges = accept("..") || (language == Language.OSCAR && accept(":"));
        return ranges ? new Binary("..", from, sum()) : from;
    }

    private Node sum() {
        List<String> signs = new ArrayList<>(List.of("+"));
        List<Node> terms = new ArrayList<>(List.of(product()));
        while ((at("+") || at("-")) && !(inRow && peek(0).spaced() && !peek(1).spaced())) {
            signs.add(take().text());
            terms.add(product());
        }
        return chain(signs, terms);
    }

    private Node product() {
        int outer = depth;
        List<String> signs = new ArrayList<>(List.of("*"));
        List<Node> factors = new ArrayList<>(List.of(factor()));
        while (true) {
            if (language == Language.MACAULAY2 && at("[")) {
                // So ZZ/7[x] is a ring over ZZ/7.
                descend();
                Node ring = new Applied(chain(signs, factors), '[', enclosed().items());
                signs = new ArrayList<>(List.of("*"));
                factors = new ArrayList<>(List.of(ring));
            } else if (atProductSign() || atSilentFactor()) {
                signs.add(atProductSign() ? take().text() : "*");
                factors.add(factor());
            } else {
                depth = outer;
                return chain(signs, factors);
            }
        }
    }

    private static Node chain(List<String> signs, List<Node> operands) {
        return operands.size() == 1 ? operands.get(0) : new Chain(signs, operands);
    }

    private boolean atProductSign() {
        return at(Category.SIGN) && PRODUCTS.contains(peek(0).text()) && !(at("//") && language != Language.OSCAR);
    }

    /** Mathematica needs no sign between factors, and nobody writes one after a number. */
    private boolean atSilentFactor() {
        if (language == Language.MATHEMATICA) {
            return at(Category.NAME) || at(Category.NUMBER) || at("(") || at("{");
        }
        return words.get(place - 1).category() == Category.NUMBER
                && (at("(") || (at(Category.NAME) && !peek(0).text().equals("in")))
                && !(peek(0).spaced() && (inRow || peek(0).opensLine()));
    }

    private Node factor() {
        descend();
        Node factor = at("-") || at("+") ? new Chain(List.of(take().text()), List.of(factor())) : power();
        depth--;
        return factor;
    }

    private Node power() {
        Node base = postfix();
        if (language == Language.OSCAR && base instanceof Numeral && atSilentFactor()) {
            // In Julia a literal coefficient binds tighter than * and /.
            return new Chain(List.of("*", "*"), List.of(base, factor()));
        }
        if (accept("^") || accept("**")) {
            return new Binary("^", base, factor());
        }
        if (accept("!")) {
            return new Applied(base, '(', List.of(factor()));
        }
        return base instanceof Name && atBareArgument() ? new Applied(base, '(', List.of(factor())) : base;
    }

    /** Macaulay2's {@code gens gb I}, and Mathematica's {@code f @ x}. */
    private boolean atBareArgument() {
        return language == Language.MACAULAY2
                ? at(Category.NAME) || at(Category.NUMBER) || at(Category.STRING) || at("{")
                : language == Language.MATHEMATICA && accept("@");
    }

    private Node postfix() {
        int outer = depth;
        Node node = primary();
        while (!(node instanceof Numeral && !at("_")) && atSuffix(node)) {
            descend();
            node = suffixed(node);
        }
        depth = outer;
        return node;
    }

    private boolean atSuffix(Node node) {
        if (inRow && peek(0).spaced()) {
            return false;
        }
        return switch (language) {
            case MATHEMATICA -> at("[");
            case MACAULAY2 -> at("_") || at("#") || (at("(") && node instanceof Name);
            case MAGMA -> at("(") || at("[") || at(".") || at("<");
            default -> at("(") || at("[") || at(".") || at(":-");
        };
    }

    private Node suffixed(Node node) {
        if (accept("_") || accept("#")) {
            return new Applied(node, '_', List.of(primary()));
        }
        if (accept(":-")) {
            return primary();
        }
        if (accept(".") && !at("<")) {
            return new Member(node, take().text());
        }
        Enclosed arguments = enclosed();
        return arguments.bracket() == Node.ROWS
                ? new Applied(node, '[', List.of(arguments))
                : new Applied(node, arguments.bracket(), arguments.items());
    }

    private Node primary() {
        if (at(Category.SIGN)) {
            return signed();
        }
        if (at(Category.END)) {
            throw unexpected();
        }
        Word word = take();
        return switch (word.category()) {
            case NUMBER -> new Numeral(word.text());
            case STRING -> new Quoted(word.text());
            default -> new Name(word.text());
        };
    }

    private Node signed() {
        if (at(".") && peek(1).category() == Category.NUMBER) {
            return new Numeral("0" + take().text() + take().text());
        }
        if (at(":") && peek(1).category() == Category.NAME && accept(":")) {
            return new Quoted(take().text());
        }
        if (at("&") && (peek(1).is("+") || peek(1).is("*")) && accept("&")) {
            return new Applied(new Name(take().is("+") ? "sum" : "product"), '(', List.of(factor()));
        }
        if (at("~") && peek(1).category() == Category.NAME && accept("~")) {
            return new Name(take().text());
        }
        Enclosed first = enclosed();
        return isCycle(first) && at("(") ? cycles(first) : first;
    }

    private static boolean isCycle(Enclosed tuple) {
        return tuple.bracket() == '('
                && tuple.items().size() > 1
                && tuple.items().stream().allMatch(Numeral.class::isInstance);
    }

    private Node cycles(Enclosed first) {
        List<Node> cycles = new ArrayList<>(List.of(first));
        while (at("(")) {
            cycles.add(enclosed());
        }
        return new CycleProduct(cycles);
    }

    private Enclosed enclosed() {
        int kind = at(Category.SIGN) ? OPENING.indexOf(peek(0).text()) : -1;
        if (kind < 0) {
            throw unexpected();
        }
        take();
        boolean outerRow = inRow;
        inRow = language == Language.OSCAR && OPENING.charAt(kind) == '[';
        Enclosed whole = contents(OPENING.charAt(kind), String.valueOf(CLOSING.charAt(kind)));
        inRow = outerRow;
        return whole;
    }

    private Enclosed contents(char bracket, String closing) {
        List<Node> items = new ArrayList<>();
        while (!accept(closing)) {
            if (acceptSeparator()) {
                continue;
            }
            items.add(expression());
            if (inRow && items.size() == 1 && !at(",") && !at(closing)) {
                return rows(items.get(0));
            }
            if (!at(closing) && !acceptSeparator()) {
                throw unexpected();
            }
        }
        return new Enclosed(bracket, items);
    }

    /** Arguments are told apart by their types, so Magma's bar and the signs before options are commas. */
    private boolean acceptSeparator() {
        if (language == Language.MAGMA && (at(":") || at("|")) && peek(2).text().equals("in")) {
            throw scope.controlRefusal("in");
        }
        return accept(",")
                || (language == Language.MAGMA && (accept("|") || accept(":")))
                || (language == Language.OSCAR && !inRow && accept(";"));
    }

    private Enclosed rows(Node first) {
        List<Node> rows = new ArrayList<>();
        List<Node> row = new ArrayList<>(List.of(first));
        while (!accept("]")) {
            if (accept(";") || peek(0).opensLine()) {
                rows.add(new Enclosed('[', row));
                row = new ArrayList<>();
            }
            if (!at("]")) {
                row.add(expression());
            }
        }
        if (!row.isEmpty()) {
            rows.add(new Enclosed('[', row));
        }
        return new Enclosed(Node.ROWS, rows);
    }
}
