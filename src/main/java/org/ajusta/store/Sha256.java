package org.ajusta.store;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

public final class Sha256 {
    private static final int USUAL_LENGTH = 384;

    private Sha256() {}

    public static String of(byte[] bytes) {
        return HexFormat.of().formatHex(digest().digest(bytes));
    }

    /** Each part is preceded by its length, so that text cannot move from one part to the next unnoticed. */
    public static String of(String... parts) {
        var joined = new StringBuilder(USUAL_LENGTH);
        for (String part : parts) {
            joined.append(part.length()).append(':').append(part);
        }
        return of(joined.toString().getBytes(StandardCharsets.UTF_8));
    }

    public static MessageDigest digest() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
