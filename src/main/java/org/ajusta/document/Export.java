package org.ajusta.document;

import java.util.List;
import org.ajusta.text.Text;

/** A list to download. {@code rows} is read once, so it can come straight from a query. */
public record Export(Text title, List<Text> columns, Iterable<List<Text>> rows) {}
