package org.ajusta.payment;

import java.util.List;
import org.ajusta.account.Actor;

/** Raised inside the write of a payment run, once all of its claims are paid. */
public record PaymentMade(PaymentRun run, List<PaymentLine> lines, Actor actor) {}
