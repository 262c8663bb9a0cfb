package org.ajusta.http;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.util.List;
import java.util.Optional;

/** What guards the port. See docs/sign-on.md. */
@ConfigMapping(prefix = "ajusta.http")
public interface HttpSettings {
    /** Addresses or ranges whose {@code X-Forwarded-*} headers are believed. Quarkus reads it: see application.properties. */
    Optional<List<String>> trustedProxies();

    /** Without one, there are no metrics to be had. */
    Optional<String> metricsToken();

    @WithDefault("20000")
    int calculatorBurst();

    @WithDefault("6000")
    int calculatorPerMinute();

    /** How many calculations a PDF or a workbook counts for. */
    @WithDefault("40")
    int sheetWeight();
}
