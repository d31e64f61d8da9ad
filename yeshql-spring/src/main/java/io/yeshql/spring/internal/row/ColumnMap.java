package io.yeshql.spring.internal.row;

import io.yeshql.spring.ColumnCodec;
import io.yeshql.spring.internal.value.ValueException;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.ColumnMapRowMapper;

/** A whole row as a map of the driver's own objects, as {@code JdbcTemplate.queryForList} gives it. */
final class ColumnMap implements ColumnCodec<Object> {
    static final ColumnMap READER = new ColumnMap();

    private final ColumnMapRowMapper mapper = new ColumnMapRowMapper();

    private ColumnMap() {}

    @Override
    public Class<Object> type() {
        return Object.class;
    }

    @Override
    public Object read(ResultSet row, int column) throws SQLException {
        Map<String, ?> map = mapper.mapRow(row, 0);
        if (map.size() < row.getMetaData().getColumnCount()) {
            throw new ValueException("two columns have one name, and a map would lose one; give it another with AS");
        }
        return map;
    }

    @Override
    public void write(PreparedStatement statement, int index, @Nullable Object value) {
        throw new IllegalStateException("a row is only read");
    }
}
