package org.ajusta.account;

import org.ajusta.text.Coded;
import org.ajusta.text.Labelled;
import org.ajusta.text.Text;

/** Whether somebody can sign in. */
public enum Standing implements Coded, Labelled {
    ACTIVE,
    INVITED,
    DISABLED;

    @Override
    public Text label() {
        return Text.of("account.standing." + code());
    }
}
