package org.ajusta.testing;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;

/** What Maven fixed for this build. */
public final class Build {
    private Build() {}

    public static String version() {
        return setting("quarkus.application.version");
    }

    static String setting(String name) {
        try (InputStream in = Files.newInputStream(Path.of("target/classes/META-INF/microprofile-config.properties"))) {
            var settings = new Properties();
            settings.load(in);
            return settings.getProperty(name);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
