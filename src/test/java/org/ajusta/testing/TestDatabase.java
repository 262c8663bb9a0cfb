package org.ajusta.testing;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import java.util.Map;

/** Gives every {@code @QuarkusTest} of a PostgreSQL build one fresh database to share. */
@QuarkusTestResource(TestDatabase.class)
public class TestDatabase implements QuarkusTestResourceLifecycleManager {
    @Override
    public Map<String, String> start() {
        return Postgres.inUse() ? Postgres.shared().newDatabase() : Map.of();
    }

    /** The cluster goes when the JVM does. */
    @Override
    public void stop() {}
}
