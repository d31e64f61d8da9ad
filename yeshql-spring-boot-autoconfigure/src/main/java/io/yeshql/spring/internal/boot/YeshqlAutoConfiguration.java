package io.yeshql.spring.internal.boot;

import io.yeshql.internal.text.Diagnostics;
import io.yeshql.spring.ColumnCodec;
import io.yeshql.spring.internal.call.CallListener;
import io.yeshql.spring.internal.load.Catalog;
import io.yeshql.spring.internal.load.Loader;
import io.yeshql.spring.internal.load.QuerySource;
import io.yeshql.spring.internal.load.QuerySources;
import io.yeshql.spring.internal.value.JsonMapping;
import io.yeshql.spring.internal.verify.Verification;
import java.util.List;
import java.util.Objects;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.sql.init.dependency.DependsOnDatabaseInitialization;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Role;

/**
 * Registers a bean for each query file. It has no condition on a data source, so that a missing or ambiguous one is
 * explained, and it looks templates up only when beans are made, so that it needs no order among auto-configurations.
 */
@AutoConfiguration
@ConditionalOnProperty(name = "yeshql.enabled", havingValue = "true", matchIfMissing = true)
@EnableConfigurationProperties(YeshqlProperties.class)
public class YeshqlAutoConfiguration {
    static final String CATALOG = "yeshqlCatalog";

    @Bean
    @Role(BeanDefinition.ROLE_INFRASTRUCTURE)
    static QueryBeans yeshqlQueryBeans() {
        return new QueryBeans();
    }

    @Bean(CATALOG)
    @DependsOnDatabaseInitialization
    Catalog yeshqlCatalog(
            YeshqlProperties properties,
            QueryInterfaces interfaces,
            ObjectProvider<ColumnCodec<?>> codecs,
            ObjectProvider<CallListener.Factory> listeners,
            QueryBeans definitions,
            ConfigurableListableBeanFactory beans) {
        ClassLoader classLoader = Objects.requireNonNull(beans.getBeanClassLoader());
        Loader loader = new Loader(
                definitions.headStart(classLoader, properties.reading()),
                codecs.orderedStream().toList(),
                JsonMapping.of(beans, classLoader),
                listeners.getIfAvailable(() -> CallListener.Factory.NONE));
        Diagnostics diagnostics = new Diagnostics();
        List<QuerySource> sources = QuerySources.pair(definitions.files(), interfaces.load(classLoader), diagnostics);
        return new Catalog(sources, loader, new TemplateBeans(beans), diagnostics);
    }

    @Bean
    Verification yeshqlVerification(Catalog catalog, YeshqlProperties properties) {
        return new Verification(catalog, properties.verify());
    }

    @Bean
    StartupVerifier yeshqlStartupVerifier(Verification verification, ConfigurableListableBeanFactory beans) {
        return new StartupVerifier(verification, beans);
    }
}
