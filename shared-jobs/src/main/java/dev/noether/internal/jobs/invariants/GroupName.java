package dev.noether.internal.jobs.invariants;

import dev.noether.algebra.group.PermutationGroup;
import dev.noether.algebra.group.TransitiveGroups;
import dev.noether.algebra.notation.internal.Excerpt;
import dev.noether.internal.jobs.ErrorCode;
import dev.noether.internal.jobs.Refusal;
import dev.noether.internal.jobs.input.VariableNames;
import java.math.BigInteger;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A permutation group by its usual name.
 *
 * @param family S, A, C, D, or T for the table of transitive groups
 * @param number the k of nTk; otherwise 0
 */
public record GroupName(char family, int degree, int number) {
    private static final Pattern DECORATION = Pattern.compile("[\\s_{}()$]");
    private static final Pattern LABEL = Pattern.compile("(\\d{1,9})T(\\d{1,9})");
    private static final Pattern SERIES =
            Pattern.compile("(S|SYM|SYMMETRIC|A|ALT|ALTERNATING|C|Z|CYCLIC|D|DIH|DIHEDRAL)(?:GROUP)?(\\d++)");

    /** Whether the text has the form of such a name. */
    public static boolean isOne(String typed) {
        String text = bare(typed);
        return LABEL.matcher(text).matches() || SERIES.matcher(text).matches();
    }

    private static String bare(String typed) {
        return DECORATION
                .matcher(Normalizer.normalize(typed, Normalizer.Form.NFKC))
                .replaceAll("")
                .toUpperCase(Locale.ROOT);
    }

    /** Reads S4, s_4, Sym(4), 7T5 and the like. */
    static GroupName parse(String typed, String pointer) {
        String text = bare(typed);
        Matcher label = LABEL.matcher(text);
        if (label.matches()) {
            return transitive(Integer.parseInt(label.group(1)), Integer.parseInt(label.group(2)), pointer);
        }
        Matcher series = SERIES.matcher(text);
        if (!series.matches() || new BigInteger(series.group(2)).signum() == 0) {
            throw Refusal.invalid(
                    pointer,
                    "No group is named '" + Excerpt.of(typed) + "'. In Sn, An, Cn and Dn, n counts the points.");
        }
        int degree = new BigInteger(series.group(2))
                .min(BigInteger.valueOf(Integer.MAX_VALUE))
                .intValue();
        VariableNames.requireCount(degree, pointer);
        return new GroupName(text.charAt(0) == 'Z' ? 'C' : text.charAt(0), degree, 0);
    }

    private static GroupName transitive(int degree, int number, String pointer) {
        if (degree < 1 || degree > TransitiveGroups.maxDegree()) {
            throw new Refusal(
                    degree < 1 ? ErrorCode.INVALID_INPUT : ErrorCode.UNSUPPORTED,
                    "The table of transitive groups has the degrees 1 to " + TransitiveGroups.maxDegree()
                            + ". Give this group by its generators.",
                    pointer);
        }
        if (number < 1 || number > TransitiveGroups.count(degree)) {
            throw Refusal.invalid(
                    pointer,
                    "The transitive groups of degree " + degree + " are " + degree + "T1 to " + degree + "T"
                            + TransitiveGroups.count(degree) + ".");
        }
        return new GroupName('T', degree, number);
    }

    PermutationGroup group() {
        return switch (family) {
            case 'S' -> PermutationGroup.symmetric(degree);
            case 'A' -> PermutationGroup.alternating(degree);
            case 'C' -> PermutationGroup.cyclic(degree);
            case 'D' -> PermutationGroup.dihedral(degree);
            default -> TransitiveGroups.get(degree, number).group();
        };
    }

    @Override
    public String toString() {
        return family == 'T' ? degree + "T" + number : String.valueOf(family) + degree;
    }
}
