package org.ajusta.notify;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.net.URI;
import java.time.Duration;
import java.util.Optional;

/** See docs/settings.md. The port, TLS and credentials are the Quarkus mailer's own settings. */
@ConfigMapping(prefix = "ajusta.mail")
public interface MailSettings {
    /** Without one, notices are in the application only. */
    Optional<String> host();

    Optional<String> from();

    /** Where people reach Ajusta, for the links in a mail. */
    Optional<URI> publicUrl();

    /** How long a notice waits for others to the same person. */
    @WithDefault("2m")
    Duration gather();

    /** The wait after a first failure. It doubles with each further one. */
    @WithDefault("1m")
    Duration retry();
}
