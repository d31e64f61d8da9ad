package io.yeshql.internal.parse;

import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.text.Diagnostics;
import io.yeshql.internal.text.Location;
import io.yeshql.internal.text.Source;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Follows the {@code @use} lines of one file. It reads each other file once, and only for its definitions. */
final class Uses {

    private final OuterNames outer;
    private final Diagnostics diagnostics;
    private final long maxBytes;
    private final Map<String, Definitions> known = new HashMap<>();

    /** The files that are being read, each used by the one before it. */
    private final List<String> open = new ArrayList<>();

    Uses(String name, Source source, OuterNames outer, Diagnostics diagnostics, long maxBytes) {
        this.outer = outer;
        this.diagnostics = diagnostics;
        this.maxBytes = maxBytes;
        // An inline query has the name of its method, which a file may have too.
        open.add(source.path().endsWith("#" + name) ? "#" + name : name);
    }

    /** The classes around an inline query are not around the files that it uses. */
    OuterNames outer() {
        return open.size() == 1 ? outer : OuterNames.NONE;
    }

    long maxBytes() {
        return maxBytes;
    }

    /** The file of this name, else the one beside the file that uses it. Null after an error. */
    @Nullable
    Definitions read(String written, Location at, Dialect dialect, Report report) {
        if (open.size() > Report.DEEPEST) {
            report.error(at, "files use each other at most " + Report.DEEPEST + " deep");
            return null;
        }
        String user = open.get(open.size() - 1);
        int errors = diagnostics.errorCount();
        for (String name : List.of(written, user.substring(0, user.lastIndexOf('.') + 1) + written)) {
            if (open.contains(name)) {
                report.error(
                        at,
                        "'" + name + "' uses itself: "
                                + String.join(" → ", open.subList(open.indexOf(name), open.size())) + " → " + name);
                return null;
            }
            if (!known.containsKey(name)) {
                outer.file(name, diagnostics).ifPresent(source -> known.put(name, read(name, source, dialect)));
            }
            if (known.containsKey(name) || diagnostics.errorCount() > errors) {
                return known.get(name);
            }
        }
        String hint = report.didYouMean(written, outer.fileNames());
        report.error(
                at,
                "there is no query file '" + written + "' to use"
                        + (hint.isEmpty() ? " (queries/" + written.replace('.', '/') + ".sql)" : hint));
        return null;
    }

    private Definitions read(String name, Source source, Dialect dialect) {
        // Mistakes in its queries are reported when it is read for their sake, and in its own dialect.
        FileLayout layout = new FileLayout(new Report(source, new Diagnostics()), dialect);
        layout.readAll();
        open.add(name);
        Definitions definitions = new Definitions(name, layout, new Report(source, diagnostics), this);
        open.remove(open.size() - 1);
        return definitions;
    }
}
