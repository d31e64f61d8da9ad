package io.yeshql.internal.processor;

import io.yeshql.internal.signature.FileName;
import io.yeshql.internal.signature.RecordedInterfaces;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.StandardLocation;

/**
 * What one compilation leaves in {@code META-INF/yeshql} for later ones: of the same module, of its tests, and of the
 * modules that depend on it. A processor cannot search the class path, so without this it would miss an interface that
 * is already compiled, and generate a second. Entries can be out of date; the classes they name have the last word.
 */
final class BuildIndex {

    private static final String APPLICATIONS = "META-INF/yeshql/applications";
    private static final String GENERATED = "generated ";
    private static final String SOURCE = "source ";

    private final BuildFiles files;

    BuildIndex(BuildFiles files) {
        this.files = files;
    }

    /** The application classes that earlier compilations of this module saw. */
    List<String> ownApplications() throws IOException {
        return files.lines(StandardLocation.CLASS_OUTPUT, APPLICATIONS);
    }

    List<String> applicationsOnClassPath() throws IOException {
        return files.lines(StandardLocation.CLASS_PATH, APPLICATIONS);
    }

    void recordApplications(List<String> names) throws IOException {
        write(APPLICATIONS, "", names);
    }

    /** The interfaces that a file was last known to have, here or on the class path. */
    List<String> interfacesOf(FileName file) throws IOException {
        return Stream.concat(entries(StandardLocation.CLASS_OUTPUT, file), entries(StandardLocation.CLASS_PATH, file))
                .map(RecordedInterfaces::nameIn)
                .toList();
    }

    /** Whether this processor generated the interface into this output, and so has to generate it anew. */
    boolean generatedHere(FileName file, String interfaceName) throws IOException {
        return entries(StandardLocation.CLASS_OUTPUT, file).anyMatch((GENERATED + interfaceName)::equals)
                || !files.lines(StandardLocation.SOURCE_OUTPUT, interfaceName.replace('.', '/') + ".java")
                        .isEmpty();
    }

    void recordInterfaces(FileName file, List<String> names, boolean generatedHere) throws IOException {
        write(RecordedInterfaces.resource(file), generatedHere ? GENERATED : SOURCE, names);
    }

    private Stream<String> entries(StandardLocation location, FileName file) throws IOException {
        return files.lines(location, RecordedInterfaces.resource(file)).stream();
    }

    private void write(String path, String prefix, List<String> names) throws IOException {
        files.writeResource(
                path, names.stream().map(name -> prefix + name + "\n").collect(Collectors.joining()));
    }
}
