package org.ajusta.rules.example;

import static org.assertj.core.api.Assertions.assertThat;

import org.ajusta.rules.Trial;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FullVariationTest {
    private static final Trial WORK =
            Trial.of("full-variation", "'tenderDate':'2024-01-15'", "'month':'2024-06','amount':'10000.00'");

    @ParameterizedTest
    @CsvSource({"1.2600, 0.00", "1.2601, 500.83", "1.5000, 2500.00", "1.1400, 0.00", "1.1399, -500.83"})
    void theWholeVariationCountsOnceItPassesFivePercent(String price, String amount) {
        assertThat(at(price).amount()).isEqualTo(amount);
    }

    @Test
    void theContractorIsToldWhy() {
        assertThat(at("1.5000").summary())
                .isEqualTo(
                        "Diesel was 25.0 % above its reference; as that is more than 5 %, the whole variation counts.");
        assertThat(at("1.2600").summary())
                .isEqualTo("Diesel was 5.0 % above its reference; within ±5 %, nothing is adjusted.");
    }

    @Test
    void aClaimWaitsForBothPrices() {
        assertThat(WORK.missing()).containsExactly("qc-diesel-rack 2024-01", "qc-diesel-rack 2024-06");
    }

    @Test
    void aContractSetsItsOwnBand() {
        assertThat(at("1.2600").andTerms("'band':'2'").amount()).isEqualTo("500.00");
    }

    private static Trial at(String price) {
        return WORK.with("qc-diesel-rack", "2024-01=1.2000 2024-06=" + price);
    }
}
