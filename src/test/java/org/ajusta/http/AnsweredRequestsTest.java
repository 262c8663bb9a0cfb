package org.ajusta.http;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.restassured.RestAssured;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;

/** Under load, whatever outlives an answer adds up to a large part of the heap. */
@QuarkusTest
class AnsweredRequestsTest {
    private static final String WATCH = "X-Test-Watch";
    private static final int REQUESTS = 20;
    private static final List<WeakReference<RoutingContext>> WATCHED = new CopyOnWriteArrayList<>();

    @Singleton
    static class Watcher {
        void register(@Observes Filters filters) {
            filters.register(
                    request -> {
                        if (request.request().headers().contains(WATCH)) {
                            WATCHED.add(new WeakReference<>(request));
                        }
                        request.next();
                    },
                    1);
        }
    }

    @Test
    void anAnsweredRequestIsNotKeptInMemory() {
        for (int i = 0; i < REQUESTS; i++) {
            RestAssured.given()
                    .headers(WATCH, "yes", "Connection", "close")
                    .get("/login")
                    .then()
                    .statusCode(200);
        }

        System.gc();

        assertThat(WATCHED).hasSize(REQUESTS);
        // The last few may still be in the hands of a thread.
        assertThat(WATCHED).filteredOn(request -> request.get() != null).hasSizeLessThan(REQUESTS / 2);
    }
}
