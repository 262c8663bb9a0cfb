package org.ajusta.testing;

import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.path.json.JsonPath;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;

/** Makes records on a packaged {@link Server} that has the demo accounts, through its API. */
public record Ledgers(Server server) {
    /** {@code rows} are {@code series,period,value}. */
    public void publish(String... rows) {
        long draft = Fixtures.id(server.api("admin")
                .contentType("text/csv")
                .body(("series,period,value\n" + String.join("\n", rows)).getBytes(StandardCharsets.UTF_8))
                .post("/publications")
                .then());
        post("admin", "/publications/" + draft + "/publish", "{'confirm':true}");
    }

    /** Between mtq and firm-a, tendered in April 2021. */
    public long contract(String number, String clause, LocalDate end) {
        return post(
                        "admin",
                        "/contracts",
                        "{'number':'%s','title':'Made-up works','authority':'mtq','firm':'firm-a','start':'2021-05-01','end':'%s','clauses':[{'clause':'%s','terms':{'tenderDate':'2021-04-12'}}]}",
                        number,
                        end,
                        clause)
                .getLong("id");
    }

    public long claim(long contract, String clause, String inputs) {
        return post(
                        "contractor-a",
                        "/claims",
                        "{'contract':%d,'clause':'%s','inputs':%s}",
                        contract,
                        clause,
                        Api.json(inputs))
                .getLong("id");
    }

    public long approved(long claim) {
        post("reviewer-qc", "/claims/" + claim + "/approve", "{}");
        return claim;
    }

    /** Must succeed. {@code json} is in single quotes. */
    public JsonPath post(String login, String path, String json, Object... args) {
        var answer = server.api(login).body(Api.json(json, args)).post(path);
        assertThat(answer.statusCode()).as(answer.asString()).isBetween(200, 201);
        return answer.jsonPath();
    }
}
