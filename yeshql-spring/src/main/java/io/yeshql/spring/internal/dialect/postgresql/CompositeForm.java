package io.yeshql.spring.internal.dialect.postgresql;

import io.yeshql.internal.column.DatabaseType;
import io.yeshql.internal.definition.Names;
import io.yeshql.internal.describe.Counterpart;
import io.yeshql.spring.internal.value.Binder;
import io.yeshql.spring.internal.value.Binding;
import io.yeshql.spring.internal.value.Fields;
import io.yeshql.spring.internal.value.Getter;
import io.yeshql.spring.internal.value.Placement;
import io.yeshql.spring.internal.value.SpecialForm;
import io.yeshql.spring.internal.value.TextValues;
import io.yeshql.spring.internal.value.ValueException;
import io.yeshql.spring.internal.value.ValueType;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A record in a column of a composite type: {@code (1,"a b",)}. Components find their fields by name, or in an anonymous row by position. */
final class CompositeForm implements SpecialForm {
    private static final String ATTRIBUTES =
            "SELECT a.attname, a.atttypid::regtype::text FROM pg_type t JOIN pg_attribute a ON a.attrelid = t.typrelid"
                    + " WHERE t.oid = to_regtype(?) AND a.attnum > 0 AND NOT a.attisdropped ORDER BY a.attnum";

    private final Fields fields;
    private final Map<String, List<Attribute>> attributes = new ConcurrentHashMap<>();

    private record Attribute(String name, String type) {}

    CompositeForm(Fields fields) {
        this.fields = fields;
    }

    @Override
    public boolean fits(DatabaseType type) {
        return type.jdbcType() == Types.STRUCT || type.name().equals("record");
    }

    @Override
    public Getter getter(DatabaseType column, TextValues texts) {
        return (row, index) -> {
            String text = row.getString(index);
            return text == null
                    ? null
                    : read(
                            text,
                            PostgresqlText.nameOf(column),
                            row.getStatement().getConnection(),
                            texts);
        };
    }

    /** With its type named, since an untyped text that is compared with a composite is taken for an anonymous row. */
    @Override
    public Binding binding(Placement placement, TextValues texts) {
        DatabaseType met = placement
                .met()
                .map(Counterpart::type)
                .filter(type -> type.jdbcType() == Types.STRUCT)
                .orElse(null);
        if (met == null) {
            return new Binding(
                    PostgresqlStorage.typed("varchar", value -> ""),
                    null,
                    placement.isNullTest()
                            ? null
                            : fields.name()
                                    + " is not a type that one column can hold, unless that is of a composite type; cast it to one, add a ColumnCodec bean for it, or declare it as Json");
        }
        Binder typed = PostgresqlStorage.typed(met.name(), String.class::cast);
        return Binding.of((statement, index, value) -> typed.bind(
                statement,
                index,
                value == null ? null : write(value, PostgresqlText.nameOf(met), statement.getConnection(), texts)));
    }

    private Object read(String text, String type, Connection connection, TextValues texts) throws SQLException {
        List<@Nullable String> items = NestedText.items(text.substring(1, text.length() - 1), ",", "", "");
        List<Attribute> known = attributesOf(type, connection, items.size());
        if (known.isEmpty() && items.size() != fields.all().size()) {
            throw new ValueException("it has " + items.size() + " fields, and " + fields.name() + " has "
                    + fields.all().size());
        }
        @Nullable Object[] values = new Object[fields.all().size()];
        for (int i = 0; i < values.length; i++) {
            Fields.Field field = fields.all().get(i);
            int position = known.isEmpty()
                    ? i
                    : positionOf(
                            field.name(), known.stream().map(Attribute::name).toList(), type);
            String item = items.get(position);
            if (item == null && !field.nullable()) {
                throw new ValueException(
                        "its field '" + field.name() + "' is NULL, and is not declared nullable with '?'");
            }
            values[i] = item == null
                    ? null
                    : value(
                            field.type(),
                            item,
                            known.isEmpty() ? "record" : known.get(position).type(),
                            connection,
                            texts);
        }
        return fields.values().apply(values);
    }

    private static @Nullable Object value(
            ValueType type, String text, String attribute, Connection connection, TextValues texts)
            throws SQLException {
        if (type instanceof ValueType.Special special && special.form() instanceof CompositeForm inner) {
            return inner.read(text, attribute, connection, texts);
        }
        if (type instanceof ValueType.ArrayOf array && text.startsWith("{") && !text.startsWith("{{")) {
            List<@Nullable Object> elements = new ArrayList<>();
            for (String item : text.equals("{}")
                    ? List.<@Nullable String>of()
                    : NestedText.items(text.substring(1, text.length() - 1), ",", "", "NULL")) {
                if (item == null && !array.nullableElements()) {
                    throw new ValueException("an element is NULL, and elements are not declared nullable with '?'");
                }
                elements.add(
                        item == null
                                ? null
                                : value(array.element(), item, attribute.replace("[]", ""), connection, texts));
            }
            return TextValues.container(array.javaClass(), elements);
        }
        if (type.javaClass() == byte[].class && text.startsWith("\\x")) {
            return HexFormat.of().parseHex(text, 2, text.length());
        }
        if (List.of("bit", "bit varying", "money").contains(attribute) && type.javaClass() != String.class) {
            throw new ValueException(
                    "a field of " + attribute + " is read only as a String; select it as a column of its own");
        }
        return texts.read(type, text);
    }

    private String write(Object record, String type, Connection connection, TextValues texts) throws SQLException {
        @Nullable Object[] values = (Object[]) fields.values().apply(record);
        List<Attribute> known = attributesOf(type, connection, values.length);
        fields.all()
                .forEach(field -> positionOf(
                        field.name(), known.stream().map(Attribute::name).toList(), type));
        StringJoiner text = new StringJoiner(",", "(", ")");
        for (Attribute attribute : known) {
            int position = positionOf(
                    attribute.name(),
                    fields.all().stream().map(Fields.Field::name).toList(),
                    fields.name());
            ValueType field = fields.all().get(position).type();
            Object value = values[position];
            Object plain = value != null
                            && field instanceof ValueType.Special special
                            && special.form() instanceof CompositeForm inner
                    ? inner.write(value, attribute.type(), connection, texts)
                    : texts.plain(field, value);
            text.add(plain == null ? "" : NestedText.quoted(PostgresqlText.of(plain)));
        }
        return text.toString();
    }

    private static int positionOf(String name, List<String> names, String owner) {
        int position = names.stream().map(Names::key).toList().indexOf(Names.key(name));
        if (position < 0) {
            throw new ValueException(owner + " has no field '" + name + "'; it has " + String.join(", ", names));
        }
        return position;
    }

    /** Asked again where their number is not as expected, since the type may have been altered. */
    private List<Attribute> attributesOf(String type, Connection connection, int expected) throws SQLException {
        List<Attribute> known = type.equals("record") || type.equals("\"record\"") ? List.of() : attributes.get(type);
        if (known == null || (!known.isEmpty() && known.size() != expected)) {
            known = new ArrayList<>();
            try (PreparedStatement statement = connection.prepareStatement(ATTRIBUTES)) {
                statement.setString(1, type);
                try (ResultSet rows = statement.executeQuery()) {
                    while (rows.next()) {
                        known.add(new Attribute(rows.getString(1), rows.getString(2)));
                    }
                }
            }
            attributes.put(type, known);
        }
        return known;
    }
}
