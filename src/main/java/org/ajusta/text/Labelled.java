package org.ajusta.text;

/** A thing that has a name for people. */
public interface Labelled {
    Text label();
}
