package io.yeshql.internal.text;

/** A place in a source. Lines and columns count from 1. */
public record Location(Source source, int offset) {

    public int line() {
        return source.lineOf(offset);
    }

    public int column() {
        return source.text().codePointCount(source.startOf(line()), offset) + 1;
    }

    public Location plus(int characters) {
        return new Location(source, offset + characters);
    }

    /** As {@code queries/users.sql:12}. */
    public String fileAndLine() {
        return source.path() + ":" + line();
    }

    @Override
    public String toString() {
        return fileAndLine() + ":" + column();
    }
}
