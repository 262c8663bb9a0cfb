package org.ajusta.journey;

import static org.assertj.core.api.Assertions.assertThat;

import org.ajusta.testing.Chromium;
import org.ajusta.testing.DownProvider;
import org.ajusta.testing.Keycloak;
import org.ajusta.testing.Server;
import org.ajusta.testing.Visitor;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Run with {@code ./mvnw -Pkeycloak verify}. */
@EnabledIfSystemProperty(named = "keycloak.home", matches = ".+")
class KeycloakJourneyIT {
    private static Server server;
    private static Keycloak keycloak;

    /** Ajusta starts while its provider is down, and must find it later by itself. */
    @BeforeAll
    static void start() throws Exception {
        try (var down = new DownProvider()) {
            keycloak = new Keycloak(down.port());
            server = new Server("keycloak", "accounts")
                    .with("AJUSTA_SSO_ISSUER", down.issuer())
                    .with("AJUSTA_SSO_CLIENT_SECRET", keycloak.clientSecret)
                    .start();
            assertThat(new Visitor(server.origin()).open("/sso").text()).contains("not answering");
        }
        keycloak.withUser("admin", "administrators")
                .withUser("reviewer", "reviewers-swde")
                .withUser("contractor", "contractors-firm-b")
                .withUser("stranger")
                .start(server);
    }

    @AfterAll
    static void stop() {
        keycloak.close();
        server.close();
    }

    @ParameterizedTest
    @CsvSource({
        "admin, Administrator, 200",
        "reviewer, Reviewer (Société wallonne des eaux), 403",
        "contractor, Contractor (Demo firm B), 403"
    })
    void eachRoleSignsInAndOutAtTheProviderToo(String login, String post, int peopleStatus) {
        try (Chromium browser = signIn(login)) {
            assertThat(browser.path()).isEqualTo("/account");
            assertThat(browser.text()).contains("Test " + login, post);
            assertThat(browser.page().context().cookies()).noneMatch(cookie -> cookie.name.startsWith("q_"));
            assertThat(browser.page().navigate(server.origin() + "/people").status())
                    .isEqualTo(peopleStatus);

            assertThat(browser.open("/account").press("Sign out").text()).contains("You are signed out");

            toProvider(browser);
            assertThat(browser.page().url()).as("the provider asks again").startsWith(keycloak.origin());
        }
    }

    @Test
    void somebodyWithoutARoleIsToldWhatToDoAndSeesNoData() {
        try (Chromium browser = signIn("stranger")) {
            assertThat(browser.screenshot("accounts-unassigned").text()).contains("You have no role yet");
            assertThat(browser.page().navigate(server.origin() + "/people").status())
                    .isEqualTo(403);
        }
    }

    @Test
    void aReturnThatThisBrowserDidNotStartOpensNoSession() {
        var visitor = new Visitor(server.origin()).open("/sso?state=made-up&code=made-up");

        assertThat(visitor.text()).contains("could not be checked");
        assertThat(visitor.open("/account").path()).startsWith("/login");
    }

    @Test
    void passwordsCanBeSwitchedOff() {
        server.with("AJUSTA_LOGIN_LOCAL", "false").restart();
        try (Chromium browser = signIn("reviewer")) {
            assertThat(browser.text()).contains("Reviewer (Société wallonne des eaux)");
            assertThat(browser.open("/login").page().locator("#password").count())
                    .isZero();
            server.api("admin").get("/account").then().statusCode(401);
            assertThat(server.log()).doesNotContain(keycloak.clientSecret);
        }
    }

    private static Chromium signIn(String login) {
        Chromium browser = new Chromium(server, "en-CA").trusting(keycloak.origin());
        toProvider(browser);
        assertThat(browser.page().url()).contains("code_challenge_method=S256", "nonce=");
        browser.page().locator("#username").fill(login);
        browser.page().locator("#password").fill(keycloak.password);
        return browser.leaving(() -> browser.page().locator("#kc-login").click());
    }

    private static void toProvider(Chromium browser) {
        browser.open("/account")
                .page()
                .getByText("Continue with your organisation")
                .click();
        browser.page().locator("#username").waitFor();
    }
}
