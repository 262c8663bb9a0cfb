package org.ajusta.rules;

import java.math.BigDecimal;
import java.time.YearMonth;
import org.ajusta.rules.calc.Num;
import org.ajusta.rules.calc.Worksheet;
import org.ajusta.rules.field.Measure;
import org.ajusta.text.Text;

/** The result for work done before a clause took effect. It needs no index. */
public final class TooEarly {
    private TooEarly() {}

    public static Text earnsNothing(Worksheet sheet, String symbol, YearMonth month, YearMonth firstMonth) {
        sheet.step(symbol, Text.of("rules.amount"), Num.of(new BigDecimal("0.00")), Measure.MONEY);
        return Text.of("rules.too-early", month, firstMonth);
    }
}
