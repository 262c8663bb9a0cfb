package org.ajusta.rules.calc;

import java.math.BigDecimal;
import org.ajusta.text.Coded;
import org.ajusta.text.Labelled;
import org.ajusta.text.Text;

public enum Outcome implements Coded, Labelled {
    PAYABLE,
    WITHHELD,
    NONE;

    public static Outcome of(BigDecimal amount) {
        if (amount.signum() == 0) {
            return NONE;
        }
        return amount.signum() > 0 ? PAYABLE : WITHHELD;
    }

    @Override
    public Text label() {
        return Text.of("rules.outcome." + code());
    }
}
