package org.outfall.ui.store;

import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Types;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A column whose values pass through a backup as text that does not depend on the kind of database. */
record SqlColumn(int position, String name, int type) {
    static List<SqlColumn> of(ResultSetMetaData table) throws SQLException {
        List<SqlColumn> columns = new ArrayList<>();
        for (int position = 1; position <= table.getColumnCount(); position++) {
            columns.add(new SqlColumn(position, table.getColumnName(position), table.getColumnType(position)));
        }
        return columns;
    }

    @Nullable
    String read(ResultSet row) throws SQLException {
        if (row.getObject(position) == null) {
            return null;
        }
        return switch (type) {
            case Types.BINARY, Types.VARBINARY -> Base64.getEncoder().encodeToString(row.getBytes(position));
            case Types.BIT, Types.BOOLEAN -> String.valueOf(row.getBoolean(position));
            case Types.TIMESTAMP, Types.TIMESTAMP_WITH_TIMEZONE ->
                row.getObject(position, OffsetDateTime.class).toInstant().toString();
            default -> row.getString(position);
        };
    }

    void write(PreparedStatement insert, @Nullable String text) throws SQLException {
        insert.setObject(
                position,
                text == null
                        ? null
                        : switch (type) {
                            case Types.BINARY, Types.VARBINARY ->
                                Base64.getDecoder().decode(text);
                            case Types.BIT, Types.BOOLEAN -> Boolean.valueOf(text);
                            case Types.TIMESTAMP, Types.TIMESTAMP_WITH_TIMEZONE ->
                                Instant.parse(text).atOffset(ZoneOffset.UTC);
                            case Types.DATE -> LocalDate.parse(text);
                            case Types.INTEGER, Types.BIGINT -> Long.valueOf(text);
                            default -> text;
                        });
    }
}
