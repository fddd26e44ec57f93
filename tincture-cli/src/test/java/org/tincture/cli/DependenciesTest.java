package org.tincture.cli;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

/** Dependencies go one way. The test is here because this module sees all the libraries. */
class DependenciesTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.tincture");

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
}
