package org.ajusta.ops;

import io.smallrye.config.SmallRyeConfigBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.logging.LogManager;
import org.ajusta.text.Refusal;
import org.ajusta.text.Text;
import org.ajusta.text.Wording;
import org.eclipse.microprofile.config.Config;
import org.flywaydb.core.api.FlywayException;

/** {@code backup FILE} and {@code restore FILE}. They read the server's settings, but start no server. */
public final class Command {
    private static final int FAILED = 1;
    private static final int MISUSED = 2;

    private Command() {}

    public static void main(String[] arguments) throws InterruptedException {
        // The libraries' progress notes would bury the one line that matters.
        System.setProperty("org.jboss.logging.provider", "jdk");
        LogManager.getLogManager().reset();
        boolean french = Locale.getDefault().getLanguage().equals("fr");
        var wording = new Wording(french ? Locale.CANADA_FRENCH : Locale.CANADA, ZoneId.systemDefault());
        if (arguments.length != 2 || !List.of("backup", "restore").contains(arguments[0])) {
            System.err.println(wording.text("ops.usage"));
            System.exit(MISUSED);
        }
        try {
            System.out.println(wording.say(run(arguments[0], Path.of(arguments[1]))));
        } catch (Refusal refusal) {
            System.err.println(refusal.describe(wording));
            System.exit(FAILED);
        } catch (IOException | SQLException | FlywayException failure) {
            System.err.println(wording.text("ops.failed", failure.toString()));
            System.exit(FAILED);
        }
    }

    static String release(Config settings) {
        return settings.getValue("quarkus.application.version", String.class);
    }

    private static Text run(String command, Path archive) throws IOException, SQLException, InterruptedException {
        Config settings = new SmallRyeConfigBuilder()
                .addDefaultSources()
                .addDefaultInterceptors()
                .withProfile("prod")
                .build();
        Database database = Database.of(settings);
        if (command.equals("restore")) {
            Manifest restored = Restore.run(archive, database, release(settings));
            return Text.of("ops.restored", restored.rows(), restored.takenAt(), database.toString());
        }
        backUp(database, release(settings), archive);
        return Text.of("ops.backed-up", database.toString(), archive.toAbsolutePath());
    }

    private static void backUp(Database database, String release, Path archive)
            throws IOException, SQLException, InterruptedException {
        Path file = database.file().orElse(null);
        if (file != null && !Files.exists(file)) {
            throw Refusal.conflict("nothing-to-back-up", Text.of("ops.unreadable", file));
        } else if (file != null && BackupRequest.locked(file)) {
            BackupRequest.ask(file, archive);
        } else {
            try (Connection connection = database.connect()) {
                Backup.take(connection, release, archive);
            }
        }
    }
}
