package io.yeshql.spring.internal.dialect.postgresql;

import io.yeshql.internal.column.DatabaseType;
import io.yeshql.internal.describe.Counterpart;
import io.yeshql.spring.internal.value.Binding;
import io.yeshql.spring.internal.value.Getter;
import io.yeshql.spring.internal.value.Placement;
import io.yeshql.spring.internal.value.SpecialForm;
import io.yeshql.spring.internal.value.TextValues;
import io.yeshql.spring.internal.value.ValueException;
import java.sql.ResultSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A map of texts: {@code "a"=>"1", "b"=>NULL}. */
final class Hstore implements SpecialForm {
    @Override
    public boolean fits(DatabaseType type) {
        return type.name().equals("hstore") || type.name().endsWith(".\"hstore\"");
    }

    @Override
    public Getter getter(DatabaseType column, TextValues texts) {
        Getter text = ResultSet::getString;
        return text.then(pairs -> {
            List<@Nullable String> items = NestedText.items((String) pairs, ",>", " =", "NULL");
            Map<@Nullable String, @Nullable String> map = new LinkedHashMap<>();
            for (int i = 1; i < items.size(); i += 2) {
                map.put(items.get(i - 1), items.get(i));
            }
            return map;
        });
    }

    @Override
    public Binding binding(Placement placement, TextValues texts) {
        Optional<DatabaseType> met = placement.met().map(Counterpart::type);
        String refusal = met.filter(type -> !fits(type))
                .map(type -> "a Map<String, String> is sent as hstore, but meets " + type.name()
                        + "; for a JSON column, declare it as Json")
                .orElse(null);
        return new Binding(
                met.isPresent()
                        ? PostgresqlStorage.untyped(Hstore::text)
                        : PostgresqlStorage.typed("hstore", Hstore::text),
                null,
                refusal);
    }

    private static String text(Object map) {
        StringJoiner pairs = new StringJoiner(",");
        ((Map<?, ?>) map).forEach((key, value) -> {
            if (key == null) {
                throw new ValueException("an hstore has no null key");
            }
            pairs.add(NestedText.quoted(PostgresqlText.of(key)) + "=>"
                    + (value == null ? "NULL" : NestedText.quoted(PostgresqlText.of(value))));
        });
        return pairs.toString();
    }
}
