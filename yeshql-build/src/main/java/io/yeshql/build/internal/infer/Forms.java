package io.yeshql.build.internal.infer;

import io.yeshql.build.internal.outline.Slot;
import io.yeshql.internal.definition.Body;
import io.yeshql.internal.definition.Query;
import io.yeshql.internal.definition.RenderedSql;
import io.yeshql.internal.definition.Scalar;
import io.yeshql.internal.definition.Selection;
import io.yeshql.internal.definition.SqlPart;
import io.yeshql.internal.definition.Type;
import io.yeshql.internal.describe.Columns;
import io.yeshql.internal.describe.Describer;
import io.yeshql.internal.describe.Description;
import io.yeshql.internal.describe.NullBinding;
import io.yeshql.internal.describe.Trials;
import io.yeshql.internal.dialect.Dialect;
import java.sql.SQLException;
import java.sql.Types;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Describes the forms of one query, each once. */
final class Forms {

    private static final int MOST_COMBINATIONS = 256;
    private static final Pattern UNTYPED_PARAMETER = Pattern.compile("\\$(\\d{1,5})");
    private static final Pattern ROW_IN_LIST = Pattern.compile("(?i),[^()]*\\)\\s*(NOT\\s+)?IN\\s*\\(\\s*\\?");

    /** Text and instants are missing, since a call sends them untyped, to take the type of the column they meet. */
    private static final Map<Scalar, String> POSTGRESQL_TYPES = Map.ofEntries(
            Map.entry(Scalar.SHORT, "int2"),
            Map.entry(Scalar.INTEGER, "int4"),
            Map.entry(Scalar.LONG, "int8"),
            Map.entry(Scalar.BIG_INTEGER, "numeric"),
            Map.entry(Scalar.BIG_DECIMAL, "numeric"),
            Map.entry(Scalar.FLOAT, "float4"),
            Map.entry(Scalar.DOUBLE, "float8"),
            Map.entry(Scalar.BOOLEAN, "bool"),
            Map.entry(Scalar.BYTES, "bytea"),
            Map.entry(Scalar.UUID, "uuid"),
            Map.entry(Scalar.LOCAL_DATE, "date"),
            Map.entry(Scalar.LOCAL_TIME, "time"),
            Map.entry(Scalar.OFFSET_TIME, "timetz"),
            Map.entry(Scalar.LOCAL_DATE_TIME, "timestamp"),
            Map.entry(Scalar.DURATION, "interval"));

    private final Query query;
    private final Describer describer;
    private final Dialect dialect;

    private final Map<String, Form> described = new HashMap<>();

    Forms(Query query, Describer describer, Dialect dialect) {
        this.query = query;
        this.describer = describer;
        this.dialect = dialect;
    }

    /** Those that start-up checks too. The first has every part. */
    List<Form> trials() throws SQLException {
        return describe(Trials.of(query, withEmpty(Set.of())));
    }

    /** All that a call can send; empty if they are too many. */
    Optional<List<Form>> every() throws SQLException {
        List<String> lists = listsThatMayBeEmpty();
        if (Math.pow(2, lists.size()) > MOST_COMBINATIONS) {
            return Optional.empty();
        }
        List<Selection> all = new ArrayList<>();
        for (int bits = 0; bits < 1 << lists.size(); bits++) {
            Set<String> empty = BitSet.valueOf(new long[] {bits}).stream()
                    .mapToObj(lists::get)
                    .collect(Collectors.toSet());
            Optional<List<Selection>> some = Trials.every(query, withEmpty(empty), MOST_COMBINATIONS >> lists.size());
            if (some.isEmpty()) {
                return Optional.empty();
            }
            all.addAll(some.get());
        }
        return Optional.of(describe(all));
    }

    private Selection withEmpty(Set<String> lists) {
        return new ShortLists(query, Selection.everything(query), lists);
    }

    /**
     * PostgreSQL's planner knows that {@code r.id NOT IN (?)} drops the rows which an outer join has padded. With an
     * empty list a call keeps them.
     */
    private List<String> listsThatMayBeEmpty() {
        return dialect != Dialect.POSTGRESQL
                ? List.of()
                : itemsOfIn(((Body.Statement) query.body()).parts())
                        .filter(item -> {
                            Type type = FormArgument.declaredType(query, item);
                            return type == null || type instanceof Type.ListOf;
                        })
                        .map(SqlPart.Placeholder::spelling)
                        .distinct()
                        .toList();
    }

    private static Stream<SqlPart.Placeholder> itemsOfIn(List<SqlPart> parts) {
        return parts.stream().flatMap(part -> {
            if (part instanceof SqlPart.In in) {
                return in.items().stream()
                        .flatMap(item -> item.alone()
                                ? item.parts().stream()
                                        .filter(SqlPart.Placeholder.class::isInstance)
                                        .map(SqlPart.Placeholder.class::cast)
                                : itemsOfIn(item.parts()));
            }
            return part instanceof SqlPart.Conditional optional ? itemsOfIn(optional.parts()) : Stream.empty();
        });
    }

    /** Whether the table says that the column may hold NULL. */
    boolean acceptsNull(Slot.Target target) throws SQLException {
        String sql = "SELECT " + target.column() + " FROM " + target.table();
        return describer.describe(query, new RenderedSql(sql, List.of(), null, new TreeMap<>()), NullBinding.NONE)
                        instanceof Description.Described select
                && select.columns() instanceof Columns.Known known
                && known.columns().get(0).nullable();
    }

    private List<Form> describe(List<Selection> selections) throws SQLException {
        Map<String, Form> forms = new LinkedHashMap<>();
        for (Selection selection : selections) {
            RenderedSql rendered = RenderedSql.of(query, dialect, selection);
            // Two optional parts can differ in nothing but their parameters.
            String key = rendered.sql()
                    + rendered.uses().stream()
                            .map(use -> use.placeholder().spelling())
                            .toList();
            Form form = described.get(key);
            if (form == null) {
                form = describe(rendered);
                described.put(key, form);
            }
            forms.put(key, form);
        }
        return List.copyOf(forms.values());
    }

    private Form describe(RenderedSql rendered) throws SQLException {
        List<FormArgument> arguments = FormArgument.of(query, rendered, dialect);
        if (ROW_IN_LIST.matcher(rendered.sql()).find()
                && arguments.stream().anyMatch(each -> each.declared().orElse(null) instanceof Type.Imported)) {
            String reason = "how many columns an element of its list has is not known before that class is compiled";
            return new Form(rendered.sql(), arguments, new Description.Unverified(reason), Set.of());
        }
        Form form = describe(rendered, arguments, false);
        if (dialect != Dialect.POSTGRESQL || form.description() instanceof Description.Described) {
            return form;
        }
        Form withText = describe(rendered, arguments, true);
        return withText.description() instanceof Description.Described ? withText : form;
    }

    private Form describe(RenderedSql rendered, List<FormArgument> arguments, boolean operandsAsText)
            throws SQLException {
        Map<Integer, String> types = new HashMap<>();
        for (int i = 0; dialect == Dialect.POSTGRESQL && i < arguments.size(); i++) {
            String type = sentAs(arguments.get(i), operandsAsText);
            if (type != null) {
                types.put(i, type);
            }
        }
        NullBinding nulls = statement -> {
            for (var type : types.entrySet()) {
                statement.setNull(type.getKey() + 1, Types.OTHER, type.getValue());
            }
        };
        Set<Integer> standIns = new HashSet<>();
        while (true) {
            Description description = describer.describe(query, rendered, nulls);
            int untyped = untypedParameter(description);
            if (untyped < 0 || untyped >= arguments.size() || types.putIfAbsent(untyped, "text") != null) {
                Body.Keys keys = rendered.keys();
                String returning = keys == null ? "" : "\nRETURNING " + String.join(", ", keys.columns());
                return new Form(rendered.sql() + returning, arguments, description, standIns);
            }
            standIns.add(untyped);
        }
    }

    /** PostgreSQL stops at the first parameter whose type it cannot tell, as in {@code ? IS NULL}. */
    private int untypedParameter(Description description) {
        if (dialect == Dialect.POSTGRESQL && description instanceof Description.Unverified unverified) {
            Matcher number = UNTYPED_PARAMETER.matcher(unverified.reason());
            return number.find() ? Integer.parseInt(number.group(1)) - 1 : -1;
        }
        return -1;
    }

    private static @Nullable String sentAs(FormArgument argument, boolean operandsAsText) {
        Type type = argument.declared().orElse(null);
        Type leaf = type instanceof Type.ListOf list ? list.element().nonNull() : type;
        if (!(leaf instanceof Type.Builtin builtin)) {
            return null;
        }
        boolean text = builtin.scalar() == Scalar.STRING
                && operandsAsText
                && argument.slot().operand();
        String name = text ? "text" : POSTGRESQL_TYPES.get(builtin.scalar());
        return name != null && type instanceof Type.ListOf ? "_" + name : name;
    }

    /** Marks a list within IN as spread, so that its {@code ?} is known to be an element and not an array. */
    private record ShortLists(Query query, Selection everything, Set<String> empty) implements Selection {

        @Override
        public boolean includes(SqlPart.Conditional conditional) {
            return true;
        }

        @Override
        public Expansion expand(SqlPart.Placeholder placeholder) {
            return everything.expand(placeholder);
        }

        @Override
        public Expansion expandItem(SqlPart.Placeholder placeholder) {
            if (empty.contains(placeholder.spelling())) {
                return new Spread(0, 1);
            }
            return FormArgument.declaredType(query, placeholder) instanceof Type.ListOf list
                    ? new Spread(
                            1,
                            list.element().nonNull() instanceof Type.Row row
                                    ? row.components().size()
                                    : 1)
                    : expand(placeholder);
        }
    }
}
