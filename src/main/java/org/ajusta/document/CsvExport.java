package org.ajusta.document;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.math.BigDecimal;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.ajusta.text.Text;
import org.ajusta.text.Wording;

/** A list as CSV: numbers and dates in a form that a spreadsheet reads as such, and text that it cannot run. */
final class CsvExport {
    /** The reader's spreadsheet may split on a separator other than the file's. */
    private static final QuoteStrategy ANY_SEPARATOR = new QuoteStrategy() {
        @Override
        public boolean quoteValue(int line, int field, String value) {
            return value.indexOf(';') >= 0 || value.indexOf('\t') >= 0;
        }
    };

    private CsvExport() {}

    /** Excel takes a file for UTF-8 only when it starts with a byte order mark. */
    static void writeForSpreadsheet(Export export, Wording wording, OutputStream out) throws IOException {
        out.write("\uFEFF".getBytes(UTF_8));
        write(export, wording, out);
    }

    static void write(Export export, Wording wording, OutputStream out) throws IOException {
        CsvWriter csv = CsvWriter.builder()
                .fieldSeparator(wording.french() ? ';' : ',')
                .quoteStrategy(ANY_SEPARATOR)
                .build(new OutputStreamWriter(out, UTF_8));
        csv.writeRecord(fields(export.columns(), wording));
        for (List<Text> row : export.rows()) {
            csv.writeRecord(fields(row, wording));
        }
        csv.flush();
    }

    private static List<String> fields(List<Text> row, Wording wording) {
        return row.stream().map(cell -> field(cell, wording)).toList();
    }

    private static String field(Text cell, Wording wording) {
        if (cell instanceof Text.Money money) {
            return number(money.amount().setScale(Math.max(2, money.amount().scale())), wording);
        } else if (cell instanceof Text.Decimal decimal) {
            return number(decimal.number(), wording);
        } else if (cell instanceof Text.Percent percent) {
            return number(percent.percent(), wording);
        } else if (cell instanceof Text.Month month) {
            return month.month().toString();
        } else if (cell instanceof Text.Day day) {
            return day.day().toString();
        } else if (cell instanceof Text.Moment moment) {
            return DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(
                    moment.moment().truncatedTo(ChronoUnit.SECONDS).atZone(wording.zone()));
        }
        String text = wording.say(cell);
        return PlainText.looksLikeFormula(text) ? "'" + text : text;
    }

    private static String number(BigDecimal number, Wording wording) {
        return wording.french() ? number.toPlainString().replace('.', ',') : number.toPlainString();
    }
}
