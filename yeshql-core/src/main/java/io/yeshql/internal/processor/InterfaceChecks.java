package io.yeshql.internal.processor;

import io.yeshql.QueryFile;
import io.yeshql.internal.definition.ColumnType;
import io.yeshql.internal.definition.FileDefinition;
import io.yeshql.internal.definition.Type;
import io.yeshql.internal.definition.UsedFile;
import io.yeshql.internal.generate.InterfaceSource;
import io.yeshql.internal.parse.OuterNames;
import io.yeshql.internal.signature.FileName;
import io.yeshql.internal.signature.GeneratedQueries;
import io.yeshql.internal.signature.HeaderCheck;
import io.yeshql.internal.signature.InterfaceFit;
import io.yeshql.internal.signature.JavaInterface;
import io.yeshql.internal.signature.Signatures;
import io.yeshql.internal.signature.TypeNames;
import io.yeshql.internal.text.Diagnostics;
import io.yeshql.internal.text.Suggestions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic.Kind;
import org.jspecify.annotations.Nullable;

/** What the compiler can say about interfaces and their files. */
final class InterfaceChecks {

    private final ProcessingEnvironment environment;
    private final Mirrored classes;
    private final OuterNames files;
    private final Diagnostics diagnostics;
    private final Map<String, Element> places = new HashMap<>();

    InterfaceChecks(ProcessingEnvironment environment, Mirrored classes, OuterNames files, Diagnostics diagnostics) {
        this.files = files;
        this.environment = environment;
        this.classes = classes;
        this.diagnostics = diagnostics;
    }

    /** The method that each path of the form {@code com.acme.Users#find} stands for. */
    Map<String, Element> places() {
        return places;
    }

    /** Reports a type that cannot be a query bean. */
    boolean isBindable(TypeElement type) {
        boolean bindable = type.getKind() == ElementKind.INTERFACE
                && type.getTypeParameters().isEmpty()
                && !type.getModifiers().contains(Modifier.SEALED);
        if (!bindable) {
            report(Kind.ERROR, type, "@QueryFile belongs on an interface that is neither generic nor sealed");
        }
        return bindable;
    }

    void check(TypeElement type, @Nullable FileDefinition file) {
        JavaInterface described = classes.interfaceOf(type);
        described.methods().forEach(method -> places.put(described.pathOf(method), (Element) method.origin()));
        InterfaceFit.checkEveryVariant(described, file, classes, files, diagnostics);
        FileDefinition.Template inFile = file == null ? null : file.template();
        String onType = type.getAnnotation(QueryFile.class).template();
        if (inFile != null && !onType.isEmpty() && !onType.equals(inFile.bean())) {
            diagnostics.error(
                    inFile.at(),
                    "this file names the template '" + inFile.bean() + "' but " + described.simpleName() + " names '"
                            + onType + "'; remove one of them");
        }
    }

    /** A class file may lack the names that the interface was matched by; it is left to start-up then. */
    void checkCompiled(TypeElement type, FileDefinition file) {
        if (classes.interfaceOf(type).methods().stream()
                .allMatch(method -> method.parameterNames().size()
                        == method.parameterTypes().size())) {
            check(type, file);
        }
    }

    /** The map has the interfaces that were not generated along with it. */
    void checkGenerated(FileDefinition file, Map<FileName, String> existing) {
        checkUsedTypes(file, existing);
        for (ColumnType column : file.columns()) {
            if (column.at().source().equals(file.source())) {
                diagnostics.warning(
                        column.at(),
                        "this '@column' has no effect without yeshql-maven-plugin, or Gradle's io.yeshql, and a <database>, which infer types");
            }
        }
        Signatures.check(file, classes, diagnostics);
        InterfaceSource.check(file, diagnostics);
        for (Type.Imported imported : HeaderCheck.imports(file)) {
            Element type = environment.getElementUtils().getTypeElement(imported.className());
            while (type instanceof TypeElement && type.getModifiers().contains(Modifier.PUBLIC)) {
                type = type.getEnclosingElement();
            }
            if (type instanceof TypeElement hidden) {
                diagnostics.error(
                        imported.at(),
                        Mirrored.nameOf(hidden) + " has to be public for the generated interface to use it");
            }
        }
    }

    private void checkUsedTypes(FileDefinition file, Map<FileName, String> existing) {
        for (Type.Declared type : HeaderCheck.declaredTypes(file)) {
            UsedFile owner = file.ownerOf(type).orElse(null);
            String home = owner == null ? null : existing.get(FileName.of(owner.name()));
            if (owner != null
                    && home != null
                    && environment.getElementUtils().getTypeElement(home + "." + TypeNames.nameIn(owner, type))
                            == null) {
                diagnostics.error(
                        owner.at(),
                        "the type " + type.name() + " belongs in " + home + ", the interface of " + owner.source()
                                + ", which has none of that name; declare it there, or move its definition to a file whose interface is generated");
            }
        }
    }

    /** Generated ones may be several: each application in a module has its own. */
    void checkOnlyOne(FileName file, List<TypeElement> types) {
        if (types.size() > 1 && types.stream().anyMatch(type -> type.getAnnotation(GeneratedQueries.class) == null)) {
            report(
                    Kind.ERROR,
                    types.get(1),
                    "the file '" + file.name() + "' already has the interface " + Mirrored.nameOf(types.get(0))
                            + "; a file has one interface, which may extend others");
        }
    }

    /** Only an error when it looks like a slip, since the application may load files from anywhere. */
    void reportMissingFile(TypeElement type, FileName file, List<String> known) {
        String plain =
                FileName.ofPath(file.name().replaceFirst("^/?queries/", "")).name();
        String suggestion = Suggestions.didYouMean(plain, known);
        if (suggestion.isEmpty()) {
            report(
                    Kind.WARNING,
                    type,
                    "the compiler sees no queries/" + file.path() + ", so this interface is only checked at start-up;"
                            + " if the file is elsewhere, pass -A" + ProcessorOptions.DIRECTORY + "=<its folder>");
        } else {
            report(Kind.ERROR, type, "there is no query file named '" + file.name() + "'" + suggestion);
        }
    }

    /** An interface without {@code @QueryFile} may be a base for those that have it, here or in another module. */
    void checkInlineQueriesAreUsed(SourceTypes sources, List<TypeElement> queryFiles) {
        var types = environment.getTypeUtils();
        for (String name : sources.withInlineQueriesOnly()) {
            TypeElement type = classes.type(name);
            if (type.getKind() != ElementKind.INTERFACE) {
                report(Kind.ERROR, type, "@InlineQuery belongs on a method of a @QueryFile interface");
            } else if (queryFiles.stream()
                    .noneMatch(each -> types.isSubtype(each.asType(), types.erasure(type.asType())))) {
                report(Kind.WARNING, type, "this interface has an @InlineQuery but gets no bean; add @QueryFile to it");
            }
        }
    }

    private void report(Kind kind, Element element, String message) {
        environment.getMessager().printMessage(kind, message, element);
    }
}
