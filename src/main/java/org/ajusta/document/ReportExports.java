package org.ajusta.document;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ajusta.report.Breakdown;
import org.ajusta.report.Decisions;
import org.ajusta.report.Exposure;
import org.ajusta.text.Text;

/** The reports, as exports. */
public final class ReportExports {
    private ReportExports() {}

    public static Export breakdown(Breakdown.By by, Iterable<Breakdown.Row> rows) {
        var columns = new ArrayList<>(List.of("claim.filter." + by.code(), "payment.claims"));
        columns.addAll(Breakdown.MONEY_COLUMNS);
        columns.add("claims.currency");
        return Export.of("report.title." + by.code(), rows, columns, row -> {
            var cells = new ArrayList<Object>(List.of(row.label(), row.figures().claims()));
            cells.addAll(row.figures().moneys());
            cells.add(row.figures().currency());
            return cells;
        });
    }

    public static Export decisions(Decisions decisions) {
        return Export.of(
                "report.title.decisions",
                decisions.rows(),
                List.of("claim.filter.month", "report.decided", "report.mean-days"),
                row -> List.of(row.month(), row.claims(), row.meanDays()));
    }

    /** Each row repeats the assumptions of {@code first}, so that no figure travels without them. */
    public static Export exposure(Exposure first, Iterable<Exposure.Line> lines) {
        return Export.of(
                "report.title.exposure",
                lines,
                List.of(
                        "contract.number",
                        "contract.authority",
                        "contract.firm",
                        "claim.filter.clause",
                        "report.months-left",
                        "report.months-estimated",
                        "report.estimate",
                        "claims.currency",
                        "report.move",
                        "report.quantity",
                        "report.model",
                        "report.obstacle"),
                line -> Arrays.asList(
                        line.contract().number,
                        line.contract().authority.name,
                        line.contract().firm.name,
                        line.clause(),
                        line.months(),
                        line.estimated(),
                        line.amount(),
                        line.clause().currency(),
                        new Text.Percent(first.move()),
                        first.quantity(),
                        line.model(),
                        line.obstacle()));
    }
}
