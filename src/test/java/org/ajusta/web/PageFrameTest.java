package org.ajusta.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.equalTo;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import org.ajusta.testing.Api;
import org.ajusta.testing.Visitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class PageFrameTest {

    @Test
    void aContractorSignsInAndOut() {
        Visitor visitor = Visitor.as("contractor-a");
        assertThat(visitor.page().select("header").text()).contains("Demo contractor A");

        visitor.press("Sign out");

        assertThat(visitor.text()).contains("You are signed out");
        assertThat(visitor.page().select("header").text()).doesNotContain("Demo contractor A");
    }

    @Test
    void aWrongPasswordKeepsTheLogin() {
        Visitor visitor = Visitor.anonymous().signIn("reviewer-be-2", "wrong");

        assertThat(visitor.status()).isEqualTo(422);
        assertThat(visitor.value("login")).isEqualTo("reviewer-be-2");
    }

    @Test
    void pagesFollowTheBrowsersLanguageUntilItIsSwitched() {
        Visitor visitor =
                Visitor.anonymous().speaking("nl-BE, fr-BE;q=0.8, en;q=0.5").open("/login");
        assertThat(visitor.page().selectFirst("html").attr("lang")).isEqualTo("fr-BE");

        visitor.follow("English");

        assertThat(visitor.path()).isEqualTo("/login");
        assertThat(visitor.text()).contains("Sign in");
    }

    @Test
    void aPostWithoutItsCsrfTokenIsRefused() {
        RestAssured.given()
                .formParam("login", "admin")
                .formParam("password", "demo")
                .post("/login")
                .then()
                .statusCode(400);
        RestAssured.given()
                .contentType("text/plain")
                .body("x")
                .post("/logout")
                .then()
                .statusCode(415);
    }

    @Test
    void anUnknownAddressGetsAPageOrAProblem() {
        assertThat(Visitor.anonymous().open("/nowhere").text()).contains("Page not found");
        Api.anonymous()
                .get("/nowhere")
                .then()
                .statusCode(404)
                .contentType("application/problem+json")
                .body("code", equalTo("not-found"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"//example.org", "/\\example.org", "https://example.org", "/a\r\nSet-Cookie: x"})
    void aReturnAddressNeverLeavesTheSite(String target) {
        assertThat(Visit.localPath(target)).isEqualTo("/");
    }
}
