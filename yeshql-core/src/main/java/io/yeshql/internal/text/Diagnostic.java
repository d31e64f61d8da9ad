package io.yeshql.internal.text;

/** One mistake or doubt, at the place that the user has to edit. */
public record Diagnostic(Severity severity, Location at, String message) {

    private static final int EXCERPT_REACH = 100;
    private static final String INDENT = "    ";

    /** An error stops the build or the start-up; a warning is only shown. */
    public enum Severity {
        ERROR,
        WARNING
    }

    public static Diagnostic error(Location at, String message) {
        return new Diagnostic(Severity.ERROR, at, message);
    }

    public static Diagnostic warning(Location at, String message) {
        return new Diagnostic(Severity.WARNING, at, message);
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    /** The place and the message's first line, the source line with a caret, then the rest of the message. */
    public String render() {
        String[] lines = message.split("\n", -1);
        StringBuilder out = new StringBuilder(at + ": " + lines[0]).append(excerpt());
        for (int i = 1; i < lines.length; i++) {
            out.append('\n').append(INDENT).append(lines[i]);
        }
        return out.toString();
    }

    private String excerpt() {
        Source source = at.source();
        int start = Math.max(source.startOf(at.line()), at.offset() - EXCERPT_REACH);
        int end = Math.min(source.endOf(at.line()), at.offset() + EXCERPT_REACH);
        String line = source.text().substring(start, end).replace('\t', ' ');
        if (line.isBlank()) {
            return "";
        }
        String padding = " ".repeat(source.text().codePointCount(start, at.offset()));
        return "\n" + INDENT + line + "\n" + INDENT + padding + "^";
    }
}
