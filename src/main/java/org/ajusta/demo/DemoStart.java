package org.ajusta.demo;

import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import org.ajusta.store.Now;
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

    @Inject
    DemoValues values;

    @Inject
    Stage stage;

    @Inject
    Now now;

    void fill(@Observes @Priority(ORDER) StartupEvent start) {
        if (settings.inDemo() && accounts.createIfEmpty() && settings.demo() == Settings.Demo.TRUE) {
            var time = new Timeline(now);
            values.write(time, stage.actor("admin"));
            new QuebecStory(stage, time, values).write();
            new NewBrunswickStory(stage, time).write();
            new WalloniaStory(stage, time).write();
            time.play();
        }
    }
}
