package org.ajusta.contract;

import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * Rules out most of the texts that lack some words, without reading them. Each text sets one of 256 bits for each run of
 * three characters, and it can hold the words only if it has all of theirs.
 */
final class TextSieve {
    private static final int LONGS = 4;
    private static final int RUN = 3;
    /** 2³² over the golden ratio, which spreads near numbers far apart. */
    private static final int SPREAD = 0x9E3779B9;

    private long[] bits = new long[0];

    void put(int number, String text) {
        if (bits.length < (number + 1) * LONGS) {
            bits = Arrays.copyOf(bits, 2 * (number + 1) * LONGS);
        }
        System.arraycopy(signature(text), 0, bits, number * LONGS, LONGS);
    }

    /** For numbers up to the highest that was put. */
    IntPredicate mayHold(String words) {
        long[] wanted = signature(words);
        return number -> {
            long lacking = 0;
            for (int i = 0; i < LONGS; i++) {
                lacking |= wanted[i] & ~bits[number * LONGS + i];
            }
            return lacking == 0;
        };
    }

    private static long[] signature(String text) {
        var signature = new long[LONGS];
        for (int start = 0; start + RUN <= text.length(); start++) {
            int bit = (text.substring(start, start + RUN).hashCode() * SPREAD) >>> (Integer.SIZE - Byte.SIZE);
            signature[bit / Long.SIZE] |= 1L << (bit % Long.SIZE);
        }
        return signature;
    }
}
