package io.yeshql.spring.internal.boot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.aot.hint.predicate.RuntimeHintsPredicates.proxies;
import static org.springframework.aot.hint.predicate.RuntimeHintsPredicates.reflection;
import static org.springframework.aot.hint.predicate.RuntimeHintsPredicates.resource;

import com.tngtech.archunit.core.domain.JavaMethodCall;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.yeshql.spring.Queries;
import io.yeshql.spring.TestApplication;
import io.yeshql.spring.fixture.hinted.Orders;
import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.sql.PreparedStatement;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.aop.framework.AopProxyUtils;
import org.springframework.aot.generate.DefaultGenerationContext;
import org.springframework.aot.generate.InMemoryGeneratedFiles;
import org.springframework.aot.generate.NameGenerator;
import org.springframework.aot.hint.MemberCategory;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.aot.ApplicationContextAotGenerator;
import org.springframework.javapoet.ClassName;

/** Runs Spring's ahead-of-time processing, with no database. Consumer builds run what it generates. */
class QueryHintsTest {
    static RuntimeHints hints;

    @BeforeAll
    static void process(@TempDir Path folder) throws IOException {
        new TestApplication(folder)
                .file("orders.sql", "-- name:find\nSELECT 1")
                .file(
                        "old/notes.sql",
                        "-- name:notes :: [" + Orders.InHeaderOnly.class.getCanonicalName() + "]\nSELECT 1");
        try (var loader = new URLClassLoader(new URL[] {folder.toUri().toURL()});
                var context = new AnnotationConfigApplicationContext()) {
            context.setClassLoader(loader);
            context.register(Orders.Scan.class, YeshqlAutoConfiguration.class);
            var generation = new DefaultGenerationContext(
                    new NameGenerator(ClassName.get("com.acme", "Shop")), new InMemoryGeneratedFiles());
            new ApplicationContextAotGenerator().processAheadOfTime(context, generation);
            hints = generation.getRuntimeHints();
        }
    }

    @Test
    void filesTheirFoldersAndRecordedParameterNamesAreResources() {
        assertThat(List.of(
                        "queries",
                        "queries/orders.sql",
                        "queries/old",
                        "queries/old/notes.sql",
                        "META-INF/yeshql/parameters/" + Orders.class.getName()))
                .allMatch(path -> resource().forResource(path).test(hints));
    }

    @Test
    void beansCanBeProxiedAndProxiedAgainBySpring() {
        assertThat(hints)
                .matches(proxies().forInterfaces(Orders.class))
                .matches(proxies().forInterfaces(AopProxyUtils.completeJdkProxyInterfaces(Orders.class)))
                .matches(proxies().forInterfaces(Queries.class))
                .matches(proxies().forInterfaces(PreparedStatement.class))
                .matches(reflection().onMethodInvocation(Orders.class, "find"))
                .matches(reflection().onMethodInvocation(Queries.class, "call"));
    }

    @Test
    void rowsCanBeBuilt() {
        assertThat(List.of(
                        Orders.Order.class,
                        Orders.OrderId.class,
                        Orders.Line.class,
                        Orders.Price.class,
                        Orders.InHeaderOnly.class))
                .allMatch(row -> reflection()
                        .onConstructorInvocation(row.getDeclaredConstructors()[0])
                        .test(hints));
        assertThat(hints)
                .matches(reflection().onMethodInvocation(Orders.Line.class, "setPrice"))
                .matches(reflection().onFieldAccess(Orders.Status.class, "OPEN"));
    }

    @Test
    void parametersCanBeRead() {
        assertThat(hints)
                .matches(reflection().onFieldAccess(Orders.Search.class, "period"))
                .matches(reflection().onMethodInvocation(Orders.Period.class, "start"))
                .matches(reflection().onMethodInvocation(LocalDate.class, "getYear"))
                .matches(reflection().onMethodInvocation(Orders.NewOrder.class, "id"));
    }

    @Test
    void aTypeThatNoQueryUsesGetsNoHint() {
        assertThat(hints).matches(reflection().onType(Orders.Unused.class).negate());
    }

    @Test
    void everyClassOfOursThatLinksItsOwnMethodsHasAHint() {
        List<Class<?>> linking = new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages("io.yeshql.spring").stream()
                        .flatMap(type -> type.getMethodCallsFromSelf().stream())
                        .filter(QueryHintsTest::looksUpByName)
                        .<Class<?>>map(call -> call.getOriginOwner().reflect())
                        .filter(type -> !type.getSimpleName().equals("Handles"))
                        .toList();
        assertThat(linking)
                .isNotEmpty()
                .allSatisfy(type -> assertThat(type.getNestMembers())
                        .filteredOn(member -> member.getCanonicalName() != null)
                        .anyMatch(member -> reflection()
                                .onType(member)
                                .withMemberCategory(MemberCategory.INVOKE_DECLARED_METHODS)
                                .test(hints)));
    }

    private static boolean looksUpByName(JavaMethodCall call) {
        return call.getTargetOwner().isEquivalentTo(MethodHandles.Lookup.class)
                ? call.getName().startsWith("find")
                : call.getTargetOwner().getSimpleName().equals("Handles")
                        && call.getName().equals("own");
    }
}
