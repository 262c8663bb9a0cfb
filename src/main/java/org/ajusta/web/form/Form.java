package org.ajusta.web.form;

import java.util.List;

/** A form's controls. The {@code rare} ones are tucked away unless {@code rareOpen}. */
public record Form(List<Control> usual, List<Control> rare, boolean rareOpen) {}
