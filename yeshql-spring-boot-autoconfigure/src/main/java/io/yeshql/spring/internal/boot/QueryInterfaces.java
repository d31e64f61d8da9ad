package io.yeshql.spring.internal.boot;

import io.yeshql.QueryFile;
import io.yeshql.spring.QueryScan;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.springframework.beans.factory.annotation.AnnotatedBeanDefinition;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.autoconfigure.AutoConfigurationPackages;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.ClassPathScanningCandidateComponentProvider;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.type.filter.AnnotationTypeFilter;
import org.springframework.util.ClassUtils;

/** The application's {@link QueryFile} interfaces, by name, so that ahead-of-time processing can write them down. */
final class QueryInterfaces {
    private final String[] names;

    QueryInterfaces(String[] names) {
        this.names = names.clone();
    }

    /** Searches the application's packages, and those of each {@link QueryScan}. */
    static String[] scan(ConfigurableListableBeanFactory beans, ApplicationContext context) {
        var scanner = new ClassPathScanningCandidateComponentProvider(false, context.getEnvironment()) {
            @Override
            protected boolean isCandidateComponent(AnnotatedBeanDefinition candidate) {
                return candidate.getMetadata().isInterface()
                        && candidate.getMetadata().isIndependent();
            }
        };
        scanner.setResourceLoader(context);
        scanner.addIncludeFilter(new AnnotationTypeFilter(QueryFile.class, false));
        return packagesOf(beans).stream()
                .flatMap(name -> scanner.findCandidateComponents(name).stream())
                .map(BeanDefinition::getBeanClassName)
                .distinct()
                .sorted()
                .toArray(String[]::new);
    }

    List<Class<?>> load(ClassLoader loader) {
        return Arrays.stream(names)
                .<Class<?>>map(name -> ClassUtils.resolveClassName(name, loader))
                .toList();
    }

    private static Set<String> packagesOf(ConfigurableListableBeanFactory beans) {
        Set<String> packages = new TreeSet<>();
        if (AutoConfigurationPackages.has(beans)) {
            packages.addAll(AutoConfigurationPackages.get(beans));
        }
        for (String name : beans.getBeanDefinitionNames()) {
            if (beans.getBeanDefinition(name) instanceof AnnotatedBeanDefinition definition
                    && definition.getFactoryMethodMetadata() == null) {
                MergedAnnotation<QueryScan> scan =
                        definition.getMetadata().getAnnotations().get(QueryScan.class);
                if (scan.isPresent()) {
                    List<String> named = List.of(scan.getStringArray("value"));
                    packages.addAll(
                            named.isEmpty()
                                    ? List.of(ClassUtils.getPackageName(
                                            definition.getMetadata().getClassName()))
                                    : named);
                }
            }
        }
        return packages;
    }
}
