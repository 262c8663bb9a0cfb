package org.ajusta.audit;

/** Whoever an entry of the trail is credited to. */
public interface Author {
    /** 0 is Ajusta itself. */
    long id();

    String name();
}
