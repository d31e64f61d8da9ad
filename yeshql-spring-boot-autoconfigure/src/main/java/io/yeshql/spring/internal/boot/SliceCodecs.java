package io.yeshql.spring.internal.boot;

import io.yeshql.spring.ColumnCodec;
import java.util.Objects;
import org.springframework.beans.factory.annotation.AnnotatedBeanDefinition;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.BeanDefinitionRegistryPostProcessor;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.ClassPathScanningCandidateComponentProvider;
import org.springframework.context.annotation.Role;
import org.springframework.core.type.filter.AssignableTypeFilter;
import org.springframework.stereotype.Component;
import org.springframework.util.ClassUtils;

/**
 * Brings the application's {@link ColumnCodec} components into a data test slice, which scans for none. The slice loads
 * every query file, so without them a test that has nothing to do with queries would not start.
 */
@AutoConfiguration
@ConditionalOnProperty(name = "yeshql.enabled", havingValue = "true", matchIfMissing = true)
public class SliceCodecs {
    private static final String TEST_COMPONENT = "org.springframework.boot.test.context.TestComponent";

    @Bean
    @Role(BeanDefinition.ROLE_INFRASTRUCTURE)
    static BeanDefinitionRegistryPostProcessor yeshqlSliceCodecs(ApplicationContext context) {
        return registry -> register(registry, context);
    }

    private static void register(BeanDefinitionRegistry registry, ApplicationContext context) {
        ConfigurableListableBeanFactory beans = (ConfigurableListableBeanFactory) registry;
        var scanner = new ClassPathScanningCandidateComponentProvider(false, context.getEnvironment()) {
            @Override
            protected boolean isCandidateComponent(AnnotatedBeanDefinition candidate) {
                return super.isCandidateComponent(candidate)
                        && candidate.getMetadata().isAnnotated(Component.class.getName())
                        && !candidate.getMetadata().isAnnotated(TEST_COMPONENT);
            }
        };
        scanner.setResourceLoader(context);
        scanner.addIncludeFilter(new AssignableTypeFilter(ColumnCodec.class));
        for (String base : InterfaceSearch.packagesOf(beans)) {
            for (BeanDefinition codec : scanner.findCandidateComponents(base)) {
                String name = Objects.requireNonNull(codec.getBeanClassName());
                Class<?> type = ClassUtils.resolveClassName(name, beans.getBeanClassLoader());
                if (beans.getBeanNamesForType(type, true, false).length == 0) {
                    registry.registerBeanDefinition(name, codec);
                }
            }
        }
    }
}
