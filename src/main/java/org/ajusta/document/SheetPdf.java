package org.ajusta.document;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.outputdevice.helper.ExternalResourceControlPriority;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.util.XRLog;
import io.quarkus.qute.Engine;
import io.quarkus.qute.HtmlEscaper;
import io.quarkus.qute.ReflectionValueResolver;
import io.quarkus.qute.Template;
import io.quarkus.qute.Variant;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.logging.Level;
import org.ajusta.text.Wording;

/** A calculation sheet as a tagged PDF for the contract file. It embeds its font and loads nothing from outside. */
public final class SheetPdf {
    public static final String MEDIA_TYPE = "application/pdf";

    private static final String FONT = "DejaVu";
    private static final byte[] REGULAR = resource("net/sf/jasperreports/fonts/dejavu/DejaVuSansCondensed.ttf");
    private static final byte[] BOLD = resource("net/sf/jasperreports/fonts/dejavu/DejaVuSansCondensed-Bold.ttf");
    private static final Template TEMPLATE = Engine.builder()
            .addDefaults()
            .addValueResolver(new ReflectionValueResolver())
            .addResultMapper(new HtmlEscaper(List.of(Variant.TEXT_HTML)))
            .build()
            .parse(new String(resource("document/sheet.html"), UTF_8), Variant.forContentType(Variant.TEXT_HTML));

    static {
        XRLog.listRegisteredLoggers().forEach(logger -> XRLog.setLevel(logger, Level.WARNING));
    }

    private SheetPdf() {}

    public static byte[] render(CalculationSheet sheet, Wording wording) {
        String html = PlainText.printable(
                TEMPLATE.data("sheet", new PrintedSheet(sheet, wording)).render());
        var out = new ByteArrayOutputStream();
        try {
            new PdfRendererBuilder()
                    .usePdfUaAccessibility(true)
                    .withProducer("Ajusta")
                    .useExternalResourceAccessControl(
                            (uri, type) -> false, ExternalResourceControlPriority.RUN_BEFORE_RESOLVING_URI)
                    .useFont(() -> new ByteArrayInputStream(REGULAR), FONT, 400, FontStyle.NORMAL, true)
                    .useFont(() -> new ByteArrayInputStream(BOLD), FONT, 700, FontStyle.NORMAL, true)
                    .useUnicodeLineBreaker(new LineBreaks())
                    .useReplacementText("\uFFFD")
                    .withHtmlContent(html, null)
                    .toStream(out)
                    .run();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    private static byte[] resource(String path) {
        try (InputStream in = SheetPdf.class.getClassLoader().getResourceAsStream(path)) {
            return requireNonNull(in, path).readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
