package org.ajusta.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TextSieveTest {
    private static final String TEXT = "6603-21-0901 réfection du ponceau";

    @Test
    void everyPartOfATextPasses() {
        var sieve = new TextSieve();
        sieve.put(70, TEXT);

        for (int from = 0; from < TEXT.length(); from++) {
            for (int to = from; to <= TEXT.length(); to++) {
                assertThat(sieve.mayHold(TEXT.substring(from, to)).test(70)).isTrue();
            }
        }
    }

    @Test
    void otherAndReplacedTextsAreRuledOut() {
        var sieve = new TextSieve();
        sieve.put(1, TEXT);
        sieve.put(2, TEXT);
        sieve.put(2, "winter maintenance");

        assertThat(IntStream.rangeClosed(0, 2).filter(sieve.mayHold("ponceau"))).containsExactly(1);
    }
}
