package org.tincture.cli;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Dependencies go one way. The test is here because this module sees all the libraries. */
class DependenciesTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.tincture");

    private static final Pattern WORDS =
            Pattern.compile("\\.getMessage\\(|^org\\.tincture\\.(Diagnostic|Message)\\.(text|toString)\\("
                    + "|^org\\.tincture\\.(io\\.)?[A-Z]\\w*\\.(notes|basis|findObstacle|findFault)\\(");
    private static final Pattern PARSING = Pattern.compile(
            "^java\\.util\\.regex\\.Pattern\\.matcher|^java\\.lang\\.String\\."
                    + "(contains|matches|replaceAll|replaceFirst|split|indexOf|lastIndexOf|startsWith|endsWith|substring)\\(");

    @Test
    void packagesFormNoCycle() {
        slices().matching("org.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void theSchedulerNamesNoMethod() {
        noClasses()
                .that()
                .resideInAPackage("org.tincture.internal.schedule..")
                .should()
                .dependOnClassesThat(JavaClass.Predicates.implement("org.tincture.internal.method.Method"))
                .check(PRODUCT);
    }

    @Test
    void theAlgorithmsDoNotKnowThePublicTypes() {
        noClasses()
                .that()
                .resideInAPackage("org.tincture.internal..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.tincture")
                .check(PRODUCT);
    }

    @Test
    void onlyTheCoreUsesItsInternalsButForTheArithmetic() {
        noClasses()
                .that()
                .resideOutsideOfPackages("org.tincture", "org.tincture.internal..")
                .should()
                .dependOnClassesThat(resideInAPackage("org.tincture.internal..")
                        .and(resideOutsideOfPackage("org.tincture.internal.math")))
                .check(PRODUCT);
    }

    @Test
    void onlyTheReadersAndWritersUseTheirInternals() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.tincture.io..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.tincture.io.internal..")
                .check(PRODUCT);
    }

    @Test
    void theCommandBuildsNoProblemAndAsksNoQuestion() {
        noClasses()
                .that()
                .resideInAPackage("org.tincture.cli..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(
                        "org\\.tincture\\.(io\\.)?(Coloring[A-Z]\\w*|Graph\\w*|Roster\\w*|Lists\\w*|ColorLists|Bounds|Chromatic\\w*|Count\\w*)"
                                + "|.*\\.(ProblemBuilder|LoadedGraph)")
                .check(PRODUCT);
    }

    @Test
    void nothingParsesAMessage() {
        assertThat(PRODUCT.stream().flatMap(DependenciesTest::parsersIn))
                .as("but those that tidy what a library said")
                .containsExactlyInAnyOrder("Usage.explain", "JdkXml.translate", "JsonTree.whole");
        assertThat(parsersIn(new ClassFileImporter().importClass(Careless.class)))
                .containsExactly("Careless.isAboutSize");
    }

    static final class Careless {
        boolean isAboutSize(Exception refusal) {
            return refusal.getMessage().contains("--size");
        }
    }

    /** The methods that both take the words of a message, and look into some text. */
    private static Stream<String> parsersIn(JavaClass type) {
        return type.getCodeUnits().stream()
                .filter(method -> calls(method, WORDS) && calls(method, PARSING))
                .map(method -> type.getSimpleName() + "." + method.getName());
    }

    private static boolean calls(JavaCodeUnit method, Pattern target) {
        return method.getAccessesFromSelf().stream()
                .anyMatch(access ->
                        target.matcher(access.getTarget().getFullName()).find());
    }
}
