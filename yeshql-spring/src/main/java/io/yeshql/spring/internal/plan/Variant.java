package io.yeshql.spring.internal.plan;

import io.yeshql.internal.definition.Body;
import io.yeshql.internal.definition.RenderedSql;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One text of a statement. */
public final class Variant {
    private final RenderedSql rendered;
    private final Mix mix;
    private final Inputs inputs;
    private final Planner planner;
    private final Body.@Nullable Keys keys;
    private final @Nullable List<String> keyColumns;

    /** Where every call can take it as it is. */
    private volatile @Nullable Sending settled;

    /** Where what it relies on needs a look before each call. */
    private volatile @Nullable Sending unproved;

    Variant(RenderedSql rendered, Mix mix, Inputs inputs, Planner planner) {
        this.rendered = rendered;
        this.mix = mix;
        this.inputs = inputs;
        this.planner = planner;
        this.keys = rendered.keys();
        this.keyColumns = keys == null
                ? null
                : keys.columns().stream().map(Variant::unquoted).toList();
    }

    /** Before any placeholder is rewritten for what it meets. */
    public String sql() {
        return rendered.sql();
    }

    /** Present when JDBC's generated keys stand in for RETURNING. */
    public Body.@Nullable Keys keys() {
        return keys;
    }

    /** The names of the {@link #keys}, without quotes. */
    public @Nullable List<String> keyColumns() {
        return keyColumns;
    }

    /** How to send it. If {@link Sending#isCheckedAfterMiss}, the caller sees to that. */
    public Sending on(Connection connection) throws SQLException {
        Sending known = settled;
        return known != null ? known : checked(connection);
    }

    /** How to send it, after a look at the types that it relies on. */
    public Sending checked(Connection connection) throws SQLException {
        Sending known = settled;
        known = known == null ? unproved : known;
        if (known != null && known.reliance.holds(connection, planner.dialect())) {
            return known;
        }
        Mix.Decision decision = mix.on(connection);
        Sending sending = new Sending(rendered, decision, inputs, planner);
        boolean proved = decision.reliance().provedByResult();
        settled = decision.lasting() && proved ? sending : null;
        unproved = decision.lasting() && !proved ? sending : null;
        return sending;
    }

    private static String unquoted(String name) {
        String quote = name.substring(0, 1);
        return quote.equals("\"") || quote.equals("`")
                ? name.substring(1, name.length() - 1).replace(quote + quote, quote)
                : name;
    }
}
