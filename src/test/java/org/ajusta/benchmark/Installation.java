package org.ajusta.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ajusta.benchmark.ledger.MadeUpIndices;
import org.ajusta.benchmark.ledger.Parties;
import org.ajusta.benchmark.ledger.Works;
import org.ajusta.demo.DemoAccounts;
import org.ajusta.rules.series.IndexValue;
import org.ajusta.rules.series.TariffPeriod;
import org.ajusta.testing.Postgres;
import org.ajusta.testing.Server;

/** The packaged server in a 512 MB heap with the collector that its launcher picks, and the people who use it. */
final class Installation implements AutoCloseable {
    private static final Pattern HEAP_AFTER_COLLECTION = Pattern.compile("M->(\\d+)M");

    final Client api;
    private final Server server = new Server("benchmark", "accounts");
    private final Path collections = server.dataDir().resolveSibling("gc.log");
    private final Map<String, Client> people = new ConcurrentHashMap<>();

    Installation(Options options) {
        var jvm = new ArrayList<>(List.of(
                "-Xmx512m", "-XX:+UseParallelGC", "-XX:+ExitOnOutOfMemoryError", "-Xlog:gc:file=" + collections));
        jvm.addAll(options.jvm());
        server.withJvm(jvm);
        api = Client.withToken(server.origin(), "demo-admin");
    }

    void start() {
        server.start();
    }

    /** Also fails if the server logged an error. */
    void stop() {
        server.close();
        Client.check(!server.log().contains(" ERROR "), server::log);
    }

    @Override
    public void close() {
        server.close();
    }

    /** While the server is stopped. */
    Connection connect() throws SQLException {
        return server.connect();
    }

    /** What PostgreSQL's autovacuum, or H2's own analysis, would have done had the rows come in over years. */
    void settle() throws SQLException {
        try (Connection connection = connect();
                Statement statement = connection.createStatement()) {
            statement.execute(Postgres.inUse() ? "vacuum analyze" : "analyze");
            statement.execute("checkpoint");
        }
    }

    /** Signs in through the page, the first time. */
    Client as(String login) {
        if (!people.containsKey(login)) {
            people.put(
                    login,
                    Client.signedIn(
                            server.origin(), login, login.equals("admin") ? DemoAccounts.PASSWORD : Parties.PASSWORD));
        }
        return people.get(login);
    }

    void addSeries(String id) {
        api.postJson(
                        "/series",
                        Map.of(
                                "id",
                                id,
                                "nameEn",
                                "Made-up " + id,
                                "nameFr",
                                "Série fictive " + id,
                                "kind",
                                "monthly",
                                "publisher",
                                "Made up",
                                "delayMonths",
                                24))
                .expect(201);
    }

    void publish(List<IndexValue> values) {
        String file = values.stream()
                .map(value -> value.series()
                        + ','
                        + value.period()
                        + ','
                        + value.value().toPlainString())
                .collect(Collectors.joining("\n", "series,period,value\n", "\n"));
        JsonNode draft = api.send("/publications?decimalMark=point", "text/csv", file.getBytes(StandardCharsets.UTF_8))
                .json(201);
        api.postJson("/publications/" + draft.get("id") + "/publish", Map.of("confirm", true))
                .expect(200);
    }

    void publishStandardSeries() {
        publish(MadeUpIndices.values());
        for (TariffPeriod period : MadeUpIndices.tariffs()) {
            api.postJson(
                            "/tariffs/" + period.schedule(),
                            Map.of(
                                    "from",
                                    period.from(),
                                    "to",
                                    period.to(),
                                    "referencePrice",
                                    period.referencePrice(),
                                    "fuelShare",
                                    period.fuelShare(),
                                    "reason",
                                    "Made up"))
                    .expect(201);
        }
    }

    /** A contract's claims and corrections, as the API lists them. */
    List<JsonNode> claimsOf(Works works) {
        JsonNode page = api.get("/claims?contract=" + works.id()).json(200);
        Client.check(page.get("next").isNull(), () -> "More than a page of claims on " + works.number());
        return page.get("items").valueStream().toList();
    }

    /** Replays every stored calculation and checks the trail. Returns how many calculations there were. */
    long verify() {
        JsonNode result = api.postJson("/audit/verify", Map.of()).json(200);
        Client.check(result.get("ok").asBoolean(), result::toString);
        return result.get("calculations").asLong();
    }

    double residentMegabytes() {
        return Double.parseDouble(Server.run(new ProcessBuilder("ps", "-o", "rss=", "-p", Long.toString(server.pid())))
                        .output())
                / 1024;
    }

    /** The most that any garbage collection has left in the heap since the server started. */
    int heapMegabytes() throws IOException {
        return HEAP_AFTER_COLLECTION
                .matcher(Files.readString(collections))
                .results()
                .mapToInt(found -> Integer.parseInt(found.group(1)))
                .max()
                .orElse(0);
    }
}
