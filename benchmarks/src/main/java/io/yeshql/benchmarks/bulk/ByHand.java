package io.yeshql.benchmarks.bulk;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.util.List;
import javax.sql.DataSource;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyIn;
import org.postgresql.util.ByteConverter;

/** Hand-written JDBC. */
record ByHand(DataSource pool) {

    private static final long EPOCH_SECOND = 946_684_800;

    void batch(List<Sale> sales) throws SQLException {
        try (Connection connection = pool.getConnection();
                PreparedStatement statement = connection.prepareStatement(Sale.INSERT + "(?, ?, ?, ?, ?, ?)")) {
            connection.setAutoCommit(false);
            for (List<Sale> chunk : Sale.chunks(sales, 1000)) {
                for (Sale sale : chunk) {
                    statement.setLong(1, sale.id());
                    statement.setLong(2, sale.customer());
                    statement.setString(3, sale.product());
                    statement.setInt(4, sale.quantity());
                    statement.setBigDecimal(5, sale.price());
                    statement.setObject(6, sale.sold());
                    statement.addBatch();
                }
                statement.executeBatch();
            }
            connection.commit();
        }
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
