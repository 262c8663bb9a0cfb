package org.ajusta.document;

import org.ajusta.document.Cells.Look;
import org.ajusta.text.Text;
import org.ajusta.text.Wording;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;

/** One tab of a calculation's workbook, written from the top down, with every cell as text until it is told otherwise. */
final class Tab {
    private static final float HINT_POINTS = 28;

    private final Sheet sheet;
    private final Cells cells;
    private final Wording wording;
    private final int columns;
    private int next;

    /** {@code widths} are in characters. */
    Tab(Workbook workbook, String name, Cells cells, Wording wording, int... widths) {
        this.sheet = workbook.createSheet(name);
        this.cells = cells;
        this.wording = wording;
        this.columns = widths.length;
        for (int column = 0; column < widths.length; column++) {
            sheet.setColumnWidth(column, widths[column] * 256);
        }
        sheet.setDisplayGridlines(false);
        sheet.setFitToPage(true);
        PrintSetup print = sheet.getPrintSetup();
        print.setLandscape(true);
        print.setFitHeight((short) 0);
        print.setPaperSize(Paper.of(wording) == Paper.A4 ? PrintSetup.A4_PAPERSIZE : PrintSetup.LETTER_PAPERSIZE);
    }

    String name() {
        return sheet.getSheetName();
    }

    void open(CalculationSheet content, Text hint) {
        row(Look.TITLE, content.title());
        if (content.banner() != null) {
            row(Look.BANNER, content.banner());
        }
        Row row = row(Look.ASIDE, hint);
        row.setHeightInPoints(HINT_POINTS);
        sheet.addMergedRegion(new CellRangeAddress(row.getRowNum(), row.getRowNum(), 0, columns - 1));
    }

    void heading(Text heading) {
        next++;
        row(Look.HEADING, heading);
    }

    Row row(Look look, Object... words) {
        Row row = sheet.createRow(next++);
        for (int column = 0; column < words.length; column++) {
            cells.text(row.createCell(column), wording.say(words[column]), look);
        }
        return row;
    }
}
