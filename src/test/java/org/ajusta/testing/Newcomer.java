package org.ajusta.testing;

import io.restassured.path.json.JsonPath;
import io.restassured.specification.RequestSpecification;
import java.util.UUID;

/** A person whom a test invites for itself, so that it may lock, reset or disable them. */
public record Newcomer(int id, String login, String linkPath) {
    public static final String PASSWORD = "gravel tulip ferry quartz";

    /** {@code employer} is the id of a reviewer's authority or a contractor's firm. */
    public static Newcomer invited(String role, String employer) {
        String login = "new-" + UUID.randomUUID();
        JsonPath answer = Api.as("admin")
                .body(Api.json(
                        "{'login':'%s','name':'Newcomer','language':'en','role':'%s','authority':'%s','firm':'%3$s'}",
                        login, role, employer))
                .post("/people")
                .then()
                .statusCode(201)
                .extract()
                .jsonPath();
        return new Newcomer(answer.getInt("person.id"), login, pathOf(answer.getString("link")));
    }

    public static String pathOf(String link) {
        return link.substring(link.indexOf("/invitation"));
    }

    /** Signed in, by way of the link. */
    public Visitor join() {
        return choose(PASSWORD);
    }

    public Visitor choose(String password) {
        return Visitor.anonymous()
                .open(linkPath)
                .fill("password", password)
                .fill("again", password)
                .press("Save and sign in");
    }

    public static String makeToken(Visitor signedIn) {
        return signedIn.open("/account")
                .fill("label", "Ledger")
                .press("Make a token")
                .page()
                .select("#secret")
                .text();
    }

    public static RequestSpecification with(String token) {
        return Api.anonymous().header("Authorization", "Bearer " + token);
    }
}
