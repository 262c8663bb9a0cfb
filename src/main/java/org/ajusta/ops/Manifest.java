package org.ajusta.ops;

import java.time.Instant;
import java.util.List;
import java.util.Map;

/** What an archive holds. A stored format: later releases must still read it. */
record Manifest(
        int format,
        String release,
        Instant takenAt,
        String schemaVersion,
        List<Migration> migrations,
        List<Part> tables) {
    static final int FORMAT = 1;
    static final String ENTRY = "manifest.json";

    /** With Flyway's checksum of its script. */
    record Migration(String version, int checksum) {}

    /**
     * One table: a JSON array of texts and nulls on each line of its entry.
     *
     * @param nextIdentities by column. They can be past the highest row, and a deleted row's number is not given out again
     */
    record Part(String name, List<String> columns, long rows, String sha256, Map<String, Long> nextIdentities) {}

    static String entryOf(String table) {
        return "tables/" + table + ".jsonl";
    }

    long rows() {
        return tables.stream().mapToLong(Part::rows).sum();
    }
}
