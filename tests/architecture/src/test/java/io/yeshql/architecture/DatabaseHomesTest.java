package io.yeshql.architecture;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static io.yeshql.architecture.Product.BUILD;
import static io.yeshql.architecture.Product.CLASSES;
import static io.yeshql.architecture.Product.CORE;
import static io.yeshql.architecture.Product.SPRING;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import io.yeshql.internal.dialect.Dialect;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.springframework.asm.ClassReader;

/** What is special about a database is in a package of its name, which only its module's registry knows. */
class DatabaseHomesTest {
    private static final String[] HOMES = Dialect.all().stream()
            .filter(dialect -> dialect != Dialect.STANDARD)
            .map(dialect -> "io.yeshql..dialect." + dialect.id())
            .toArray(String[]::new);
    private static final Set<String> REGISTRIES =
            Set.of(CORE + "dialect.Dialect", SPRING + "dialect.Backend", BUILD + "dialect.Vendor");
    private static final Pattern NAME =
            Pattern.compile("(?i:postgres|pgjdbc|mariadb|mysql|sqlite)|\\b[Hh]2\\b|H2[A-Z][a-z]");

    /** A released option of the build plugins, which they hand on without looking at it. */
    private static final Pattern OPTION = Pattern.compile("(?i)postgresqlVersion");

    private static final DescribedPredicate<JavaClass> ELSEWHERE = DescribedPredicate.describe(
            "are neither in a database's package nor a registry",
            type -> !JavaClass.Predicates.resideInAnyPackage(HOMES).test(type)
                    && !REGISTRIES.contains(type.getName().split("\\$")[0]));

    @Test
    void onlyARegistryKnowsADatabasesPackage() {
        noClasses()
                .that(ELSEWHERE)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(HOMES)
                .check(CLASSES);
    }

    /** In the class file, so that a constant, a string, a member's name and a driver's class all count. */
    @Test
    void nothingElseNamesADatabase() throws IOException {
        List<String> naming = new ArrayList<>();
        for (JavaClass type : CLASSES.that(ELSEWHERE)) {
            if (namesADatabase(type)) {
                naming.add(type.getName());
            }
        }
        assertThat(naming).isEmpty();
        for (String registry : REGISTRIES) {
            assertThat(namesADatabase(CLASSES.get(registry))).as(registry).isTrue();
        }
    }

    @Test
    void noTwoClassesShareAName() {
        assertThat(CLASSES.stream()
                        .filter(JavaClass::isTopLevelClass)
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !name.equals("package-info")))
                .isNotEmpty()
                .doesNotHaveDuplicates();
    }

    private static boolean namesADatabase(JavaClass type) throws IOException {
        try (InputStream bytes = type.getSource().orElseThrow().getUri().toURL().openStream()) {
            ClassReader file = new ClassReader(bytes);
            for (int i = 1; i < file.getItemCount(); i++) {
                int at = file.getItem(i);
                if (at > 0 && file.readByte(at - 1) == 1) {
                    StringBuilder text = new StringBuilder();
                    IntStream.range(0, file.readUnsignedShort(at))
                            .forEach(each -> text.append((char) file.readByte(at + 2 + each)));
                    if (NAME.matcher(OPTION.matcher(text).replaceAll("")).find()) {
                        return true;
                    }
                }
            }
            return false;
        }
    }
}
