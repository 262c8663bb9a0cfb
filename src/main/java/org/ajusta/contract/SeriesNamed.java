package org.ajusta.contract;

import java.util.ArrayList;
import java.util.List;
import org.ajusta.rules.field.Field;
import org.ajusta.rules.field.Scalar;
import org.ajusta.rules.field.Shape;
import org.ajusta.rules.field.Values;
import org.ajusta.rules.series.Indices;
import org.ajusta.text.Problem;
import org.ajusta.text.Text;

/** Checks that every series that terms name exists: a claim would otherwise wait for it for ever. */
final class SeriesNamed {
    private SeriesNamed() {}

    static List<Problem> unknown(List<Field<?>> fields, Values values, Indices indices, String place) {
        var problems = new ArrayList<Problem>();
        for (Field<?> field : fields) {
            String path = place + '.' + field.name();
            if (!values.states(field)) {
                continue;
            }
            if (field.shape() instanceof Scalar.Series
                    && !indices.definitions().containsKey(values.get(field).toString())) {
                problems.add(new Problem(path, Text.of("contract.unknown-series", values.get(field))));
            } else if (field.shape() instanceof Shape.Rows shape) {
                List<?> rows = (List<?>) values.get(field);
                for (int i = 0; i < rows.size(); i++) {
                    problems.addAll(unknown(shape.fields(), (Values) rows.get(i), indices, path + '.' + i));
                }
            }
        }
        return problems;
    }
}
