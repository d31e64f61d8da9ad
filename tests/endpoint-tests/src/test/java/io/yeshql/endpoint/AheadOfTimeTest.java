package io.yeshql.endpoint;

import static org.assertj.core.api.Assertions.assertThat;

import io.yeshql.spring.internal.boot.YeshqlAutoConfiguration;
import io.yeshql.spring.internal.endpoint.CatalogDescriptor;
import io.yeshql.spring.internal.endpoint.YeshqlEndpointAutoConfiguration;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.aot.generate.DefaultGenerationContext;
import org.springframework.aot.generate.InMemoryGeneratedFiles;
import org.springframework.aot.generate.NameGenerator;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.aot.hint.predicate.RuntimeHintsPredicates;
import org.springframework.boot.test.util.TestPropertyValues;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.aot.ApplicationContextAotGenerator;
import org.springframework.core.ResolvableType;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.javapoet.ClassName;

/** The hints that a native image is built from. */
class AheadOfTimeTest {
    private static final String PAGE = "io/yeshql/spring/internal/endpoint/page/";

    private static RuntimeHints hints;

    @BeforeAll
    static void processAheadOfTime() {
        var generation = new DefaultGenerationContext(
                new NameGenerator(ClassName.get(Shop.class)), new InMemoryGeneratedFiles());
        try (var context = new AnnotationConfigApplicationContext()) {
            TestPropertyValues.of(Shop.EXPOSED).applyTo(context);
            context.register(YeshqlAutoConfiguration.class, YeshqlEndpointAutoConfiguration.class);
            new ApplicationContextAotGenerator().processAheadOfTime(context, generation);
        }
        hints = generation.getRuntimeHints();
    }

    @Test
    void everyFieldOfTheJsonCanBeRead() {
        assertReadable(CatalogDescriptor.class);
    }

    @Test
    void everyFileOfThePageIsIncluded() throws IOException {
        assertThat(new PathMatchingResourcePatternResolver().getResources("classpath*:" + PAGE + "*.*"))
                .extracting(Resource::getFilename)
                .contains("page.html", "main.js")
                .allMatch(name -> RuntimeHintsPredicates.resource()
                        .forResource(PAGE + name)
                        .test(hints));
    }

    private static void assertReadable(Class<?> type) {
        for (RecordComponent component : type.getRecordComponents()) {
            assertThat(RuntimeHintsPredicates.reflection().onMethodInvocation(component.getAccessor()))
                    .as("%s", component.getAccessor())
                    .accepts(hints);
            Class<?> inner = ResolvableType.forType(component.getGenericType())
                    .getGeneric(0)
                    .resolve(component.getType());
            if (inner.isRecord()) {
                assertReadable(inner);
            }
        }
    }
}
