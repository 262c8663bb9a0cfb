package org.ajusta.ops;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.util.HexFormat;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.ajusta.store.Sha256;
import org.ajusta.text.Refusal;
import org.ajusta.text.Text;

/** A backup whose every table has been checked against its manifest. */
final class Archive implements Closeable {
    static final ObjectMapper JSON = JsonMapper.builder(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxStringLength(Integer.MAX_VALUE)
                            .build())
                    .build())
            .addModule(new JavaTimeModule())
            .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
            .enable(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
            .build();

    private static final int LARGEST_MANIFEST = 1 << 24;

    private final ZipFile zip;
    private final Manifest manifest;

    private Archive(ZipFile zip) throws IOException {
        this.zip = zip;
        this.manifest = readManifest(zip);
    }

    static Archive open(Path file) throws IOException {
        if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
            throw Refusal.invalid("", Text.of("ops.unreadable", file));
        }
        ZipFile zip;
        try {
            zip = new ZipFile(file.toFile());
        } catch (IOException e) {
            throw damaged(file.getFileName().toString());
        }
        try {
            var archive = new Archive(zip);
            archive.manifest.tables().forEach(archive::check);
            return archive;
        } catch (IOException e) {
            zip.close();
            throw damaged(Manifest.ENTRY);
        } catch (Refusal refusal) {
            zip.close();
            throw refusal;
        }
    }

    static Refusal damaged(String place) {
        return new Refusal(Refusal.Kind.INVALID, "damaged-archive", Text.of("ops.damaged", place));
    }

    static Refusal newer(String release) {
        return Refusal.conflict("newer-archive", Text.of("ops.newer", release));
    }

    Manifest manifest() {
        return manifest;
    }

    MappingIterator<String[]> rows(Manifest.Part part) throws IOException {
        // Given a stream instead of a parser, Jackson would take the first row for a list of rows.
        return JSON.readerFor(String[].class)
                .readValues(JSON.createParser(content(zip, Manifest.entryOf(part.name()))));
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    private void check(Manifest.Part part) {
        String entry = Manifest.entryOf(part.name());
        try (var in = new DigestInputStream(content(zip, entry), Sha256.digest())) {
            in.transferTo(OutputStream.nullOutputStream());
            if (!HexFormat.of().formatHex(in.getMessageDigest().digest()).equals(part.sha256())) {
                throw damaged(entry);
            }
        } catch (IOException e) {
            throw damaged(entry);
        }
    }

    private static Manifest readManifest(ZipFile zip) throws IOException {
        try (InputStream in = content(zip, Manifest.ENTRY)) {
            byte[] bytes = in.readNBytes(LARGEST_MANIFEST);
            var crc = new CRC32();
            crc.update(bytes);
            if (crc.getValue() != zip.getEntry(Manifest.ENTRY).getCrc()) {
                throw damaged(Manifest.ENTRY);
            }
            JsonNode tree = JSON.readTree(bytes);
            if (tree.path("format").asInt() > Manifest.FORMAT) {
                throw newer(tree.path("release").asText());
            } else if (!tree.isObject()) {
                throw damaged(Manifest.ENTRY);
            }
            return JSON.treeToValue(tree, Manifest.class);
        }
    }

    private static InputStream content(ZipFile zip, String name) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw damaged(name);
        }
        return zip.getInputStream(entry);
    }
}
