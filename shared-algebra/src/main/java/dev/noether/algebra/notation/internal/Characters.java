package dev.noether.algebra.notation.internal;

import java.util.List;

/** What the characters of pasted mathematics stand for. */
public final class Characters {
    /** In the order of their code points, from alpha; the final sigma is a sigma. */
    private static final List<String> GREEK = List.of(
            "alpha", "beta", "gamma", "delta", "epsilon", "zeta", "eta", "theta", "iota", "kappa", "lambda", "mu", "nu",
            "xi", "omicron", "pi", "rho", "sigma", "sigma", "tau", "upsilon", "phi", "chi", "psi", "omega");

    private Characters() {}

    public static boolean isGreekName(String word) {
        return !word.isEmpty() && GREEK.contains(Character.toLowerCase(word.charAt(0)) + word.substring(1));
    }

    public static boolean isGreekLetter(char c) {
        return (c >= 'α' && c <= 'ω') || (c >= 'Α' && c <= 'Ω') || c == 'µ';
    }

    public static String greekName(char c) {
        if (c <= 'Ω' && c != 'µ') {
            String name = GREEK.get(c - 'Α');
            return Character.toUpperCase(name.charAt(0)) + name.substring(1);
        }
        return c == 'µ' ? "mu" : GREEK.get(c - 'α');
    }

    public static boolean isLetter(char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
    }

    public static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    /** Includes no-break and zero-width spaces, which web pages and word processors leave behind. */
    public static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\u200b' || c == '\ufeff';
    }

    /** The digit or sign that a raised character stands for, or 0. */
    static char fromSuperscript(char c) {
        int place = c < 128 ? -1 : "⁰¹²³⁴⁵⁶⁷⁸⁹⁻".indexOf(c);
        return place < 0 ? 0 : "0123456789-".charAt(place);
    }

    public static boolean isSubscript(char c) {
        return c >= '₀' && c <= '₉';
    }

    public static char fromSubscript(char c) {
        return (char) ('0' + c - '₀');
    }

    public static boolean isPrime(char c) {
        return c == '\'' || c == '′' || c == '’';
    }

    /** The ASCII form of a typographic operator; any other character stays. */
    public static char plain(char c) {
        return switch (c) {
            case '−', '–', '—', '‐', '‑', '‒', '－' -> '-';
            case '·', '×', '⋅', '∙', '∗', '•' -> '*';
            case '÷', '⁄', '∕' -> '/';
            case '＋' -> '+';
            case 'ˆ' -> '^';
            default -> c;
        };
    }
}
