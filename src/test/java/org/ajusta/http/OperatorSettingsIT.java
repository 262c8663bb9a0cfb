package org.ajusta.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.notNullValue;

import io.restassured.RestAssured;
import java.io.IOException;
import java.nio.file.Files;
import java.util.stream.IntStream;
import org.ajusta.testing.Newcomer;
import org.ajusta.testing.Server;
import org.ajusta.testing.Visitor;
import org.junit.jupiter.api.Test;

/** What an operator can set, on the packaged application. */
class OperatorSettingsIT {

    @Test
    void theCalculatorsLimitAndTheMetricsTokenAreSettings() {
        try (var server = new Server("limits", "accounts")
                .with("AJUSTA_HTTP_CALCULATOR_BURST", "3")
                .with("AJUSTA_HTTP_CALCULATOR_PER_MINUTE", "1")
                .with("AJUSTA_HTTP_METRICS_TOKEN", "scraper")
                .with("AJUSTA_HTTP_TRUSTED_PROXIES", "192.0.2.1,127.0.0.0/8")
                .with("AJUSTA_LOGIN_KEY", "a key that several instances share")
                .start()) {
            IntStream.range(0, 3)
                    .forEach(i -> server.api("")
                            .body("{}")
                            .post("/calculations")
                            .then()
                            .statusCode(422));

            server.api("")
                    .urlEncodingEnabled(false)
                    .body("{}")
                    .post("/calculations;again")
                    .then()
                    .statusCode(429)
                    .contentType("application/problem+json")
                    .header("Retry-After", notNullValue());
            server.api("")
                    .header("X-Forwarded-For", "192.0.2.9")
                    .body("{}")
                    .post("/calculations")
                    .then()
                    .statusCode(422);
            RestAssured.given()
                    .header("Authorization", "Bearer scraper")
                    .get(server.origin() + "/q/metrics")
                    .then()
                    .statusCode(200);
            assertThat(server.dataDir().resolve("session.key")).doesNotExist();
        }
    }

    @Test
    void recoveryLetsTheOperatorCreateOneMoreAdministrator() throws IOException {
        try (var server = new Server("recovery", "false").start()) {
            String firstCode = setUp(server, "first");
            server.restart();
            assertThat(server.dataDir().resolve("setup-code.txt")).doesNotExist();

            server.with("AJUSTA_LOGIN_RECOVERY", "true").restart();

            assertThat(setUp(server, "second")).isNotEqualTo(firstCode);
            assertThat(new Visitor(server.origin()).open("/setup").path()).isEqualTo("/login");
        }
    }

    private static String setUp(Server server, String login) throws IOException {
        String code =
                Files.readString(server.dataDir().resolve("setup-code.txt")).strip();
        Visitor operator =
                new Visitor(server.origin()).open("/setup").fill("code", code).fill("login", login);
        operator.fill("name", "Operator").fill("password", Newcomer.PASSWORD).fill("again", Newcomer.PASSWORD);
        assertThat(operator.press("Create the administrator").text()).contains("You are an administrator");
        return code;
    }
}
