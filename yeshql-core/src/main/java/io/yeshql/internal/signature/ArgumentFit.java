package io.yeshql.internal.signature;

import io.yeshql.internal.definition.Names;
import io.yeshql.internal.definition.Parameter;
import io.yeshql.internal.definition.Query;
import io.yeshql.internal.definition.Type;
import io.yeshql.internal.signature.MethodFit.Argument;
import io.yeshql.internal.text.Suggestions;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds the Java value for each parameter of a query. */
final class ArgumentFit {

    private final JavaClasses classes;
    private final boolean generated;
    private final List<Type.Declared> declaredTypes;
    private final TypeFit types;

    ArgumentFit(JavaClasses classes, boolean generated, List<Type.Declared> declaredTypes) {
        this.classes = classes;
        this.generated = generated;
        this.declaredTypes = declaredTypes;
        this.types = new TypeFit(classes, generated, TypeFit.Flow.TO_DATABASE);
    }

    List<Argument> ofCall(Query query, JavaMethod method) throws Misfit {
        List<Parameter> parameters = query.parameters();
        List<JavaType> given = method.parameterTypes();
        boolean byOrder = method.parameterNames().isEmpty();
        int pageable = Paging.isHolder(method.returnType()) ? Paging.indexIn(method) : -1;
        if (Paging.isHolder(method.returnType()) && pageable < 0) {
            throw new Misfit("a method that returns a " + method.returnType().simpleName() + " takes a Pageable");
        }
        if (byOrder && given.size() - (pageable < 0 ? 0 : 1) != parameters.size()) {
            throw new Misfit("the query takes " + parameters.size() + " and the method " + given.size() + " arguments");
        }
        List<String> unused = new ArrayList<>(method.parameterNames());
        if (pageable >= 0 && !byOrder) {
            unused.remove(pageable);
        }
        List<Argument> arguments = new ArrayList<>();
        for (Parameter parameter : parameters) {
            int index = byOrder
                    ? arguments.size() + (pageable >= 0 && pageable <= arguments.size() ? 1 : 0)
                    : method.parameterNames().indexOf(take(parameter, query, unused));
            arguments.add(argument(parameter, index, given.get(index)));
        }
        if (!unused.isEmpty()) {
            throw new Misfit("the query has no parameter ':" + unused.get(0) + "'");
        }
        return List.copyOf(arguments);
    }

    /** Takes the parameter's own name, else one in another style that is not exactly another parameter's. */
    private static String take(Parameter parameter, Query query, List<String> unused) throws Misfit {
        String name = parameter.name();
        List<String> matches = unused.contains(name)
                ? List.of(name)
                : unused.stream()
                        .filter(each -> Names.key(each).equals(Names.key(name)))
                        .filter(each -> query.parameters().stream()
                                .noneMatch(other -> other.name().equals(each)))
                        .toList();
        if (matches.size() != 1) {
            throw new Misfit("no argument is named '" + name + "'"
                    + Suggestions.closest(name, unused)
                            .map(each -> "; is '" + each + "' meant for it?")
                            .orElse(""));
        }
        unused.remove(matches.get(0));
        return matches.get(0);
    }

    List<Argument> ofBatch(Query query, JavaMethod method) throws Misfit {
        List<JavaType> given = method.parameterTypes();
        if (given.size() != 1 || !(given.get(0).takesList() || given.get(0).is(Set.class))) {
            throw new Misfit("a batch takes one Iterable");
        }
        JavaType element = given.get(0).element();
        if (query.parameters().size() == 1) {
            return List.of(argument(query.parameters().get(0), 0, element));
        }
        JavaClass holder = classes.find(element)
                .orElseThrow(() -> new Misfit("the elements of this batch have to be records or beans"));
        List<Argument> arguments = new ArrayList<>();
        for (Parameter parameter : query.parameters()) {
            JavaClass.Property property = holder.property(parameter.name())
                    .orElseThrow(
                            () -> new Misfit(element.simpleName() + " has no component or getter '" + parameter.name()
                                    + "'" + Suggestions.didYouMean(parameter.name(), holder.componentNames())));
            arguments.add(argument(parameter, 0, property.type()));
        }
        if (generated && holder.components().size() != arguments.size()) {
            throw new Misfit(element.simpleName() + " has a component that is no parameter of the query");
        }
        return List.copyOf(arguments);
    }

    private Argument argument(Parameter parameter, int index, JavaType type) throws Misfit {
        String subject = "parameter '" + parameter.name() + "'";
        if (parameter.declared()) {
            types.check(parameter.headerType(), type, subject);
            return new Argument(parameter, index, type);
        }
        // Bound as a plain enum, the constant of a choice would sort by a string, and so not at all.
        Type.Declared named = enumNamedLike(type, declaredTypes, classes).orElse(null);
        if (named == null) {
            return new Argument(parameter, index, type);
        }
        types.checkIgnoringNull(named, type, subject);
        boolean nullable = type.nullness() == JavaType.Nullness.NULLABLE
                || (type.mayBeNull() && named instanceof Type.Enumeration)
                || parameter.nullable();
        Type filled = nullable ? new Type.Maybe(named) : named;
        return new Argument(new Parameter(parameter.name(), filled, true, parameter.at()), index, type);
    }

    /** The file's {@code @enum} or {@code @choice} that a Java enum stands for where a header states no type. */
    static Optional<Type.Declared> enumNamedLike(JavaType type, List<Type.Declared> declared, JavaClasses classes) {
        return declared.stream()
                .filter(each -> !(each instanceof Type.Row) && each.name().equals(type.simpleName()))
                .filter(each -> classes.find(type)
                        .filter(found -> found.kind() == JavaClass.Kind.ENUM)
                        .isPresent())
                .findFirst();
    }
}
