package org.ajusta.store;

import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;

/** Uploaded files, kept in the database under their hash, so that they share its transactions, backups and instances. */
@Service
public class StoredFiles {
    private static final int CHUNK_BYTES = 256 * 1024;

    @Inject
    EntityManager entities;

    /** Returns the file's SHA-256. The same content is kept once. */
    @Writes
    public String keep(Path file) {
        try {
            String sha256 = hash(file);
            if (entities.createNativeQuery("select 1 from stored_file where sha256 = ?1")
                    .setParameter(1, sha256)
                    .getResultList()
                    .isEmpty()) {
                insert(sha256, file);
            }
            return sha256;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Reads chunk by chunk, so that a slow download holds no connection. */
    @Transactional(Transactional.TxType.SUPPORTS)
    public void copy(String sha256, OutputStream out) throws IOException {
        for (int ordinal = 0; ; ordinal++) {
            Optional<byte[]> chunk = chunk(sha256, ordinal);
            if (chunk.isEmpty()) {
                return;
            }
            out.write(chunk.get());
        }
    }

    Optional<byte[]> chunk(String sha256, int ordinal) {
        List<?> found = entities.createNativeQuery(
                        "select content from stored_file_chunk where sha256 = ?1 and ordinal = ?2", byte[].class)
                .setParameter(1, sha256)
                .setParameter(2, ordinal)
                .getResultList();
        return found.stream().findFirst().map(byte[].class::cast);
    }

    public static String hash(Path file) throws IOException {
        try (var in = new DigestInputStream(Files.newInputStream(file), Sha256.digest())) {
            in.transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(in.getMessageDigest().digest());
        }
    }

    private void insert(String sha256, Path file) throws IOException {
        entities.createNativeQuery("insert into stored_file (sha256, size_bytes) values (?1, ?2)")
                .setParameter(1, sha256)
                .setParameter(2, Files.size(file))
                .executeUpdate();
        try (InputStream in = Files.newInputStream(file)) {
            int ordinal = 0;
            for (byte[] chunk = in.readNBytes(CHUNK_BYTES); chunk.length > 0; chunk = in.readNBytes(CHUNK_BYTES)) {
                entities.createNativeQuery(
                                "insert into stored_file_chunk (sha256, ordinal, content) values (?1, ?2, ?3)")
                        .setParameter(1, sha256)
                        .setParameter(2, ordinal++)
                        .setParameter(3, chunk)
                        .executeUpdate();
            }
        }
    }
}
