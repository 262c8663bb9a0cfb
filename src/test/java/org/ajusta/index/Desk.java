package org.ajusta.index;

import io.restassured.response.ValidatableResponse;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ajusta.testing.Api;

/** An administrator at the API, with made-up series of their own. */
final class Desk {
    private Desk() {}

    /** {@code more} is further JSON properties, in single quotes. */
    static String series(String kind, String more) {
        String id = "test-" + UUID.randomUUID();
        post(
                        "/series",
                        "{'id':'%s','nameEn':'Made up','nameFr':'Fictive','publisher':'Nobody','kind':'%s'%s}",
                        id,
                        kind,
                        more.isEmpty() ? "" : "," + more)
                .statusCode(201);
        return id;
    }

    static String index() {
        return series("monthly", "");
    }

    static String fuel() {
        return series("daily-mean", "'unit':'$/L'");
    }

    /** A {@code series,period,value} file; each row is {@code period,value}. */
    static String file(String series, String... rows) {
        return Stream.of(rows)
                .map(row -> series + ',' + row + '\n')
                .collect(Collectors.joining("", "series,period,value\n", ""));
    }

    static ValidatableResponse send(String query, String file) {
        return Api.as("admin")
                .contentType("text/csv")
                .body(file.getBytes(StandardCharsets.UTF_8))
                .post("/publications" + query)
                .then();
    }

    static int upload(String file) {
        return send("", file).statusCode(201).extract().path("id");
    }

    static ValidatableResponse publish(int id, String body, Object... args) {
        return post("/publications/" + id + "/publish", body, args);
    }

    static int published(String series, String... rows) {
        int id = upload(file(series, rows));
        publish(id, "{}").statusCode(200);
        return id;
    }

    static void retract(int id) {
        post("/publications/" + id + "/retract", "{'reason':'Wrong file'}").statusCode(200);
    }

    static Map<String, String> values(String series) {
        return Api.anonymous()
                .get("/series/" + series + "/values")
                .then()
                .statusCode(200)
                .extract()
                .path("values");
    }

    static ValidatableResponse post(String path, String body, Object... args) {
        return Api.as("admin").body(Api.json(body.formatted(args))).post(path).then();
    }

    static ValidatableResponse link(String series, String successor, String month) {
        return Api.as("admin")
                .body(Api.json("{'successor':'%s','month':'%s','reason':'Rebased'}", successor, month))
                .put("/series/" + series + "/link")
                .then();
    }
}
