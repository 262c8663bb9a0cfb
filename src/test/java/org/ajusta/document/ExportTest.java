package org.ajusta.document;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ajusta.text.Text;
import org.ajusta.text.Wording;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExportTest {
    private static final Wording QUEBEC = new Wording(Locale.CANADA_FRENCH, ZoneId.of("America/Toronto"));
    private static final Export CLAIMS = export(
            new Text.Money(new BigDecimal("-1234.5"), Currency.getInstance("CAD")),
            new BigDecimal("1.1000"),
            new Text.Percent(new BigDecimal("12.5")),
            YearMonth.of(2024, 3),
            LocalDate.of(2024, 3, 9),
            Instant.parse("2024-03-09T15:30:00.123Z"),
            "Béton; \"A\", fils");

    @Test
    void anEnglishSpreadsheetGetsCommasAndPoints() {
        assertThat(new String(write(ExportFormat.CSV, CLAIMS, Wording.ENGLISH), UTF_8))
                .isEqualTo("\uFEFFValue\r\n-1234.50,1.1000,12.5,2024-03,2024-03-09,2024-03-09T15:30:00Z,"
                        + "\"Béton; \"\"A\"\", fils\"\r\n");
    }

    @Test
    void aFrenchSpreadsheetGetsSemicolonsAndDecimalCommas() {
        assertThat(new String(write(ExportFormat.CSV, CLAIMS, QUEBEC), UTF_8))
                .startsWith("\uFEFFValeur\r\n-1234,50;1,1000;12,5;2024-03;2024-03-09;2024-03-09T10:30:00-05:00;");
    }

    @Test
    void aProgramGetsNoByteOrderMark() {
        var out = new ByteArrayOutputStream();
        ExportFormat.writeData(CLAIMS, out);

        assertThat(out.toString(UTF_8)).startsWith("Value\r\n-1234.50,1.1000,");
    }

    @Test
    void aWorkbookHoldsTrueNumbersAndDates() throws IOException {
        try (var workbook = Sheets.open(write(ExportFormat.XLSX, CLAIMS, QUEBEC))) {
            Row row = workbook.getSheet("Claims 2024 25").getRow(1);
            assertThat(Sheets.number(row.getCell(0))).isEqualByComparingTo("-1234.50");
            assertThat(row.getCell(1).getCellStyle().getDataFormatString()).isEqualTo("#,##0.0000");
            assertThat(Sheets.number(row.getCell(2))).isEqualByComparingTo("0.125");
            assertThat(row.getCell(3).getLocalDateTimeCellValue()).isEqualTo("2024-03-01T00:00");
            assertThat(row.getCell(4).getLocalDateTimeCellValue()).isEqualTo("2024-03-09T00:00");
            assertThat(row.getCell(5).getLocalDateTimeCellValue()).hasHour(10).hasMinute(30);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"=1+1", "+1", "-1+2", "@SUM(A1)", "\tx", "\rx", "  =1", "\u00a0\u200b=1", "\n=1", "＝1", "－1"})
    void textNeverRunsAsAFormula(String typed) throws IOException {
        var out = new ByteArrayOutputStream();
        ExportFormat.writeData(export(typed), out);
        try (var csv = CsvReader.builder().ofCsvRecord(out.toString(UTF_8));
                var workbook = Sheets.open(write(ExportFormat.XLSX, export(typed), Wording.ENGLISH))) {
            assertThat(csv.stream().toList().get(1).getField(0)).isEqualTo("'" + typed);
            Cell cell = workbook.getSheetAt(0).getRow(1).getCell(0);
            assertThat(cell.getCellType()).isEqualTo(CellType.STRING);
            assertThat(cell.getStringCellValue()).isEqualTo(typed);
            assertThat(cell.getCellStyle().getQuotePrefixed()).isTrue();
        }
    }

    @ParameterizedTest
    @EnumSource
    void rowsAreReadOnceAndTheStreamStaysOpen(ExportFormat format) throws IOException {
        Stream<List<Text>> once = IntStream.rangeClosed(1, 3000).mapToObj(row -> List.of(Text.from(row)));
        byte[] file = write(format, new Export(Text.from(""), List.of(Text.from("n")), once::iterator), QUEBEC);

        if (format == ExportFormat.CSV) {
            assertThat(new String(file, UTF_8)).hasLineCount(3001).endsWith("3000\r\n");
        } else {
            try (var workbook = Sheets.open(file)) {
                assertThat(Sheets.number(workbook.getSheetAt(0).getRow(3000).getCell(0)))
                        .isEqualByComparingTo("3000");
            }
        }
    }

    private static Export export(Object... row) {
        return new Export(
                Text.from("Claims 2024/25"),
                List.of(Text.of("document.value")),
                List.of(Stream.of(row).map(Text::from).toList()));
    }

    private static byte[] write(ExportFormat format, Export export, Wording wording) {
        var out = new ByteArrayOutputStream() {
            @Override
            public void close() {
                throw new AssertionError("The stream belongs to the caller");
            }
        };
        format.write(export, wording, out);
        return out.toByteArray();
    }
}
