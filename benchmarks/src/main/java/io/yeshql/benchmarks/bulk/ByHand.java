package io.yeshql.benchmarks.bulk;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.util.Collections;
import java.util.List;
import javax.sql.DataSource;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyIn;
import org.postgresql.util.ByteConverter;

/** Hand-written JDBC. */
record ByHand(DataSource pool) {

    private static final long EPOCH_SECOND = 946_684_800;
    private static final String ROW = "(?, ?, ?, ?, ?, ?)";
    private static final int ROWS_A_STATEMENT = 200;

    void batch(List<Sale> sales) throws SQLException {
        try (Connection connection = pool.getConnection();
                PreparedStatement statement = connection.prepareStatement(Sale.INSERT + ROW)) {
            connection.setAutoCommit(false);
            for (List<Sale> chunk : Sale.chunks(sales, 1000)) {
                for (Sale sale : chunk) {
                    bind(statement, 0, sale);
                    statement.addBatch();
                }
                statement.executeBatch();
            }
            connection.commit();
        }
    }

    /** One statement for all the chunks that are full. */
    void values(List<Sale> sales) throws SQLException {
        try (Connection connection = pool.getConnection();
                PreparedStatement full = connection.prepareStatement(ofRows(ROWS_A_STATEMENT))) {
            connection.setAutoCommit(false);
            for (List<Sale> chunk : Sale.chunks(sales, ROWS_A_STATEMENT)) {
                if (chunk.size() == ROWS_A_STATEMENT) {
                    insert(full, chunk);
                    continue;
                }
                try (PreparedStatement rest = connection.prepareStatement(ofRows(chunk.size()))) {
                    insert(rest, chunk);
                }
            }
            connection.commit();
        }
    }

    private static String ofRows(int rows) {
        return Sale.INSERT + String.join(",", Collections.nCopies(rows, ROW));
    }

    private static void insert(PreparedStatement statement, List<Sale> rows) throws SQLException {
        for (int i = 0; i < rows.size(); i++) {
            bind(statement, 6 * i, rows.get(i));
        }
        statement.executeUpdate();
    }

    private static void bind(PreparedStatement statement, int before, Sale sale) throws SQLException {
        statement.setLong(before + 1, sale.id());
        statement.setLong(before + 2, sale.customer());
        statement.setString(before + 3, sale.product());
        statement.setInt(before + 4, sale.quantity());
        statement.setBigDecimal(before + 5, sale.price());
        statement.setObject(before + 6, sale.sold());
    }

    /** One binary COPY, with no check of a value or of the table. */
    void copy(List<Sale> sales) throws SQLException {
        try (Connection connection = pool.getConnection()) {
            connection.setAutoCommit(false);
            CopyIn copy = connection
                    .unwrap(PGConnection.class)
                    .getCopyAPI()
                    .copyIn("COPY sales (" + Sale.COLUMNS + ") FROM STDIN (FORMAT binary)");
            ByteBuffer out = ByteBuffer.allocate(32 * 1024);
            out.put("PGCOPY\n\377\r\n\0".getBytes(StandardCharsets.ISO_8859_1)).putLong(0);
            for (Sale sale : sales) {
                byte[] product = sale.product().getBytes(StandardCharsets.UTF_8);
                byte[] price = ByteConverter.numeric(sale.price());
                long seconds = sale.sold().toEpochSecond(ZoneOffset.UTC) - EPOCH_SECOND;
                out.putShort((short) 6);
                out.putInt(8).putLong(sale.id());
                out.putInt(8).putLong(sale.customer());
                out.putInt(product.length).put(product);
                out.putInt(4).putInt(sale.quantity());
                out.putInt(price.length).put(price);
                out.putInt(8).putLong(seconds * 1_000_000 + sale.sold().getLong(ChronoField.MICRO_OF_SECOND));
                if (out.remaining() < 1024) {
                    copy.writeToCopy(out.array(), 0, out.position());
                    out.clear();
                }
            }
            out.putShort((short) -1);
            copy.writeToCopy(out.array(), 0, out.position());
            copy.endCopy();
            connection.commit();
        }
    }
}
