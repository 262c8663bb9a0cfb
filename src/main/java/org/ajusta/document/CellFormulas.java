package org.ajusta.document;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.ajusta.rules.calc.Expr;
import org.ajusta.rules.calc.Step;
import org.ajusta.rules.field.Measure;

/**
 * Turns steps into spreadsheet formulas. A spreadsheet computes in binary, where 1.1 × 3 is a hair more than 3.3, so a
 * value exactly on a threshold or on half a cent could fall to either side. Each comparison and rounding therefore first
 * rounds off that noise, at the last decimal that numbers of its size can be trusted to.
 */
final class CellFormulas {
    private static final int TRUSTED_DIGITS = 15;
    /** Short of what small numbers allow, so that the guard still works when a reader types in larger ones. */
    private static final int MOST_GUARD_DECIMALS = 7;

    private static final int COMPARED_DECIMALS = 5;
    private static final int SHORTEST_RANGE = 3;
    private static final int LOOSEST = 0;
    private static final int SUM = 1;
    private static final int PRODUCT = 2;
    private static final MathContext ROUGH = MathContext.DECIMAL32;

    private final String column;
    private final List<Placed> placed = new ArrayList<>();

    /** {@code size} is what the step's noise is in proportion to: after a subtraction, more than its value. */
    private record Placed(int row, BigDecimal size) {}

    CellFormulas(String column) {
        this.column = column;
    }

    /** Records the row (from 1) that holds the next step. */
    void place(Step step, int row) {
        placed.add(new Placed(row, size(step.expr())));
    }

    String formula(Step step) {
        String formula = write(step.expr(), LOOSEST);
        boolean total = step.expr() instanceof Expr.Apply apply && apply.operator() == Expr.Operator.ADD;
        // Noise grows with each line of a long bill.
        return total && step.measure() == Measure.MONEY && step.exact()
                ? round(formula, Math.max(2, step.value().scale()))
                : formula;
    }

    private String write(Expr expr, int around) {
        if (expr instanceof Expr.Literal literal) {
            String number = literal.number().toPlainString();
            return literal.number().signum() < 0 ? '(' + number + ')' : number;
        } else if (expr instanceof Expr.Ref ref) {
            return column + placed.get(ref.step()).row();
        }
        Expr.Apply apply = (Expr.Apply) expr;
        List<Expr> operands = apply.operands();
        return switch (apply.operator()) {
            case ADD -> bracket(sum(operands), SUM, around);
            case SUBTRACT -> bracket(infix(operands, '-', SUM), SUM, around);
            case MULTIPLY -> bracket(infix(operands, '*', PRODUCT), PRODUCT, around);
            case DIVIDE -> bracket(infix(operands, '/', PRODUCT), PRODUCT, around);
            case ROUND -> {
                int decimals = ((Expr.Literal) operands.get(1)).number().intValueExact();
                yield round(withoutNoise(operands.get(0), decimals), decimals);
            }
            case GREATER -> difference(operands) + ">0";
            case LESS -> difference(operands) + "<0";
            case AT_LEAST -> difference(operands) + ">=0";
            case ABS -> call("ABS", operands);
            case AND -> call("AND", operands);
            case IF -> call("IF", operands);
        };
    }

    /** Neighbouring cells become a range, which keeps thousands of lines within the length of a formula. */
    private String sum(List<Expr> operands) {
        var parts = new ArrayList<String>();
        int start = 0;
        while (start < operands.size()) {
            int end = start;
            while (end + 1 < operands.size() && neighbours(operands.get(end), operands.get(end + 1))) {
                end++;
            }
            String first = write(operands.get(start), SUM);
            boolean range = end - start + 1 >= SHORTEST_RANGE;
            parts.add(range ? "SUM(" + first + ':' + write(operands.get(end), SUM) + ')' : first);
            start = (range ? end : start) + 1;
        }
        return String.join("+", parts);
    }

    private boolean neighbours(Expr upper, Expr lower) {
        return upper instanceof Expr.Ref first
                && lower instanceof Expr.Ref second
                && placed.get(second.step()).row() == placed.get(first.step()).row() + 1;
    }

    private String infix(List<Expr> operands, char sign, int strength) {
        return write(operands.get(0), strength) + sign + write(operands.get(1), strength + 1);
    }

    private String call(String function, List<Expr> operands) {
        return operands.stream()
                .map(operand -> write(operand, LOOSEST))
                .collect(Collectors.joining(",", function + '(', ")"));
    }

    private String difference(List<Expr> operands) {
        return withoutNoise(new Expr.Apply(Expr.Operator.SUBTRACT, operands), COMPARED_DECIMALS);
    }

    private String withoutNoise(Expr expr, int decimalsKept) {
        BigDecimal size = size(expr).max(BigDecimal.ONE);
        int trusted = TRUSTED_DIGITS - (size.precision() - size.scale());
        String formula = write(expr, LOOSEST);
        return trusted > decimalsKept ? round(formula, Math.min(trusted, decimalsKept + MOST_GUARD_DECIMALS)) : formula;
    }

    private BigDecimal size(Expr expr) {
        if (expr instanceof Expr.Literal literal) {
            return literal.number().abs();
        } else if (expr instanceof Expr.Ref ref) {
            return placed.get(ref.step()).size();
        }
        Expr.Apply apply = (Expr.Apply) expr;
        List<BigDecimal> sizes = apply.operands().stream().map(this::size).toList();
        return switch (apply.operator()) {
            case ADD, SUBTRACT -> sizes.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
            case MULTIPLY -> sizes.get(0).multiply(sizes.get(1), ROUGH);
            case DIVIDE ->
                sizes.get(1).signum() == 0 ? sizes.get(0) : sizes.get(0).divide(sizes.get(1), ROUGH);
            case ROUND, ABS -> sizes.get(0);
            case IF -> sizes.get(1).max(sizes.get(2));
            case GREATER, LESS, AT_LEAST, AND -> BigDecimal.ONE;
        };
    }

    private static String bracket(String formula, int strength, int around) {
        return strength < around ? '(' + formula + ')' : formula;
    }

    private static String round(String formula, int decimals) {
        return "ROUND(" + formula + ',' + decimals + ')';
    }
}
