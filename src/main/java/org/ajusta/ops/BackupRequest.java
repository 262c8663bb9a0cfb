package org.ajusta.ops;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.UUID;
import org.ajusta.text.Refusal;
import org.ajusta.text.Text;

/**
 * How the backup command reaches an H2 file that a server has locked: it leaves a request beside the file, and the server
 * answers there. Only those who could copy the database anyway can ask, and no port is involved.
 */
record BackupRequest(Path file) {
    static final String PREFIX = ".backup-request-";
    static final String SUFFIX = ".asked";

    private static final Duration LOOK_EVERY = Duration.ofMillis(200);

    static void ask(Path databaseFile, Path archive) throws IOException, InterruptedException {
        var request = new BackupRequest(databaseFile.resolveSibling(PREFIX + UUID.randomUUID() + SUFFIX));
        try (var copy = new WholeFile(archive)) {
            Files.createFile(request.file);
            while (Files.exists(request.file) && locked(databaseFile)) {
                Thread.sleep(LOOK_EVERY.toMillis());
            }
            if (!Files.exists(request.answer())) {
                throw Refusal.conflict("no-answer", Text.of("ops.no-answer"));
            }
            try (OutputStream out = Files.newOutputStream(copy.draft())) {
                Files.copy(request.answer(), out);
            }
            Archive.open(copy.draft()).close();
            copy.keep();
        } finally {
            Files.deleteIfExists(request.file);
            Files.deleteIfExists(request.answer());
        }
    }

    /** Never call this in the server: closing any handle on a file drops the process's lock on it. */
    static boolean locked(Path databaseFile) throws IOException {
        try (FileChannel channel = FileChannel.open(databaseFile);
                FileLock lock = channel.tryLock(0, Long.MAX_VALUE, true)) {
            return lock == null;
        }
    }

    Path answer() {
        return file.resolveSibling(file.getFileName() + ".zip");
    }
}
