package org.ajusta.ops;

import io.quarkus.logging.Log;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import javax.sql.DataSource;
import org.eclipse.microprofile.config.Config;
import org.jspecify.annotations.Nullable;

/** The server's side of a {@link BackupRequest}. */
@ApplicationScoped
class BackupDesk {
    private final DataSource connections;
    private final String release;
    private final @Nullable Path folder;

    BackupDesk(DataSource connections, Config settings) {
        this.connections = connections;
        this.release = Command.release(settings);
        this.folder = Database.of(settings).file().map(WholeFile::folderOf).orElse(null);
    }

    /** Whoever asked before a crash has given up. */
    void clear(@Observes StartupEvent start) throws IOException {
        for (Path leftover : files("*")) {
            Files.deleteIfExists(leftover);
        }
    }

    @Scheduled(every = "1s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void answer() throws IOException {
        for (Path asked : files("*" + BackupRequest.SUFFIX)) {
            try (Connection connection = connections.getConnection()) {
                Backup.take(connection, release, new BackupRequest(asked).answer());
                Log.info("A backup was taken");
            } catch (IOException | SQLException | RuntimeException failure) {
                Log.error("A backup failed", failure);
            } finally {
                Files.deleteIfExists(asked);
            }
        }
    }

    private List<Path> files(String ending) throws IOException {
        var found = new ArrayList<Path>();
        if (folder != null && Files.isDirectory(folder)) {
            try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, BackupRequest.PREFIX + ending)) {
                files.forEach(found::add);
            }
        }
        return found;
    }
}
