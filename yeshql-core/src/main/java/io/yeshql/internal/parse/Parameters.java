package io.yeshql.internal.parse;

import io.yeshql.internal.definition.Parameter;
import io.yeshql.internal.definition.PropertyType;
import io.yeshql.internal.definition.Scalar;
import io.yeshql.internal.definition.SqlPart.Placeholder;
import io.yeshql.internal.definition.Type;
import io.yeshql.internal.text.Location;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The parameters of one query: those that its header declares, then those that only its SQL names. */
final class Parameters {

    private final Report report;
    private final Directive.@Nullable Kind batch;
    private final Map<String, Parameter> all = new LinkedHashMap<>();
    private final Set<String> used = new HashSet<>();
    private final List<PropertyType> properties = new ArrayList<>();
    private final List<Placeholder> paths = new ArrayList<>();

    /** The directive, if there is one, has the statement run for many rows. */
    Parameters(Report report, Directive.@Nullable Kind batch) {
        this.report = report;
        this.batch = batch;
    }

    /** Reads {@code :name :: Type}, and gives the remark after it as a line of doc. */
    String declare(Cursor cursor, TypeScope scope) {
        Location at = cursor.location();
        cursor.take(":");
        String name = cursor.path();
        cursor.take("::");
        if (name.contains(".")) {
            declareProperty(Placeholder.of(name, at), new TypeReader(cursor, scope).value());
        } else {
            declareParameter(name, at, new TypeReader(cursor, scope));
        }
        cursor.expectEnd();
        String remark = cursor.remark();
        return remark.isEmpty() ? "" : name + ": " + remark;
    }

    private void declareParameter(String name, Location at, TypeReader type) {
        if (all.containsKey(name)) {
            throw new Mistake(at.offset(), "parameter ':" + name + "' is declared twice");
        }
        // Stays if the type cannot be read, so that its uses raise no further complaints.
        all.put(name, new Parameter(name, new Type.Maybe(new Type.Inferred()), true, at));
        all.put(name, new Parameter(name, type.parameter(), true, at));
    }

    private void declareProperty(Placeholder path, Type type) {
        if (properties.stream().anyMatch(other -> other.isFor(path))) {
            throw new Mistake(path.at(), "property '" + path.spelling() + "' is declared twice");
        }
        properties.add(new PropertyType(path, type));
    }

    /** Notes a placeholder within the given {@code @if}s, and tells whether it is a choice. */
    boolean use(Placeholder placeholder, List<String> tested) {
        Type type = note(placeholder).headerType();
        if (!(type.nonNull() instanceof Type.Choice)) {
            return false;
        }
        refuseInBatch(placeholder, "a choice");
        if (!placeholder.properties().isEmpty()) {
            report.error(placeholder.at(), "a choice has no properties");
        } else if (type.nullable() && !tested.contains(placeholder.spelling())) {
            report.error(
                    placeholder.at(),
                    "a null choice has no text; put this under '-- @if " + placeholder.spelling() + "'");
        }
        return true;
    }

    void test(Placeholder placeholder) {
        refuseInBatch(placeholder, "an '@if'");
        Parameter parameter = note(placeholder);
        Type type = parameter.headerType();
        if (!parameter.declared() && !type.nullable()) {
            all.put(parameter.name(), new Parameter(parameter.name(), new Type.Maybe(type), false, parameter.at()));
        } else if (placeholder.properties().isEmpty()
                && !(type.nullable() || type instanceof Type.ListOf)
                && !(type instanceof Type.Builtin builtin && builtin.scalar() == Scalar.BOOLEAN)) {
            report.warning(
                    placeholder.at(),
                    "this part is never left out, since '" + placeholder.spelling()
                            + "' cannot be null; declare it as '" + type.spelling() + "?'");
        }
    }

    /** Notes a placeholder that is an item of an IN list by itself. */
    void listed(Placeholder placeholder) {
        if (note(placeholder).headerType().nonNull() instanceof Type.ListOf
                || properties.stream()
                        .anyMatch(each -> each.isFor(placeholder) && each.type().nonNull() instanceof Type.ListOf)) {
            refuseInBatch(placeholder, "a list within IN");
        }
    }

    void warnOfUnused() {
        List<String> undeclared = new ArrayList<>();
        for (Parameter parameter : all.values()) {
            if (!parameter.declared()) {
                undeclared.add(parameter.name());
            }
        }
        for (Parameter parameter : all.values()) {
            if (!used.contains(parameter.name())) {
                report.warning(
                        parameter.at(),
                        "parameter ':" + parameter.name() + "' is never used"
                                + report.didYouMean(parameter.name(), undeclared));
            }
        }
        for (PropertyType property : properties) {
            if (paths.stream().noneMatch(property::isFor)) {
                String path = property.path().spelling();
                report.warning(
                        property.path().at(),
                        "property '" + path + "' is never used"
                                + report.didYouMean(
                                        path,
                                        paths.stream()
                                                .map(Placeholder::spelling)
                                                .toList()));
            }
        }
    }

    List<PropertyType> properties() {
        return List.copyOf(properties);
    }

    List<Parameter> inOrder() {
        return List.copyOf(all.values());
    }

    private Parameter note(Placeholder placeholder) {
        String name = placeholder.parameter();
        used.add(name);
        if (!placeholder.properties().isEmpty()) {
            paths.add(placeholder);
        }
        Parameter parameter = all.get(name);
        if (parameter == null) {
            parameter = new Parameter(name, new Type.Builtin(Scalar.STRING), false, placeholder.at());
            all.put(name, parameter);
        }
        return parameter;
    }

    private void refuseInBatch(Placeholder placeholder, String what) {
        if (batch != null) {
            report.error(
                    placeholder.at(),
                    "a '@" + batch.word() + "' sends the same SQL for every row, so it cannot have " + what);
        }
    }
}
