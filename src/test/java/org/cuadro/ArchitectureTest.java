package org.cuadro;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.cuadro.catalogue.Catalogue;
import org.cuadro.demography.Estimate;
import org.cuadro.wording.Version;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** A package may use those before it. */
    private static final List<String> PACKAGES = List.of(
            "wording",
            "demography",
            "data",
            "function",
            "layout",
            "method",
            "estimate",
            "catalogue",
            "plan",
            "files",
            "input",
            "workbook",
            "audit",
            "addin",
            "cli");

    private static final JavaClasses SOURCE = new ClassFileImporter()
            .importUrl(Version.class.getProtectionDomain().getCodeSource().getLocation());

    private static String[] packages(int from, int to) {
        return PACKAGES.subList(from, to).stream()
                .map(name -> "org.cuadro." + name + "..")
                .toArray(String[]::new);
    }

    @Test
    void importsPointOneWay() {
        classes().should().resideInAnyPackage(packages(0, PACKAGES.size())).check(SOURCE);
        for (int index = 0; index < PACKAGES.size() - 1; index++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(index, index + 1))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(index + 1, PACKAGES.size()))
                    .check(SOURCE);
        }
    }

    @Test
    void theEngineAndThePlansNeedNoPoiFilesOrReflection() {
        noClasses()
                .that()
                .resideInAnyPackage(packages(0, PACKAGES.indexOf("files")))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.apache.poi..", "java.nio.file..", "java.lang.reflect..", "picocli..")
                .check(SOURCE);
    }

    @Test
    void aCalculationKnowsNothingOfItsSheet() {
        List<String> calculations = SOURCE.stream()
                .filter(type -> type.isAssignableTo(Estimate.class))
                .flatMap(type -> type.getEnclosingClass().stream())
                .map(type -> type.getName())
                .toList();
        assertThat(calculations).hasSizeGreaterThan(Catalogue.ids().size() / 2);
        noClasses()
                .that()
                .haveNameMatching("(" + String.join("|", calculations) + ")(\\$.*)?")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.cuadro.layout..", "org.cuadro.method..")
                .check(SOURCE);
    }
}
