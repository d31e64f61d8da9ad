package io.yeshql.spring.internal.boot;

import io.yeshql.InlineQuery;
import io.yeshql.internal.definition.FileDefinition;
import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.parse.FileParser;
import io.yeshql.internal.parse.OuterNames;
import io.yeshql.internal.signature.HeaderCheck;
import io.yeshql.internal.signature.RecordedNames;
import io.yeshql.internal.signature.Reflected;
import io.yeshql.internal.text.Diagnostics;
import io.yeshql.internal.text.Source;
import io.yeshql.spring.internal.load.LocatedFiles;
import io.yeshql.spring.internal.load.QueryResource;
import io.yeshql.spring.internal.load.QueryResources;
import io.yeshql.spring.internal.load.QuerySource;
import io.yeshql.spring.internal.load.QuerySources;
import io.yeshql.spring.internal.load.Reading;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.framework.AopProxyUtils;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.beans.factory.aot.BeanFactoryInitializationAotContribution;
import org.springframework.beans.factory.aot.BeanFactoryInitializationAotProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.Environment;
import org.springframework.core.io.DefaultResourceLoader;

/** Tells a native image about the application's query files, their interfaces and the types that they use. */
final class QueryHints implements BeanFactoryInitializationAotProcessor {
    @Override
    public @Nullable BeanFactoryInitializationAotContribution processAheadOfTime(
            ConfigurableListableBeanFactory beans) {
        if (!beans.containsBeanDefinition(QueryBeans.INTERFACES)) {
            return null;
        }
        return (generation, code) -> register(beans, generation.getRuntimeHints());
    }

    private static void register(ConfigurableListableBeanFactory beans, RuntimeHints hints) {
        ClassLoader loader = Objects.requireNonNull(beans.getBeanClassLoader());
        YeshqlProperties properties = YeshqlProperties.of(
                beans.getBean(ConfigurableApplicationContext.ENVIRONMENT_BEAN_NAME, Environment.class));
        List<QueryResource> files = QueryResources.find(new DefaultResourceLoader(loader), properties.locations());
        List<Class<?>> interfaces = QueryBeans.interfacesOf(beans);
        OuterNames others = new LocatedFiles(() -> files, properties.reading());
        Reflected classes = new Reflected(loader);
        TypeHints types = new TypeHints(hints.reflection());

        LibraryHints.register(hints, loader);
        interfaces.forEach(types::add);
        for (QuerySource source : QuerySources.pair(files, interfaces, new Diagnostics())) {
            registerBean(source, hints);
            types.add(source.beanType());
            for (Source text : textsOf(source, properties.reading())) {
                HeaderCheck.imports(parse(source, text, others, properties.reading()))
                        .forEach(type -> classes.load(type.className()).ifPresent(types::add));
            }
        }
        for (QueryResource file : files) {
            if (loader.getResource(file.path()) != null) {
                hints.resources().registerPattern(file.path());
            }
        }
    }

    private static void registerBean(QuerySource source, RuntimeHints hints) {
        Class<?> type = source.beanType();
        hints.proxies().registerJdkProxy(type);
        // The proxy that Spring puts around ours for @Transactional or an aspect.
        hints.proxies().registerJdkProxy(AopProxyUtils.completeJdkProxyInterfaces(type));
        if (source.type() != null) {
            hints.resources().registerPattern(RecordedNames.resource(type.getCanonicalName()));
        }
    }

    /** The file and each inline query. */
    private static List<Source> textsOf(QuerySource source, Reading reading) {
        List<Source> texts = new ArrayList<>();
        Optional.ofNullable(reading.read(source, new Diagnostics())).ifPresent(texts::add);
        for (Method method : source.beanType().getMethods()) {
            InlineQuery inline = method.getAnnotation(InlineQuery.class);
            if (inline != null) {
                texts.add(new Source(method.getName(), inline.value()));
            }
        }
        return texts;
    }

    /** Mistakes are left to start-up, which knows the dialect. */
    private static FileDefinition parse(QuerySource source, Source text, OuterNames files, Reading reading) {
        return FileParser.parse(source.name(), text, Dialect.ASSUMED, new Diagnostics(), reading.maxBytes(), files);
    }
}
