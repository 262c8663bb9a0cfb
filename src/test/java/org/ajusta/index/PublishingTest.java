package org.ajusta.index;

import static org.ajusta.index.Desk.file;
import static org.ajusta.index.Desk.publish;
import static org.ajusta.index.Desk.published;
import static org.ajusta.index.Desk.upload;
import static org.ajusta.index.Desk.values;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.nullValue;

import io.quarkus.test.junit.QuarkusTest;
import java.net.URI;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.IntStream;
import org.ajusta.testing.Api;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class PublishingTest {
    private static final String MAP = "{'map':[{'key':'%s','series':'%s'%s}]%s}";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "text/csv",
                "application/octet-stream",
                "application/json",
                "application/x-www-form-urlencoded",
                "text/plain; charset=ISO-8859-1",
                "application/vnd.ms-excel"
            })
    void aFileIsTakenWhateverItIsLabelledAndADraftCountsForNothing(String type) throws Exception {
        String series = Desk.index();
        var request = java.net.http.HttpRequest.newBuilder(
                        URI.create("http://localhost:" + io.restassured.RestAssured.port + "/api/v1/publications"))
                .header("Authorization", "Bearer demo-admin")
                .header("Content-Type", type)
                .POST(java.net.http.HttpRequest.BodyPublishers.ofString(file(series, "2024-01,101.50")))
                .build();

        var answer = java.net.http.HttpClient.newHttpClient()
                .send(request, java.net.http.HttpResponse.BodyHandlers.ofString());

        assertThat(answer.statusCode()).as(answer.body()).isEqualTo(201);
        assertThat(answer.body()).contains("\"values\":{\"2024-01\":\"101.50\"}", "\"warnings\":[]");
        assertThat(values(series)).isEmpty();
    }

    @Test
    void onlyAnAdministratorUploadsAndAnyoneReadsValues() {
        Api.anonymous().body("x").post("/publications").then().statusCode(401);
        Api.as("reviewer-qc").body("x").post("/publications").then().statusCode(403);
        Api.as("contractor-a")
                .body("{}")
                .post("/series/nb-diesel/values")
                .then()
                .statusCode(403);
        Api.anonymous().get("/series/no-such-series/values").then().statusCode(404);
        Desk.send("", "").statusCode(422);
        Desk.send("", "Dear colleague").statusCode(422).body("code", equalTo("unreadable-file"));
    }

    @Test
    void theReadersQuestionIsAnsweredInTheQuery() {
        String file = "date,price\n03/04/2024,1.51\n";
        Desk.send("", file).statusCode(422).body("code", equalTo("ambiguous-date"));
        Desk.send("?dateOrder=sideways", file).statusCode(422).body("errors[0].field", equalTo("dateOrder"));
        Desk.send("?dateOrder=day-first&name=prices.csv", file)
                .statusCode(201)
                .body("title", equalTo("prices.csv"), "found[0].values.'2024-04-03'", equalTo("1.51"));
    }

    @Test
    void centsAreDoubtedInAnEmptySeriesAndAFactorAndATaxConvertThem() {
        String series = Desk.fuel();
        int id = upload(file(series, "2024-01,123.83"));

        publish(id, "{}").statusCode(409).body("code", equalTo("implausible"), "doubts[0].kind", equalTo("magnitude"));
        publish(id, MAP, series, series, ",'factor':0.01", "").statusCode(200);
        assertThat(values(series)).containsExactly(Map.entry("2024-01", "1.2383"));

        publish(upload(file(series, "2024-02,100.00")), MAP, series, series, ",'factor':'0.010','add':'0.242'", "")
                .statusCode(200);
        assertThat(values(series)).containsEntry("2024-02", "1.2420");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2024-02,0|not-positive",
                "2024-02,310|jump",
                "2023-12,10.2|jump",
                "2024-01,10000|revision",
                "2019-01,1000|jump"
            })
    void whatLooksWrongWaitsForConfirmation(String row, String kind) {
        String series = Desk.index();
        published(series, "2024-01,100");
        int id = upload(file(series, row));

        publish(id, "{}").statusCode(409).body("doubts.kind", equalTo(List.of(kind)));
        assertThat(values(series)).containsExactly(Map.entry("2024-01", "100"));

        publish(id, "{'confirm':true}").statusCode(200);
        assertThat(values(series)).containsEntry(row.split(",")[0], row.split(",")[1]);
        Api.as("admin")
                .get("/publications/" + id + "/history")
                .then()
                .body("what", hasItem(containsString("Confirmed despite a doubt")));
    }

    @Test
    void realSwingsAndOrdinaryRevisionsNeedNoConfirmation() {
        String series = Desk.fuel();
        published(series, "2019-06,1.2650", "2021-12,1.45", "2022-03,2.32", "2022-11,2.7107");
        published(series, "2022-03,1.62");

        assertThat(values(series)).hasSize(4).containsEntry("2022-03", "1.62");
    }

    @Test
    void aLoneSlipInALongHistoryOfPostingsIsLeftOutWithAWarningButInAShortOneItIsDoubted() {
        String series = Desk.fuel();
        String[] rows = IntStream.range(0, 120)
                .mapToObj(week -> LocalDate.of(2020, 1, 2).plusWeeks(week) + (week == 1 ? ",0.1169" : ",1.1169"))
                .toArray(String[]::new);

        publish(upload(file(series, Arrays.copyOf(rows, 4))), "{}")
                .statusCode(409)
                .body("doubts.period", equalTo(List.of("2020-01-09")));
        publish(upload(file(series, rows)), "{}")
                .statusCode(200)
                .body("warnings[0]", containsString("January 9, 2020: 0.1169"));

        assertThat(values(series)).hasSize(119).doesNotContainKey("2020-01-09");
        Api.anonymous()
                .get("/series/" + series + "/months")
                .then()
                .body("values.'2020-01'", nullValue(), "values.'2020-02'", equalTo("1.1169"));
    }

    @Test
    void aBadFactorKeyOrSeriesIsRefusedAtItsPlaceAndNothingIsPublished() {
        String series = Desk.index();
        int id = upload(file(series, "2024-01,100") + "no-such-series,2024-01,100\n");

        publish(id, "{}").statusCode(422).body("detail", containsString("no-such-series"));
        publish(id, MAP, series, series, ",'factor':0", "")
                .statusCode(422)
                .body("errors[0].field", equalTo("map.0.factor"));
        publish(id, MAP, series, series, ",'factor':1e999999", "").statusCode(422);
        publish(id, MAP, "other", series, "", "").statusCode(422).body("errors[0].field", equalTo("map.0.key"));
        publish(id, "{'map':[{'key':'%s','series':'%s'},{'key':'no-such-series','series':'nope'}]}", series, series)
                .statusCode(422)
                .body("errors[0].field", equalTo("map.1.series"));
        assertThat(values(series)).isEmpty();
    }

    @Test
    void theSameDraftOrFileAgainChangesNothingEvenAfterARevision() {
        String series = Desk.index();
        int first = published(series, "2024-01,100");
        published(series, "2024-01,110");

        publish(first, "{}").statusCode(200);
        publish(upload(file(series, "2024-01,100")), "{}")
                .statusCode(200)
                .body("status", equalTo("duplicate"), "sameAs", equalTo(first))
                .body("warnings[0]", containsString("1 of its values has been revised since"));
        publish(first, MAP, series, Desk.index(), "", "").statusCode(409);

        assertThat(values(series)).containsExactly(Map.entry("2024-01", "110"));
    }

    @Test
    void anEarlierFileTakesARevisionBackOnlyWhenItIsConfirmed() {
        String series = Desk.index();
        published(series, "2024-01,100");
        publish(upload(file(series, "2024-01,100")), "{'confirm':true}").body("status", equalTo("duplicate"));
        published(series, "2024-01,110");

        publish(upload(file(series, "2024-01,100")), "{'confirm':true}").body("status", equalTo("published"));

        assertThat(values(series)).containsExactly(Map.entry("2024-01", "100"));
    }

    @Test
    void firstsOfTheMonthAreMonthsUnlessTheyArePostings() {
        String monthly = Desk.index();
        published(monthly, "2024-01-01,100");
        publish(upload(file(monthly, "2024-02-15,100")), "{'confirm':true}")
                .statusCode(422)
                .body("detail", containsString("February 15, 2024"));
        assertThat(values(monthly)).containsOnlyKeys("2024-01");

        String fuel = Desk.fuel();
        published(fuel, "2023-01-01,1.51", "2023-02-01,1.52");
        published(fuel, "2024-03-01,1.53", "2024-03-25,1.54");
        published(fuel, "2024-04-01,1.55");
        published(fuel, "2024-03-01,1.56");
        published(fuel, "2024-09-01,1.57");
        published(fuel, "2023-02-01,1.58");
        publish(upload(file(fuel, "2024-11-01,1.59")), MAP, fuel, fuel, ",'dating':'months'", "")
                .statusCode(200);
        assertThat(values(fuel))
                .containsOnlyKeys(
                        "2023-01", "2023-02", "2024-03-01", "2024-03-25", "2024-04-01", "2024-09-01", "2024-11");
    }

    @Test
    void oldTpValuesBecomeIndices() {
        String series = Desk.series("monthly", "'baseMonth':'2023-12'");
        int id = upload(file(series, "2023-10,1.7000", "2023-12,1.5000"));

        publish(id, "{'confirm':true}")
                .statusCode(422)
                .body("code", equalTo("wrong-base"), "detail", containsString("toIndex"));
        publish(id, MAP, series, series, ",'toIndex':true", "").statusCode(200);
        int earlier = upload(file(series, "2023-09,1.8000"));
        publish(earlier, MAP, series, series, ",'toIndex':true", "")
                .statusCode(422)
                .body("errors[0].field", equalTo("map.0.baseValue"));
        publish(earlier, MAP, series, series, ",'toIndex':true,'baseValue':'1.5'", "")
                .statusCode(200);

        assertThat(values(series)).isEqualTo(Map.of("2023-09", "120.00", "2023-10", "113.33", "2023-12", "100.00"));
    }

    @Test
    void nextMonthsFileGoesWhereTheLastOneWent() {
        String series = Desk.fuel();
        String key = "v" + ThreadLocalRandom.current().nextLong(10_000_000, 99_999_999);
        publish(upload("date," + key + "\n2024-01,150.1\n"), MAP, key, series, ",'factor':'0.01'", "")
                .statusCode(200);

        publish(upload("date," + key + "\n2024-02,152.3\n"), "{}").statusCode(200);

        assertThat(values(series)).containsEntry("2024-02", "1.523");
    }

    @Test
    void aColumnCalledValueIsRememberedOnlyWhenItRepeatsTheStoredHistory() {
        String series = Desk.index();
        String history = "date,value\n2001-01,131.1\n2001-02,131.2\n2001-03,131.3\n";
        int first = upload(history);
        String key = Api.as("admin").get("/publications/" + first).path("found[0].key");
        publish(first, MAP, key, series, "", "").statusCode(200);

        publish(upload("date,value\n2001-03,140.7\n2001-04,141.7\n"), "{}")
                .statusCode(422)
                .body("code", equalTo("unmapped"));
        publish(upload(history + "2001-04,131.4\n"), "{}").statusCode(200);

        assertThat(values(series)).containsEntry("2001-04", "131.4");
    }

    @Test
    void aDiscardedDraftCannotBePublished() {
        int id = upload(file(Desk.index(), "2024-01,100"));
        Api.as("admin").delete("/publications/" + id).then().statusCode(200);

        publish(id, "{}").statusCode(409).body("code", equalTo("wrong-state"));
    }

    @Test
    void aDateYearsAheadIsAWarningAndAnIdMayBeInCapitals() {
        String series = Desk.index();
        YearMonth ahead = YearMonth.now().plusYears(3);

        int id = Desk.send("", file(series.toUpperCase(Locale.ROOT), ahead + ",100"))
                .body("warnings[0]", containsString("more than a year from now"))
                .extract()
                .path("id");

        publish(id, "{}").statusCode(200);
        assertThat(values(series)).containsOnlyKeys(ahead.toString());
    }
}
