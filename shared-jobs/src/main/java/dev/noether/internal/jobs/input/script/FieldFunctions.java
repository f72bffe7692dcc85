package dev.noether.internal.jobs.input.script;

import dev.noether.algebra.field.CyclotomicField;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.field.RationalField;
import dev.noether.algebra.internal.arithmetic.Primes;
import dev.noether.algebra.notation.Notation;
import dev.noether.algebra.notation.internal.Budget;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import dev.noether.internal.jobs.ErrorCode;
import dev.noether.internal.jobs.Refusal;
import dev.noether.internal.jobs.input.PrimePower;
import dev.noether.internal.jobs.input.script.Value.Formula;
import dev.noether.internal.jobs.input.script.Value.Quotient;
import dev.noether.internal.jobs.input.script.Value.Ring;
import dev.noether.internal.jobs.input.script.Value.Text;
import dev.noether.internal.jobs.input.script.Value.Unreadable;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The functions that build fields. */
final class FieldFunctions {
    private static final String DEFAULT_GENERATOR = "a";
    private static final Pattern PRIME_FIELD = Pattern.compile("QQ|GF\\(\\d++\\)");
    private static final int WORK_PER_FIELD = 2_000;

    private FieldFunctions() {}

    static Optional<Value> of(Arguments call) {
        Value field =
                switch (call.name()) {
                    case "rationals", "rationalfield" -> Ring.field("QQ");
                    case "integers", "integerring", "zmod", "integermodring", "zmodnz" ->
                        call.values().isEmpty() ? Ring.field("ZZ") : residues(call.get(0), call.scope());
                    case "gf", "finitefield", "galoisfield" -> finite(call);
                    case "cyclotomicfield", "cf" -> cyclotomic(call.firstInteger());
                    case "universalcyclotomicfield", "algebraicclosure" -> Ring.NONE;
                    case "realfield", "complexfield" -> Ring.field(call.function());
                    case "quadraticfield" -> quadratic(call);
                    case "numberfield", "extension", "ext", "algebraicextension" -> extension(call);
                    case "tofield" -> toField(call);
                    case "frac", "fractionfield", "fieldoffractions" -> fractions(call, call.required(Ring.class));
                    case "functionfield", "rationalfunctionfield" -> fractions(call, RingFunctions.ring(call));
                    case "quo", "quotientring" -> quotient(call.required(Ring.class), call.get(1), call.scope());
                    case "primitiveelement", "rootofdefiningpolynomial" ->
                        ListFunctions.generator(call.required(Ring.class), 0, call.scope());
                    default -> null;
                };
        return Optional.ofNullable(field);
    }

    private static Ring cyclotomic(int order) {
        return Ring.field("QQ(E(" + order + "))", "E(" + order + ")");
    }

    /** The integers modulo a prime power are no field, so their name must not become GF(q). */
    static Ring residues(Value modulus, Scope scope) {
        BigInteger n = Arguments.largeInteger(modulus, scope);
        return Ring.field(PrimePower.isProper(n) ? "the integers modulo " + n : "GF(" + n + ")");
    }

    private static Ring finite(Arguments call) {
        if (call.option("modulus").isPresent()) {
            Ring prime = Ring.field("GF("
                    + PrimePower.of(call.firstInteger())
                            .orElseThrow(call::misfit)
                            .prime() + ")");
            return extension(prime, Arguments.formulas(call.option("modulus").get(), call.scope()), call);
        }
        List<Value> numbers =
                call.values().stream().filter(Arguments::isInteger).toList();
        if (numbers.isEmpty() || call.all(Formula.class).size() > numbers.size()) {
            throw call.misfit();
        }
        BigInteger base = Arguments.largeInteger(numbers.get(0), call.scope());
        int exponent = numbers.size() > 1 ? Arguments.integer(numbers.get(1), call.scope()) : 1;
        if (exponent == 1 && !PrimePower.isProper(base)) {
            return Ring.field("GF(" + base + ")", "1");
        }
        return galois(exponent == 1 ? base.toString() : base + "^" + exponent, generator(call), call.scope());
    }

    /** All the systems take Conway's polynomial, as Noether does. */
    static Ring galois(String size, String generator, Scope scope) {
        String name = "GF(" + size + (generator.equals(DEFAULT_GENERATOR) ? "" : "," + generator) + ")";
        return named(Ring.field(name, generator), scope);
    }

    /** Macaulay2 and Singular let the generators of a new field be used at once. */
    private static Ring named(Ring field, Scope scope) {
        if (scope.language().isOneOf(Language.MACAULAY2, Language.SINGULAR)) {
            field.generators().stream().filter(Formula::isName).forEach(name -> scope.bind(name.text(), name));
        }
        return field;
    }

    private static String generator(Arguments call) {
        String name = call.names().stream()
                .findFirst()
                .or(() -> call.option("name", "names", "variable").flatMap(Arguments::word))
                .or(() -> call.first(Text.class).map(Text::content))
                .orElse(DEFAULT_GENERATOR);
        return call.scope().usersName(name.isBlank() ? DEFAULT_GENERATOR : name);
    }

    private static String renamed(String text, String from, String to) {
        Budget.charge(text.length(), (double) text.length() * to.length());
        return text.replaceAll("(?<!\\w)" + Pattern.quote(from) + "(?![\\w(])", Matcher.quoteReplacement(to));
    }

    private static Ring quadratic(Arguments call) {
        String name = generator(call);
        return Ring.field(
                "QQ[" + name + "]/(" + name + "^2-("
                        + call.required(Formula.class).text() + "))",
                name);
    }

    private static Ring extension(Arguments call) {
        List<Formula> modulus = call.all(Formula.class);
        Ring base = call.first(Ring.class).orElseGet(() -> Ring.widest(modulus));
        return extension(base.isPlain() ? Ring.field("QQ") : base, modulus, call);
    }

    private static Ring extension(Ring base, List<Formula> modulus, Arguments call) {
        List<String> unknowns = RingFunctions.symbols(modulus);
        if (modulus.size() != 1 || unknowns.size() != 1) {
            throw call.misfit();
        }
        String name = generator(call);
        call.scope().use(Ring.NONE);
        return extension(base, name, renamed(modulus.get(0).text(), unknowns.get(0), name), call.scope());
    }

    /** Under the name zeta8, a root of the eighth cyclotomic polynomial is E(8). */
    static Ring extension(Ring base, String generator, String modulus, Scope scope) {
        if (!PRIME_FIELD.matcher(base.field()).matches()) {
            throw scope.refusal(ErrorCode.UNSUPPORTED, "Only QQ and GF(p) can be extended, and by one polynomial.");
        }
        Optional<Integer> order = base.field().equals("QQ") ? rootOrder(generator, modulus, scope) : Optional.empty();
        return order.map(FieldFunctions::cyclotomic)
                .orElseGet(() -> Ring.field(base.field() + "[" + generator + "]/(" + modulus + ")", generator));
    }

    /** An export adds zeros to the name where a variable has it. */
    private static Optional<Integer> rootOrder(String generator, String modulus, Scope scope) {
        Matcher root = Pattern.compile("zeta_?([1-9]\\d{0,4})").matcher(generator);
        int order = root.matches() ? Integer.parseInt(root.group(1)) : 0;
        for (; order > 2; order = order % 10 == 0 ? order / 10 : 0) {
            if (isCyclotomic(order, generator, modulus, scope)) {
                return Optional.of(order);
            }
        }
        return Optional.empty();
    }

    private static boolean isCyclotomic(int order, String generator, String modulus, Scope scope) {
        Budget.spend(WORK_PER_FIELD + order);
        Polynomial<Rational> given = Refusal.at(
                scope.pointer(), () -> Notation.polynomial(PolynomialRing.of(RationalField.QQ, generator), modulus));
        if (given.degree() != Primes.totient(order)) {
            return false;
        }
        CyclotomicField field = Refusal.at(scope.pointer(), () -> new CyclotomicField(order));
        return field.isZero(Notation.number(field, renamed(modulus, generator, "E(" + order + ")")));
    }

    /** Whatever lies in a quotient ring is refused, unless the ring turns out to be a field. */
    static Value quotient(Ring ring, Value by, Scope scope) {
        List<Formula> relations = Arguments.formulas(QuestionFunctions.generated(by), scope);
        if (ring.field().equals("ZZ") && relations.size() == 1 && Arguments.isInteger(relations.get(0))) {
            Ring residues = ring.over(residues(relations.get(0), scope));
            return ring.variables().isEmpty() ? residues : scope.redeclare(residues);
        }
        if (scope.language().isOneOf(Language.MACAULAY2, Language.SINGULAR)) {
            ring.variables().forEach(name -> scope.bind(name, new Unreadable(inQuotient(scope))));
        }
        return new Quotient(ring, relations);
    }

    static Refusal inQuotient(Scope scope) {
        return scope.refusal(
                ErrorCode.UNSUPPORTED,
                "Quotient rings are not read. Add the relations to the ideal, in the polynomial ring.");
    }

    private static Ring toField(Arguments call) {
        Quotient quotient = call.required(Quotient.class);
        List<String> unknowns = quotient.ring().variables();
        if (unknowns.size() != 1 || quotient.relations().size() != 1) {
            throw call.misfit();
        }
        Scope scope = call.scope();
        Ring field = extension(
                quotient.ring(), unknowns.get(0), quotient.relations().get(0).text(), scope);
        scope.bind(unknowns.get(0), field.generators().get(0));
        scope.use(Ring.NONE);
        return field;
    }

    private static Ring fractions(Arguments call, Ring ring) {
        call.scope().use(Ring.NONE);
        Ring base = ring.isPlain() ? Ring.field("QQ") : ring;
        return ring.variables().isEmpty() ? base : parameters(base, ring.variables(), call.scope());
    }

    static Ring parameters(Ring base, List<String> names, Scope scope) {
        if (names.equals(List.of("i")) && base.field().equals("QQ")) {
            // QQ(i) would be the Gaussian numbers.
            return named(Ring.field("QQ(i) with a parameter i", "i"), scope);
        }
        return named(
                Ring.field(base.field() + "(" + String.join(",", names) + ")", names.toArray(String[]::new)), scope);
    }
}
