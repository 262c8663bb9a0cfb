package org.ajusta.demo;

import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import org.ajusta.store.Settings;

/** Fills an empty installation when it starts in demo mode. */
@ApplicationScoped
class DemoStart {
    /** After the standard series are in place. */
    static final int ORDER = 3000;

    @Inject
    Settings settings;

    @Inject
    DemoAccounts accounts;

    void fill(@Observes @Priority(ORDER) StartupEvent start) {
        if (settings.inDemo()) {
            accounts.createIfEmpty();
        }
    }
}
