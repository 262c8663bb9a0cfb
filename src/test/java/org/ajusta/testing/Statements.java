package org.ajusta.testing;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.hibernate.orm.PersistenceUnitExtension;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.hibernate.resource.jdbc.spi.StatementInspector;
import org.jboss.logging.MDC;

/** Notes each SQL statement under the request that made it, so that work in the background is not counted. */
@PersistenceUnitExtension
@Singleton
public class Statements implements StatementInspector {
    private static final Map<Object, List<String>> BY_REQUEST = new ConcurrentHashMap<>();
    private static volatile boolean listening;

    /** Those of a second visit to the page: the first may also load the index values or note that the session is in use. */
    public static List<String> of(Visitor visitor, String path) {
        visitor.open(path);
        listening = true;
        try {
            assertThat(visitor.open(path).status()).as(path).isEqualTo(200);
            return BY_REQUEST.getOrDefault(visitor.response().header("X-Request-Id"), List.of());
        } finally {
            listening = false;
            BY_REQUEST.clear();
        }
    }

    @Override
    public String inspect(String sql) {
        Object request = listening ? MDC.get("requestId") : null;
        if (request != null) {
            BY_REQUEST.computeIfAbsent(request, first -> new ArrayList<>()).add(sql);
        }
        return sql;
    }
}
