package dev.noether.internal.jobs.input.script;

import static dev.noether.internal.jobs.input.script.Language.GAP;
import static dev.noether.internal.jobs.input.script.Language.MACAULAY2;
import static dev.noether.internal.jobs.input.script.Language.MAGMA;
import static dev.noether.internal.jobs.input.script.Language.MAPLE;
import static dev.noether.internal.jobs.input.script.Language.MATHEMATICA;
import static dev.noether.internal.jobs.input.script.Language.OSCAR;
import static dev.noether.internal.jobs.input.script.Language.SAGE;
import static dev.noether.internal.jobs.input.script.Language.SINGULAR;

import dev.noether.algebra.notation.internal.Budget;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Tells the system from the way a text is written. The first signature that occurs decides. */
final class Signatures {
    private static final int HEAD = 20_000;
    private static final int TAIL = 2_000;
    private static final String START = "(?:^|;)[> \\t]{0,40}+";
    private static final String WRITTEN_NAME = "[\\w@']{1,60}+";

    /** A whole comment line, since its words may be any system's. */
    private static final Pattern REMARK = Pattern.compile("(?m)^[ \\t]{0,40}+(?://|--|#).*+");

    private record Signature(Language language, Pattern pattern) {
        Signature(Language language, String pattern) {
            this(language, Pattern.compile(pattern.replace(" ", "\\s{0,40}+"), Pattern.MULTILINE));
        }
    }

    /** Prompts, rings and questions, none of which a list of polynomials can hold. A space is any spacing. */
    private static final List<Signature> OF_SCRIPTS = List.of(
            new Signature(SAGE, "^ sage:"),
            new Signature(OSCAR, "^ julia>"),
            new Signature(GAP, "^ gap>"),
            new Signature(MACAULAY2, "^ i\\d{1,6}\\h:\\h"),
            new Signature(MATHEMATICA, "^ In\\[\\d{0,6}+] :="),
            new Signature(SINGULAR, START + "(?:ring\\h " + WRITTEN_NAME + " [=;]|LIB \")"),
            new Signature(OSCAR, "\\busing\\h Oscar|polynomial_ring\\(|\\) = (?:QQ|GF\\(\\d++\\)) \\[ [:\"]|_field\\("),
            new Signature(
                    OSCAR,
                    "\\w , (?:\\([\\w, ]{1,400}+\\)|\\w{1,60}+) = (?:PolynomialRing\\([^\\n]{0,400}\\)\\h*+(?:;|$)|QQ\\[ :)"),
            new Signature(
                    SAGE,
                    "\\w\\.<|(?<!:)= (?:PolynomialRing|polygens?|var)\\(|(?:QQ|ZZ|\\))\\[ '|QQ\\[ \"|from\\hsage"),
            new Signature(MAGMA, "> :=|\\b(?:Rationals|RationalField|Integers|IntegerRing)\\(\\)|\\bInvariantRing\\("),
            new Signature(
                    GAP, "\\b(?:Indeterminate|X) \\( (?:Rationals|Integers|GF|CF)|PolynomialRing\\( Rationals|;;"),
            new Signature(GAP, "PolynomialRing\\([^;\\[]{1,60}+\\[ \"|Monomial\\w{3,7}Ordering"),
            new Signature(MAGMA, ":= Polynomial(?:Ring|Algebra)\\("),
            new Signature(
                    MACAULAY2, "\\b(?:QQ|ZZ|ZZ / \\d++\\)?|kk|GF \\(?[\\d,^]++\\)?) \\[|\\b(?:needs|load)Package\\b"),
            new Signature(MACAULAY2, "\\btoField\\b|\\bMonomialOrder =>|\\bgens\\h gb\\b"),
            new Signature(MATHEMATICA, "\\b(?:GroebnerBasis|PolynomialReduce|Eliminate|N?Solve|SymmetricReduction)\\["),
            new Signature(
                    MAPLE, "\\bwith \\( [A-Z]|\\bGroebner(?:\\[|:-)|\\b(?:plex|tdeg|grlex|lexdeg|wdeg|galois) \\("),
            new Signature(MAPLE, "\\bPolynomialIdeal\\("),
            new Signature(MACAULAY2, START + "\\w{1,60}+ = [A-Za-z]\\w? \\[ [A-Za-z]"));

    /** Where a text is known to be a script, or to build a group, less will do. */
    private static final List<Signature> OF_FRAGMENTS = List.of(
            new Signature(SINGULAR, START + "(?:ideal|poly|matrix|intmat)\\h " + WRITTEN_NAME + " [=\\[]"),
            new Signature(
                    MAGMA,
                    "\\w <[^|>]{1,200}+\\||\\b(?:Sym|Alt|GL|SL)\\([^)]{1,60}+\\)!|\\b(?:GaloisGroup|ShephardTodd)\\("),
            new Signature(
                    MACAULAY2, "\\b(?:matrix|ideal) \\(? \\{|\\b(?:finite|diagonal)Action\\b|\\bpermutationMatrix\\b"),
            new Signature(MATHEMATICA, "\\b(?:[A-Z]\\w{0,40}Group|Cycles|Sqrt|Exp|DiagonalMatrix)\\[|= \\{"),
            new Signature(
                    OSCAR,
                    "(?<!\\.)\\b[a-z]{1,40}+_group\\(|\\bc?perm\\(|@perm|matrix\\([^\\[]{1,60}+\\[[^\\];\\[]{1,400}+;"),
            new Signature(MAPLE, "\\bPerm\\(|Group\\( \\{"),
            new Signature(GAP, "\\bGroup(?:WithGenerators|ByGenerators)? \\(|\\bIsPermGroup\\b|\\bPermList\\("),
            new Signature(MAGMA, ":= (?:\\w{0,40}Group|Sym|Alt|Matrix)\\("),
            new Signature(MAPLE, ":="),
            new Signature(SAGE, "(?:Group|[mM]atrix|[iI]deal|diag)\\("));

    private Signatures() {}

    static Optional<Language> ofScript(String text) {
        return first(OF_SCRIPTS, text);
    }

    static Optional<Language> ofFragment(String text) {
        return ofScript(text).or(() -> first(OF_FRAGMENTS, text));
    }

    private static Optional<Language> first(List<Signature> signatures, String text) {
        String ends = text.length() <= HEAD + TAIL
                ? text
                : text.substring(0, HEAD) + "\n" + text.substring(text.length() - TAIL);
        Budget.spend(signatures.size() + 2.0 * ends.length());
        String code = REMARK.matcher(ends).replaceAll("");
        return signatures.stream()
                .filter(signature -> signature.pattern().matcher(code).find())
                .map(Signature::language)
                .findFirst();
    }
}
