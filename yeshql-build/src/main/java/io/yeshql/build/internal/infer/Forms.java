package io.yeshql.build.internal.infer;

import io.yeshql.internal.column.Kind;
import io.yeshql.internal.definition.Body;
import io.yeshql.internal.definition.Query;
import io.yeshql.internal.definition.RenderedSql;
import io.yeshql.internal.definition.Selection;
import io.yeshql.internal.definition.SqlPart;
import io.yeshql.internal.definition.Type;
import io.yeshql.internal.describe.Columns;
import io.yeshql.internal.describe.Description;
import io.yeshql.internal.describe.Trials;
import io.yeshql.internal.outline.Outline;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Describes the forms of one query, each once. */
public final class Forms {

    private static final int MOST_COMBINATIONS = 256;

    private final Query query;
    private final Judge judge;
    private final Map<String, Form> described = new HashMap<>();

    public Forms(Query query, Judge judge) {
        this.query = query;
        this.judge = judge;
    }

    /** Those that start-up checks too. The first has every part. */
    public List<Form> trials() throws SQLException {
        return describe(Trials.of(query, withEmpty(Set.of())));
    }

    /** Whether all its forms that are described have the columns of the first. */
    boolean keepsColumns() throws SQLException {
        return Stream.concat(trials().stream(), every().orElse(List.of()).stream())
                        .map(Form::columns)
                        .flatMap(columns ->
                                columns instanceof Columns.Known known ? Stream.of(layout(known)) : Stream.empty())
                        .distinct()
                        .count()
                <= 1;
    }

    private List<List<Object>> layout(Columns.Known known) {
        return known.columns().stream()
                .map(each -> List.<Object>of(
                        each.column().label(),
                        Kind.of(judge.dialect(), each.column().type())))
                .toList();
    }

    /** Of so many columns, those that are proved non-null in every form. */
    BitSet nonNull(int count) throws SQLException {
        Optional<List<Form>> every = every();
        BitSet nonNull = new BitSet();
        nonNull.set(0, count);
        for (Form form : every.isPresent() ? every.get() : trials()) {
            if (form.columns() instanceof Columns.Known known) {
                nonNull.and(
                        judge.nullability().nonNull(form.sql(), known.columns(), form.parameters(), every.isPresent()));
            } else if (!(form.description() instanceof Description.Rejected)) {
                nonNull.clear();
            }
        }
        return nonNull;
    }

    /** All that a call can send; empty if they are too many. */
    private Optional<List<Form>> every() throws SQLException {
        List<String> lists = judge.nullability().readsFilters() ? listsThatMayBeEmpty() : List.of();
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

    private List<String> listsThatMayBeEmpty() {
        return itemsOfIn(((Body.Statement) query.body()).parts())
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

    private List<Form> describe(List<Selection> selections) throws SQLException {
        Map<String, Form> forms = new LinkedHashMap<>();
        for (Selection selection : selections) {
            RenderedSql rendered = RenderedSql.of(query, judge.dialect(), selection);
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
        Body.Keys keys = rendered.keys();
        String sql = rendered.sql() + (keys == null ? "" : "\nRETURNING " + String.join(", ", keys.columns()));
        Outline outline = Outline.of(sql, judge.dialect().syntax());
        List<FormArgument> arguments = FormArgument.of(query, rendered, outline);
        if (arguments.stream()
                .anyMatch(each -> each.isRowInList()
                        && each.declared().map(Type.Imported.class::isInstance).orElse(true))) {
            String reason = "how many columns an element of its list has is not known before that class is compiled";
            return new Form(sql, outline, arguments, new Description.Unverified(reason), Set.of());
        }
        Typing.Answer answer = judge.typing().describe(judge.describer(), query, rendered, arguments);
        return new Form(sql, outline, arguments, answer.description(), answer.standIns());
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
