package org.ajusta.tables;

import java.util.List;

/** The rows of a pasted range or an uploaded table, without the empty ones. */
public record Rows(List<Row> rows) {}
