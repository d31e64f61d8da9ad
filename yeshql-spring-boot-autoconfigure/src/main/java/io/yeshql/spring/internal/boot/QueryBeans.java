package io.yeshql.spring.internal.boot;

import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.text.Diagnostics;
import io.yeshql.spring.internal.load.HeadStart;
import io.yeshql.spring.internal.load.QueryResource;
import io.yeshql.spring.internal.load.QueryResources;
import io.yeshql.spring.internal.load.QuerySource;
import io.yeshql.spring.internal.load.QuerySources;
import io.yeshql.spring.internal.load.Reading;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.beans.factory.aot.BeanRegistrationAotProcessor;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.config.ConstructorArgumentValues.ValueHolder;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.BeanDefinitionRegistryPostProcessor;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ApplicationContextAware;
import org.springframework.core.env.Environment;

/** Defines a bean for each query file, after all configuration classes have been read. */
final class QueryBeans implements BeanDefinitionRegistryPostProcessor, ApplicationContextAware, DisposableBean {
    static final String INTERFACES = "yeshqlInterfaces";

    private @Nullable ApplicationContext context;
    private @Nullable List<QueryResource> files;
    private @Nullable YeshqlProperties properties;
    private @Nullable HeadStart headStart;

    @Override
    public void setApplicationContext(ApplicationContext context) {
        this.context = context;
    }

    @Override
    public void postProcessBeanDefinitionRegistry(BeanDefinitionRegistry registry) {
        ApplicationContext application = Objects.requireNonNull(context);
        ConfigurableListableBeanFactory beans = (ConfigurableListableBeanFactory) registry;
        List<QueryResource> files = files();
        // Ahead-of-time processing has written this definition down, and its application searches no packages.
        if (!registry.containsBeanDefinition(INTERFACES)) {
            RootBeanDefinition interfaces = new RootBeanDefinition(QueryInterfaces.class);
            interfaces
                    .getConstructorArgumentValues()
                    .addIndexedArgumentValue(0, InterfaceSearch.run(beans, application, files));
            interfaces.setRole(BeanDefinition.ROLE_INFRASTRUCTURE);
            registry.registerBeanDefinition(INTERFACES, interfaces);
        }
        // The catalog pairs them again, and reports these mistakes together with all the others.
        List<QuerySource> sources = QuerySources.pair(files, interfacesOf(beans), new Diagnostics());
        Diagnostics clashes = new Diagnostics();
        for (QuerySource source : sources) {
            if (!registry.containsBeanDefinition(source.bean()) && !beans.containsSingleton(source.bean())) {
                registry.registerBeanDefinition(source.bean(), definitionOf(source));
                continue;
            }
            Class<?> taken = beans.getType(source.bean(), false);
            if (taken == null || !source.beanType().isAssignableFrom(taken)) {
                clashes.error(
                        source.at(),
                        "its bean would be '" + source.bean() + "', but the application has another bean"
                                + " of that name" + (taken == null ? "" : ", a " + taken.getName())
                                + "; rename the file or that bean");
            }
        }
        clashes.throwIfErrors();
        Environment environment = application.getEnvironment();
        headStart = new HeadStart(
                Objects.requireNonNull(beans.getBeanClassLoader()), properties().reading());
        headStart.start(sources, likelyDialect(environment));
    }

    @Override
    public void destroy() {
        if (headStart != null) {
            headStart.close();
        }
    }

    /** The one that is under way, unless a later post-processor has changed the properties. */
    HeadStart headStart(ClassLoader classLoader, Reading reading) {
        return headStart != null && properties().reading().equals(reading)
                ? headStart
                : new HeadStart(classLoader, reading);
    }

    private static Dialect likelyDialect(Environment environment) {
        String url;
        try {
            url = environment.getProperty("spring.datasource.url", "");
        } catch (RuntimeException notYetKnown) {
            // As with a test's container that has not started.
            return Dialect.ASSUMED;
        }
        return Arrays.stream(url.split(":", -1))
                .flatMap(part -> Dialect.withId(part).stream())
                .findFirst()
                .orElse(Dialect.ASSUMED);
    }

    private YeshqlProperties properties() {
        if (properties == null) {
            properties = YeshqlProperties.of(Objects.requireNonNull(context).getEnvironment());
        }
        return properties;
    }

    /** Searched for once, for the bean definitions and the catalog. */
    List<QueryResource> files() {
        if (files == null) {
            ApplicationContext application = Objects.requireNonNull(context);
            files = QueryResources.find(application, properties().locations());
        }
        return files;
    }

    /** From the definition, since no bean may be made yet. */
    static List<Class<?>> interfacesOf(ConfigurableListableBeanFactory beans) {
        ValueHolder names = beans.getBeanDefinition(INTERFACES)
                .getConstructorArgumentValues()
                .getIndexedArgumentValue(0, null);
        return new QueryInterfaces((String[])
                        Objects.requireNonNull(Objects.requireNonNull(names).getValue()))
                .load(Objects.requireNonNull(beans.getBeanClassLoader()));
    }

    private static RootBeanDefinition definitionOf(QuerySource source) {
        RootBeanDefinition definition = new RootBeanDefinition();
        definition.setTargetType(source.beanType());
        definition.setFactoryBeanName(YeshqlAutoConfiguration.CATALOG);
        definition.setUniqueFactoryMethodName("bean");
        definition.getConstructorArgumentValues().addIndexedArgumentValue(0, source.bean());
        definition.setResourceDescription(source.path());
        // Generated code could not name a package-private interface, so the definition is made anew at each start.
        definition.setAttribute(BeanRegistrationAotProcessor.IGNORE_REGISTRATION_ATTRIBUTE, true);
        return definition;
    }
}
