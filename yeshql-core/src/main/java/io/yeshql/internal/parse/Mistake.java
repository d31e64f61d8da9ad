package io.yeshql.internal.parse;

/** Abandons one line or one statement. Whoever catches it reports it and goes on with the next. */
final class Mistake extends RuntimeException {

    private final int offset;
    private final String text;

    Mistake(int offset, String text) {
        super(text, null, false, false);
        this.offset = offset;
        this.text = text;
    }

    void reportTo(Report report) {
        report.error(offset, text);
    }
}
