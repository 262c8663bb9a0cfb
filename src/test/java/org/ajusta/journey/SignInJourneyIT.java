package org.ajusta.journey;

import static org.assertj.core.api.Assertions.assertThat;

import org.ajusta.testing.Chromium;
import org.ajusta.testing.Server;
import org.junit.jupiter.api.Test;

class SignInJourneyIT {

    @Test
    void anAdministratorSignsInToTheDemo() {
        try (var server = new Server("sign-in", "accounts").start();
                var browser = new Chromium(server, "fr-CA")) {
            browser.open("/login").press("Se connecter").screenshot("login").press("admin");

            assertThat(browser.page().locator("header").innerText()).contains("Demo administrator");
        }
    }
}
