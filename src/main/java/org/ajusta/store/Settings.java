package org.ajusta.store;

import io.smallrye.config.ConfigMapping;
import java.nio.file.Path;

/** The settings that every part needs. A feature's own go in a mapping under {@code ajusta.<feature>}. */
@ConfigMapping(prefix = "ajusta")
public interface Settings {

    enum Demo {
        FALSE,
        /** Accounts, index values, contracts and claims. */
        TRUE,
        ACCOUNTS
    }

    Path dataDir();

    Demo demo();

    default boolean inDemo() {
        return demo() != Demo.FALSE;
    }
}
