package org.ajusta.rules.calc;

import java.math.BigDecimal;
import org.ajusta.text.Text;

/** A named amount: a line of the invoice, or one term's share of a revision. */
public record MoneyLine(Text label, BigDecimal amount) {}
