package io.yeshql.spring.internal.dialect.postgresql;

import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.outline.Nodes;
import io.yeshql.spring.internal.bulk.BulkRun;
import io.yeshql.spring.internal.bulk.ElementValues;
import io.yeshql.spring.internal.plan.SentValue;
import io.yeshql.spring.internal.value.ValueException;
import java.nio.charset.StandardCharsets;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyIn;

/**
 * Writes rows by COPY. The server stores the first while later ones are being encoded. From the first row to the end,
 * the driver makes any other use of the connection wait, for ever if it comes from the same thread.
 */
final class BinaryCopy implements AutoCloseable {

    private static final int BYTES_A_MESSAGE = 32 * 1024;

    /** The signature, no flags and no extension. */
    private static final byte[] HEADER = "PGCOPY\n\377\r\n\0\0\0\0\0\0\0\0\0".getBytes(StandardCharsets.ISO_8859_1);

    private static final short NONE = -1;

    private final BulkRun run;
    private final PGConnection driver;
    private final String sql;
    private final SentValue[] placeholders;
    private final CopyFormat.Encoder[] encoders;
    private final CopyBuffer buffer = new CopyBuffer();
    private @Nullable CopyIn open;

    /** For a plain INSERT that has no {@link #obstacle}. */
    BinaryCopy(BulkRun run, PGConnection driver, TargetTable table) {
        this.run = run;
        this.driver = driver;
        this.sql = table.columns().stream()
                .map(column -> Dialect.POSTGRESQL.syntax().quoted(column.name()))
                .collect(Collectors.joining(
                        ", ",
                        "COPY " + Nodes.text(run.insert().table().path()) + " (",
                        ") FROM STDIN (FORMAT binary)"));
        this.placeholders = run.placeholders().toArray(new SentValue[0]);
        this.encoders = new CopyFormat.Encoder[placeholders.length];
        Arrays.setAll(
                encoders,
                i -> CopyFormat.of(
                                placeholders[i].type(), table.columns().get(i).type())
                        .orElseThrow());
    }

    /** Why COPY would not do what a plain INSERT of several rows does. */
    static Optional<String> obstacle(BulkRun run, TargetTable table) throws SQLException {
        if (run.isLimited()) {
            return Optional.of("the driver puts no time-out on a COPY");
        }
        if (table.runsCode()) {
            // Its notices could fill the socket, which the driver does not read while it writes.
            return Optional.of("a trigger or a default runs a function for each row");
        }
        if (table.columns().size() != run.placeholders().size()) {
            return Optional.of("its values do not match the table's columns");
        }
        for (int i = 0; i < table.columns().size(); i++) {
            TargetTable.Attribute column = table.columns().get(i);
            SentValue placeholder = run.placeholders().get(i);
            if (column.generated()) {
                return Optional.of("the column " + column.name() + " is always generated");
            }
            if (!placeholder.isPlain()
                    || CopyFormat.of(placeholder.type(), column.type()).isEmpty()) {
                return Optional.of("the column " + column.name() + " does not take "
                        + placeholder.type().name() + " in binary");
            }
        }
        return Optional.empty();
    }

    /** Takes the values of {@link ElementValues}, from an offset on. */
    void write(@Nullable Object[] values, int offset) throws SQLException {
        CopyIn copy = open;
        if (copy == null) {
            copy = driver.getCopyAPI().copyIn(sql);
            open = copy;
            copy.writeToCopy(HEADER, 0, HEADER.length);
        }
        encode(values, offset);
        if (buffer.size() >= BYTES_A_MESSAGE) {
            buffer.sendTo(copy);
        }
    }

    /** Frees the connection. A further row starts another COPY. */
    void end() throws SQLException {
        CopyIn copy = open;
        if (copy != null) {
            buffer.raw(Short.BYTES).putShort(NONE);
            buffer.sendTo(copy);
            run.changed(copy.endCopy());
            open = null;
        }
    }

    /** Only whole rows have been sent, so a COPY can end well. Cancelling it would spoil the caller's transaction. */
    @Override
    public void close() throws SQLException {
        if (open != null && open.isActive()) {
            open.endCopy();
        }
    }

    private void encode(@Nullable Object[] values, int offset) throws SQLException {
        buffer.raw(Short.BYTES).putShort((short) encoders.length);
        for (int i = 0; i < encoders.length; i++) {
            try {
                Object value = ElementValues.bare(placeholders[i].type(), values[offset + i]);
                if (value == null) {
                    buffer.raw(Integer.BYTES).putInt(NONE);
                } else {
                    encoders[i].write(buffer, value);
                }
            } catch (ValueException e) {
                throw placeholders[i].named(e);
            }
        }
    }
}
