package org.ajusta.document;

import org.ajusta.text.Wording;

enum Paper {
    LETTER,
    A4;

    static Paper of(Wording wording) {
        return wording.locale().getCountry().equals("CA") ? LETTER : A4;
    }
}
