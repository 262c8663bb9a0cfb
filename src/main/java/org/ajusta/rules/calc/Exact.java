package org.ajusta.rules.calc;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.ajusta.text.Refusal;
import org.ajusta.text.Text;

/** A fraction of two decimals with a positive denominator. It is never reduced: chains are short, and gcd is the slow part. */
record Exact(BigDecimal numerator, BigDecimal denominator) {

    static Exact of(BigDecimal number) {
        return new Exact(number, BigDecimal.ONE);
    }

    Exact plus(Exact other) {
        if (denominator.compareTo(other.denominator) == 0) {
            return new Exact(numerator.add(other.numerator), denominator);
        }
        return new Exact(
                numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
                denominator.multiply(other.denominator));
    }

    Exact negated() {
        return new Exact(numerator.negate(), denominator);
    }

    Exact times(Exact other) {
        return new Exact(
                numerator.multiply(other.numerator),
                isDecimal() ? other.denominator : denominator.multiply(other.denominator));
    }

    Exact over(Exact other) {
        if (other.signum() == 0) {
            throw Refusal.invalid("", Text.of("rules.division-by-zero"));
        }
        Exact quotient = new Exact(numerator.multiply(other.denominator), denominator.multiply(other.numerator.abs()));
        return other.signum() < 0 ? quotient.negated() : quotient;
    }

    int signum() {
        return numerator.signum();
    }

    /** Half away from zero. */
    BigDecimal rounded(int decimals) {
        return numerator.divide(denominator, decimals, RoundingMode.HALF_UP);
    }

    boolean isDecimal() {
        return denominator.compareTo(BigDecimal.ONE) == 0;
    }

    boolean is(BigDecimal number) {
        return (isDecimal() ? number : number.multiply(denominator)).compareTo(numerator) == 0;
    }
}
