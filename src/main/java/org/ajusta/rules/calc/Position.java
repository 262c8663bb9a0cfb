package org.ajusta.rules.calc;

import org.ajusta.text.Coded;
import org.ajusta.text.Labelled;
import org.ajusta.text.Text;

/** Where an index stands against the band in which nothing is adjusted. */
public enum Position implements Coded, Labelled {
    ABOVE,
    WITHIN,
    BELOW;

    @Override
    public Text label() {
        return Text.of("rules.position." + code());
    }
}
