package org.ajusta.web.report;

import java.util.List;
import org.ajusta.report.Party;
import org.ajusta.text.Text;
import org.ajusta.web.Visit;
import org.ajusta.web.form.Form;

/** What surrounds every report: whose it is, the other reports, and the form that narrows it. */
public record Frame(Party party, String code, Form filters, String period) {
    private static final List<String> REPORTS = List.of("month", "clause", "contract", "decisions", "exposure");

    public record Tab(String path, Text label, boolean current) {}

    public Text title() {
        return Text.of("report.title." + code);
    }

    public String path() {
        return "/reports/" + code;
    }

    public List<Tab> tabs() {
        String query = '?' + party.parameter() + '=' + Visit.encode(party.id()) + period;
        return REPORTS.stream()
                .map(each -> new Tab("/reports/" + each + query, Text.of("report.title." + each), each.equals(code)))
                .toList();
    }
}
