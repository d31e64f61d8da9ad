package io.yeshql.internal.parse;

import io.yeshql.internal.text.Location;
import io.yeshql.internal.text.Source;
import org.jspecify.annotations.Nullable;

/** Abandons one line or one statement. Whoever catches it reports it and goes on with the next. */
final class Mistake extends RuntimeException {

    private final transient @Nullable Source source;
    private final int offset;
    private final String text;

    /** At an offset in the file that is being read. */
    Mistake(int offset, String text) {
        this(null, offset, text);
    }

    /** For SQL, which may have come from a fragment of another file. */
    Mistake(Location at, String text) {
        this(at.source(), at.offset(), text);
    }

    private Mistake(@Nullable Source source, int offset, String text) {
        super(text, null, false, false);
        this.source = source;
        this.offset = offset;
        this.text = text;
    }

    void reportTo(Report report) {
        report.error((source == null ? report.source() : source).at(offset), text);
    }
}
