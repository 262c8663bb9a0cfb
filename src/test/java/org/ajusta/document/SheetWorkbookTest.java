package org.ajusta.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.ajusta.rules.field.Fact;
import org.ajusta.text.Text;
import org.ajusta.text.Wording;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;

class SheetWorkbookTest {

    @Test
    void aViewerThatDoesNotRecalculateShowsEveryResult() throws IOException {
        try (var workbook = render(Sheets.of(Sheets.fuel("0.9000", "1.2000", "250000.00")))) {
            assertThat(Sheets.amount(workbook).getCellType()).isEqualTo(CellType.FORMULA);
            assertThat(Sheets.number(Sheets.amount(workbook))).isEqualByComparingTo("5833.33");
            assertThat(Sheets.number(Sheets.valueOf(workbook, "E")).toPlainString())
                    .startsWith("0.23333333333333");
        }
    }

    @Test
    void anAuditorSeesWhichCellsToChange() throws IOException {
        try (var workbook = render(Sheets.of(Sheets.fuel("1.0000", "1.0500", "250000.00")))) {
            for (String given : List.of("MTG", "PRC", "PMC", "b", "c")) {
                Cell cell = Sheets.valueOf(workbook, given);
                assertThat(cell.getCellType()).isEqualTo(CellType.NUMERIC);
                assertThat(cell.getCellStyle().getFillPattern()).isEqualTo(FillPatternType.SOLID_FOREGROUND);
            }
            assertThat(Sheets.valueOf(workbook, "E").getCellStyle().getFillPattern())
                    .isEqualTo(FillPatternType.NO_FILL);
        }
    }

    @Test
    void aCorrectionFollowsTheRecalculatedAmount() throws IOException {
        try (var workbook = render(Sheets.correcting(Sheets.fuel("1.0000", "1.2000", "250000.00"), "3000.10"))) {
            assertThat(Sheets.number(Sheets.amount(workbook))).isEqualByComparingTo("-500.10");

            Sheets.valueOf(workbook, "PMC").setCellValue(1.3);
            workbook.getCreationHelper().createFormulaEvaluator().evaluateAll();

            assertThat(Sheets.number(Sheets.amount(workbook))).isEqualByComparingTo("1999.90");
        }
    }

    @Test
    void twoThousandLinesAddUpInOneShortFormula() throws IOException {
        try (var workbook = render(Sheets.of(Sheets.longBill()))) {
            assertThat(Sheets.valueOf(workbook, "P[X]").getCellFormula()).isEqualTo("ROUND(SUM(C6:C2005),2)");
        }
    }

    @Test
    void whatUsersTypedStaysText() throws IOException {
        CalculationSheet plain = Sheets.of(Sheets.fuel("1", "2", "100"));
        var section = new CalculationSheet.Section(
                Text.from("Claim"), List.of(new Fact(Text.from("Comment"), Text.from("x".repeat(40_000)))));
        try (var workbook = render(
                new CalculationSheet(Text.from("=1+1 _x0041_"), List.of(section), plain.calculation(), null, null))) {
            Cell title = workbook.getSheetAt(0).getRow(0).getCell(0);
            assertThat(title.getCellType()).isEqualTo(CellType.STRING);
            assertThat(title.getStringCellValue()).isEqualTo("=1+1 _x0041_");
            assertThat(title.getCellStyle().getQuotePrefixed()).isTrue();
        }
    }

    private static XSSFWorkbook render(CalculationSheet sheet) throws IOException {
        return Sheets.open(SheetWorkbook.render(sheet, Wording.ENGLISH));
    }
}
