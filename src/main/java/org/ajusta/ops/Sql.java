package org.ajusta.ops;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;

/** Short forms of JDBC. */
final class Sql {
    private Sql() {}

    interface Row<T> {
        T read(ResultSet row) throws SQLException;
    }

    static void run(Connection connection, String sql) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    static <T> List<T> list(Connection connection, String query, Row<T> reader) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            return list(statement.executeQuery(query), reader);
        }
    }

    static long number(Connection connection, String query) throws SQLException {
        return list(connection, query, row -> row.getLong(1)).get(0);
    }

    /** Closes {@code rows}. */
    static <T> List<T> list(ResultSet rows, Row<T> reader) throws SQLException {
        try (rows) {
            var all = new ArrayList<T>();
            while (rows.next()) {
                all.add(reader.read(rows));
            }
            return all;
        }
    }
}
