package org.ajusta.web.index;

import jakarta.ws.rs.core.Response;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;
import org.ajusta.document.Export;
import org.ajusta.document.ExportFormat;
import org.ajusta.http.Downloads;
import org.ajusta.text.Coded;
import org.ajusta.text.Refusal;
import org.ajusta.text.Text;
import org.ajusta.text.Wording;

/** Hands a list over as a file for a spreadsheet. */
final class ListDownloads {
    private ListDownloads() {}

    /** The rows are read here, while the request is still at hand. */
    static Response of(String name, String extension, Export export, Wording wording) {
        ExportFormat format = Coded.find(ExportFormat.class, extension).orElseThrow(Refusal::notFound);
        var bytes = new ByteArrayOutputStream();
        format.write(export, wording, bytes);
        return Downloads.of(name + '.' + format.code(), format.mediaType(), bytes.toByteArray());
    }

    static List<Text> row(Object... cells) {
        return Arrays.stream(cells).map(Text::from).toList();
    }
}
