package io.yeshql.spring.internal.bulk;

/**
 * The way that a bulk insert takes.
 *
 * @param reason why it takes no faster one; empty if this is the fastest that its database has
 */
public record Route(Way way, String reason) {

    /** From the fastest to the slowest, on most databases. */
    public enum Way {
        COPY,
        VALUES,
        BATCH,
        ROW_BY_ROW
    }

    public static final Route VALUES = new Route(Way.VALUES, "");

    public static final Route UNORDERED =
            new Route(Way.ROW_BY_ROW, "the database does not promise the order of the rows that one statement returns");

    /** A layer that shards or routes may not know the table by its name, nor take the questions about it. */
    public static final Route HIDDEN_DRIVER = new Route(Way.BATCH, "the connection hides its driver");

    public static Route values(String reason) {
        return new Route(Way.VALUES, reason);
    }

    public static Route batch(String reason) {
        return new Route(Way.BATCH, reason);
    }

    public static Route rowByRow(String reason) {
        return new Route(Way.ROW_BY_ROW, reason);
    }

    /** For a driver that would join a batch into one statement, which is what this route is there to avoid. */
    public Route withoutBatches() {
        return way == Way.BATCH ? rowByRow(reason + ", and the driver would rewrite a batch") : this;
    }
}
