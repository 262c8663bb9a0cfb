package org.ajusta.testing;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;

/** A real Keycloak on loopback, with the realm that we ship and the users that a test adds. Needs the profile keycloak. */
public final class Keycloak implements AutoCloseable {
    private static final Duration LONGEST_START = Duration.ofMinutes(5);

    public final String password = UUID.randomUUID().toString();
    public final String clientSecret = UUID.randomUUID().toString();

    private final Path home = Path.of(System.getProperty("keycloak.home"));
    private final ObjectNode realm = (ObjectNode) new ObjectMapper().readTree(new File("docker/keycloak-realm.json"));
    private final int port;
    private Process process;

    public Keycloak(int port) throws IOException {
        this.port = port;
    }

    public Keycloak withUser(String login, String... groups) {
        ObjectNode user = realm.withArray("users").addObject();
        user.put("username", login)
                .put("firstName", "Test")
                .put("lastName", login)
                .put("enabled", true);
        user.put("email", login + "@example.org").put("emailVerified", true);
        user.putArray("credentials").addObject().put("type", "password").put("value", password);
        Stream.of(groups).forEach(group -> user.withArray("groups").add("/" + group));
        return this;
    }

    public void start(Server application) throws IOException, InterruptedException {
        Path imports = Files.createDirectories(home.resolve("data/import"));
        Files.writeString(imports.resolve("ajusta-realm.json"), realm.toString());
        var command = new ProcessBuilder(
                "sh",
                home.resolve("bin/kc.sh").toString(),
                "start-dev",
                "--db=dev-mem",
                "--import-realm",
                "--http-host=127.0.0.1",
                "--http-port=" + port);
        command.environment()
                .putAll(Map.of(
                        "AJUSTA_URL",
                        application.origin(),
                        "AJUSTA_SSO_CLIENT_SECRET",
                        clientSecret,
                        "JAVA_OPTS_APPEND",
                        "-XX:TieredStopAtLevel=1"));
        Path log = home.resolve("keycloak.log");
        process = command.redirectErrorStream(true).redirectOutput(log.toFile()).start();
        Runtime.getRuntime().addShutdownHook(new Thread(this::close));
        var client = HttpClient.newHttpClient();
        var probe = HttpRequest.newBuilder(URI.create(origin() + "/realms/ajusta"))
                .timeout(Duration.ofSeconds(20))
                .build();
        Instant deadline = Instant.now().plus(LONGEST_START);
        while (client.sendAsync(probe, HttpResponse.BodyHandlers.discarding())
                .handle((answer, failure) -> answer == null || answer.statusCode() != 200)
                .join()) {
            if (!process.isAlive() || Instant.now().isAfter(deadline)) {
                throw new IllegalStateException("Keycloak did not start:\n" + Files.readString(log));
            }
            Thread.sleep(500);
        }
    }

    public String origin() {
        return "http://127.0.0.1:" + port;
    }

    @Override
    public void close() {
        if (process != null) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly().onExit().join();
        }
    }
}
