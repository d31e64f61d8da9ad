package io.yeshql.architecture;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LayeringTest {
    private static final String CORE = "io.yeshql.internal.";
    private static final String SPRING = "io.yeshql.spring.internal.";

    /** A package may use only those before it. */
    private static final List<String> STAGES = Stream.concat(
                    Stream.of("text", "definition", "parse", "signature", "generate", "processor", "column", "describe")
                            .map(CORE::concat),
                    Stream.of("value", "type", "row", "plan", "call", "load", "verify", "observe", "endpoint", "boot")
                            .map(SPRING::concat))
            .toList();

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("/io/yeshql/testing/"))
            .importPackages("io.yeshql");

    @Test
    void aStageUsesOnlyEarlierStages() {
        for (int i = 0; i < STAGES.size() - 1; i++) {
            noClasses()
                    .that()
                    .resideInAPackage(STAGES.get(i))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(STAGES.subList(i + 1, STAGES.size()).toArray(String[]::new))
                    .allowEmptyShould(true)
                    .check(PRODUCT);
        }
    }

    @Test
    void everyInternalPackageIsAStage() {
        classes()
                .that()
                .resideInAPackage("..internal..")
                .should()
                .resideInAnyPackage(STAGES.toArray(String[]::new))
                .check(PRODUCT);
    }

    @Test
    void coreNeedsOnlyTheJdkAndJSpecify() {
        classes()
                .that()
                .resideOutsideOfPackage("io.yeshql.spring..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "io.yeshql", CORE + ".", "java..", "javax..", "com.sun.source..", "org.jspecify..", "")
                .check(PRODUCT);
    }

    @Test
    void theFactoryNeedsNoBoot() {
        noClasses()
                .that()
                .resideOutsideOfPackages(SPRING + "boot", SPRING + "endpoint", SPRING + "observe")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.springframework.boot..")
                .check(PRODUCT);
    }

    @Test
    void thePublicTypesAreTheseAlone() {
        assertThat(PRODUCT.stream()
                        .filter(type -> !type.getPackageName().contains(".internal")
                                && type.getModifiers().contains(JavaModifier.PUBLIC))
                        .map(JavaClass::getSimpleName))
                .containsExactlyInAnyOrder(
                        "QueryFile",
                        "InlineQuery",
                        "QueryParser",
                        "QueryDefinition",
                        "Parameter",
                        "QueryFactory",
                        "Queries",
                        "QueryCatalog",
                        "Entry",
                        "ColumnCodec",
                        "QueryScan");
    }
}
