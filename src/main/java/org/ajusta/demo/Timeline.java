package org.ajusta.demo;

import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.ajusta.store.Now;

/** The scenes of the demo's story. They are written contract by contract, and played in the order of their dates. */
final class Timeline {
    private final Now now;
    private final Instant present;
    private final List<Scene> scenes = new ArrayList<>();

    private record Scene(LocalDate day, Runnable action) {}

    Timeline(Now now) {
        this.now = now;
        this.present = now.instant();
    }

    /** The story ends today, whenever the demo is started. */
    YearMonth ago(int months) {
        return YearMonth.from(present.atZone(ZoneOffset.UTC)).minusMonths(months);
    }

    void on(LocalDate day, Runnable action) {
        scenes.add(new Scene(day, action));
    }

    void play() {
        scenes.sort(Comparator.comparing(Scene::day));
        for (int i = 0; i < scenes.size(); i++) {
            Scene scene = scenes.get(i);
            Instant planned =
                    scene.day().atTime(14, 0).toInstant(ZoneOffset.UTC).plusSeconds(20L * i);
            now.pretending(planned.isAfter(present) ? present : planned, () -> {
                scene.action().run();
                return scene;
            });
        }
    }
}
