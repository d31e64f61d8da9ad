package io.yeshql.spring.internal.load;

import io.yeshql.internal.definition.FileDefinition;
import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.parse.FileParser;
import io.yeshql.internal.parse.OuterNames;
import io.yeshql.internal.signature.Reflected;
import io.yeshql.internal.text.Diagnostics;
import io.yeshql.internal.text.Source;
import io.yeshql.spring.ColumnCodec;
import io.yeshql.spring.internal.bulk.BulkCall;
import io.yeshql.spring.internal.call.CallListener;
import io.yeshql.spring.internal.call.Target;
import io.yeshql.spring.internal.dialect.Backend;
import io.yeshql.spring.internal.plan.Planner;
import io.yeshql.spring.internal.value.JsonMapping;
import java.util.List;
import java.util.function.Supplier;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.namedparam.NamedParameterJdbcTemplate;

/** Reads query files and binds them to databases. */
public final class Loader {
    private static final Log LOG = LogFactory.getLog("io.yeshql");

    private final HeadStart ahead;
    private final Reflected reflected;
    private final List<? extends ColumnCodec<?>> codecs;
    private final JsonMapping json;
    private final CallListener.Factory listeners;
    private final Reading reading;

    public Loader(
            ClassLoader classLoader,
            List<? extends ColumnCodec<?>> codecs,
            JsonMapping json,
            CallListener.Factory listeners,
            Reading reading) {
        this(new HeadStart(classLoader, reading), codecs, json, listeners);
    }

    public Loader(
            HeadStart ahead, List<? extends ColumnCodec<?>> codecs, JsonMapping json, CallListener.Factory listeners) {
        this.ahead = ahead;
        this.reflected = ahead.reflected();
        this.codecs = codecs;
        this.json = json;
        this.listeners = listeners;
        this.reading = ahead.reading();
    }

    /** Logs the warnings and throws the errors. */
    public static void report(Diagnostics diagnostics) {
        diagnostics.warnings().forEach(warning -> LOG.warn(warning.render()));
        diagnostics.throwIfErrors();
    }

    /** Does not connect yet. */
    public Database database(String name, NamedParameterJdbcTemplate template) {
        return new Database(name, template, dialect -> Planner.of(dialect, reflected, codecs, json));
    }

    /** Null where there is no file, or it could not be read. */
    public @Nullable Source read(QuerySource source, Diagnostics diagnostics) {
        Source text = ahead.textOf(source);
        return text != null ? text : reading.read(source, diagnostics);
    }

    /** What {@code @use} can name among these. */
    public OuterNames among(Supplier<List<QueryResource>> files) {
        return new LocatedFiles(files, reading);
    }

    /** What it gives is of use only if it reports no error. */
    public BoundFile bind(
            QuerySource source, @Nullable Source text, OuterNames files, Database database, Diagnostics diagnostics) {
        Planner planner = database.planner();
        Dialect dialect = planner.dialect();
        Backend backend = Backend.of(dialect);
        int errors = diagnostics.errorCount();
        Draft draft = ahead.take(source, text, dialect);
        FileDefinition file = draft != null
                ? draft.file()
                : text == null
                        ? null
                        : FileParser.parse(source.name(), text, dialect, diagnostics, reading.maxBytes(), files);
        FileBinding binding = new FileBinding(
                planner,
                reflected,
                plan -> {
                    Target target = new Target(
                            plan,
                            database.template(),
                            backend.protocol(),
                            listeners.listenerFor(source.name(), plan.query()));
                    return plan.bulk() ? new BulkCall(target, dialect, backend.bulk()) : target.invocation();
                },
                diagnostics);
        // The parser leaves out a query with a mistake, whose method would then be reported as well.
        if (diagnostics.errorCount() == errors) {
            if (source.type() != null) {
                binding.bindInterface(source, source.type(), file, files, draft == null ? null : draft.fits());
            } else if (file != null) {
                binding.bindByName(file);
            }
        }
        return binding.finish(file == null ? "" : file.doc());
    }
}
