package org.ajusta.store;

import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import java.sql.Connection;
import java.sql.SQLException;
import javax.sql.DataSource;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.MVStore;
import org.jspecify.annotations.Nullable;

/** Forces commits to the disk. PostgreSQL does so itself; H2 only hands them to the operating system. */
@ApplicationScoped
class Disk {
    private final boolean h2;
    private final DataSource connections;
    private @Nullable H2File file;

    Disk(@ConfigProperty(name = "quarkus.datasource.db-kind") String kind, DataSource connections) {
        this.h2 = kind.equals("h2");
        this.connections = connections;
    }

    /** Called as a write begins. Says whether the database is a file that no other instance can open. */
    boolean attach() throws SQLException {
        if (!h2) {
            return false;
        }
        try (Connection connection = connections.getConnection()) {
            if (!(connection.unwrap(JdbcConnection.class).getSession() instanceof SessionLocal session)) {
                throw new IllegalStateException("H2 must be a local file. To share a database, use PostgreSQL.");
            }
            MVStore store = session.getDatabase().getStore().getMvStore();
            // H2 opens the file anew after a fault such as a full disk.
            if (file == null || !file.is(store)) {
                file = new H2File(store);
            }
        }
        return true;
    }

    /** Called after a commit, before the next write begins. Running the result waits until the commit is on disk. */
    Runnable written() {
        return file == null ? () -> {} : file.written();
    }

    @PreDestroy
    void close() {
        if (file != null) {
            file.release();
        }
    }
}
