package org.ajusta.document;

import java.util.ArrayList;
import java.util.List;
import org.ajusta.rules.calc.Calculation;
import org.ajusta.rules.calc.Step;
import org.ajusta.text.Text;

/** Steps that follow one another under one heading. */
record StepGroup(Text heading, List<Step> steps) {

    static List<StepGroup> of(Calculation calculation) {
        var groups = new ArrayList<StepGroup>();
        for (Step step : calculation.steps()) {
            if (groups.isEmpty() || !groups.get(groups.size() - 1).heading().equals(step.section())) {
                groups.add(new StepGroup(step.section(), new ArrayList<>()));
            }
            groups.get(groups.size() - 1).steps().add(step);
        }
        return groups;
    }
}
