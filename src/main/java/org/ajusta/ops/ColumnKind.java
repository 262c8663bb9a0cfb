package org.ajusta.ops;

import java.math.BigDecimal;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Base64;
import org.jspecify.annotations.Nullable;

/** How a column's values are written as text that means the same to every database. */
enum ColumnKind {
    TEXT(Types.VARCHAR),
    INTEGER(Types.BIGINT),
    DECIMAL(Types.NUMERIC),
    BOOLEAN(Types.BOOLEAN),
    DATE(Types.DATE),
    MOMENT(Types.TIMESTAMP_WITH_TIMEZONE),
    BYTES(Types.VARBINARY);

    private final int jdbcType;

    ColumnKind(int jdbcType) {
        this.jdbcType = jdbcType;
    }

    static ColumnKind of(int jdbcType, String typeName) {
        return switch (typeName.equals("timestamptz") ? Types.TIMESTAMP_WITH_TIMEZONE : jdbcType) {
            case Types.VARCHAR, Types.CHAR -> TEXT;
            case Types.SMALLINT, Types.INTEGER, Types.BIGINT -> INTEGER;
            case Types.NUMERIC, Types.DECIMAL -> DECIMAL;
            case Types.BOOLEAN, Types.BIT -> BOOLEAN;
            case Types.DATE -> DATE;
            case Types.TIMESTAMP_WITH_TIMEZONE -> MOMENT;
            case Types.BINARY, Types.VARBINARY -> BYTES;
            default -> throw new IllegalStateException("Backups cannot hold a column of type " + typeName);
        };
    }

    @Nullable
    String read(ResultSet row, int column) throws SQLException {
        if (row.getObject(column) == null) {
            return null;
        }
        return switch (this) {
            case TEXT, INTEGER -> row.getString(column);
            case DECIMAL -> row.getBigDecimal(column).toPlainString();
            case BOOLEAN -> String.valueOf(row.getBoolean(column));
            case DATE -> row.getObject(column, LocalDate.class).toString();
            case MOMENT ->
                row.getObject(column, OffsetDateTime.class).toInstant().toString();
            case BYTES -> Base64.getEncoder().encodeToString(row.getBytes(column));
        };
    }

    void bind(PreparedStatement statement, int place, @Nullable String text) throws SQLException {
        if (text == null) {
            statement.setNull(place, jdbcType);
            return;
        }
        statement.setObject(
                place,
                switch (this) {
                    case TEXT -> text;
                    case INTEGER -> Long.valueOf(text);
                    case DECIMAL -> new BigDecimal(text);
                    case BOOLEAN -> Boolean.valueOf(text);
                    case DATE -> LocalDate.parse(text);
                    case MOMENT -> Instant.parse(text).atOffset(ZoneOffset.UTC);
                    case BYTES -> Base64.getDecoder().decode(text);
                });
    }
}
