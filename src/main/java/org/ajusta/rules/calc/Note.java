package org.ajusta.rules.calc;

import org.ajusta.text.Coded;
import org.ajusta.text.Labelled;
import org.ajusta.text.Text;

/** Something that a reader of the calculation should know. */
public record Note(Kind kind, Text text) {

    public enum Kind implements Coded, Labelled {
        /** A reading of the text that applies to every claim of the clause. */
        METHOD,
        /** A reading of the text on which this result in particular turns. */
        READING,
        PROVISIONAL,
        /** Something unusual that a reviewer should look at. */
        ATTENTION;

        @Override
        public Text label() {
            return Text.of("rules.note." + code());
        }
    }
}
