package dev.noether.internal.cli.commands;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.noether.algebra.Progress;
import dev.noether.internal.jobs.Catalog;
import dev.noether.internal.jobs.Kind;
import dev.noether.internal.jobs.PartCache;
import dev.noether.internal.jobs.Request;
import dev.noether.internal.jobs.Solution;
import dev.noether.internal.jobs.Solver;
import dev.noether.internal.jobs.format.Format;
import dev.noether.internal.jobs.format.Formats;
import dev.noether.internal.jobs.input.Requests;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** An export, pasted back, asks the question that it answers. */
class RoundTripTest {
    private static final List<String> AWKWARD = List.of(
            "{kind: 'groebner.basis', input: {polynomials: ['x^2-I*y', '3', '0'], order: 'lex', certify: true}}",
            "{kind: 'groebner.basis', input: {polynomials: ['ring^2-E*x_1', 'I*R-o1'], variables: 'ring,E,x_1,I,R,o1'}}",
            "{kind: 'groebner.basis', input: {polynomials: ['zeta5^2-E(5)*y'], variables: 'zeta5,y', order: 'grlex'}}",
            "{kind: 'groebner.basis', input: {polynomials: ['x-t^2', 'y-t^3'], order: {blocks: [['t'], ['y', 'x']]}, field: 7}}",
            "{kind: 'groebner.basis', input: {polynomials: ['x^2-y*z'], order: {weights: [1,2,3]}, field: 'GF(2^127-1)'}}",
            "{kind: 'groebner.basis', input: {polynomials: ['x^2-w*y', 'w'], field: 'QQ[w]/(w^3-2)'}}",
            "{kind: 'groebner.basis', input: {polynomials: ['x^2-a*y+1'], field: 'GF(9)'}}",
            "{kind: 'groebner.basis', input: {polynomials: ['x^2-y/(s+t)'], field: 'QQ(s,t)'}}",
            "{kind: 'groebner.reduce', input: {polynomials: ['(x+y+z+1)^8'], targets: ['1', '-1/2']}}",
            "{kind: 'groebner.hilbert', input: {polynomials: ['x^2-y'], weights: [1,2], terms: 3}}",
            "{kind: 'invariants.molien', input: {group: 'Q8'}}",
            "{kind: 'invariants.molien', input: {group: '[[-1]]', variables: 't'}}",
            "{kind: 'invariants.molien', input: {group: '[[0,-1],[1,0]]', field: 7, variables: 'v,u'}}",
            "{kind: 'invariants.generators', input: {group: '1/7(1,3)'}}",
            "{kind: 'invariants.reynolds', input: {group: '(1,2), (3,4)', polynomial: 'a*b+c*d^2', field: 5}}");

    static Stream<String> requests() {
        return Stream.concat(Catalog.all().stream().map(Kind::exampleRequest), AWKWARD.stream());
    }

    @ParameterizedTest
    @MethodSource("requests")
    void everyExportReadsBackAsItsQuestion(String typed) throws IOException {
        Request asked = Requests.one(typed.getBytes(UTF_8));
        Solution solution = new Solver().solve(asked.kind().name(), asked.input(), Progress.NONE, PartCache.NONE);

        for (Format format : Format.values()) {
            if (format != Format.JSON && format != Format.TEXT) {
                StringWriter export = new StringWriter();
                Formats.write(solution, format, export);
                Request pasted = Requests.one(export.toString().getBytes(UTF_8));

                assertThat(pasted.kind().name() + pasted.input())
                        .as("%s", format)
                        .isEqualTo(asked.kind().name() + asked.input());
                assertThat(pasted.warnings()).as("%s", format).isEmpty();
            }
        }
    }
}
