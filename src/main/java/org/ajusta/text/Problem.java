package org.ajusta.text;

/** One thing that is wrong. {@code field} is its place, such as {@code inputs.lines.0.amount}, or empty for the whole. */
public record Problem(String field, Text text) {

    public Problem under(String parent) {
        return new Problem(field.isEmpty() ? parent : parent + '.' + field, text);
    }
}
