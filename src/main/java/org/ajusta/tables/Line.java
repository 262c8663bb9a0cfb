package org.ajusta.tables;

import java.util.List;
import java.util.stream.Collectors;

/** A row of a sheet that has something in it. */
record Line(int number, List<Cell> cells) {
    static final Line NONE = new Line(0, List.of());

    Cell cell(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : Cell.EMPTY;
    }

    int width() {
        return cells.size();
    }

    Cell first() {
        return cells.stream().filter(cell -> !cell.isEmpty()).findFirst().orElse(Cell.EMPTY);
    }

    /** Whether one cell is all there is, as in a title. */
    boolean isAlone() {
        return cells.stream().filter(cell -> !cell.isEmpty()).limit(2).count() == 1;
    }

    String text() {
        return cells.stream().map(Cell::text).filter(text -> !text.isEmpty()).collect(Collectors.joining(" "));
    }
}
