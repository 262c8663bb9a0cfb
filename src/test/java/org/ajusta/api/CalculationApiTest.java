package org.ajusta.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.hasItems;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import org.ajusta.rules.Case;
import org.ajusta.store.Json;
import org.ajusta.testing.Api;
import org.ajusta.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class CalculationApiTest {

    @Test
    void everyCaseGetsItsAnswer() {
        for (Case each : Case.all()) {
            var answer = Api.anonymous().body(each.request().toString()).post("/calculations");
            JsonNode body = Json.tree(answer.asString());
            assertThat(answer.statusCode()).as(each.name()).isEqualTo(each.hasAmount() ? 200 : 422);
            each.expect().properties().stream()
                    .filter(field -> field.getValue().isTextual())
                    .forEach(field ->
                            assertThat(body.get(field.getKey())).as(each.name()).isEqualTo(field.getValue()));
            each.expect()
                    .path("figures")
                    .properties()
                    .forEach(figure -> assertThat(body.path("figures").get(figure.getKey()))
                            .as(each.name())
                            .isEqualTo(figure.getValue()));
        }
    }

    @Test
    void aLackingValueIsNamed() {
        Api.anonymous()
                .body(
                        Api.json(
                                "{'clause':'qc-fuel','terms':{'tenderDate':'2021-04-12'},'inputs':{'month':'2022-03','amount':1},'values':{}}"))
                .post("/calculations")
                .then()
                .statusCode(422)
                .contentType("application/problem+json")
                .body("code", equalTo("missing-value"))
                .body("missing.period", hasItems("2021-04", "2022-03"))
                .body("missing.series", hasItem("qc-diesel-rack"));
    }

    @Test
    void publishedValuesAreUsedWhenNoneAreGivenAndNumbersAreReadExactly() {
        String series = Fixtures.fuelSeries();

        JsonPath answer = Api.anonymous()
                .header("Accept-Language", "fr")
                .body(Api.json(
                        "{'clause':'qc-fuel','terms':{'tenderDate':'2021-04-12','series':{'qc-diesel-rack':'%s'}},'inputs':{'month':'2022-05','amount':1000.25}}",
                        series))
                .post("/calculations")
                .jsonPath();

        assertThat(answer.getString("amount")).isEqualTo("-20.01");
        assertThat(answer.getString("summary")).contains("est retenue");
        assertThat(answer.getList("steps.findAll { it.series }.period")).containsExactly("2021-04", "2022-05");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "[]",
                "{",
                "null",
                "{'clause':7}",
                "{'clause':{}}",
                "{'clause':'nope'}",
                "{'clause':'qc-fuel','clause':'swde'}",
                "{'clause':'qc-fuel','extra':1}",
                "{'clause':'qc-fuel','terms':{'tenderDate':'2021-04-12'},'inputs':{'month':'2022-03','amount':1e999999999}}",
                "{'clause':'qc-fuel','terms':{'tenderDate':'2021-04-12'},'inputs':{'month':'2022-13','amount':'1'}}",
                "{'clause':'qc-fuel','terms':{'tenderDate':'2021-04-12'},'inputs':{'month':'2022-03','amount':'-1'}}",
                "{'clause':'qc-fuel','terms':{'tenderDate':'2021-04-12'},'inputs':{'month':'2022-03','amount':'1'},'values':{'qc-diesel-rack':{'2021-04':'0'}}}"
            })
    void badInputIsRefusedAsAProblem(String body) {
        Api.anonymous()
                .body(body.replace('\'', '"'))
                .post("/calculations")
                .then()
                .statusCode(422)
                .contentType("application/problem+json")
                .body("code", equalTo("invalid-input"));
    }

    @Test
    void theApiIsDescribed() {
        String description = io.restassured.RestAssured.get("/q/openapi").asString();

        assertThat(description)
                .contains("/api/v1/calculations", "/api/v1/claims/{id}/approve", "awaiting-index")
                .doesNotContain("/login:");
        Api.anonymous().get("/clauses").then().body("id", hasItems("qc-fuel", "swde"));
    }
}
