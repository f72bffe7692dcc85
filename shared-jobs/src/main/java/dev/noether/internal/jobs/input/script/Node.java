package dev.noether.internal.jobs.input.script;

import java.util.List;

/** An expression of a script, before any name has a meaning. */
sealed interface Node {
    /** As a bracket, stands for Julia's {@code [a b; c d]}, whose items are its rows. */
    char ROWS = ';';

    record Numeral(String text) implements Node {}

    record Name(String name) implements Node {}

    record Quoted(String content) implements Node {}

    /** Two or more cycles side by side. A single one looks like any tuple. */
    record CycleProduct(List<Node> cycles) implements Node {}

    record Enclosed(char bracket, List<Node> items) implements Node {}

    /** A call, an index or a list of variables: {@code f(a)}, {@code L[1]}, {@code QQ[x,y]}, {@code P<x,y>}. */
    record Applied(Node head, char bracket, List<Node> arguments) implements Node {}

    record Member(Node owner, String name) implements Node {}

    /** A sum or a product, flat so that length costs no depth. Sign i stands before operand i. */
    record Chain(List<String> signs, List<Node> operands) implements Node {}

    record Binary(String sign, Node left, Node right) implements Node {}
}
