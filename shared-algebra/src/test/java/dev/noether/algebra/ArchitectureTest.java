package dev.noether.algebra;

import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.name;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.noether.algebra.field.Field;
import dev.noether.algebra.internal.arithmetic.ChineseRemainders;
import dev.noether.algebra.internal.arithmetic.PrimeSource;
import dev.noether.algebra.internal.arithmetic.Primes;
import dev.noether.algebra.internal.coefficients.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    private static final JavaClasses ALGEBRA = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("dev.noether.algebra");

    @ParameterizedTest
    @CsvSource({
        "internal.arithmetic, internal.univariate field polynomial linear groebner group invariant galois bracket notation",
        "internal.coefficients, polynomial linear groebner group invariant galois bracket notation",
        "internal.elimination, linear groebner group invariant galois bracket notation",
        "internal.modular, polynomial linear groebner group invariant galois bracket notation",
        "field, polynomial linear groebner group invariant galois bracket notation",
        "polynomial, groebner group invariant galois bracket notation",
        "linear, groebner group invariant galois bracket notation",
        "groebner, group invariant galois bracket notation",
        "group, groebner invariant galois bracket notation",
        "invariant, galois bracket notation",
        "galois, bracket notation",
        "bracket, invariant galois notation"
    })
    void aLayerKnowsNothingOfThoseAboveIt(String layer, String above) {
        noClasses()
                .that()
                .resideInAPackage(packageOf(layer))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(Arrays.stream(above.split(" "))
                        .map(ArchitectureTest::packageOf)
                        .toArray(String[]::new))
                .check(ALGEBRA);
    }

    @Test
    void noTwoPackagesFormACycleNestedOrNot() {
        slices().matching("dev.noether.(**)").should().beFreeOfCycles().check(ALGEBRA);
    }

    @Test
    void noAlgorithmAsksWhichFieldItHas() {
        List<String> asking = ALGEBRA.stream()
                .filter(type -> !type.getPackageName().endsWith(".field") && !type.isEquivalentTo(Words.class))
                .flatMap(type -> type.getInstanceofChecks().stream())
                .filter(check -> check.getRawType().getPackageName().endsWith(".field")
                        || check.getRawType().isAssignableTo(Number.class))
                .map(check -> check.getOwner().getFullName())
                .toList();
        assertThat(asking).isEmpty();
    }

    /** These ask whether p divides a number, or work in base p. The size of a field is {@link Field#size}. */
    @Test
    void theCharacteristicIsAskedOnlyWhereTheMathematicsNamesIt() {
        noClasses()
                .that()
                .resideOutsideOfPackage(packageOf("field"))
                .and()
                .haveNameNotMatching(
                        ".*\\.(AdjoinedFields|FieldRoots|LinearGroup|Subduction|Binomial|ParameterSearch|ReductiveAction|MultiwordRows)")
                .should()
                .callMethodWhere(target(name("characteristic")))
                .check(ALGEBRA);
    }

    @Test
    void onlyTheArithmeticLayerChoosesPrimesAndStartsPools() {
        noClasses()
                .that()
                .resideOutsideOfPackages(packageOf("internal"), packageOf("field"))
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(PrimeSource.class, ChineseRemainders.class, Executors.class)
                .orShould()
                .callMethod(Primes.class, "descending", int.class)
                .check(ALGEBRA);
    }

    @Test
    void everyPackageHasAnOverviewThatNamesItsFiles() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String name = file.getFileName().toString().replace(".java", "");
                if (!name.equals("package-info")) {
                    assertThat(Files.readString(file.resolveSibling("package-info.java")))
                            .as("the overview beside %s", file)
                            .containsPattern("\\b" + name + "\\b");
                }
            }
        }
    }

    @Test
    void theLibraryKnowsNoJsonQuarkusOrSql() {
        classes()
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "dev.noether.algebra..",
                        "java.lang..",
                        "java.util..",
                        "java.math..",
                        "java.io..",
                        "java.nio..",
                        "java.security..",
                        "jdk.incubator.vector..",
                        "org.jspecify..",
                        "cc.redberry..",
                        "")
                .check(ALGEBRA);
    }

    @Test
    void ringsServesOnlyForPolynomialsInParametersAndForFactoring() {
        noClasses()
                .that()
                .haveNameNotMatching(".*\\.(field\\.(ParameterPolynomial|FunctionField)|decomposition\\.Factors)")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("cc.redberry..")
                .check(ALGEBRA);
    }

    private static String packageOf(String layer) {
        return "dev.noether.algebra." + layer + "..";
    }
}
