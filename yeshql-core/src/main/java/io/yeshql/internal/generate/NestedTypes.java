package io.yeshql.internal.generate;

import io.yeshql.internal.definition.Query;
import io.yeshql.internal.definition.RowSource;
import io.yeshql.internal.definition.Type;
import io.yeshql.internal.signature.JavaNames;
import io.yeshql.internal.signature.Signatures;
import io.yeshql.internal.signature.StoredAs;
import io.yeshql.internal.signature.TypeNames;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Writes the records and enums inside an interface. */
final class NestedTypes {

    private final TypeNames names;
    private final Signatures signatures;
    private final Imports imports;

    NestedTypes(TypeNames names, Signatures signatures, Imports imports) {
        this.names = names;
        this.signatures = signatures;
        this.imports = imports;
    }

    String declared(Type.Declared type) {
        String name = names.of(type);
        if (type instanceof Type.Row row) {
            String summary = row.source() instanceof RowSource.Table table
                    ? "A row of " + Javadoc.escape(table.name()) + "."
                    : "A row whose components are matched by name.";
            return record(name, summary, row.components(), "");
        }
        if (type instanceof Type.Enumeration stored) {
            return enumeration(name, "The values of a column.", stored.constants(), this::storedConstant);
        }
        return enumeration(
                name,
                "The pieces of SQL that a caller chooses from.",
                ((Type.Choice) type).constants(),
                NestedTypes::option);
    }

    /** The query's own row and the record of its arguments, where it has them. */
    List<String> of(Query query, String method, boolean builder) {
        List<String> records = new ArrayList<>();
        List<Type.Component> row = InterfaceSource.tupleOf(query);
        if (!row.isEmpty()) {
            records.add(record(names.row(query), "A row of " + Javadoc.link(method) + ".", row, ""));
        }
        if (builder
                || ((query.options().batch() || query.options().bulk())
                        && query.parameters().size() != 1)) {
            List<Type.Component> arguments = query.parameters().stream()
                    .map(parameter -> new Type.Component(parameter.name(), parameter.headerType(), true))
                    .toList();
            records.add(record(
                    names.params(query),
                    "The arguments of " + Javadoc.link(method)
                            + (builder ? "." : query.options().batch() ? " in a batch." : " in a bulk insert."),
                    arguments,
                    builder ? new Builders(names, signatures, imports).of(query) : ""));
        }
        return records;
    }

    private String record(String name, String summary, List<Type.Component> components, String members) {
        Javadoc doc = new Javadoc().markup(summary);
        List<String> variables = JavaNames.components(components);
        List<String> declarations = new ArrayList<>();
        for (Type.Component component : components) {
            String variable = variables.get(declarations.size());
            doc.param(variable, component.type().nullable() ? "may be null" : "never null");
            declarations.add(imports.variable(signatures.typeOf(component.type()), variable));
        }
        return doc.render()
                + JavaText.wrap(
                        "record " + JavaText.ascii(name) + "(", declarations, members.isEmpty() ? ") {}" : ") {")
                + (members.isEmpty() ? "" : "\n" + JavaText.indent(members) + "}\n");
    }

    private static String enumeration(
            String name, String summary, List<Type.Constant> constants, Function<Type.Constant, String> heading) {
        String body = constants.stream()
                .map(constant -> heading.apply(constant) + JavaText.ascii(JavaNames.identifier(constant.name())))
                .collect(Collectors.joining(",\n", "", "\n"));
        return new Javadoc().markup(summary).render() + "enum " + JavaText.ascii(name) + " {\n" + JavaText.indent(body)
                + "}\n";
    }

    private String storedConstant(Type.Constant constant) {
        String doc =
                new Javadoc().prose("Stored as '" + constant.text() + "'.", "").render();
        return constant.text().equals(JavaNames.identifier(constant.name()))
                ? doc
                : doc + imports.annotation(StoredAs.class) + "(" + JavaText.literal(constant.text()) + ")\n";
    }

    private static String option(Type.Constant constant) {
        return new Javadoc().prose(constant.text(), "No SQL.").render();
    }
}
