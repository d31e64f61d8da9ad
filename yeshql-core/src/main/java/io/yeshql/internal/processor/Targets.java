package io.yeshql.internal.processor;

import io.yeshql.QueryFile;
import io.yeshql.internal.signature.FileName;
import java.io.IOException;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** Decides where interfaces are generated, and finds the ones that exist already. */
final class Targets {

    private final Elements elements;
    private final BuildIndex index;
    private final List<TypeElement> applications;
    private final List<String> basePackages;

    Targets(Elements elements, BuildIndex index, SourceTypes sources, @Nullable String chosenPackage)
            throws IOException {
        this.elements = elements;
        this.index = index;
        Set<String> own = new TreeSet<>(sources.applications());
        own.addAll(index.ownApplications());
        List<TypeElement> found = applicationsAmong(own);
        if (!sources.applications().isEmpty()) {
            index.recordApplications(found.stream().map(Mirrored::nameOf).toList());
        }
        // Tests have the main code's application on their class path.
        this.applications = found.isEmpty() ? applicationsAmong(index.applicationsOnClassPath()) : found;
        this.basePackages = chosenPackage == null ? belowApplications() : List.of(chosenPackage);
    }

    /** The file that a type's {@code @QueryFile} names. */
    static Optional<FileName> fileOf(TypeElement type) {
        return Optional.ofNullable(type.getAnnotation(QueryFile.class))
                .map(QueryFile::value)
                .filter(name -> !name.isEmpty())
                .map(FileName::of);
    }

    List<TypeElement> applications() {
        return applications;
    }

    /** None in a library that does not set {@code yeshql.package}. */
    List<String> basePackages() {
        return basePackages;
    }

    /** An interface of the file that is not being compiled, and that is not an earlier output of this processor. */
    Optional<TypeElement> compiledInterface(FileName file) throws IOException {
        Set<String> candidates = new LinkedHashSet<>(index.interfacesOf(file));
        basePackages.forEach(base -> candidates.add(file.qualifiedInterface(base)));
        for (TypeElement application : applications) {
            ElementFilter.typesIn(elements.getPackageOf(application).getEnclosedElements()).stream()
                    .filter(type -> fileOf(type).isPresent())
                    .forEach(type -> candidates.add(Mirrored.nameOf(type)));
        }
        for (String name : candidates) {
            TypeElement type = index.generatedHere(file, name) ? null : elements.getTypeElement(name);
            if (type != null && fileOf(type).equals(Optional.of(file))) {
                return Optional.of(type);
            }
        }
        return Optional.empty();
    }

    private List<TypeElement> applicationsAmong(Collection<String> names) {
        return names.stream()
                .flatMap(name -> Stream.ofNullable(elements.getTypeElement(name)))
                .filter(SourceTypes::isApplication)
                .toList();
    }

    /** One for each application, except one inside another's package, where the outer would find two interfaces. */
    private List<String> belowApplications() {
        List<String> prefixes = applications.stream()
                .map(type -> elements.getPackageOf(type).getQualifiedName().toString())
                .map(name -> name.isEmpty() ? "" : name + ".")
                .distinct()
                .toList();
        return prefixes.stream()
                .filter(prefix ->
                        prefixes.stream().noneMatch(outer -> !outer.equals(prefix) && prefix.startsWith(outer)))
                .map(prefix -> prefix + "queries")
                .toList();
    }
}
