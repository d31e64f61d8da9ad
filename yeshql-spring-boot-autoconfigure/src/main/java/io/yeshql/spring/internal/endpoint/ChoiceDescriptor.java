package io.yeshql.spring.internal.endpoint;

import io.yeshql.internal.definition.Parameter;
import io.yeshql.internal.definition.Query;
import io.yeshql.internal.definition.Type;
import java.util.ArrayList;
import java.util.List;

/** A parameter whose type is a {@code @choice}. */
public record ChoiceDescriptor(String parameter, List<Option> options) {

    /** A constant, and the SQL that it puts in the parameter's place. */
    public record Option(String name, String sql) {}

    static List<ChoiceDescriptor> allOf(Query query) {
        List<ChoiceDescriptor> found = new ArrayList<>();
        for (Parameter parameter : query.parameters()) {
            if (parameter.headerType().nonNull() instanceof Type.Choice choice) {
                found.add(new ChoiceDescriptor(
                        parameter.name(),
                        choice.constants().stream()
                                .map(constant -> new Option(
                                        constant.name(), constant.text().strip()))
                                .toList()));
            }
        }
        return found;
    }
}
