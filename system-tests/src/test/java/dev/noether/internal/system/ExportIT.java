package dev.noether.internal.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs exported results in the systems they are for, and has each system confirm the answer to the exported question. */
@Tag("extended")
class ExportIT {
    /** Ideals in awkward rings. */
    private static final List<String> BASES = requests(
            "groebner.basis",
            "variables: 'ring, end, E, X, pi, lambda, R, o1, if, x_1, x1, _a, K', polynomials: 'ring*end-2*E, X*pi+3*lambda*R-o1, if^2-5*x_1*_a+x1*K'",
            "polynomials: 'x^2+E(5)*y/3, y^2-sqrt(5)'",
            "polynomials: '2*x*y-1, x^2-3', field: 'GF(2^127-1)', order: 'lex'",
            "polynomials: '3*x^2+y, 2*y^3-x*z^2', field: 32003, order: 'grlex'",
            "polynomials: '2*x^2-y^3, 3*z-x*y', order: {weights: [3, 1, 7]}",
            "polynomials: 'w*x^2-y^3+z, 3*z^2-x*y*w', order: {weights: [2, 2, 0, 1]}",
            "variables: 'x t y', polynomials: '2*t-x^2, 3*t^2-y', order: {blocks: ['t', 'x, y']}",
            "polynomials: '7*x-y^100000-123456789012345678901234567890', order: 'lex'",
            "polynomials: '3*(w+x+y+z+1)^9'",
            "polynomials: 'x^2*y-a*x+1, y^3-(a+1)*x*y+a^2', field: 'QQ[a]/(a^3-2)'",
            "polynomials: 'x^2-end*y, x*y-1/end', field: 'QQ[end]/(3*end^2-5)', order: 'lex'",
            "polynomials: 'x^2*y-a*x+1, y^3-(a+1)*x*y+a^2', field: 'GF(3)[a]/(a^2+1)'",
            "polynomials: '(s*t-2)*x+(s+1)*y, 3*t*y^2-s^2/2', field: 'QQ(s,t)'",
            "polynomials: '(t+1)*x^2-y, t^2*y^2-3*x', field: 'GF(7)(t)', order: 'lex'",
            "polynomials: '5'");

    /** None has the invariants of its transpose. */
    private static final List<String> GROUPS = requests(
            "invariants.presentation",
            "group: {matrices: [[[0, -1], [1, -1]]]}",
            "group: {matrices: [[['I', 1], [0, '-I']]]}",
            "group: {matrices: [[[2, 1], [0, 4]]]}, field: 7",
            "group: {matrices: [[[0, '-a'], ['a^2/2', -1]]]}, field: 'QQ[a]/(a^3-2)'",
            "group: {matrices: [[['a', 1], [0, '-a']]]}, field: 'GF(3)[a]/(a^2+1)'");

    private static final List<String> OTHER_GROUPS = requests(
            "invariants.presentation",
            "group: {permutations: ['(1,2,3)'], degree: 4}",
            "group: {name: 'D4'}",
            "group: {diagonal: {orders: [5], weights: [[1, 2]]}}");

    private static final String TITLE = "(?m)^(?=\\S+ \\S+, computed by Noether$)";

    @TempDir
    Path directory;

    private static List<String> requests(String kind, String... inputs) {
        return Stream.of(inputs)
                .map(input -> "{kind: '" + kind + "', input: {" + input + "}}\n")
                .toList();
    }

    /** The bases and the groups, each followed by its check, and then every example. */
    private static List<String> scripts(String format, String basisCheck, String groupCheck) throws IOException {
        List<String> arguments = new ArrayList<>(List.of("run", "--format", format, "-"));
        try (Stream<Path> files = Files.list(Shell.CHECKOUT.resolve("examples"))) {
            files.map(Path::toString)
                    .filter(name -> name.endsWith(".json"))
                    .sorted()
                    .forEach(arguments::add);
        }
        String all = Shell.run(Shell.noether(arguments.toArray(String[]::new)), String.join("", checked()))
                .successfulOutput();
        List<String> scripts = new ArrayList<>(List.of(all.split(TITLE)));
        assertThat(scripts).hasSizeGreaterThanOrEqualTo(checked().size() + arguments.size() - 4);
        for (int i = 0; i < checked().size(); i++) {
            scripts.set(i, scripts.get(i) + (i < BASES.size() ? basisCheck : groupCheck) + "\n");
        }
        return scripts;
    }

    private static List<String> checked() {
        return Stream.of(BASES, GROUPS, OTHER_GROUPS).flatMap(List::stream).toList();
    }

    private String run(String script, String file, String... command) throws IOException {
        ProcessBuilder process = Shell.command(command[0]).directory(directory.toFile());
        process.command().addAll(List.of(command).subList(1, command.length));
        process.command().add(Files.writeString(directory.resolve(file), script).toString());
        Shell.Outcome outcome = Shell.run(process);
        return outcome.successfulOutput() + outcome.err();
    }

    @Test
    void singularConfirmsThem() throws IOException {
        Peers.require("Singular");
        String basisCheck =
                """
                int good = attrib(resultBasis, "isSB"); ideal own = std(I); int i;
                for (i = 1; i <= ncols(resultBasis); i++) { good = good && leadcoef(resultBasis[i]) == 1; }
                good && size(reduce(own, resultBasis)) == 0 && size(reduce(resultBasis, own)) == 0;""";
        String groupCheck =
                """
                map g = R, ideal(G[1] * transpose(matrix(maxideal(1))));
                int good = matrix(g(resultGenerators)) == matrix(resultGenerators);
                setring S; good && homog(resultRelations) && deg(var(nvars(S))) == resultDegrees[nvars(S)];""";
        StringBuilder printed = new StringBuilder();
        for (String script : scripts("singular", basisCheck, groupCheck)) {
            assertThat(script).doesNotContain("poly(");
            printed.append(run(script + "quit;\n", "script", "Singular", "-q"));
        }
        assertThat(printed).hasToString("1\n".repeat(checked().size()));
    }

    @Test
    void macaulay2ConfirmsThem() throws IOException {
        Peers.require("M2");
        List<String> scripts = scripts(
                "macaulay2",
                "print(all(resultBasis, f -> leadCoefficient f == 1) and I == ideal resultBasis and gens I % resultIdeal == 0);",
                """
                act = map(ring first resultGenerators, ring first resultGenerators, transpose(G#0 * transpose vars ring first resultGenerators));
                print(all(resultGenerators, f -> act f == f) and all(resultRelations, isHomogeneous));""");

        assertThat(run(String.join("clearAll\n", scripts), "script", "M2", "--script"))
                .isEqualTo("true\n".repeat(checked().size()));
    }

    @Test
    void sageConfirmsThem() throws IOException {
        Peers.requireSage();
        List<String> scripts = scripts(
                "sage",
                "print(set(I.groebner_basis()) == set(resultBasis))",
                """
                g = G[0] if isinstance(G, list) else G.gen(0).matrix()
                images = list(g * vector(R.gens()))
                print(g^resultGroupOrder == 1 and all(f(images) == f for f in resultGenerators)
                      and all(f.is_homogeneous() for f in resultRelations))""");

        assertThat(run(String.join("", scripts), "script.sage", "sage"))
                .isEqualTo("True\n".repeat(checked().size()));
    }

    @Test
    void gapConfirmsThem() throws IOException {
        Peers.require("gap");
        List<String> scripts = scripts(
                "gap",
                "Print(ForAll(resultBasis, IsRationalFunction), \"\\n\");",
                """
                vars := IndeterminatesOfPolynomialRing(R);; g := G.1;;
                if IsPerm(g) then images := Permuted(vars, g); else images := g * vars; fi;
                Print(Size(G) = resultGroupOrder and ForAll(resultGenerators, f -> Value(f, vars, images) = f), "\\n");""");

        assertThat(run(String.join("", scripts) + "QUIT;\n", "script", "gap", "-q", "-A", "--quitonbreak"))
                .isEqualTo("true\n".repeat(checked().size()));
    }

    @Test
    void latexTypesetsADocumentAndAllFragmentsInAPaper() throws IOException {
        Peers.require("pdflatex");
        String document = scripts("latex", "", "").get(0);
        String fragments = String.join("", scripts("latex-fragment", "", ""));
        String paper = document.replace("\\end{document}", fragments + "\\end{document}");

        assertThat(run(paper, "paper.tex", "pdflatex", "-halt-on-error", "-interaction=nonstopmode"))
                .contains("Output written");
    }
}
