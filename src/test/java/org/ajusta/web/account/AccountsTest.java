package org.ajusta.web.account;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.nullValue;

import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.ajusta.testing.Api;
import org.ajusta.testing.Newcomer;
import org.ajusta.testing.Visitor;
import org.junit.jupiter.api.Test;

@QuarkusTest
class AccountsTest {
    private static final String OTHER_PASSWORD = "culvert maple orbit ninety";

    @Test
    void anInvitationWorksOnceAndSurvivesAWeakPassword() {
        Newcomer person = Newcomer.invited("contractor", "firm-a");
        assertThat(person.choose("password1234").errorAt("password")).contains("easy to guess");

        assertThat(person.join().text()).contains("Contractor (Demo firm A)");

        assertThat(Visitor.anonymous().open(person.linkPath()).text()).contains("already been used");
        assertThat(signedIn(Visitor.anonymous().signIn(person.login().toUpperCase(Locale.ROOT), Newcomer.PASSWORD)))
                .isTrue();
    }

    @Test
    void disablingEndsSessionsAndTokensForGood() {
        Newcomer person = Newcomer.invited("reviewer", "mtq");
        Visitor visitor = person.join();
        String token = Newcomer.makeToken(visitor);
        Newcomer.with(token).get("/account").then().body("authority", equalTo("mtq"));

        Visitor admin = Visitor.as("admin").open("/people/" + person.id());
        admin.follow("Disable the account").press("Disable the account");

        assertThat(signedIn(visitor)).isFalse();
        assertThat(signedIn(Visitor.anonymous().signIn(person.login(), Newcomer.PASSWORD)))
                .isFalse();
        admin.press("Enable the account");
        Newcomer.with(token).get("/account").then().statusCode(401);
        assertThat(signedIn(Visitor.anonymous().signIn(person.login(), Newcomer.PASSWORD)))
                .isTrue();
        assertThat(admin.text())
                .contains("Invited", "Chose a new password", "Made the API token", "Disabled the", "Enabled the");
    }

    @Test
    void aResetEndsEverythingAndGivesANewLink() {
        Newcomer person = Newcomer.invited("contractor", "firm-b");
        Visitor visitor = person.join();
        String token = Newcomer.makeToken(visitor);

        String link = Api.as("admin").post("/people/{id}/reset", person.id()).path("link");

        assertThat(signedIn(visitor)).isFalse();
        Newcomer.with(token).get("/account").then().statusCode(401);
        assertThat(signedIn(Visitor.anonymous().signIn(person.login(), Newcomer.PASSWORD)))
                .isFalse();
        assertThat(signedIn(new Newcomer(person.id(), person.login(), Newcomer.pathOf(link)).choose(OTHER_PASSWORD)))
                .isTrue();
    }

    @Test
    void aNewRoleAppliesToATokenAtOnce() {
        Newcomer person = Newcomer.invited("admin", "");
        String token = Newcomer.makeToken(person.join());

        Api.as("admin")
                .body(Api.json("{'name':'Newcomer','language':'fr','role':'unassigned'}"))
                .put("/people/{id}", person.id())
                .then()
                .statusCode(200);

        Newcomer.with(token).get("/people").then().statusCode(403);
        assertThat(Visitor.as("admin").open("/people/" + person.id()).text())
                .contains("Role (Administrator → No role yet)");
    }

    @Test
    void changingAPasswordNeedsTheOldOneAndEndsOtherSessions() {
        Newcomer person = Newcomer.invited("contractor", "firm-a");
        Visitor here = person.join();
        Visitor elsewhere = Visitor.anonymous().signIn(person.login(), Newcomer.PASSWORD);

        assertThat(changePassword(here, "wrong").errorAt("current")).contains("not your current password");
        assertThat(changePassword(here, Newcomer.PASSWORD).text()).contains("Your password is changed");

        assertThat(signedIn(here)).isTrue();
        assertThat(signedIn(elsewhere)).isFalse();
        elsewhere.signIn(person.login(), OTHER_PASSWORD);
        here.open("/account").press("End my other sessions");
        assertThat(List.of(signedIn(here), signedIn(elsewhere))).containsExactly(true, false);
    }

    @Test
    void aTokenIsShownOnceAndOnlyItsOwnerRevokesIt() {
        Visitor visitor = Newcomer.invited("contractor", "firm-a").join();
        String token = Newcomer.makeToken(visitor);
        int id = Newcomer.with(token).get("/account/tokens").path("items[0].id");

        assertThat(visitor.open("/account").page().html()).contains("Ledger").doesNotContain(token);
        Api.as("admin").delete("/account/tokens/{id}", id).then().statusCode(404);
        String next = Newcomer.with(token)
                .body(Api.json("{'label':'Next','days':30}"))
                .post("/account/tokens")
                .path("secret");
        visitor.press("Revoke");

        Newcomer.with(token).get("/account").then().statusCode(401);
        Newcomer.with(next).get("/account/tokens").then().body("items.label", equalTo(List.of("Next")));
    }

    @Test
    void aRefusedInvitationNamesEachFaultAndKeepsWhatWasTyped() {
        Visitor admin = Visitor.as("admin")
                .open("/people/new")
                .fill("login", "Admin")
                .fill("name", "<b>Twin</b>")
                .fill("email", "nowhere")
                .fill("role", "reviewer")
                .press("Create the invitation");

        assertThat(admin.errorAt("login")).contains("already in use");
        assertThat(admin.errorAt("email")).contains("name@example.org");
        assertThat(admin.errorAt("authority")).contains("needs an existing authority");
        assertThat(admin.value("name")).isEqualTo("<b>Twin</b>");
    }

    @Test
    void anAuthoritysSecondApprovalAmountIsExactAndAudited() {
        String id = "a-" + UUID.randomUUID();
        String body = "{'id':'%s','name':'Roads','country':'CA','timeZone':'%s','secondApprovalAbove':50000.10}";
        Api.as("admin")
                .body(Api.json(body, id, "Mars/Olympus"))
                .post("/authorities")
                .then()
                .body("errors[0].field", equalTo("timeZone"));
        Api.as("admin")
                .body(Api.json(body, id, "America/Halifax"))
                .post("/authorities")
                .then()
                .body("secondApprovalAbove", equalTo("50000.10"));

        Visitor admin = Visitor.as("admin").open("/people/authorities/" + id);
        admin.fill("secondApprovalAbove", "").press("Save");

        Api.as("admin")
                .get("/authorities/" + id)
                .then()
                .body("secondApprovalAbove", nullValue(), "timeZone", equalTo("America/Halifax"));
        assertThat(admin.open("/people/authorities/" + id).text()).contains("50,000.10 → none");
    }

    @Test
    void firmsAreSearchedPagedAndExportedWhole() {
        String mark = UUID.randomUUID().toString().substring(0, 8);
        for (int i = 100; i < 152; i++) {
            Api.as("admin")
                    .body(Api.json("{'id':'%s-%d','name':'Paving %2$d'}", mark, i))
                    .post("/firms")
                    .then()
                    .statusCode(201);
        }

        Visitor admin =
                Visitor.as("admin").open("/people/firms").fill("q", mark).press("Search");

        assertThat(admin.page().select("tbody tr")).hasSize(50);
        assertThat(admin.follow("Next page").page().select("tbody tr")).hasSize(2);
        assertThat(admin.follow("CSV").response().body().lines().filter(line -> line.contains("Paving")))
                .hasSize(52);
    }

    private static Visitor changePassword(Visitor visitor, String current) {
        return visitor.open("/account/password")
                .fill("current", current)
                .fill("password", OTHER_PASSWORD)
                .fill("again", OTHER_PASSWORD)
                .press("Change password");
    }

    private static boolean signedIn(Visitor visitor) {
        return visitor.open("/account").path().equals("/account");
    }
}
