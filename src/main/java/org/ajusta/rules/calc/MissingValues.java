package org.ajusta.rules.calc;

import java.util.List;
import org.ajusta.text.Refusal;
import org.ajusta.text.Text;

/** Refuses a calculation and names every value that it lacks. */
public final class MissingValues extends Refusal {
    private static final long serialVersionUID = 1L;

    private final transient List<Missing> missing;

    public MissingValues(List<Missing> missing) {
        super(Kind.INVALID, "missing-value", Text.of("rules.missing-values", missing));
        this.missing = missing;
    }

    public List<Missing> missing() {
        return missing;
    }
}
