package io.yeshql.spring.internal.boot;

import io.yeshql.QueryFile;
import io.yeshql.internal.signature.FileName;
import io.yeshql.internal.signature.RecordedInterfaces;
import io.yeshql.internal.signature.Reflected;
import io.yeshql.spring.QueryScan;
import io.yeshql.spring.internal.load.QueryResource;
import io.yeshql.spring.internal.load.QuerySources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.beans.factory.annotation.AnnotatedBeanDefinition;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.autoconfigure.AutoConfigurationPackages;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.ClassPathScanningCandidateComponentProvider;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.io.UrlResource;
import org.springframework.core.type.filter.AnnotationTypeFilter;
import org.springframework.util.ClassUtils;

/**
 * Finds the {@link QueryFile} interfaces: in the application's packages and those of each {@link QueryScan}, and for a
 * file that has none there, wherever the processor recorded one.
 */
final class InterfaceSearch {
    private static final Log LOG = LogFactory.getLog("io.yeshql");

    private InterfaceSearch() {}

    static String[] run(ConfigurableListableBeanFactory beans, ApplicationContext context, List<QueryResource> files) {
        ClassLoader loader = Objects.requireNonNull(beans.getBeanClassLoader());
        List<Class<?>> found = new ArrayList<>(scan(packagesOf(beans), context, loader));
        Set<String> served = found.stream().map(QuerySources::fileNameOf).collect(Collectors.toSet());
        for (QueryResource file : files) {
            if (served.add(file.name().name())) {
                found.addAll(recorded(file.name(), loader));
            }
        }
        Set<String> names = files.stream().map(file -> file.name().name()).collect(Collectors.toSet());
        Set<String> paths = files.stream().map(QueryResource::path).collect(Collectors.toSet());
        return found.stream()
                .filter(type -> !isLeftOut(type, names, paths, loader))
                .map(Class::getName)
                .distinct()
                .sorted()
                .toArray(String[]::new);
    }

    private static List<Class<?>> scan(Set<String> packages, ApplicationContext context, ClassLoader loader) {
        var scanner = new ClassPathScanningCandidateComponentProvider(false, context.getEnvironment()) {
            @Override
            protected boolean isCandidateComponent(AnnotatedBeanDefinition candidate) {
                return candidate.getMetadata().isInterface()
                        && candidate.getMetadata().isIndependent();
            }
        };
        scanner.setResourceLoader(context);
        scanner.addIncludeFilter(new AnnotationTypeFilter(QueryFile.class, false));
        return packages.stream()
                .flatMap(name -> scanner.findCandidateComponents(name).stream())
                .<Class<?>>map(
                        each -> ClassUtils.resolveClassName(Objects.requireNonNull(each.getBeanClassName()), loader))
                .toList();
    }

    private static List<Class<?>> recorded(FileName file, ClassLoader loader) {
        Reflected classes = new Reflected(loader);
        List<Class<?>> found = new ArrayList<>();
        try {
            for (URL list : Collections.list(loader.getResources(RecordedInterfaces.resource(file)))) {
                new UrlResource(list)
                        .getContentAsString(StandardCharsets.UTF_8)
                        .lines()
                        .flatMap(line -> classes.load(RecordedInterfaces.nameIn(line)).stream())
                        .filter(type -> type.isInterface()
                                && type.isAnnotationPresent(QueryFile.class)
                                && QuerySources.fileNameOf(type).equals(file.name()))
                        .forEach(found::add);
            }
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read " + RecordedInterfaces.resource(file), e);
        }
        return found;
    }

    /**
     * Whether its file is in the usual place, and the locations choose other files instead, as one of several
     * applications in a module may. Locations that match nothing, or give the file another name, are a mistake.
     */
    private static boolean isLeftOut(Class<?> type, Set<String> names, Set<String> paths, ClassLoader loader) {
        FileName name = FileName.of(QuerySources.fileNameOf(type));
        String path = "queries/" + name.path();
        boolean leftOut = !name.name().isEmpty()
                && !names.isEmpty()
                && !names.contains(name.name())
                && !paths.contains(path)
                && loader.getResource(path) != null;
        if (leftOut) {
            LOG.info("yeshql.locations leaves out " + path + ", so " + type.getName() + " gets no bean");
        }
        return leftOut;
    }

    /** The application's own packages, and those of each {@link QueryScan}. */
    static Set<String> packagesOf(ConfigurableListableBeanFactory beans) {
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
