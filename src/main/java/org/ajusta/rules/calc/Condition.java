package org.ajusta.rules.calc;

import java.util.List;

/** A comparison. It can choose between values once {@link Worksheet#test} has made it a step. */
public record Condition(Expr expr, boolean holds) {

    public Condition and(Condition other) {
        return new Condition(new Expr.Apply(Expr.Operator.AND, List.of(expr, other.expr)), holds && other.holds);
    }
}
