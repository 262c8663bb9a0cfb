package org.ajusta.claim;

import org.ajusta.text.Coded;

/** Who raised a claim. */
public enum Origin implements Coded {
    CONTRACTOR,
    REVIEWER,
    /** A correction that follows a changed index or contract. */
    SYSTEM
}
