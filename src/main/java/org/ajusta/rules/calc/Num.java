package org.ajusta.rules.calc;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/** An exact value together with the expression that produced it, so that computing it is also explaining it. */
public final class Num {
    public static final Num ZERO = of(BigDecimal.ZERO);
    public static final Num ONE = of(BigDecimal.ONE);

    final Expr expr;
    final Exact value;

    Num(Expr expr, Exact value) {
        this.expr = expr;
        this.value = value;
    }

    public static Num of(BigDecimal number) {
        return new Num(new Expr.Literal(number), Exact.of(number));
    }

    public static Num of(int number) {
        return of(BigDecimal.valueOf(number));
    }

    public static Num sum(List<Num> terms) {
        if (terms.size() == 1) {
            return terms.get(0);
        }
        var operands = new ArrayList<Expr>(terms.size());
        Exact total = ZERO.value;
        for (Num term : terms) {
            operands.add(term.expr);
            total = total.plus(term.value);
        }
        return new Num(new Expr.Apply(Expr.Operator.ADD, operands), total);
    }

    public Num plus(Num other) {
        return apply(Expr.Operator.ADD, other, value.plus(other.value));
    }

    public Num minus(Num other) {
        return apply(Expr.Operator.SUBTRACT, other, value.plus(other.value.negated()));
    }

    public Num times(Num other) {
        return apply(Expr.Operator.MULTIPLY, other, value.times(other.value));
    }

    public Num over(Num other) {
        return apply(Expr.Operator.DIVIDE, other, value.over(other.value));
    }

    public Num rounded(int decimals) {
        return apply(Expr.Operator.ROUND, of(decimals), Exact.of(value.rounded(decimals)));
    }

    public Num abs() {
        return new Num(new Expr.Apply(Expr.Operator.ABS, List.of(expr)), signum() < 0 ? value.negated() : value);
    }

    public Condition above(Num other) {
        return compare(Expr.Operator.GREATER, other, minus(other).signum() > 0);
    }

    public Condition below(Num other) {
        return compare(Expr.Operator.LESS, other, minus(other).signum() < 0);
    }

    public Condition atLeast(Num other) {
        return compare(Expr.Operator.AT_LEAST, other, minus(other).signum() >= 0);
    }

    public int signum() {
        return value.signum();
    }

    /** The value for showing: as it is when it is a decimal, else to {@link Step#SHOWN_DECIMALS} decimals. */
    public BigDecimal shown() {
        if (value.isDecimal()) {
            return value.numerator();
        }
        BigDecimal close = value.rounded(Step.SHOWN_DECIMALS);
        return value.is(close)
                ? close.setScale(Math.max(0, close.stripTrailingZeros().scale()), RoundingMode.UNNECESSARY)
                : close;
    }

    /** A fraction in percent, for showing. */
    public BigDecimal percent(int decimals) {
        return value.rounded(decimals + 2).movePointRight(2);
    }

    private Num apply(Expr.Operator operator, Num other, Exact result) {
        return new Num(new Expr.Apply(operator, List.of(expr, other.expr)), result);
    }

    private Condition compare(Expr.Operator operator, Num other, boolean holds) {
        return new Condition(new Expr.Apply(operator, List.of(expr, other.expr)), holds);
    }
}
