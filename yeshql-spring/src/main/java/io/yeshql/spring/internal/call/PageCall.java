package io.yeshql.spring.internal.call;

import io.yeshql.internal.column.Column;
import io.yeshql.internal.definition.Result;
import io.yeshql.internal.dialect.Dialect;
import io.yeshql.spring.internal.plan.ArgumentException;
import io.yeshql.spring.internal.plan.Folds;
import io.yeshql.spring.internal.plan.Sending;
import io.yeshql.spring.internal.plan.Variant;
import io.yeshql.spring.internal.row.Mapping;
import io.yeshql.spring.internal.row.RowReaders;
import io.yeshql.spring.internal.value.ValueException;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.Slice;
import org.springframework.data.domain.SliceImpl;
import org.springframework.data.domain.Sort;
import org.springframework.data.support.PageableExecutionUtils;
import org.springframework.jdbc.core.PreparedStatementCallback;
import org.springframework.jdbc.core.PreparedStatementCreator;
import org.springframework.jdbc.core.ResultSetExtractor;

/** Reads one page of a SELECT. Only this and {@link PageSql} need Spring Data. */
final class PageCall implements Invocation {
    private static final int MOST_TEXTS = 256;

    /** One to learn the columns, one for the rows, and one more if the columns have just changed. */
    private static final int MOST_ATTEMPTS = 3;

    private final Target target;
    private final RowReaders readers;
    private final Dialect dialect;
    private final boolean slice;
    private final Map<String, Text> texts = new ConcurrentHashMap<>();

    /** One text of the statement, and the columns that it last gave. */
    private record Text(
            PageSql sql, List<Column> columns, @Nullable SortKeys keys) {}

    /** What is sent for a text, and the numbers for the placeholders that were added to it. */
    private record Request(String sql, List<Long> window) {}

    PageCall(Target target) {
        this.target = target;
        this.readers = Objects.requireNonNull(target.plan().rows());
        this.dialect = readers.values().dialect();
        this.slice = ((Result.Rows) target.plan().result()).shape() == Result.Shape.SLICE;
    }

    @Override
    public Object invoke(@Nullable Object[] arguments) {
        CallListener.Progress progress = target.started();
        Slice<?> page;
        try {
            if (!(arguments[target.plan().pageable()] instanceof Pageable pageable)) {
                throw new ArgumentException("its Pageable is null; for all rows, pass Pageable.unpaged()");
            }
            page = new OnePage(target.variants().prepare(arguments)).page(pageable);
        } catch (RuntimeException | Error e) {
            // The columns may have changed, so that a sort names one that is gone, or misses one that is new.
            texts.clear();
            throw target.failed(progress, 0, e);
        }
        if (progress != null) {
            progress.ended(page.getNumberOfElements(), null);
        }
        return page;
    }

    private final class OnePage {
        private final @Nullable Object[] arguments;
        private final Variant variant;
        private @Nullable Sending sending;
        private @Nullable Text text;
        private List<Long> window = List.of();

        OnePage(@Nullable Object[] arguments) {
            this.arguments = arguments;
            this.variant = target.variants().select(arguments);
        }

        Slice<?> page(Pageable pageable) {
            List<Long> wanted = pageable.isPaged()
                    ? List.of(pageable.getOffset(), pageable.getPageSize() + (slice ? 1L : 0L))
                    : List.of();
            List<?> rows = rows(pageable.getSort(), wanted);
            if (slice) {
                boolean more = pageable.isPaged() && rows.size() > pageable.getPageSize();
                return new SliceImpl<Object>(
                        new ArrayList<>(more ? rows.subList(0, pageable.getPageSize()) : rows), pageable, more);
            }
            return PageableExecutionUtils.getPage(rows, pageable, this::count);
        }

        /** A sort names columns by position, so its rows count only if the columns are those that were known. */
        private List<?> rows(Sort sort, List<Long> wanted) {
            for (int attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
                Optional<List<?>> rows = run(
                        known -> request(known, sort, wanted),
                        result -> recognises(result) || sort.isUnsorted()
                                ? Optional.of(readers.forResult(result, null).all(result))
                                : Optional.empty());
                if (rows.isPresent()) {
                    return rows.get();
                }
            }
            throw new ValueException("its columns change from one run to the next");
        }

        private Request request(Text known, Sort sort, List<Long> wanted) {
            if (sort.isUnsorted()) {
                return new Request(known.sql().unsorted(!wanted.isEmpty()), wanted);
            }
            return known.keys() == null
                    ? new Request(known.sql().unsorted(true), List.of(0L, 1L))
                    : new Request(known.sql().sorted(sort, known.keys(), known.columns(), !wanted.isEmpty()), wanted);
        }

        private long count() {
            Text read = Objects.requireNonNull(text);
            return run(
                    known -> new Request(read.sql().count(read.columns()), List.of()),
                    result -> result.next() ? result.getLong(1) : 0L);
        }

        /** Whether the result has the columns that were known. Otherwise they are known from now on. */
        private boolean recognises(ResultSet result) throws SQLException {
            Text known = Objects.requireNonNull(text);
            ResultSetMetaData metaData = result.getMetaData();
            boolean same = metaData.getColumnCount() == known.columns().size();
            for (int i = 0; same && i < known.columns().size(); i++) {
                same = known.columns().get(i).label().equals(metaData.getColumnLabel(i + 1));
            }
            if (!same) {
                List<Column> columns = dialect.types().columns(metaData);
                Mapping mapping = readers.mappingFor(columns);
                if (mapping.folds()) {
                    throw new ArgumentException(Folds.NO_PAGES);
                }
                text = new Text(known.sql(), columns, new SortKeys(columns, mapping, dialect));
                if (texts.size() >= MOST_TEXTS) {
                    texts.clear();
                }
                texts.put(Objects.requireNonNull(sending).sql(), text);
            }
            return same;
        }

        @SuppressWarnings("try")
        private <T> T run(Function<Text, Request> request, ResultSetExtractor<T> extractor) {
            PreparedStatementCreator creator = connection -> {
                target.protocol().makeWay(connection);
                target.protocol().checkReading(connection, variant.sql());
                sending = variant.checked(connection);
                Text known = texts.get(sending.sql());
                text = known != null ? known : new Text(new PageSql(sending.sql(), dialect.syntax()), List.of(), null);
                Request made = request.apply(text);
                window = made.window();
                return sending.prepare(connection, made.sql());
            };
            return Objects.requireNonNull(target.jdbc().execute(creator, (PreparedStatementCallback<T>) statement -> {
                int next = Objects.requireNonNull(sending).bind(statement, arguments);
                for (long number : window) {
                    statement.setLong(next++, number);
                }
                try (TimeLimit limit = TimeLimit.on(statement, target);
                        ResultSet result = statement.executeQuery()) {
                    return extractor.extractData(result);
                }
            }));
        }
    }
}
