package org.ajusta.tables;

import java.util.List;
import java.util.stream.Collectors;

/** A row of a sheet that has something in it. */
record Line(int number, List<Cell> cells) {
    static final Line NONE = new Line(0, List.of());

    static int widest(List<Line> lines) {
        return lines.stream().mapToInt(Line::width).max().orElse(0);
    }

    Cell cell(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : Cell.EMPTY;
    }

    int width() {
        return cells.size();
    }

    Cell first() {
        return cell(nextFilled(0));
    }

    private int nextFilled(int from) {
        int column = from;
        while (column < width() && cells.get(column).isEmpty()) {
            column++;
        }
        return column;
    }

    boolean hasFigure() {
        return cells.stream().anyMatch(Cell::isFigure);
    }

    /** A row about the publication, such as its date of release. */
    boolean isAside() {
        return first().heading() == Heading.ASIDE && !hasFigure();
    }

    /** Whether one cell is all there is, as in a title. */
    boolean isAlone() {
        return nextFilled(nextFilled(0) + 1) == width();
    }

    String text() {
        return cells.stream().map(Cell::text).filter(text -> !text.isEmpty()).collect(Collectors.joining(" "));
    }
}
