package io.yeshql.architecture;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static io.yeshql.architecture.Product.BUILD;
import static io.yeshql.architecture.Product.CLASSES;
import static io.yeshql.architecture.Product.CORE;
import static io.yeshql.architecture.Product.SPRING;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LayeringTest {

    /** A package may use only those before it, and its module's registry of databases. */
    private static final List<String> STAGES = Stream.concat(
                    Stream.of(
                                    "text",
                                    "lex",
                                    "outline",
                                    "definition",
                                    "parse",
                                    "signature",
                                    "generate",
                                    "processor",
                                    "column",
                                    "describe")
                            .map(CORE::concat),
                    Stream.of(
                                    "value",
                                    "type",
                                    "row",
                                    "plan",
                                    "call",
                                    "bulk",
                                    "load",
                                    "verify",
                                    "observe",
                                    "endpoint",
                                    "boot")
                            .map(SPRING::concat))
            .toList();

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
                    .check(CLASSES);
        }
    }

    @Test
    void everyInternalPackageIsAStage() {
        classes()
                .that()
                .resideInAPackage("..internal..")
                .and()
                .resideOutsideOfPackages("..dialect..", BUILD + ".")
                .should()
                .resideInAnyPackage(STAGES.toArray(String[]::new))
                .check(CLASSES);
    }

    @Test
    void coreNeedsOnlyTheJdkAndJSpecify() {
        classes()
                .that()
                .resideInAnyPackage("io.yeshql", CORE + ".")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "io.yeshql", CORE + ".", "java..", "javax..", "com.sun.source..", "org.jspecify..", "")
                .check(CLASSES);
    }

    @Test
    void theStagesOfABuildFormNoCycle() {
        slices().matching(BUILD + "(*)..")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(
                        DescribedPredicate.alwaysTrue(), JavaClass.Predicates.resideInAPackage(BUILD + "dialect"))
                .check(CLASSES);
    }

    @Test
    void aBuildKnowsNeitherItsToolNorSpring() {
        noClasses()
                .that()
                .resideInAPackage("io.yeshql.build..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.apache.maven..", "org.gradle..", "org.springframework..", "io.yeshql.spring..")
                .check(CLASSES);
    }

    @Test
    void theFactoryNeedsNoBoot() {
        noClasses()
                .that()
                .resideOutsideOfPackages(SPRING + "boot", SPRING + "endpoint", SPRING + "observe")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.springframework.boot..")
                .check(CLASSES);
    }

    @Test
    void thePublicTypesAreTheseAlone() {
        assertThat(CLASSES.stream()
                        .filter(type -> !type.getPackageName().contains(".internal")
                                && !type.getPackageName().equals("io.yeshql.maven")
                                && type.getModifiers().contains(JavaModifier.PUBLIC))
                        .map(JavaClass::getSimpleName))
                .containsExactlyInAnyOrder(
                        "QueryFile",
                        "QueryFileException",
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
