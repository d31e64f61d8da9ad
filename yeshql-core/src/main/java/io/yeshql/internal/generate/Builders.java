package io.yeshql.internal.generate;

import io.yeshql.internal.definition.Parameter;
import io.yeshql.internal.definition.Query;
import io.yeshql.internal.definition.Type;
import io.yeshql.internal.signature.JavaNames;
import io.yeshql.internal.signature.JavaType;
import io.yeshql.internal.signature.Signatures;
import io.yeshql.internal.signature.TypeNames;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Writes the builder within the record of a query's arguments. */
final class Builders {

    private final TypeNames names;
    private final Signatures signatures;
    private final Imports imports;
    private final String builder;

    Builders(TypeNames names, Signatures signatures, Imports imports) {
        this.names = names;
        this.signatures = signatures;
        this.imports = imports;
        this.builder = JavaText.ascii(names.builder());
    }

    /** The members of the record: the method {@code builder()}, and its class. */
    String of(Query query) {
        List<String> variables = JavaNames.parameters(query);
        StringBuilder fields = new StringBuilder();
        StringBuilder setters = new StringBuilder();
        List<String> required = new ArrayList<>();
        for (int i = 0; i < variables.size(); i++) {
            Parameter parameter = query.parameters().get(i);
            Type type = parameter.headerType();
            JavaType held = signatures.typeOf(new Type.Maybe(type.nonNull()));
            fields.append("private ")
                    .append(imports.variable(held, variables.get(i)))
                    .append(";\n");
            setters.append('\n').append(setter(parameter, variables.get(i)));
            if (!type.nullable()) {
                required.add(variables.get(i));
            }
        }
        // A component's accessor has the first claim to its name.
        String factory = variables.contains("builder") ? "builder_" : "builder";
        return "/** {@return a builder with no argument set} */\n"
                + "public static " + builder + " " + factory + "() {\n"
                + JavaText.indent("return new " + builder + "();")
                + "}\n\n"
                + "/** Collects the arguments by name. */\n"
                + "public static final class " + builder + " {\n\n"
                + JavaText.indent(fields + "\nprivate " + builder + "() {}\n" + setters + "\n"
                        + build(names.params(query), variables, required))
                + "}\n";
    }

    private String setter(Parameter parameter, String variable) {
        String name = JavaText.ascii(variable);
        Javadoc doc = new Javadoc()
                .prose("Sets :" + parameter.name() + (parameter.nullable() ? ", which may be left out." : "."), "")
                .param(variable, parameter.nullable() ? "may be null" : "never null")
                .returns("this builder");
        return doc.render() + "public " + builder + " " + name + "("
                + imports.variable(signatures.typeOf(parameter.headerType()), variable) + ") {\n"
                + JavaText.indent("this." + name + " = " + name + ";\nreturn this;")
                + "}\n";
    }

    private String build(String record, List<String> variables, List<String> required) {
        String name = JavaText.ascii(record);
        return "/** {@return the arguments, or fails with the names of those that are missing} */\n"
                + "public " + name + " build() {\n"
                + JavaText.indent((required.isEmpty() ? "" : check(record, required))
                        + JavaText.wrap(
                                "return new " + name + "(",
                                variables.stream().map(Builders::field).toList(),
                                ");"))
                + "}\n";
    }

    /** One test of them all comes first, so that a null checker can follow it. */
    private String check(String record, List<String> required) {
        String joiner = imports.type(JavaType.of(StringJoiner.class));
        StringBuilder failure = new StringBuilder(joiner + " missing = new " + joiner + "(\", \", "
                + JavaText.literal(record + " lacks ") + ", \"\");\n");
        for (String variable : required) {
            failure.append("if (" + field(variable) + " == null) {\n")
                    .append(JavaText.indent("missing.add(" + JavaText.literal(variable) + ");"))
                    .append("}\n");
        }
        failure.append("throw new " + imports.type(JavaType.of(IllegalStateException.class)) + "(missing.toString());");
        return required.stream()
                        .map(each -> field(each) + " == null")
                        .collect(Collectors.joining("\n        || ", "if (", ") {\n"))
                + JavaText.indent(failure.toString()) + "}\n";
    }

    private static String field(String variable) {
        return "this." + JavaText.ascii(variable);
    }
}
